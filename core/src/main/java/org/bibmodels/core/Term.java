package org.bibmodels.core;

import java.util.List;
import java.util.Optional;
import org.bibmodels.core.internal.ValueStyle;
import org.eclipse.rdf4j.model.IRI;
import org.immutables.value.Value.Immutable;

/** A class or property of an {@link Ontology}. */
@Immutable
@ValueStyle
public abstract class Term {
  Term() {}

  /** The canonical IRI. */
  public abstract IRI iri();

  /** Whether this is a class; otherwise it is a property. */
  public abstract boolean isClass();

  /** The English label. */
  public abstract String label();

  /** The name of the generated interface or accessor. */
  public abstract String javaName();

  /** The direct superclasses or superproperties. */
  public abstract List<IRI> parents();

  /** The classes a property is meant for, any one of which will do. Empty if unrestricted. */
  public abstract List<IRI> domain();

  /** The classes of a property's values, with {@code rdfs:Literal} if text is allowed. */
  public abstract List<IRI> range();

  /** The property that says the same from the other end; a symmetric property is its own. */
  public abstract Optional<IRI> inverse();

  /** Other names of this term, such as RDA's lexical aliases. */
  public abstract List<IRI> aliases();

  /** The same property without a domain or range, where the model publishes one. */
  public abstract Optional<IRI> unconstrained();

  public abstract boolean isDeprecated();

  /** The current term that took over from this deprecated one unchanged. */
  public abstract Optional<IRI> replacement();

  /** Whether the oldest version of the ontology that this library covers already had the term. */
  public abstract boolean isOriginal();
}
