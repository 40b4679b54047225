package org.bibmodels.schemaorg.internal;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.bibmodels.core.Term;
import org.bibmodels.core.spi.JsonLdContexts;
import org.bibmodels.schemaorg.ContextTerms;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.SchemaOrg;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Schema.org's JSON-LD context, made from the term table. */
public final class SchemaContext implements JsonLdContexts {
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)https?://(www\\.)?schema\\.org(/|/docs/jsonldcontext\\.json(ld)?)?");
  private static final Supplier<String> TEXT = Suppliers.memoize(SchemaContext::write);

  @Override
  public Optional<String> find(String address) {
    return ADDRESS.matcher(address).matches() ? Optional.of(TEXT.get()) : Optional.empty();
  }

  // The published context still expands to the http namespace.
  private static String write() {
    StringBuilder json =
        new StringBuilder(
            "{\"@context\":{\"@vocab\":\"http://schema.org/\",\"schema\":\"http://schema.org/\",\"type\":\"@type\",\"id\":\"@id\"");
    for (Namespace each :
        List.of(RDF.NS, RDFS.NS, OWL.NS, XSD.NS, SKOS.NS, DC.NS, DCTERMS.NS, FOAF.NS)) {
      json.append(",\"%s\":\"%s\"".formatted(each.getPrefix(), each.getName()));
    }
    json.append(",\"dct\":\"%s\"".formatted(DCTERMS.NAMESPACE));
    for (Term term : SchemaOrg.ontology().terms()) {
      boolean takesDate = term.range().contains(SCHEMA.DATE) && !term.range().contains(SCHEMA.TEXT);
      if (ContextTerms.takesIri(term.iri()) || takesDate) {
        json.append(
            ",\"%s\":{\"@type\":\"%s\"}"
                .formatted(term.iri().getLocalName(), takesDate ? "Date" : "@id"));
      }
    }
    return json.append("}}").toString();
  }
}
