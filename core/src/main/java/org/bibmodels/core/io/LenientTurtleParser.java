package org.bibmodels.core.io;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.bibmodels.core.BibmodelsException;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.jspecify.annotations.Nullable;

/**
 * Reads Turtle and TriG, and after a broken statement goes on with the next. Rio's own TriG parser
 * would take a file that is cut short for a whole one.
 */
final class LenientTurtleParser extends TurtleValueParser {
  private static final Pattern DIRECTIVE = Pattern.compile("@|(?i:prefix|base)\\s");
  private static final Pattern GRAPH = Pattern.compile("(?i)graph[\\s<]");
  private static final Pattern STATEMENT_END =
      Pattern.compile("(^|[\\s>\"'\\])])\\.\\s*(#[^\"'>]*)?$");

  private @Nullable Resource graph;
  private boolean isInGraph;
  private boolean isInList;
  private int depth;

  LenientTurtleParser(Reader in, Reading reading, DocumentValues values) {
    super(in, reading, values);
  }

  @Override
  protected void parseStatement() throws IOException {
    int start = text.line();
    try {
      parseNext();
    } catch (RDFParseException | IllegalArgumentException | IndexOutOfBoundsException e) {
      if (text.peekChar() < 0 && reading.hasStatements()) {
        throw cutShort();
      }
      reading.line = text.line();
      String skipped = skipStatement();
      reading.skipped(
          "syntax-error",
          "not valid Turtle: " + Reading.causeOf(e),
          "the rest of the statement from line " + start + skipped);
    }
    if (isInGraph && skipWSC() < 0) {
      throw cutShort();
    }
  }

  private BibmodelsException cutShort() {
    reading.line = text.line();
    return reading.truncated();
  }

  private void parseNext() throws IOException {
    subject = null;
    depth = 0;
    isInList = false;
    String next = text.peek(8);
    if (next.charAt(0) == '\ufeff' || next.charAt(0) == (isInGraph ? '}' : '{')) {
      isInGraph = isInGraph ^ (text.read() != '\ufeff');
      graph = null;
    } else if (DIRECTIVE.matcher(next).lookingAt()) {
      super.parseStatement();
    } else if (next.charAt(0) == '('
        || (next.charAt(0) == '[' && !next.matches("(?s)\\[\\s*].*"))) {
      parseTriples();
      endStatement();
    } else {
      if (GRAPH.matcher(next).lookingAt()) {
        for (int i = 0; i < "GRAPH".length(); i++) {
          text.read();
        }
        skipWSC();
      }
      parseSubject();
      if (skipWSC() == '{' && !isInGraph) {
        text.read();
        graph = subject;
        isInGraph = true;
      } else {
        parsePredicateObjectList();
        endStatement();
      }
    }
  }

  private void endStatement() throws IOException {
    int next = skipWSC();
    if (next == '.') {
      text.read();
    } else if (next != '}' || !isInGraph) {
      throw new RDFParseException("expected a full stop");
    }
  }

  /** A value counts only once what follows shows that it stood in the place of an object. */
  @Override
  protected void parseObject() throws IOException {
    if (isInList || text.peekChar() == '[' || text.peekChar() == '(') {
      super.parseObject();
      return;
    }
    Value value = parseValue();
    int line = text.line();
    int next = skipWSC();
    boolean isEnded = ",;.]}".indexOf(next) >= 0;
    if (isEnded || (next >= 0 && text.line() > line)) {
      reportStatement(subject, predicate, value);
    }
    if (!isEnded) {
      if (text.line() > line && next >= 0) {
        text.unread('\n');
      }
      throw new RDFParseException("expected a comma, a semicolon or a full stop");
    }
  }

  /**
   * Passes over lines up to a final full stop. Resuming too early is safe, as the remains of a
   * statement fail again; resuming at a semicolon could give facts to the wrong subject.
   */
  private String skipStatement() throws IOException {
    String line = text.readUntil(-1);
    String start = Reading.excerpt(line.strip());
    boolean isInLongString = false;
    int last = text.line();
    while (text.read() >= 0) {
      reading.tokenEnded();
      isInLongString ^= Splitter.on("\"\"\"").splitToList(line).size() % 2 == 0;
      int next = text.peekChar();
      if (!isInLongString
          && (STATEMENT_END.matcher(line).find()
              || !(Character.isWhitespace(next) || next == '#' || next == ']'))) {
        break;
      }
      last = text.line();
      line = text.readUntil(-1);
    }
    return " to line " + last + (start.isEmpty() ? "" : ", before " + start);
  }

  @Override
  protected Resource parseImplicitBlank() throws IOException {
    boolean wasInList = enter(false);
    Resource node = super.parseImplicitBlank();
    leave(wasInList);
    return node;
  }

  @Override
  protected Resource parseCollection() throws IOException {
    boolean wasInList = enter(true);
    Resource list = super.parseCollection();
    leave(wasInList);
    return list;
  }

  private boolean enter(boolean isList) {
    reading.line = text.line();
    reading.checkNesting(++depth);
    boolean wasInList = isInList;
    isInList = isList;
    return wasInList;
  }

  private void leave(boolean wasInList) {
    depth--;
    isInList = wasInList;
  }

  @Override
  protected void parseAnnotation() {
    throw new RDFParseException("RDF-star is not supported");
  }

  @Override
  protected void reportStatement(Resource about, IRI property, Value value) {
    reading.handleStatement(valueFactory.createStatement(about, property, value, graph));
  }
}
