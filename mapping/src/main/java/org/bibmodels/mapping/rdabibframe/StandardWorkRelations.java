package org.bibmodels.mapping.rdabibframe;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/** The built-in strategies for relationships between Works. */
record StandardWorkRelations(
    String name, boolean needsHubs, Function<Cluster, List<Resource>> ends, LinkLimit limit)
    implements WorkRelations {
  private static final LinkLimit USUAL = new LinkLimit(LinkLimit.DEFAULT);
  static final WorkRelations HUB =
      new StandardWorkRelations(
          "hub",
          true,
          cluster ->
              cluster
                  .hub()
                  .map(List::of)
                  .orElse(cluster.works().size() == 1 ? cluster.works() : List.of()),
          USUAL);
  static final WorkRelations SUPPRESS =
      new StandardWorkRelations("suppress", false, cluster -> List.of(), USUAL);
  static final WorkRelations FAN_OUT =
      new StandardWorkRelations("fan-out", false, Cluster::works, USUAL);

  @Override
  public void link(Cluster from, IRI element, Cluster to, BiConsumer<Resource, Resource> link) {
    limit.check(
        (long) ends.apply(from).size() * ends.apply(to).size(),
        from,
        "work relations 'hub' or 'suppress'");
    for (Resource subject : ends.apply(from)) {
      ends.apply(to).forEach(object -> link.accept(subject, object));
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
