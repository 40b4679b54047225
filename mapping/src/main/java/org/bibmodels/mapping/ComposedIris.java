package org.bibmodels.mapping;

import org.bibmodels.core.Term;
import org.bibmodels.mapping.internal.strategy.Branches;
import org.eclipse.rdf4j.model.IRI;

record ComposedIris(Branches<IriStrategy, ComposedIris.Naming> branches) implements IriStrategy {
  record Naming(IRI planned, Term type) {}

  static Branches<IriStrategy, Naming> of(IriStrategy strategy) {
    return strategy instanceof ComposedIris composed
        ? composed.branches
        : Branches.of(strategy.name(), strategy);
  }

  @Override
  public String name() {
    return branches.name();
  }

  @Override
  public IRI iriFor(IRI planned, Term type) {
    return branches.actingOn(new Naming(planned, type)).stream()
        .findFirst()
        .map(each -> each.strategy().iriFor(planned, type))
        .orElse(planned);
  }

  String branchFor(IRI planned, Term type) {
    return Branches.nameOf(branches.actingOn(new Naming(planned, type)));
  }

  @Override
  public String toString() {
    return name();
  }
}
