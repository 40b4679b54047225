package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** Values from id.loc.gov for which there is no generated code list. */
public final class LcVocabularies {
  public static final String BASE = "http://id.loc.gov/vocabulary/";
  public static final IRI SERIES = iri(BASE + "relationship/series");

  private LcVocabularies() {}

  /** The code of a value in one of LC's lists, such as {@code identifiers}. */
  public static Optional<String> codeIn(String list, Value value) {
    return value instanceof IRI name
            && name.getNamespace().endsWith("://id.loc.gov/vocabulary/" + list + "/")
        ? Optional.of(name.getLocalName())
        : Optional.empty();
  }
}
