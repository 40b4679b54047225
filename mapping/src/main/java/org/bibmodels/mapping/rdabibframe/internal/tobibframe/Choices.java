package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Description;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.rdabibframe.internal.Crosswalk;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/** The rows of one mapping to BIBFRAME, its strategies' names, and the links that they ask for. */
public record Choices(
    Crosswalk rows,
    boolean current,
    boolean marks,
    boolean makesHubs,
    String clustering,
    BiConsumer<Members, BiConsumer<Resource, Resource>> clusterLinks,
    String workRelations,
    RelationLinks relationLinks) {
  /** An RDA Work and what it becomes, which a strategy sees as a cluster. */
  public record Members(Description source, Optional<Resource> hub, List<Resource> works) {}

  /** Chooses the ends of a relationship between two Works. */
  public interface RelationLinks {
    void link(Members from, IRI element, Members to, BiConsumer<Resource, Resource> link);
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
