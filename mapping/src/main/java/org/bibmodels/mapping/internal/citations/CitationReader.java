package org.bibmodels.mapping.internal.citations;

import org.eclipse.rdf4j.model.Statement;

/** A strategy that is told of each citation in the last step of a route, and changes nothing. */
public interface CitationReader {
  void cited(Statement source, Statement written);
}
