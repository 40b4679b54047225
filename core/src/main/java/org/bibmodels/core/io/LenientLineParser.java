package org.bibmodels.core.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.eclipse.rdf4j.rio.nquads.NQuadsParser;
import org.jspecify.annotations.Nullable;

/** Rio's parser of N-Triples and N-Quads, which here goes on after a bad line. */
final class LenientLineParser extends NQuadsParser {
  private final Reading reading;
  private final DocumentValues values;
  private final String language;

  LenientLineParser(Reading reading, DocumentValues values, RdfSyntax syntax) {
    this.reading = reading;
    this.values = values;
    this.language = syntax.label();
  }

  @Override
  protected void parseStatement() {
    reading.line = lineNo;
    reading.tokenEnded();
    // Files that were joined have a byte-order mark in the middle.
    if (lineChars.length > 0 && lineChars[0] == '\ufeff') {
      currentIndex++;
    }
    int start = currentIndex;
    Optional<String> fault = attempt(start);
    if (fault.isEmpty()) {
      return;
    }
    String text = new String(lineChars).strip();
    if (!text.endsWith(".") && isLastLine() && lineNo > 1) {
      throw reading.truncated();
    }
    lineChars = (new String(lineChars) + " .").toCharArray();
    if (!text.endsWith(".") && attempt(start).isEmpty()) {
      reading.repaired(
          "syntax-error",
          "not valid " + language + ": the line has no final full stop",
          "added one");
    } else {
      reading.skipped(
          "syntax-error",
          "not valid " + language + ": " + fault.get(),
          "the line " + Reading.excerpt(text));
    }
  }

  private Optional<String> attempt(int start) {
    currentIndex = start;
    context = null;
    try {
      super.parseStatement();
      return Optional.empty();
    } catch (RDFParseException | IndexOutOfBoundsException | IllegalArgumentException e) {
      return Optional.of(Reading.causeOf(e));
    }
  }

  private boolean isLastLine() {
    try {
      reader.mark(1);
      boolean isLast = reader.read() < 0;
      reader.reset();
      return isLast;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // Rio passes over a line of one character in silence.
  @Override
  protected boolean shouldParseLine() {
    return currentIndex < lineChars.length && lineChars[currentIndex] != '#';
  }

  @Override
  protected IRI createURI(String text) {
    if (text.startsWith("<")) {
      throw new RDFParseException("RDF-star is not supported");
    }
    return values.createIRI(text.indexOf('\\') < 0 ? text : NTriplesUtil.unescapeString(text));
  }

  @Override
  protected Literal createLiteral(
      String label, @Nullable String tag, @Nullable IRI datatype, long line, long column) {
    return values.literal(label, tag, datatype);
  }
}
