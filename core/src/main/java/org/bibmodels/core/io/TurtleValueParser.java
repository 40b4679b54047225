package org.bibmodels.core.io;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.eclipse.rdf4j.model.util.Values.namespace;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RioSetting;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;
import org.eclipse.rdf4j.rio.turtle.TurtleParserSettings;
import org.eclipse.rdf4j.rio.turtle.TurtleUtil;
import org.jspecify.annotations.Nullable;

/**
 * Rio's Turtle parser, with each value repaired or marked as unusable instead of ending the
 * reading.
 */
abstract class TurtleValueParser extends TurtleParser {
  private static final int MOST_LINES_IN_A_STRING = 50;
  private static final Pattern AFTER_STRING = Pattern.compile("@\\w|\\^\\^|\\s*[,;.\\])]");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:((?:\\d++\\.?\\d*+|\\.\\d++)[eE][+-]?\\d++)|(\\d*+\\.\\d++)|\\d++)");
  private static final Pattern TYPE = Pattern.compile("a[<\\[(\"'#]");
  // "bf" is missing, as it has stood for two namespaces.
  private static final ImmutableMap<String, String> CUSTOMARY =
      Stream.of(
              RDF.NS,
              RDFS.NS,
              XSD.NS,
              OWL.NS,
              SKOS.NS,
              FOAF.NS,
              DCTERMS.NS,
              namespace("bflc", "http://id.loc.gov/ontologies/bflc/"),
              namespace("madsrdf", "http://www.loc.gov/mads/rdf/v1#"))
          .collect(toImmutableMap(Namespace::getPrefix, Namespace::getName));

  final Reading reading;
  final TurtleText text;
  private final DocumentValues values;
  private final Map<String, String> prefixes = new HashMap<>();

  TurtleValueParser(Reader in, Reading reading, DocumentValues values) {
    this.text = new TurtleText(in);
    this.reading = reading;
    this.values = values;
    set(TurtleParserSettings.ACCEPT_TURTLESTAR, false);
  }

  @Override
  protected Value parseValue() throws IOException {
    reading.line = text.line();
    reading.tokenEnded();
    return super.parseValue();
  }

  @Override
  protected IRI parseURI() throws IOException {
    reading.line = text.line();
    verifyCharacterOrFail(text.read(), "<");
    if (text.peekChar() == '<') {
      throw new RDFParseException("RDF-star is not supported");
    }
    String written = text.readUntil('>');
    if (text.peekChar() != '>') {
      throw new RDFParseException("an IRI is not closed");
    }
    text.read();
    return values.createIRI(written.indexOf('\\') < 0 ? written : TurtleUtil.decodeString(written));
  }

  @Override
  protected IRI createURI(String name) {
    return name.startsWith(Reading.UNUSABLE.stringValue())
        ? Reading.UNUSABLE
        : values.createIRI(name);
  }

  @Override
  protected void setBaseURI(String address) {
    values.setBase(address);
  }

  @Override
  protected void setNamespace(String prefix, String namespace) {
    prefixes.put(prefix, namespace);
  }

  @Override
  protected String getNamespace(String prefix) {
    String declared = prefixes.get(prefix);
    if (declared != null) {
      return declared;
    }
    String fault = "the prefix '" + Reading.excerpt(prefix) + ":' is not declared with @prefix";
    String customary =
        prefix.matches("rda[acemiwunptx]")
            ? "http://rdaregistry.info/Elements/" + prefix.charAt(3) + "/"
            : CUSTOMARY.get(prefix);
    if (customary == null) {
      return reading.skipped("undeclared-prefix", fault, "what uses it here").stringValue();
    }
    reading.repaired("undeclared-prefix", fault, "read as <" + customary + ">");
    prefixes.put(prefix, customary);
    return customary;
  }

  /**
   * A string may run over lines if it ends as a string does, and not at the start of the next one.
   */
  @Override
  protected String parseString(int quote) throws IOException {
    String first = text.readUntil(quote);
    StringBuilder rest = new StringBuilder();
    for (int i = 0;
        i < MOST_LINES_IN_A_STRING && text.peekChar() != quote && text.peekChar() >= 0;
        i++) {
      rest.appendCodePoint(text.read()).append(text.readUntil(quote));
    }
    if (text.peekChar() != quote
        || (!rest.isEmpty()
            && (Character.isWhitespace(rest.charAt(rest.length() - 1))
                || !AFTER_STRING.matcher(text.peek(40).substring(1)).lookingAt()))) {
      text.unread(rest);
      throw new RDFParseException("a string is not closed");
    }
    text.read();
    if (!rest.isEmpty()) {
      reading.repaired(
          "syntax-error",
          "not valid Turtle: a string in single quotation marks runs over several lines",
          "read with its line breaks");
    }
    return first + rest;
  }

  // Rio finds the end of each of these four kinds of token only if white space follows.
  @Override
  protected Literal parseNumber() throws IOException {
    String run = text.readWhile(each -> "0123456789+-.eE".indexOf(each) >= 0);
    Matcher number = NUMBER.matcher(run);
    boolean isNumber = number.lookingAt();
    text.unread(run.substring(isNumber ? number.end() : 0));
    if (!isNumber) {
      throw new RDFParseException("a value is missing");
    }
    return values.literal(
        number.group(),
        null,
        number.group(1) != null ? XSD.DOUBLE : number.group(2) != null ? XSD.DECIMAL : XSD.INTEGER);
  }

  @Override
  protected Resource parseNodeID() throws IOException {
    verifyCharacterOrFail(text.read(), "_");
    verifyCharacterOrFail(text.read(), ":");
    String run = text.readWhile(TurtleUtil::isBLANK_NODE_LABEL_Char);
    String label = TurtleText.labelAtStartOf(run);
    text.unread(run.substring(label.length()));
    return createNode(label);
  }

  @Override
  protected IRI parsePredicate() throws IOException {
    if (text.peekChar() == 'a' && TYPE.matcher(text.peek(2)).matches()) {
      text.read();
      return RDF.TYPE;
    }
    return super.parsePredicate();
  }

  @Override
  protected Literal parseQuotedLiteral() throws IOException {
    String label = parseQuotedString();
    if (text.peekChar() == '^') {
      text.read();
      verifyCharacterOrFail(text.read(), "^");
      skipWSC();
      if (parseValue() instanceof IRI datatype) {
        return values.literal(label, null, datatype);
      }
      throw new RDFParseException("a datatype must be an IRI");
    }
    String tag =
        text.peekChar() == '@'
            ? text.readWhile(each -> each > ' ' && ".;,()[]<>}#\"'".indexOf(each) < 0).substring(1)
            : null;
    return values.literal(label, tag, null);
  }

  @Override
  protected Literal createLiteral(
      String label, @Nullable String tag, @Nullable IRI datatype, long line, long column) {
    return values.literal(label, tag, datatype);
  }

  // By default Rio keeps a string with a bad escape undecoded, and says nothing.
  @Override
  protected void reportError(String message, RioSetting<Boolean> setting) {
    throw new RDFParseException(message);
  }

  @Override
  protected void processComment() throws IOException {
    text.readUntil(-1);
    reading.tokenEnded();
  }

  @Override
  protected int readCodePoint() throws IOException {
    return text.read();
  }

  @Override
  protected void unread(int codePoint) throws IOException {
    text.unread(codePoint);
  }

  @Override
  protected void unread(String characters) throws IOException {
    text.unread(characters);
  }
}
