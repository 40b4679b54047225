package org.bibmodels.mapping.rdabibframe;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.bibmodels.mapping.Strategy;
import org.eclipse.rdf4j.model.Resource;

/**
 * How the {@code bf:Work}s made from the Expressions of one RDA Work are kept together. A strategy
 * must be a pure function of the cluster.
 *
 * <pre>{@code
 * Clustering star = Clustering.of("star", (cluster, link) -> {
 *   Resource first = cluster.works().get(0);
 *   cluster.works().stream().skip(1).forEach(other -> link.accept(first, other));
 * });
 * }</pre>
 */
public interface Clustering extends Strategy {
  /** The name in reports. */
  String name();

  /**
   * Calls {@code link} with the subject and the object of each {@code bf:hasExpression} to write.
   */
  void link(Cluster cluster, BiConsumer<Resource, Resource> link);

  /**
   * Whether RDA Works become {@code bf:Hub}s with their IRIs; for a composed strategy, whether any
   * may.
   */
  default boolean makesHubs() {
    return false;
  }

  /** The links of both, and a Hub if either makes one. */
  default Clustering plus(Clustering other) {
    return new ComposedClustering(ComposedClustering.of(this).plus(ComposedClustering.of(other)));
  }

  /**
   * This strategy where it applies, and the other elsewhere. One without a condition always
   * applies.
   */
  default Clustering orElse(Clustering other) {
    return new ComposedClustering(ComposedClustering.of(this).orElse(ComposedClustering.of(other)));
  }

  /**
   * This strategy for some Works only. A Work to which nothing applies gets no links.
   *
   * <pre>{@code
   * Clustering.hub().when("several expressions", cluster -> cluster.works().size() > 1).orElse(Clustering.none())
   * }</pre>
   *
   * @param description what the report calls the condition
   * @param condition a pure function, asked before there is any Hub
   */
  default Clustering when(String description, Predicate<Cluster> condition) {
    return new ComposedClustering(ComposedClustering.of(this).when(description, condition));
  }

  /** The Work becomes a Hub that has each {@code bf:Work} as an expression. */
  static Clustering hub() {
    return StandardClustering.HUB;
  }

  /** Each {@code bf:Work} has the next as an expression: N-1 links. */
  static Clustering chain() {
    return StandardClustering.CHAIN;
  }

  /** One link for each pair: N(N-1)/2 links, up to 250,000 for one Work. */
  static Clustering pairs() {
    return StandardClustering.PAIRS;
  }

  /**
   * As {@link #pairs()}; a Work that would need more links than this is refused as {@code
   * too-many-links}.
   */
  static Clustering pairs(int mostLinks) {
    return StandardClustering.pairs(mostLinks);
  }

  /** No links; the grouping is lost and reported as suppressed. */
  static Clustering none() {
    return StandardClustering.NONE;
  }

  /** A strategy without Hubs, from a function. */
  static Clustering of(String name, BiConsumer<Cluster, BiConsumer<Resource, Resource>> links) {
    return new Clustering() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public void link(Cluster cluster, BiConsumer<Resource, Resource> link) {
        links.accept(cluster, link);
      }
    };
  }
}
