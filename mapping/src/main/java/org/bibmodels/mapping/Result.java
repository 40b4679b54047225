package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.Statement;

/** What a mapping made of a dataset. Immutable. */
public final class Result {
  private final Dataset input;
  private final Dataset dataset;
  final Ledger ledger;
  private final Report report;

  Result(Dataset input, Dataset dataset, Ledger ledger, Report report) {
    this.input = input;
    this.dataset = dataset;
    this.ledger = ledger;
    this.report = report;
  }

  public Dataset dataset() {
    return dataset;
  }

  public Report report() {
    return report;
  }

  /**
   * What became of one statement of the input.
   *
   * @throws IllegalArgumentException if the input did not hold it
   */
  public Outcome outcomeOf(Statement statement) {
    int position = input.indexOf(statement);
    checkArgument(position >= 0, "The input did not hold %s", statement);
    return ledger.outcome(position);
  }

  /** All the statements of the input that had an outcome. */
  public List<Statement> statements(Outcome outcome) {
    return input.stream().filter(statement -> outcomeOf(statement) == outcome).toList();
  }
}
