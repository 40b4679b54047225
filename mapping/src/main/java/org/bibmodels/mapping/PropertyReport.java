package org.bibmodels.mapping;

import java.util.List;
import java.util.Map;
import org.bibmodels.mapping.internal.report.ReportContent;
import org.eclipse.rdf4j.model.IRI;
import org.immutables.value.Value.Immutable;

/** What became of the source statements that have one property. */
@Immutable
@ValueStyle
public abstract class PropertyReport {
  PropertyReport() {}

  /** The property, spelt as in the data. */
  public abstract IRI property();

  /** Its label in the source model, or its local name. */
  public abstract String label();

  abstract Map<Outcome, Long> counts();

  abstract Map<Outcome, List<String>> examples();

  /** How many statements each strategy suppressed. */
  public abstract Map<String, Long> suppressedBy();

  public final long count(Outcome outcome) {
    return counts().getOrDefault(outcome, 0L);
  }

  /** Up to three statements with an outcome other than mapped, with {@code []} for blank nodes. */
  public final List<String> examples(Outcome outcome) {
    return examples().getOrDefault(outcome, List.of());
  }

  final ReportContent.Property content() {
    return new ReportContent.Property(
        property(),
        label(),
        Outcome.byId(this::count),
        suppressedBy(),
        Outcome.byId(this::examples));
  }
}
