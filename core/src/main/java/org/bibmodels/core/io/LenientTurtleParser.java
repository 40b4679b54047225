package org.bibmodels.core.io;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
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
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?i)@(prefix|base)|(prefix|base)(?=[\\s<#])");
  private static final Pattern GRAPH = Pattern.compile("(?i)graph(?=[\\s<\\[#])");
  private static final Pattern STATEMENT_END =
      Pattern.compile("(^|[\\s>\"'\\])])\\.\\s*(#[^\"'>]*)?$");

  private final RdfSyntax syntax;
  private @Nullable Resource graph;
  private boolean isInGraph;
  private boolean isInList;
  private int depth;

  LenientTurtleParser(Reader in, Reading reading, DocumentValues values, RdfSyntax syntax) {
    super(in, reading, values);
    this.syntax = syntax;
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
    Matcher directive = DIRECTIVE.matcher(next);
    if (TurtleText.isJoinMark(next.charAt(0))) {
      text.read();
    } else if (isInGraph && next.charAt(0) == '}') {
      text.read();
      isInGraph = false;
      graph = null;
    } else if (next.charAt(0) == '{') {
      openGraph(null);
    } else if (directive.lookingAt()) {
      readDirective(directive.group());
    } else if (GRAPH.matcher(next).lookingAt()) {
      skip("GRAPH");
      skipWSC();
      if (!parseStart() || skipWSC() != '{') {
        throw new RDFParseException("GRAPH must be followed by a name and a brace");
      }
      openGraph(subject);
    } else {
      parseTriplesOrGraphName();
    }
  }

  private void parseTriplesOrGraphName() throws IOException {
    boolean isBracketed = text.peekChar() == '[';
    boolean isName = parseStart();
    int next = skipWSC();
    if (isName && next == '{') {
      openGraph(subject);
      return;
    }
    if (isName || !isBracketed || (next != '.' && next != '}')) {
      parsePredicateObjectList();
    }
    endStatement();
  }

  /** Reads a subject, and says whether it is a mere name, as that of a graph must be. */
  private boolean parseStart() throws IOException {
    if (text.peekChar() != '[') {
      boolean isList = text.peekChar() == '(';
      parseSubject();
      return !isList;
    }
    text.read();
    boolean isEmpty = skipWSC() == ']';
    text.unread('[');
    subject = parseImplicitBlank();
    return isEmpty;
  }

  private void openGraph(@Nullable Resource name) throws IOException {
    reading.line = text.line();
    if (InputFileNames.isNotation3(reading.name)) {
      // Read as a graph, its statements would be asserted.
      throw reading.refusal("not-rdf", "this N3 has a formula in braces, which RDF cannot hold");
    } else if (isInGraph) {
      throw new RDFParseException("a graph lies within a graph");
    } else if (syntax == RdfSyntax.TURTLE) {
      reading.refuseIfStrict("syntax-error", "not valid Turtle: only TriG (.trig) has graphs");
    }
    text.read();
    graph = name;
    isInGraph = true;
  }

  private void readDirective(String word) throws IOException {
    reading.line = text.line();
    String usual = Ascii.toLowerCase(word);
    if (isInGraph || (word.startsWith("@") && !word.equals(usual))) {
      reading.repaired(
          "syntax-error",
          "not valid Turtle: " + word + (isInGraph ? " lies within a graph" : " has capitals"),
          "read all the same");
    }
    skip(word);
    if (usual.endsWith("base")) {
      parseBase();
    } else {
      parsePrefixID();
    }
    if (word.startsWith("@")) {
      endStatement();
    }
  }

  private void skip(String word) throws IOException {
    for (int i = 0; i < word.length(); i++) {
      text.read();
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
    if (text.peekChar() == '{' && InputFileNames.isNotation3(reading.name)) {
      openGraph(null);
    }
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
