package org.bibmodels.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.PathRule;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.mapping.rdabibframe.WorkRelations;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.Test;

/** Each law fails for a mapping that was broken on purpose. */
class LawsBiteTest {
  private static final Dataset FAMILY =
      FamilyHistory.toRda(
          Stream.of(FamilyHistory.Kind.UNLINKED_EXPRESSION, FamilyHistory.Kind.ADAPTATION)
              .map(kind -> new FamilyHistory.Event(kind, 0, 0, FamilyHistory.Wording.GREEK))
              .toList());

  private static Mapping notingOnEachEdition(IRI property, Supplier<String> text) {
    return RdaToBibframe.builder()
        .addRule(
            Rule.forEntities(
                "broken",
                RDAC.MANIFESTATION,
                (edition, out) -> out.add(edition, property, literal(text.get()))))
        .build();
  }

  private static void assertBites(String shown, ThrowableAssert.ThrowingCallable law) {
    assertThatThrownBy(law).isInstanceOf(AssertionError.class).hasMessageContaining(shown);
  }

  @Test
  void aRuleThatReadsBlankNodeLabels() {
    Mapping mapping =
        BibframeToRda.builder()
            .addRule(
                Rule.forProperty(
                    "broken",
                    BF.TITLE_PROP,
                    (fact, out) ->
                        out.add(fact.subject(), RDFS.LABEL, literal(fact.value().stringValue()))))
            .build();

    assertBites(
        "rdfs:label",
        () ->
            Laws.orderAndLabelsChangeNothing(
                mapping, RdaToBibframe.defaults().apply(FAMILY).dataset(), new Random(1)));
  }

  @Test
  void aRuleThatDependsOnItsThread() {
    Thread caller = Thread.currentThread();
    CountDownLatch otherThread = new CountDownLatch(1);
    Mapping mapping =
        RdaToBibframe.builder()
            .addRule(
                Rule.forEntities(
                    "broken",
                    RDFS.RESOURCE,
                    (entity, out) -> {
                      // The caller must not finish all the work before another thread has started.
                      if (!Thread.currentThread().equals(caller)) {
                        otherThread.countDown();
                      }
                      assertThat(
                              Uninterruptibles.awaitUninterruptibly(
                                  otherThread, 1, TimeUnit.MINUTES))
                          .isTrue();
                      out.add(entity, BF.AWARDS, literal(Thread.currentThread().getName()));
                    }))
            .build();

    assertBites("bf:awards", () -> Laws.threadsChangeNothing(mapping, FAMILY));
  }

  @Test
  void aRuleThatCounts() {
    AtomicInteger counter = new AtomicInteger();

    assertBites(
        "bf:awards",
        () ->
            Laws.andThenEqualsTheStepsInTurn(
                notingOnEachEdition(BF.AWARDS, () -> "n" + counter.incrementAndGet()),
                Mapping.identity(Bibframe.binder()),
                FAMILY));
  }

  @Test
  void aRuleWithAMisspeltTerm() {
    assertBites(
        "bf:award ",
        () ->
            Laws.outputIsInTheTargetModel(
                notingOnEachEdition(iri(BF.NAMESPACE, "award"), () -> "x"), FAMILY));
  }

  @Test
  void aRuleThatSuppressesWithoutAReason() {
    assertBites(
        "add up",
        () ->
            Laws.reportAddsUp(
                RdaToBibframe.builder()
                    .addRule(
                        Rule.forProperty(
                            "broken", RDAM.TITLE_PROPER, (fact, out) -> out.suppress(fact, "")))
                    .build(),
                FAMILY));
  }

  @Test
  void aRuleThatAddsSomethingOnEachTrip() {
    Mapping mapping =
        RdaToBibframe.builder()
            .addRule(
                PathRule.of(
                    "broken",
                    PropertyPath.on(RDAC.MANIFESTATION).then(RDAM.DATE_OF_PUBLICATION),
                    PropertyPath.on(BF.INSTANCE).then(BF.EDITION_STATEMENT)))
            .addRule(
                PathRule.of(
                    "worse",
                    PropertyPath.on(RDAC.MANIFESTATION).then(RDAM.EDITION_STATEMENT),
                    PropertyPath.on(BF.INSTANCE).then(BF.DIMENSIONS)))
            .build();

    assertBites(
        "1901",
        () -> Laws.secondRoundTripChangesNothing(mapping, BibframeToRda.defaults(), FAMILY));
  }

  @Test
  void noClusteringLosesTheGroupingAndFanOutInventsRelationships() {
    assertBites(
        "text2",
        () ->
            Laws.roundTripKeepsTheGrouping(
                RdaToBibframe.builder().clustering(Clustering.none()).build(),
                BibframeToRda.defaults(),
                FAMILY));
    assertBites(
        "text3",
        () ->
            BuiltInLawsTest.assertInventsNothing(
                RdaToBibframe.builder().workRelations(WorkRelations.fanOut()).build(), FAMILY));
  }

  @Test
  void aFailureShowsOnlyTheDifference() {
    Dataset data = Rdf.parse("@prefix e: <urn:e:> . e:a e:same 1 ; e:title [ e:text 'Emma' ] .");

    BibAssertions.assertThat(data)
        .contains("e:a e:title [ e:text 'Emma' ] .")
        .doesNotContain("e:a e:same 2 .");
    assertBites(
        "Unexpected", () -> BibAssertions.assertThat(data).doesNotContain("e:a e:same 1 ."));
    assertThatThrownBy(
            () ->
                BibAssertions.assertThat(data)
                    .isIsomorphicTo(
                        Rdf.parse(
                            "<urn:e:a> <urn:e:same> 1 ; <urn:e:title> [ <urn:e:text> 'Persuasion' ] .")))
        .hasMessageContainingAll(
            "Missing:", "e:title [ e:text \"Persuasion\" ]", "Unexpected:", "\"Emma\"")
        .hasMessageNotContaining("same");
  }
}
