package org.bibmodels.mapping;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/** Builds reports from ledgers. */
final class Reports {
  private static final int EXAMPLES = 3;

  private Reports() {}

  static ImmutableReport.Builder start(
      Dataset input, Ontology source, Ontology target, Ledger ledger) {
    Map<IRI, Tally> tallies = new LinkedHashMap<>();
    input.propertyCounts().keySet().forEach(property -> tallies.put(property, new Tally()));
    List<Statement> statements = input.statements();
    for (int position = 0; position < statements.size(); position++) {
      Statement statement = statements.get(position);
      requireNonNull(tallies.get(statement.getPredicate()))
          .add(statement, ledger.outcome(position), ledger.strategy(position));
    }
    ImmutableReport.Builder report =
        ImmutableReport.builder().sourceModel(source).targetModel(target).statements(input.size());
    tallies.forEach((property, tally) -> report.addProperties(tally.toReport(property, source)));
    return report;
  }

  static Report chain(Dataset input, Ledger ledger, List<Report> steps) {
    Report first = steps.get(0);
    Report last = steps.get(steps.size() - 1);
    Map<String, Long> figures = new TreeMap<>();
    steps.forEach(step -> figures.putAll(step.figures()));
    return start(input, first.sourceModel(), last.targetModel(), ledger)
        .entitiesBefore(first.entitiesBefore())
        .entitiesAfter(last.entitiesAfter())
        .outputStatements(last.outputStatements())
        .figures(figures)
        .problems(steps.stream().flatMap(step -> step.problems().stream()).toList())
        .steps(steps)
        .build();
  }

  private static final class Tally {
    private final Multiset<Outcome> counts = EnumMultiset.create(Outcome.class);
    private final Multiset<String> suppressedBy = TreeMultiset.create();
    private final Map<Outcome, List<String>> examples = new EnumMap<>(Outcome.class);

    void add(Statement statement, Outcome outcome, String strategy) {
      int before = counts.add(outcome, 1);
      if (outcome == Outcome.SUPPRESSED) {
        suppressedBy.add(strategy);
      }
      if (outcome != Outcome.MAPPED && before < EXAMPLES) {
        examples
            .computeIfAbsent(outcome, key -> new ArrayList<>())
            .add(
                show(statement.getSubject())
                    + " "
                    + show(statement.getPredicate())
                    + " "
                    + show(statement.getObject()));
      }
    }

    private static String show(Value value) {
      return value.isBNode() ? "[]" : value.isIRI() ? "<" + value + ">" : value.toString();
    }

    PropertyReport toReport(IRI property, Ontology source) {
      ImmutablePropertyReport.Builder report =
          ImmutablePropertyReport.builder()
              .property(property)
              .label(source.term(property).map(Term::label).orElse(property.getLocalName()));
      counts.forEachEntry((outcome, count) -> report.putCounts(outcome, count));
      suppressedBy.forEachEntry((strategy, count) -> report.putSuppressedBy(strategy, count));
      examples.forEach((outcome, texts) -> report.putExamples(outcome, List.copyOf(texts)));
      return report.build();
    }
  }
}
