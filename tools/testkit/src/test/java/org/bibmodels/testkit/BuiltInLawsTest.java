package org.bibmodels.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.RandomGenerator;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.IriStrategy;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.Unmapped;
import org.bibmodels.mapping.edm.Delivery;
import org.bibmodels.mapping.edm.EdmPattern;
import org.bibmodels.mapping.frbr.Translations;
import org.bibmodels.mapping.frbr.View;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.Grouping;
import org.bibmodels.mapping.rdabibframe.Profile;
import org.bibmodels.mapping.rdabibframe.WorkRelations;
import org.bibmodels.mapping.schemaorg.Layout;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The laws, for each built-in mapping and each valid combination of its strategies. */
class BuiltInLawsTest {
  private static final Registry REGISTRY = Registry.installed();
  private static final Strategy DELIVERY =
      Delivery.of("Library", iri("http://creativecommons.org/publicdomain/mark/1.0/"));
  private static final List<Strategy> CLUSTERINGS =
      List.of(Clustering.hub(), Clustering.chain(), Clustering.pairs(), Clustering.none());

  /** A mapping with some strategies, and a family for it. */
  record Case(Mapping mapping, List<Strategy> strategies, Dataset input) {
    Optional<Mapping> back() {
      return Stream.of(mapping.source())
          .filter(model -> !model.id().equals("bibframe1"))
          .findFirst()
          .map(
              model ->
                  REGISTRY.mapping(
                      mapping.target(),
                      model,
                      model.id().equals("edm") ? new Strategy[] {DELIVERY} : new Strategy[0]));
    }

    @Override
    public String toString() {
      return mapping + " " + strategies + "\n" + Rdf.toString(input, RdfSyntax.TURTLE);
    }
  }

  private record Choice(Mapping mapping, List<Strategy> strategies) {
    @Override
    public String toString() {
      return mapping.toString();
    }
  }

  private static final List<Choice> CHOICES =
      Stream.of(
              "rda bibframe",
              "rda frbr",
              "rda frbr-core",
              "rda lrm",
              "lrm frbroo",
              "lrm lrmoo",
              "bibframe edm",
              "bibframe schemaorg",
              "bibframe dc",
              "bibframe bibliotek-o",
              "bibframe1 bibframe")
          .map(pair -> Splitter.on(' ').splitToList(pair))
          .flatMap(pair -> Stream.of(pair, Lists.reverse(pair)))
          .filter(pair -> !pair.get(1).equals("bibframe1"))
          .flatMap(pair -> choices(REGISTRY.model(pair.get(0)), REGISTRY.model(pair.get(1))))
          .toList();

  private static Stream<Choice> choices(Ontology from, Ontology to) {
    List<List<? extends Strategy>> kinds =
        Stream.<List<? extends Strategy>>of(
                List.of(Profile.values()),
                CLUSTERINGS,
                List.of(WorkRelations.onHubs(), WorkRelations.suppress(), WorkRelations.fanOut()),
                List.of(Grouping.links(), Grouping.keys()),
                List.of(Translations.values()),
                List.of(View.values()),
                List.of(Layout.values()),
                List.of(EdmPattern.values()),
                List.of(DELIVERY),
                List.of(Unmapped.values()),
                List.of(IriStrategy.keep(), IriStrategy.under("urn:minted:")))
            .filter(kind -> REGISTRY.applies(kind.get(0), from, to))
            .toList();
    return Lists.<Strategy>cartesianProduct(kinds).stream()
        .filter(
            chosen -> !chosen.contains(WorkRelations.onHubs()) || chosen.contains(Clustering.hub()))
        .map(
            chosen ->
                new Choice(
                    REGISTRY.mapping(from, to, chosen.toArray(Strategy[]::new)).withThreads(1),
                    chosen));
  }

  // jqwik would sample the choices; this visits each, with its own few families.
  private static void forEachCase(Predicate<Choice> wanted, int families, Consumer<Case> law) {
    // The short build tries each choice too, but with fewer families.
    int tries = System.getProperty("bibmodels.shared", "").isEmpty() ? 1 : families;
    Random random = new Random(7);
    Map<String, RandomGenerator<Dataset>> generators = new HashMap<>();
    assertThat(CHOICES.stream().filter(wanted))
        .isNotEmpty()
        .allSatisfy(
            choice -> {
              for (int i = 0; i < tries; i++) {
                Ontology model = choice.mapping().source();
                Case each =
                    new Case(
                        choice.mapping(),
                        choice.strategies(),
                        generators
                            .computeIfAbsent(model.id(), id -> Families.in(model).generator(100))
                            .next(random)
                            .value());
                try {
                  law.accept(each);
                } catch (AssertionError e) {
                  throw new AssertionError(e.getMessage() + "\nfor " + each, e);
                }
              }
            });
  }

  @Example
  void eachMappingIsDeterministicAndAccountsForItself() {
    forEachCase(
        choice -> true,
        4,
        each -> {
          Laws.bindingIsLossless(REGISTRY.binder(each.mapping().source().id()), each.input());
          Laws.orderAndLabelsChangeNothing(each.mapping(), each.input(), new Random(1));
          Laws.threadsChangeNothing(each.mapping(), each.input());
          Laws.reportAddsUp(each.mapping(), each.input());
          Laws.outputIsInTheTargetModel(each.mapping(), each.input());
          each.back()
              .ifPresent(
                  back -> Laws.andThenEqualsTheStepsInTurn(each.mapping(), back, each.input()));
        });
  }

  // Minting gives new IRIs on every trip, by design.
  @Example
  void aSecondRoundTripChangesNothing() {
    forEachCase(
        choice -> choice.strategies().contains(IriStrategy.keep()),
        6,
        each ->
            each.back()
                .ifPresent(
                    back ->
                        Laws.secondRoundTripChangesNothing(each.mapping(), back, each.input())));
  }

  @Example
  void clusteringKeepsTheGrouping() {
    forEachCase(
        choice ->
            !Collections.disjoint(choice.strategies(), CLUSTERINGS.subList(0, 3))
                && choice.strategies().contains(IriStrategy.keep()),
        10,
        each ->
            Laws.roundTripKeepsTheGrouping(each.mapping(), BibframeToRda.defaults(), each.input()));
  }

  @Example
  void suppressInventsNoRelationship() {
    forEachCase(
        choice ->
            choice.strategies().containsAll(List.of(WorkRelations.suppress(), IriStrategy.keep())),
        10,
        each -> assertInventsNothing(each.mapping(), each.input()));
  }

  static void assertInventsNothing(Mapping mapping, Dataset rda) {
    assertThat(mapping.apply(rda).dataset().statements())
        .filteredOn(
            each ->
                Bibframe.ontology().isA(each.getPredicate(), BF.HAS_DERIVATIVE)
                    || Bibframe.ontology().isA(each.getPredicate(), BF.DERIVATIVE_OF))
        .allMatch(
            link ->
                rda.stream()
                    .anyMatch(
                        stated ->
                            new HashSet<>(List.of(stated.getSubject(), stated.getObject()))
                                    .equals(
                                        new HashSet<>(List.of(link.getSubject(), link.getObject())))
                                && rda.contains(stated.getSubject(), RDF.TYPE, RDAC.EXPRESSION)));
  }
}
