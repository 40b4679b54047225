package org.bibmodels.mapping;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;

/** Builds reports from ledgers. */
final class Reports {
  static final Comparator<Problem> PROBLEM_ORDER =
      Comparator.comparing(Problem::code)
          .thenComparing(Problem::message)
          .thenComparing(each -> each.resource().map(IRI::stringValue).orElse(""));

  private Reports() {}

  static ImmutableReport.Builder start(
      Dataset input, Ontology source, Ontology target, Ledger ledger) {
    Map<IRI, PropertyTally> tallies = new LinkedHashMap<>();
    input.propertyCounts().keySet().forEach(property -> tallies.put(property, new PropertyTally()));
    List<Statement> statements = input.statements();
    for (int position = 0; position < statements.size(); position++) {
      Statement statement = statements.get(position);
      requireNonNull(tallies.get(statement.getPredicate()))
          .add(
              statement.getSubject(),
              statement.getObject(),
              ledger.outcome(position),
              ledger.strategy(position));
    }
    ImmutableReport.Builder report =
        ImmutableReport.builder().sourceModel(source).targetModel(target).statements(input.size());
    tallies.forEach((property, tally) -> report.addProperties(tally.toReport(property, source)));
    return report;
  }

  static Report chain(Dataset input, Ledger ledger, List<Report> steps) {
    return chain(
        start(input, steps.get(0).sourceModel(), steps.get(steps.size() - 1).targetModel(), ledger),
        steps);
  }

  static Report chain(ImmutableReport.Builder counted, List<Report> steps) {
    Report first = steps.get(0);
    Report last = steps.get(steps.size() - 1);
    Map<String, Long> figures = new TreeMap<>();
    steps.forEach(step -> figures.putAll(step.figures()));
    return counted
        .entitiesBefore(first.entitiesBefore())
        .entitiesAfter(last.entitiesAfter())
        .outputStatements(last.outputStatements())
        .figures(figures)
        .problems(steps.stream().flatMap(step -> step.problems().stream()).toList())
        .steps(steps)
        .build();
  }
}
