package org.bibmodels.core.values;

import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** The licences of Creative Commons and the statements of RightsStatements.org. */
public final class RightsStatements {
  private static final Pattern PUBLISHED =
      Pattern.compile(
          "https?(://(creativecommons\\.org/(licenses|publicdomain)|rightsstatements\\.org/vocab)/.+)");

  private RightsStatements() {}

  /** The one that an IRI or a text names, with the {@code http} of its identifier. */
  public static Optional<IRI> of(Value value) {
    return Patterns.group(PUBLISHED, value.stringValue())
        .map(rest -> SimpleValueFactory.getInstance().createIRI("http" + rest));
  }
}
