package org.bibmodels.mapping.rdabibframe;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * Where a relationship between two RDA Works goes. RDA does not say which Expression of the one was
 * used for the other, and a {@code bf:Work} is always a particular one. A strategy must be a pure
 * function of its arguments.
 */
public interface WorkRelations extends Strategy {
  /** The name in reports. */
  String name();

  /**
   * Calls {@code link} with the two ends of each link to write. With no call, the relationship is
   * reported as suppressed.
   *
   * @param element the RDA element that relates the Works
   */
  void link(Cluster from, IRI element, Cluster to, BiConsumer<Resource, Resource> link);

  /**
   * Whether the strategy works only with a clustering that {@linkplain Clustering#makesHubs makes
   * Hubs}.
   */
  default boolean needsHubs() {
    return false;
  }

  /** What a strategy may be limited to. Must be a pure function. */
  @FunctionalInterface
  interface Condition {
    boolean test(Cluster from, IRI element, Cluster to);
  }

  /** The links of both. */
  default WorkRelations plus(WorkRelations other) {
    return new ComposedRelations(ComposedRelations.of(this).plus(ComposedRelations.of(other)));
  }

  /**
   * This strategy where it applies, and the other elsewhere. One without a condition always
   * applies.
   */
  default WorkRelations orElse(WorkRelations other) {
    return new ComposedRelations(ComposedRelations.of(this).orElse(ComposedRelations.of(other)));
  }

  /**
   * This strategy for some relationships only. One to which nothing applies is suppressed.
   *
   * @param description what the report calls the condition
   */
  default WorkRelations when(String description, Condition condition) {
    return new ComposedRelations(
        ComposedRelations.of(this)
            .when(description, each -> condition.test(each.from(), each.element(), each.to())));
  }

  /**
   * This strategy for one element, its narrower elements and their inverses.
   *
   * <pre>{@code
   * WorkRelations.suppress().onlyFor(RDAW.ADAPTED_AS_WORK).orElse(WorkRelations.onHubs())
   * }</pre>
   *
   * @throws IllegalArgumentException if it is no element of RDA's that relates a Work to another
   */
  default WorkRelations onlyFor(IRI element) {
    Ontology rda = Rda.ontology();
    checkArgument(
        Elements.named(element).map(Elements::domain).equals(Optional.of(RDAC.WORK))
            && Elements.range(rda.canonical(element))
                .filter(range -> rda.isA(RDAC.WORK, range))
                .isPresent(),
        "%s is not one of RDA's relationships between Works",
        rda.abbreviate(element));
    return when(
        Elements.label(rda.canonical(element)),
        (from, stated, to) ->
            rda.isA(stated, element)
                || rda.inverse(stated).filter(each -> rda.isA(each, element)).isPresent());
  }

  /**
   * One link between the Hubs. Under a clustering that gives only some Works a Hub, a Work's only
   * {@code bf:Work} stands in for it, and a Work with several gets no link.
   */
  static WorkRelations onHubs() {
    return StandardWorkRelations.HUB;
  }

  /** No link. */
  static WorkRelations suppress() {
    return StandardWorkRelations.SUPPRESS;
  }

  /**
   * A link from every {@code bf:Work} of the one to every one of the other. Most are false. One
   * relationship may give up to 250,000.
   */
  static WorkRelations fanOut() {
    return StandardWorkRelations.FAN_OUT;
  }

  /**
   * As {@link #fanOut()}; a relationship that would need more links than this is refused as {@code
   * too-many-links}.
   */
  static WorkRelations fanOut(int mostLinks) {
    return new StandardWorkRelations("fan-out", false, Cluster::works, new LinkLimit(mostLinks));
  }
}
