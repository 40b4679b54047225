package org.bibmodels.mapping.rdabibframe;

import java.util.List;
import java.util.Optional;
import org.bibmodels.core.Description;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.Resource;

/** One RDA Work and the BIBFRAME resources that it becomes, as a strategy sees them. Immutable. */
public final class Cluster {
  private final Description work;
  private final Optional<Resource> hub;
  private final List<Resource> works;

  private Cluster(Description work, Optional<Resource> hub, List<Resource> works) {
    this.work = work;
    this.hub = hub;
    this.works = works;
  }

  /** A cluster as the mapping makes it; of use in testing a strategy. */
  public static Cluster of(
      Description work, Optional<Resource> hub, List<? extends Resource> works) {
    return new Cluster(work, hub, List.copyOf(works));
  }

  /** The source Work, from which its Expressions and their facts can be reached. */
  public RdaWork source() {
    return RdaWork.TYPE.view(work);
  }

  /**
   * The resource that stands for the Work as a whole: its {@code bf:Hub}, or the Work's own IRI if
   * it has no Expression or lies outside the data.
   */
  public Optional<Resource> hub() {
    return hub;
  }

  /**
   * The {@code bf:Work}s, in a stable order: those with an Instance first, then by IRI. Each has
   * the identifier of its Expression. A Work without Expressions is its own only member.
   */
  public List<Resource> works() {
    return works;
  }

  @Override
  public String toString() {
    return work.id().toString();
  }
}
