package org.bibmodels.mapping.rdabibframe;

import java.util.function.BiConsumer;
import org.bibmodels.mapping.internal.strategy.Branches;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

record ComposedRelations(Branches<WorkRelations, ComposedRelations.Relation> branches)
    implements WorkRelations {
  record Relation(Cluster from, IRI element, Cluster to) {}

  static Branches<WorkRelations, Relation> of(WorkRelations strategy) {
    return strategy instanceof ComposedRelations composed
        ? composed.branches
        : Branches.of(strategy.name(), strategy);
  }

  @Override
  public String name() {
    return branches.name();
  }

  @Override
  public void link(Cluster from, IRI element, Cluster to, BiConsumer<Resource, Resource> link) {
    branches
        .actingOn(new Relation(from, element, to))
        .forEach(each -> each.strategy().link(from, element, to, link));
  }

  @Override
  public boolean needsHubs() {
    return branches.all().stream().anyMatch(each -> each.strategy().needsHubs());
  }

  @Override
  public String toString() {
    return name();
  }
}
