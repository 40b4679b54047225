package org.bibmodels.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.IriStrategy;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.WorkKey;
import org.bibmodels.mapping.rdabibframe.WorkRelations;
import org.eclipse.rdf4j.model.Resource;

/** Identity and associativity of the combinators, judged by what the mappings write. */
class CompositionLawsTest {
  private static final Clustering NO_CLUSTERING = Clustering.hub().when("never", cluster -> false);
  private static final WorkRelations NO_RELATIONS =
      WorkRelations.fanOut().when("never", (from, element, to) -> false);
  private static final IriStrategy NO_IRIS =
      IriStrategy.under("urn:never:").when("never", (planned, type) -> false);
  private static final WorkKey NO_KEY = work -> Set.of();

  @Provide
  Arbitrary<Dataset> families() {
    return Families.rda();
  }

  @Provide
  Arbitrary<Dataset> works() {
    return Families.in(Bibframe.ontology());
  }

  private static <S> Arbitrary<S> sometimes(
      List<S> strategies, BiFunction<S, Integer, S> conditional) {
    return Combinators.combine(Arbitraries.of(strategies), Arbitraries.integers().between(1, 3))
        .as((strategy, every) -> every == 1 ? strategy : conditional.apply(strategy, every));
  }

  private static boolean isChosen(Resource id, int every) {
    return id.stringValue().hashCode() % every == 0;
  }

  @Provide
  Arbitrary<Clustering> clusterings() {
    return sometimes(
        List.of(Clustering.hub(), Clustering.chain(), Clustering.pairs(), Clustering.none()),
        (strategy, every) ->
            strategy.when("chosen", cluster -> isChosen(cluster.source().id(), every)));
  }

  @Provide
  Arbitrary<WorkRelations> relations() {
    return sometimes(
        List.of(WorkRelations.onHubs(), WorkRelations.fanOut(), WorkRelations.suppress()),
        (strategy, every) ->
            strategy.when("chosen", (from, element, to) -> isChosen(to.source().id(), every)));
  }

  @Provide
  Arbitrary<IriStrategy> iris() {
    return sometimes(
        List.of(IriStrategy.keep(), IriStrategy.under("urn:a:"), IriStrategy.under("urn:b:")),
        (strategy, every) -> strategy.when("chosen", (planned, type) -> isChosen(planned, every)));
  }

  @Provide
  Arbitrary<WorkKey> keys() {
    return sometimes(
        List.of(
            WorkKey.creatorAndTitle(),
            work -> Set.copyOf(work.title().strings()),
            work -> Set.copyOf(work.language().strings())),
        (key, every) -> key.when(work -> isChosen(work.id(), every)));
  }

  private static void assertAlike(Dataset family, Strategy one, Strategy other) {
    Function<Strategy, Dataset> output =
        strategy -> {
          // Left to its default, the one strategy would follow the other.
          Strategy fixed =
              strategy instanceof WorkRelations ? Clustering.hub() : WorkRelations.fanOut();
          return Registry.installed()
              .convert(family, Bibframe.ontology(), strategy, fixed)
              .dataset();
        };
    BibAssertions.assertThat(output.apply(one)).isIsomorphicTo(output.apply(other));
  }

  private static <S> void assertMonoid(
      BinaryOperator<S> join, S identity, List<S> three, BiConsumer<S, S> alike) {
    S first = three.get(0);
    alike.accept(join.apply(identity, first), first);
    alike.accept(join.apply(first, identity), first);
    alike.accept(
        join.apply(join.apply(first, three.get(1)), three.get(2)),
        join.apply(first, join.apply(three.get(1), three.get(2))));
  }

  @Property(seed = "1", tries = 40)
  void ofClusterings(
      @ForAll("families") Dataset family,
      @ForAll @Size(3) List<@From("clusterings") Clustering> three) {
    assertMonoid(
        Clustering::plus,
        Clustering.none(),
        three,
        (one, other) -> assertAlike(family, one, other));
    assertMonoid(
        Clustering::orElse, NO_CLUSTERING, three, (one, other) -> assertAlike(family, one, other));
    assertAlike(family, three.get(0).when("always", cluster -> true), three.get(0));
  }

  @Property(seed = "2", tries = 40)
  void ofWorkRelations(
      @ForAll("families") Dataset family,
      @ForAll @Size(3) List<@From("relations") WorkRelations> three) {
    assertMonoid(
        WorkRelations::plus,
        WorkRelations.suppress(),
        three,
        (one, other) -> assertAlike(family, one, other));
    assertMonoid(
        WorkRelations::orElse,
        NO_RELATIONS,
        three,
        (one, other) -> assertAlike(family, one, other));
  }

  @Property(seed = "3", tries = 40)
  void ofIriStrategies(
      @ForAll("families") Dataset family, @ForAll @Size(3) List<@From("iris") IriStrategy> three) {
    assertMonoid(
        IriStrategy::orElse, NO_IRIS, three, (one, other) -> assertAlike(family, one, other));
  }

  @Property(seed = "4", tries = 40)
  void ofWorkKeys(
      @ForAll("works") Dataset family, @ForAll @Size(3) List<@From("keys") WorkKey> three) {
    for (BfWork work : family.all(BfWork.TYPE)) {
      BiConsumer<WorkKey, WorkKey> alike =
          (one, other) -> assertThat(one.keysOf(work)).isEqualTo(other.keysOf(work));
      assertMonoid(WorkKey::plus, NO_KEY, three, alike);
      assertMonoid(WorkKey::orElse, NO_KEY, three, alike);
      alike.accept(
          three.get(0).and(three.get(1)).and(three.get(2)),
          three.get(0).and(three.get(1).and(three.get(2))));
    }
  }
}
