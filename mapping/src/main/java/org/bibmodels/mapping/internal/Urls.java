package org.bibmodels.mapping.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.Optional;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** Tells web addresses from the other things that catalogues put in their place. */
public final class Urls {
  private Urls() {}

  public static Optional<IRI> of(Value value) {
    String text = value.stringValue().strip();
    if (value.isBNode() || !text.matches("(?i)(https?|ftp)://[^/?#\\s]*[^/?#\\s.]\\S*")) {
      return Optional.empty();
    }
    try {
      return Optional.of(value instanceof IRI name ? name : iri(ParsedIRI.create(text).toString()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
