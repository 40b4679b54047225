package org.bibmodels.mapping;

import com.google.common.collect.TreeMultiset;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.TreeSet;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * Counts the outcomes of one property. Its examples are the first in the alphabet, so tallies can
 * be added in any order.
 */
@SuppressWarnings("EnumOrdinal") // Serialized only within one release.
final class PropertyTally implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int EXAMPLES = 3;
  private static final Outcome[] OUTCOMES = Outcome.values();

  /** With no statements to tell them apart, all blank nodes are equal. */
  private static final Comparator<Value> ORDER = Dataset.empty().order();

  private final long[] counts = new long[OUTCOMES.length];
  private final TreeMultiset<String> suppressedBy = TreeMultiset.create();
  private final EnumMap<Outcome, TreeSet<Example>> examples = new EnumMap<>(Outcome.class);

  // The end of one full list of examples, which most statements need not be offered to.
  private @Nullable Outcome lastFull;
  private @Nullable Value lastSubject;

  private record Example(Value subject, Value object) implements Comparable<Example>, Serializable {
    @Override
    public int compareTo(Example other) {
      int order = ORDER.compare(subject, other.subject);
      return order != 0 ? order : ORDER.compare(object, other.object);
    }

    String with(IRI property) {
      return show(subject) + " " + show(property) + " " + show(object);
    }
  }

  void add(Statement statement, Outcome outcome, String strategy) {
    counts[outcome.ordinal()]++;
    if (outcome == Outcome.SUPPRESSED) {
      suppressedBy.add(strategy);
    }
    if (outcome != Outcome.MAPPED
        && (outcome != lastFull || !isAfterExamples(statement.getSubject()))) {
      offer(outcome, new Example(statement.getSubject(), statement.getObject()));
    }
  }

  void addAll(PropertyTally other) {
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    suppressedBy.addAll(other.suppressedBy);
    other.examples.forEach((outcome, theirs) -> theirs.forEach(each -> offer(outcome, each)));
  }

  private boolean isAfterExamples(Resource subject) {
    return lastSubject != null && ORDER.compare(subject, lastSubject) > 0;
  }

  private void offer(Outcome outcome, Example example) {
    TreeSet<Example> kept = examples.computeIfAbsent(outcome, key -> new TreeSet<>());
    if ((kept.size() < EXAMPLES || example.compareTo(kept.last()) < 0)
        && kept.add(example)
        && kept.size() > EXAMPLES) {
      kept.pollLast();
    }
    if (kept.size() == EXAMPLES) {
      lastFull = outcome;
      lastSubject = kept.last().subject;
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
    for (Outcome outcome : OUTCOMES) {
      if (counts[outcome.ordinal()] > 0) {
        report.putCounts(outcome, counts[outcome.ordinal()]);
      }
    }
    suppressedBy.forEachEntry((strategy, count) -> report.putSuppressedBy(strategy, count));
    examples.forEach(
        (outcome, kept) ->
            report.putExamples(outcome, kept.stream().map(each -> each.with(property)).toList()));
    return report.build();
  }
}
