package org.bibmodels.testkit;

import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.assertj.core.api.Assertions;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.compare.Comparison;
import org.bibmodels.mapping.compare.Score;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * What holds for every sound mapping. Each method throws an {@link AssertionError} if it does not
 * hold for an input.
 */
public final class Laws {
  private Laws() {}

  /** Data returns whole from typed objects and their builders. */
  public static void bindingIsLossless(Binder binder, Dataset data) {
    BibAssertions.assertThat(
            binder.toDataset(
                binder.bind(data).stream().map(each -> each.toBuilder().build()).toList()))
        .isIsomorphicTo(data);
  }

  /**
   * An edit of a named resource, chosen at random, changes what it names and nothing else: putting
   * it back, labelling it, renaming it, and deleting it.
   */
  public static void editsPreserveEverythingElse(Binder binder, Dataset data, Random random) {
    List<Resource> named = data.subjects().stream().filter(Value::isIRI).toList();
    if (named.isEmpty()) {
      return;
    }
    IRI id = (IRI) named.get(random.nextInt(named.size()));
    IRI fresh = iri("urn:uuid:" + new UUID(random.nextLong(), random.nextLong()));
    Entity entity = binder.bind(data.describe(id));
    Entity marked = entity.toBuilder().add(fresh, literal("edited")).build();
    Dataset deleted = data.edit().delete(id).build();

    BibAssertions.assertThat(data.edit().replace(entity.toBuilder().build()).build())
        .isIsomorphicTo(data);
    BibAssertions.assertThat(data.edit().replace(marked).build())
        .isIsomorphicTo(Dataset.builder().addAll(data).add(id, fresh, literal("edited")).build());
    BibAssertions.assertThat(data.edit().rename(id, fresh).build().edit().rename(fresh, id).build())
        .isIsomorphicTo(data);
    if (!data.pointingTo(id, RDF.FIRST::equals).isEmpty()) {
      // A list closes over the gap, which changes its cells.
      return;
    }
    Assertions.assertThat(data.statements()).containsAll(deleted.statements());
    Assertions.assertThat(data.stream().filter(each -> deleted.indexOf(each) < 0))
        .containsAll(data.about(id))
        .containsAll(data.pointingTo(id))
        .isSubsetOf(Iterables.concat(entity.description().statements(), data.pointingTo(id)));
  }

  /**
   * The output and the report are the same for other blank node labels and another order of
   * statements.
   */
  public static void orderAndLabelsChangeNothing(Mapping mapping, Dataset input, Random random) {
    Map<Value, Value> labels = new HashMap<>();
    UnaryOperator<Value> relabel =
        value ->
            value.isBNode()
                ? labels.computeIfAbsent(
                    value, node -> bnode("n" + random.nextInt(1000) + "-" + labels.size()))
                : value;
    List<Statement> statements = new ArrayList<>(input.statements());
    Collections.shuffle(statements, random);
    Dataset.Builder other = Dataset.builder();
    statements.forEach(
        each ->
            other.add(
                (Resource) relabel.apply(each.getSubject()),
                each.getPredicate(),
                relabel.apply(each.getObject())));
    assertSame(mapping.apply(other.build()), mapping.apply(Dataset.of(input.statements())));
  }

  /** The output and the report are the same on one thread and on several. */
  public static void threadsChangeNothing(Mapping mapping, Dataset input) {
    assertSame(mapping.withThreads(3).apply(input), mapping.withThreads(1).apply(input));
  }

  private static void assertSame(Result actual, Result expected) {
    BibAssertions.assertThat(actual.dataset()).isIsomorphicTo(expected.dataset());
    Assertions.assertThat(actual.report().toJson()).isEqualTo(expected.report().toJson());
  }

  /** The report counts the input and the output, and agrees with the outcome of each statement. */
  public static void reportAddsUp(Mapping mapping, Dataset input) {
    Result result = mapping.apply(input);
    BibAssertions.assertThat(result.report()).addsUp();
    Assertions.assertThat(result.report().statements()).isEqualTo(input.size());
    Assertions.assertThat(result.report().outputStatements()).isEqualTo(result.dataset().size());
    for (Outcome outcome : Outcome.values()) {
      BibAssertions.assertThat(result.report())
          .hasCount(outcome, result.statements(outcome).size());
    }
  }

  /** The output has only the target's terms, unless statements were carried. */
  public static void outputIsInTheTargetModel(Mapping mapping, Dataset input) {
    Result result = mapping.apply(input);
    if (result.report().count(Outcome.CARRIED) == 0) {
      BibAssertions.assertThat(result.dataset()).usesOnlyTermsOf(mapping.target());
    }
  }

  /**
   * A chain gives what its steps give in turn, and no statement fares better in it than in the
   * first step.
   */
  public static void andThenEqualsTheStepsInTurn(Mapping first, Mapping second, Dataset input) {
    Result between = first.apply(input);
    Result chained = first.andThen(second).apply(input);
    BibAssertions.assertThat(chained.dataset())
        .isIsomorphicTo(second.apply(between.dataset()).dataset());
    Assertions.assertThat(input.statements())
        .allMatch(
            each -> chained.outcomeOf(each).compareTo(between.outcomeOf(each)) >= 0,
            "fares no better than in the first step");
  }

  /** Whatever the first round trip loses or adds, a second leaves as it is. */
  public static void secondRoundTripChangesNothing(Mapping there, Mapping back, Dataset input) {
    Mapping trip = there.andThen(back);
    Dataset once = trip.apply(input).dataset();
    BibAssertions.assertThat(trip.apply(once).dataset()).isIsomorphicTo(once);
  }

  /** The Expressions that share a Work before a round trip are those that share one after it. */
  public static void roundTripKeepsTheGrouping(Mapping there, Mapping back, Dataset input) {
    Score groupings = Comparison.of(there.andThen(back).apply(input).dataset(), input).groupings();
    Assertions.assertThat(groupings.unverified())
        .as("groups after the round trip")
        .isEqualTo(groupings.missed());
  }
}
