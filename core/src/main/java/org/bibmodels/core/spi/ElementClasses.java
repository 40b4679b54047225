package org.bibmodels.core.spi;

import java.util.List;
import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;

/**
 * Tells the RDF/XML writer how the programs of a model expect its resources to be laid out. Found
 * by {@link java.util.ServiceLoader}.
 */
public interface ElementClasses {
  /**
   * Of a resource's classes, the one that names its element; none if the model has none of them.
   */
  Optional<IRI> choose(List<IRI> classes);

  /** Whether a resource of a chosen class is described where it is used, though it has an IRI. */
  boolean isDescribedInPlace(IRI chosen);
}
