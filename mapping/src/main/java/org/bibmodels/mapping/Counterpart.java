package org.bibmodels.mapping;

import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.immutables.value.Value.Immutable;
import org.immutables.value.Value.Parameter;

/** A resource of the output that stands for a resource of the input. */
@Immutable(builder = false, copy = false)
@ValueStyle
public abstract class Counterpart {
  Counterpart() {}

  public static Counterpart of(Resource id, IRI type) {
    return ImmutableCounterpart.of(id, type);
  }

  @Parameter
  public abstract Resource id();

  /** Its class in the target model, or {@code rdfs:Resource} to leave it untyped. */
  @Parameter
  public abstract IRI type();
}
