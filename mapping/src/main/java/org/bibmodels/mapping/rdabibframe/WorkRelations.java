package org.bibmodels.mapping.rdabibframe;

import java.util.function.BiConsumer;
import org.bibmodels.mapping.Strategy;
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

  /** One link between the Hubs. */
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
