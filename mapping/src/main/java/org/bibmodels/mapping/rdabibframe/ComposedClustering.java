package org.bibmodels.mapping.rdabibframe;

import java.util.function.BiConsumer;
import org.bibmodels.mapping.internal.strategy.Branches;
import org.eclipse.rdf4j.model.Resource;

record ComposedClustering(Branches<Clustering, Cluster> branches) implements Clustering {
  static Branches<Clustering, Cluster> of(Clustering strategy) {
    return strategy instanceof ComposedClustering composed
        ? composed.branches
        : Branches.of(strategy.name(), strategy);
  }

  @Override
  public String name() {
    return branches.name();
  }

  @Override
  public void link(Cluster cluster, BiConsumer<Resource, Resource> link) {
    branches.actingOn(cluster).forEach(each -> each.strategy().link(cluster, link));
  }

  @Override
  public boolean makesHubs() {
    return branches.all().stream().anyMatch(each -> each.strategy().makesHubs());
  }

  @Override
  public String toString() {
    return name();
  }
}
