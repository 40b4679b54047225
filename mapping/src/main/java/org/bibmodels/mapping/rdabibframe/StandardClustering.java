package org.bibmodels.mapping.rdabibframe;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.rdf4j.model.Resource;

/** The built-in clusterings. */
record StandardClustering(
    String name, boolean makesHubs, BiConsumer<Cluster, BiConsumer<Resource, Resource>> links)
    implements Clustering {
  static final Clustering NONE = new StandardClustering("none", false, (cluster, link) -> {});
  static final Clustering HUB =
      new StandardClustering(
          "hub",
          true,
          (cluster, link) ->
              cluster.works().forEach(work -> link.accept(cluster.hub().orElseThrow(), work)));
  static final Clustering CHAIN =
      new StandardClustering(
          "chain", false, (cluster, link) -> linkWithin(1, cluster.works(), link));
  static final Clustering PAIRS = pairs(LinkLimit.DEFAULT);

  static Clustering pairs(int mostLinks) {
    LinkLimit limit = new LinkLimit(mostLinks);
    return new StandardClustering(
        "pairs",
        false,
        (cluster, link) -> {
          int size = cluster.works().size();
          limit.check((long) size * (size - 1) / 2, cluster, "clustering 'hub' or 'chain'");
          linkWithin(size, cluster.works(), link);
        });
  }

  @Override
  public void link(Cluster cluster, BiConsumer<Resource, Resource> link) {
    links.accept(cluster, link);
  }

  private static void linkWithin(
      int reach, List<Resource> works, BiConsumer<Resource, Resource> link) {
    for (int from = 0; from < works.size(); from++) {
      for (int to = from + 1; to < works.size() && to <= from + reach; to++) {
        link.accept(works.get(from), works.get(to));
      }
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
