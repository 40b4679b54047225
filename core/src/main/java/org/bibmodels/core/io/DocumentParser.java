package org.bibmodels.core.io;

import com.google.common.base.Throwables;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Set;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;

/** Parses one unpacked document, and turns each way of failing into a problem. */
final class DocumentParser {
  private DocumentParser() {}

  static void parse(
      InputStream in, String name, String base, ReadSettings settings, Dataset.Builder dataset)
      throws IOException {
    Reading reading = new Reading(name, settings, dataset);
    DocumentStart start = new DocumentStart(in, name, reading);
    RdfSyntax syntax = start.syntax();
    DocumentValues values = new DocumentValues(base, reading);
    Reader text = new StrictDecoder(in, start.charset(), reading);
    RDFParser parser =
        switch (syntax) {
          case TURTLE, TRIG -> new LenientTurtleParser(text, reading, values);
          case NTRIPLES, NQUADS -> new LenientLineParser(reading, values, syntax);
          case RDFXML -> new LenientXmlParser(reading, values);
          case JSONLD -> new LenientJsonParser(reading, values);
        };
    parser.setValueFactory(values);
    parser.setRDFHandler(reading);
    parser.set(BasicParserSettings.PRESERVE_BNODE_IDS, true);
    parser.set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
    parser.set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false);
    // Otherwise Rio supplies hundreds of prefixes that the file never declared.
    parser.set(BasicParserSettings.NAMESPACES, Set.of());
    try (reading) {
      parser.parse(new BufferedReader(text, 1 << 16), base);
    } catch (RuntimeException e) {
      for (Throwable cause : Throwables.getCausalChain(e)) {
        Throwables.throwIfInstanceOf(cause, BibmodelsException.class);
        Throwables.throwIfInstanceOf(cause, IOException.class);
      }
      throw new BibmodelsException(
          reading
              .refusal("syntax-error", "not valid " + syntax.label() + ": " + Reading.causeOf(e))
              .problem(),
          e);
    } catch (StackOverflowError e) {
      throw reading.refusal(
          "limit-exceeded",
          "nodes are nested too deeply for Java's stack: give it more, as with -Xss64m");
    }
    reading.finish();
  }
}
