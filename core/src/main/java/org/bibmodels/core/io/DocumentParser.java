package org.bibmodels.core.io;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import jakarta.json.stream.JsonParsingException;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.zip.ZipException;
import no.hasmac.jsonld.document.JsonDocument;
import no.hasmac.jsonld.loader.DocumentLoader;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.spi.JsonLdContexts;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;
import org.eclipse.rdf4j.rio.jsonld.JSONLDParser;
import org.eclipse.rdf4j.rio.jsonld.JSONLDSettings;
import org.eclipse.rdf4j.rio.nquads.NQuadsParser;
import org.eclipse.rdf4j.rio.ntriples.NTriplesParser;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.eclipse.rdf4j.rio.trig.TriGParser;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;
import org.jspecify.annotations.Nullable;

/** Parses one unpacked document with Rio, and turns each way of failing into a problem. */
final class DocumentParser {
  private final String name;
  private final @Nullable String base;
  private final Dataset.Builder dataset;
  private final Map<String, Path> contexts;
  private long line;

  DocumentParser(
      String name, @Nullable String base, Map<String, Path> contexts, Dataset.Builder dataset) {
    this.contexts = contexts;
    this.name = name;
    this.base = base;
    this.dataset = dataset;
  }

  void parse(InputStream in) throws IOException {
    DocumentStart start = new DocumentStart(in, name);
    RdfSyntax syntax = start.syntax();
    RDFParser parser = parserFor(syntax);
    parser.setValueFactory(new DocumentValues(base));
    parser.setRDFHandler(dataset.handler());
    parser.setParseLocationListener((lineNumber, column) -> line = lineNumber);
    parser.set(BasicParserSettings.PRESERVE_BNODE_IDS, true);
    parser.set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
    parser.set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false);
    // Otherwise Rio supplies hundreds of prefixes that the file never declared.
    parser.set(BasicParserSettings.NAMESPACES, Set.of());
    BufferedReader text = new BufferedReader(new StrictDecoder(in, start.charset(), name), 1 << 16);
    try {
      if (syntax == RdfSyntax.RDFXML) {
        parser.set(XMLParserSettings.CUSTOM_XML_READER, OfflineXml.reader());
      }
      parser.parse(text, base);
    } catch (RuntimeException e) {
      throw explain(e, syntax);
    } catch (StackOverflowError e) {
      throw failure(
          Problem.error(
              "nested-too-deeply",
              "nodes are nested too deeply to read; N-Triples has no such limit"),
          e);
    }
  }

  private RDFParser parserFor(RdfSyntax syntax) {
    return switch (syntax) {
      case TURTLE -> new TurtleParser();
      case NTRIPLES -> new NTriplesParser();
      case NQUADS -> new NQuadsParser();
      case TRIG -> new TriGParser();
      case RDFXML -> new RDFXMLParser();
      case JSONLD ->
          new JSONLDParser()
              .set(JSONLDSettings.DOCUMENT_LOADER, offlineLoader())
              .set(JSONLDSettings.EXCEPTION_ON_WARNING, true);
    };
  }

  private DocumentLoader offlineLoader() {
    return (address, options) -> {
      Path file = contexts.get(address.toString());
      Optional<String> packaged =
          file != null
              ? Optional.empty()
              : ServiceLoader.load(JsonLdContexts.class, DocumentParser.class.getClassLoader())
                  .stream()
                  .flatMap(each -> each.get().find(address.toString()).stream())
                  .findFirst();
      if (packaged.isPresent()) {
        return JsonDocument.of(new StringReader(packaged.get()));
      }
      if (file == null) {
        throw failure(
            Problem.error(
                "remote-context",
                "the JSON-LD context <"
                    + address
                    + "> is not available offline: download it and supply it with --context or RdfReader.jsonLdContext"),
            null);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return JsonDocument.of(in);
      } catch (IOException e) {
        throw new BibmodelsException(
            Problem.error("cannot-read", "cannot read: " + AtomicFiles.reason(e))
                .in(file.toString()),
            e);
      }
    };
  }

  private BibmodelsException explain(RuntimeException thrown, RdfSyntax syntax) throws IOException {
    List<Throwable> causes = Throwables.getCausalChain(thrown);
    String message = null;
    for (Throwable cause : causes) {
      if (cause instanceof BibmodelsException ours) {
        return ours;
      } else if (cause instanceof EOFException || cause instanceof ZipException) {
        throw (IOException) cause;
      } else if (cause instanceof JsonParsingException json) {
        line = json.getLocation().getLineNumber();
      } else if (cause instanceof RDFParseException parse && parse.getLineNumber() > 0) {
        line = parse.getLineNumber();
      }
      if (cause instanceof IndexOutOfBoundsException) {
        message = "the statement ends too early";
      } else if (cause.getMessage() != null && !(cause instanceof URISyntaxException)) {
        message = cause.getMessage().replaceAll("( \\[line [^]]*])+$", "");
      }
    }
    String language = syntax == RdfSyntax.TRIG ? "Turtle or TriG" : syntax.label();
    return failure(
        Problem.error(
            "syntax-error", "not valid " + language + ": " + requireNonNullElse(message, thrown)),
        thrown);
  }

  private BibmodelsException failure(Problem problem, @Nullable Throwable cause) {
    return new BibmodelsException(problem.in(name).atLine(line), cause);
  }
}
