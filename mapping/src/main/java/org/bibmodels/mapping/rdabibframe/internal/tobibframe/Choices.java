package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Description;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.strategy.Branches;
import org.bibmodels.mapping.rdabibframe.internal.Crosswalk;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/** The rows of one mapping to BIBFRAME, and its strategies. */
public record Choices(
    Crosswalk rows,
    boolean current,
    boolean marks,
    Branches<Clusterer, Members> clustering,
    Branches<RelationLinks, Relation> workRelations) {
  /** An RDA Work and what it becomes, which a strategy sees as a cluster. */
  public record Members(Description source, Optional<Resource> hub, List<Resource> works) {}

  /** Keeps the members of a cluster together. */
  public record Clusterer(
      boolean makesHubs, BiConsumer<Members, BiConsumer<Resource, Resource>> links) {}

  /** A relationship between two Works. */
  public record Relation(Members from, IRI element, Members to) {}

  /** Chooses the ends of a relationship between two Works. */
  public interface RelationLinks {
    void link(Relation relation, BiConsumer<Resource, Resource> link);
  }

  /** Whether a Work, or the Work of an Expression, was left without a Hub. */
  boolean lacksHub(Resource entity, Plan plan) {
    return !mayMakeHubs() || plan.decision(entity, RdaPlanner.HUBLESS).isPresent();
  }

  private boolean mayMakeHubs() {
    return clustering.all().stream().anyMatch(each -> each.strategy().makesHubs());
  }

  /** Whether the output names the RDA element wherever BIBFRAME is less exact. */
  boolean namesElements() {
    return current && marks;
  }

  /** Whether the profile may use a term. */
  boolean allows(IRI term) {
    return current || Bibframe.ontology().term(term).map(Term::isOriginal).orElse(true);
  }
}
