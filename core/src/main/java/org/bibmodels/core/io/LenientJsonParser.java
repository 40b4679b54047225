package org.bibmodels.core.io;

import com.google.common.base.Throwables;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.URI;
import java.util.List;
import no.hasmac.jsonld.JsonLdError;
import no.hasmac.jsonld.JsonLdOptions;
import no.hasmac.jsonld.context.ActiveContext;
import no.hasmac.jsonld.document.Document;
import no.hasmac.jsonld.document.JsonDocument;
import org.bibmodels.core.BibmodelsException;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.jsonld.JSONLDParser;
import org.eclipse.rdf4j.rio.jsonld.JSONLDSettings;
import org.jspecify.annotations.Nullable;

/** Rio's JSON-LD parser, offline and behind the repairs, for each document of a file. */
final class LenientJsonParser extends JSONLDParser {
  private final Reading reading;
  private final DocumentValues values;
  private final OfflineContexts contexts;
  private JsonStructure document = JsonValue.EMPTY_JSON_ARRAY;
  private long documents;

  LenientJsonParser(Reading reading, DocumentValues values) {
    this.reading = reading;
    this.values = values;
    this.contexts = new OfflineContexts(reading, values);
    set(JSONLDSettings.DOCUMENT_LOADER, contexts);
  }

  @Override
  public void parse(Reader in, String base) throws IOException {
    JsonDocuments text = new JsonDocuments(in, InputFileNames.isJsonLines(reading.name));
    while (text.next()) {
      values.startRecord();
      try {
        for (JsonStructure each : repaired(new JsonTree(text, text.firstLine(), reading), base)) {
          reading.startRecord();
          document = each;
          documents++;
          reading.line = text.isLine() ? text.firstLine() : 0;
          super.parse(text, base);
        }
      } catch (JsonParsingException e) {
        String cause = Reading.causeOf(e).replaceFirst(" at \\(line no.*", "");
        boolean isCut =
            cause.contains("EOF") || cause.contains("char -1") || cause.contains("'\uffff'");
        if (isCut && text.isAtEnd()) {
          throw reading.truncated();
        }
        skipOrRefuse(text, isCut ? "the line ends too early" : cause, e);
      } catch (JsonLdError | RDFParseException e) {
        Throwables.getCausalChain(e)
            .forEach(cause -> Throwables.throwIfInstanceOf(cause, BibmodelsException.class));
        reading.line = 0;
        skipOrRefuse(text, Reading.causeOf(e), e);
      }
    }
  }

  private List<JsonStructure> repaired(JsonTree tree, String base) throws JsonLdError {
    reading.line = 0;
    if (!(tree.root() instanceof JsonStructure)) {
      throw new RDFParseException("a document must be an object or an array");
    }
    JsonLdOptions options = new JsonLdOptions(contexts);
    options.setUriValidation(false);
    URI address = URI.create(base);
    return new JsonLdRepairs(tree, reading, values, contexts)
        .apply(new ActiveContext(address, address, options));
  }

  private void skipOrRefuse(JsonDocuments text, String cause, Exception failure)
      throws IOException {
    String fault = "not valid JSON-LD: " + cause;
    if (!text.isLine()) {
      throw new BibmodelsException(reading.refusal("syntax-error", fault).problem(), failure);
    }
    reading.line = text.firstLine();
    reading.skipped("syntax-error", fault, "the line");
    text.skipLine();
  }

  @Override
  protected Document getDocument(@Nullable InputStream unused, Reader alsoUnused) {
    return JsonDocument.of(document);
  }

  // The processor labels the blank nodes of each document afresh.
  @Override
  protected Resource createNode(String label) {
    return values.createBNode(documents + label);
  }

  @Override
  protected IRI createURI(String name) {
    return values.createIRI(name);
  }

  @Override
  protected Literal createLiteral(String label, @Nullable String tag, @Nullable IRI datatype) {
    return values.literal(label, tag, datatype);
  }
}
