package org.bibmodels.core.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.eclipse.rdf4j.rio.nquads.NQuadsParser;
import org.eclipse.rdf4j.rio.turtle.TurtleUtil;
import org.jspecify.annotations.Nullable;

/** Rio's parser of N-Triples and N-Quads, which here goes on after a bad line. */
final class LenientLineParser extends NQuadsParser {
  private final Reading reading;
  private final DocumentValues values;
  private final RdfSyntax syntax;
  private final String language;

  LenientLineParser(Reading reading, DocumentValues values, RdfSyntax syntax) {
    this.reading = reading;
    this.values = values;
    this.syntax = syntax;
    this.language = syntax.label();
    values.expectAbsoluteIris();
  }

  @Override
  protected void parseStatement() {
    reading.line = lineNo;
    reading.tokenEnded();
    // Files that were joined have a byte-order mark or an end mark in the middle.
    while (currentIndex < lineChars.length && TurtleText.isJoinMark(lineChars[currentIndex])) {
      currentIndex++;
    }
    int start = currentIndex;
    Optional<String> fault = attempt(start);
    if (fault.isEmpty()) {
      return;
    }
    String text = new String(lineChars).strip();
    lineChars = (new String(lineChars) + " .").toCharArray();
    boolean lacksOnlyStop = !text.endsWith(".") && attempt(start).isEmpty();
    // A lone line that is nothing like a statement is rather no RDF.
    if (!text.endsWith(".") && isLastLine() && (lineNo > 1 || lacksOnlyStop)) {
      throw reading.truncated();
    }
    if (lacksOnlyStop) {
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

  // Rio knows only ASCII labels.
  @Override
  protected Resource parseNode() {
    int start = currentIndex + "_:".length();
    int end = start;
    while (end < lineChars.length
        && TurtleUtil.isBLANK_NODE_LABEL_Char(Character.codePointAt(lineChars, end))) {
      end += Character.charCount(Character.codePointAt(lineChars, end));
    }
    if (lineChars[start - 1] != ':') {
      throw new RDFParseException("a blank node must start with _:");
    }
    String label = TurtleText.labelAtStartOf(new String(lineChars, start, end - start));
    currentIndex = start + label.length();
    return createNode(label);
  }

  @Override
  protected void handleStatement(boolean ignoredAnError) {
    if (context != null && syntax == RdfSyntax.NTRIPLES) {
      reading.refuseIfStrict(
          "syntax-error", "not valid N-Triples: only N-Quads (.nq) names graphs");
    }
    super.handleStatement(ignoredAnError);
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
