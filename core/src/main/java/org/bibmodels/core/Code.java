package org.bibmodels.core;

import org.eclipse.rdf4j.model.IRI;

/** A member of a published code list or term list. Each list is an enum. */
public interface Code {
  IRI iri();

  /** The code in its list, such as {@code trl} or {@code 1020}. */
  String code();

  /** The publisher's English label. */
  String label();
}
