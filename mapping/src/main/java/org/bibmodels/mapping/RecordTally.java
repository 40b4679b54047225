package org.bibmodels.mapping;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.bibmodels.core.Dataset;

/** Converts records one after another, and adds up their reports. Not thread-safe. */
final class RecordTally {
  private final Mapping mapping;
  private final PartTally tally = new PartTally();
  private FieldTally fields = new FieldTally();

  RecordTally(Mapping mapping) {
    this.mapping = mapping;
  }

  Dataset convert(Dataset record) {
    List<Step.Done> steps = mapping.runSteps(record, Step.RECORD);
    Dataset current = record;
    for (int i = 0; i < steps.size(); i++) {
      tally.addStep(i, steps.get(i).report());
      tally.addStatements(i, current, steps.get(i).ledger());
      current = steps.get(i).output();
    }
    Ledger ledger = Mapping.ledgerOf(steps);
    if (steps.size() > 1) {
      tally.addStatements(steps.size(), record, ledger);
    }
    if (fields.add(record, steps, ledger, Step.RECORD).titleCount() > PartTally.MOST_PROBLEMS) {
      settle();
    }
    return current;
  }

  /** The tally of all the records so far. */
  @CanIgnoreReturnValue
  PartTally settle() {
    tally.addRecords(fields.toAccount());
    fields = new FieldTally();
    return tally;
  }
}
