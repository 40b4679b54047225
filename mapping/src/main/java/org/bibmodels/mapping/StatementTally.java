package org.bibmodels.mapping;

import com.google.common.collect.Iterables;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;

/** Counts the outcomes of statements, by property. */
final class StatementTally implements Serializable {
  private static final long serialVersionUID = 1;

  private final HashMap<IRI, PropertyTally> properties = new HashMap<>();
  private long size;

  static StatementTally of(Dataset input, Ledger ledger) {
    StatementTally tally = new StatementTally();
    tally.add(input, ledger);
    return tally;
  }

  void add(Dataset input, Ledger ledger) {
    List<Statement> statements = input.statements();
    for (int position = 0; position < statements.size(); position++) {
      add(statements.get(position), ledger.outcome(position), ledger.strategy(position));
    }
  }

  void add(Statement statement, Outcome outcome, String strategy) {
    size++;
    property(statement.getPredicate()).add(statement, outcome, strategy);
  }

  void addAll(StatementTally other) {
    size += other.size;
    other.properties.forEach((property, theirs) -> property(property).addAll(theirs));
  }

  long size() {
    return size;
  }

  ImmutableReport.Builder startReport(Ontology source, Ontology target) {
    ImmutableReport.Builder report =
        ImmutableReport.builder().sourceModel(source).targetModel(target).statements(size);
    properties.keySet().stream()
        .sorted(Comparator.comparing(IRI::stringValue))
        .forEach(each -> report.addProperties(property(each).toReport(each, source)));
    return report;
  }

  /**
   * A step's report with the outcomes of its input's statements, and the problems of reading it.
   */
  static Report complete(Step.Done step, Dataset input) {
    Report own = step.report();
    return ImmutableReport.builder()
        .from(own)
        .properties(
            of(input, step.ledger())
                .startReport(own.sourceModel(), own.targetModel())
                .outputStatements(0)
                .build()
                .properties())
        .problems(Iterables.concat(input.problems(), own.problems()))
        .build();
  }

  /** The report of a chain whose source statements these are. */
  Report chainReport(List<Report> steps) {
    Report first = steps.get(0);
    Report last = steps.get(steps.size() - 1);
    Map<String, Long> figures = new TreeMap<>();
    steps.forEach(step -> figures.putAll(step.figures()));
    return startReport(first.sourceModel(), last.targetModel())
        .entitiesBefore(first.entitiesBefore())
        .entitiesAfter(last.entitiesAfter())
        .outputStatements(last.outputStatements())
        .figures(figures)
        .problems(steps.stream().flatMap(step -> step.problems().stream()).toList())
        .steps(steps)
        .build();
  }

  private PropertyTally property(IRI property) {
    return properties.computeIfAbsent(property, key -> new PropertyTally());
  }
}
