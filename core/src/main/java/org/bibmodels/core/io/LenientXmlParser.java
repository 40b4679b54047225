package org.bibmodels.core.io;

import com.google.common.base.Throwables;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.bibmodels.core.BibmodelsException;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.helpers.ParseErrorCollector;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Rio's RDF/XML parser, behind the repairs and limits, and with nothing read from outside the file.
 */
final class LenientXmlParser extends RDFXMLParser {
  private static final String JDK_LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

  private final Reading reading;
  private final DocumentValues values;
  private final Set<String> declaredEntities = new HashSet<>();
  private final XMLReader xml = offlineReader(declaredEntities);

  LenientXmlParser(Reading reading, DocumentValues values) {
    this.reading = reading;
    this.values = values;
    set(XMLParserSettings.PARSE_STANDALONE_DOCUMENTS, false);
    getParserConfig()
        .addNonFatalError(XMLParserSettings.FAIL_ON_INVALID_NCNAME)
        .addNonFatalError(XMLParserSettings.FAIL_ON_DUPLICATE_RDF_ID)
        .addNonFatalError(XMLParserSettings.FAIL_ON_NON_STANDARD_ATTRIBUTES)
        .addNonFatalError(XMLParserSettings.FAIL_ON_INVALID_QNAME);
    setParseErrorListener(
        new ParseErrorCollector() {
          @Override
          public void error(String message, long line, long column) {
            reading.repaired(
                "bad-structure", "not valid RDF/XML: " + message, "read the rest of the element");
          }
        });
  }

  @Override
  public synchronized void parse(Reader in, String base) throws IOException {
    XmlText text = new XmlText(in, reading, this::allowEntities);
    allowEntities();
    set(
        XMLParserSettings.CUSTOM_XML_READER,
        new XmlStriping(
            new XmlEnvelope(xml, reading, values, text::blankLines), reading, text::blankLines));
    try {
      super.parse(text, base);
      refuseUndeclaredEntities(text);
    } catch (RDFParseException e) {
      Throwables.getCausalChain(e)
          .forEach(cause -> Throwables.throwIfInstanceOf(cause, BibmodelsException.class));
      reading.line = e.getLineNumber() > 0 ? e.getLineNumber() + text.blankLines() : reading.line;
      String cause = String.valueOf(Throwables.getRootCause(e).getMessage());
      if (cause.startsWith("JAXP0001")) {
        throw reading.exceeded(Limit.ENTITY_EXPANSION, "XML entities expand too far");
      }
      throw text.isExhausted()
          ? reading.truncated()
          : reading.refusal(
              "syntax-error", "not valid RDF/XML: " + cause.replaceAll("( \\[line [^]]*])+$", ""));
    }
  }

  // With an external DTD, the JDK's parser takes them out of attributes without a word.
  private void refuseUndeclaredEntities(XmlText text) {
    text.entities()
        .forEach(
            (name, line) -> {
              if (!declaredEntities.contains(name)) {
                reading.line = line;
                throw reading.refusal(
                    "syntax-error",
                    "the entity "
                        + name
                        + " is defined outside the file, and is never read; put its text in the file");
              }
            });
  }

  /**
   * The JDK's limits are totals, which a large sound file would pass, so they grow with the file.
   */
  private void allowEntities() {
    long characters = reading.settings.limit(Limit.ENTITY_EXPANSION) + 10 * reading.charactersRead;
    try {
      xml.setProperty(
          JDK_LIMIT + "totalEntitySizeLimit", String.valueOf(Ints.saturatedCast(characters)));
      xml.setProperty(
          JDK_LIMIT + "entityExpansionLimit",
          String.valueOf(Ints.saturatedCast(characters / 10 + 1)));
    } catch (SAXException e) {
      throw new IllegalStateException("The JDK's XML parser takes no limits", e);
    }
  }

  static XMLReader offlineReader(Set<String> declaredEntities) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      for (String unlimited :
          List.of("entityReplacementLimit", "maxGeneralEntitySizeLimit", "maxElementDepth")) {
        reader.setProperty(JDK_LIMIT + unlimited, "0");
      }
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      reader.setProperty(
          "http://xml.org/sax/properties/declaration-handler",
          new DefaultHandler2() {
            @Override
            public void internalEntityDecl(String name, String value) {
              declaredEntities.add(name);
            }

            // Rio would read it as empty text.
            @Override
            public void externalEntityDecl(String name, @Nullable String publicId, String systemId)
                throws SAXException {
              throw new SAXException(
                  "the external entity "
                      + name
                      + " ("
                      + systemId
                      + ") is never read; put its text in the file");
            }
          });
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser cannot be set up", e);
    }
  }

  @Override
  public void fatalError(SAXParseException failure) throws SAXException {
    throw failure;
  }

  @Override
  protected void setBaseURI(String address) {
    values.setBase(address);
  }

  @Override
  protected IRI resolveURI(String reference) {
    return values.createIRI(reference);
  }

  @Override
  protected IRI createURI(String name) {
    return values.createIRI(name);
  }

  @Override
  protected Literal createLiteral(String label, @Nullable String tag, @Nullable IRI datatype) {
    return values.literal(XmlStriping.unmarked(label), tag, datatype);
  }
}
