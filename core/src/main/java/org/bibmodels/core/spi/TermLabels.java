package org.bibmodels.core.spi;

import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;

/**
 * Supplies labels for terms whose IRIs tell a reader nothing. Turtle carries them as comments.
 * Found by {@link java.util.ServiceLoader}.
 */
public interface TermLabels {
  /** The label of a property or class, if it is known and worth a comment. */
  Optional<String> find(IRI term);
}
