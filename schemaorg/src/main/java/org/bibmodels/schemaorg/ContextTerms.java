package org.bibmodels.schemaorg;

import org.eclipse.rdf4j.model.IRI;

/** How the JSON-LD context {@code https://schema.org} reads values. */
public final class ContextTerms {
  private ContextTerms() {}

  /** Whether a string value of a property is read as an IRI, and not as text. */
  public static boolean takesIri(IRI property) {
    return SchemaOrg.ontology()
        .term(property)
        .filter(term -> term.range().contains(SCHEMA.URL) && !term.range().contains(SCHEMA.TEXT))
        .isPresent();
  }
}
