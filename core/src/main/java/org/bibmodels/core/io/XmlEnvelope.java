package org.bibmodels.core.io;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import javax.xml.XMLConstants;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Passes on only the RDF in an XML document, such as the records of an OAI-PMH or Alma response.
 */
final class XmlEnvelope extends XMLFilterImpl {
  /** What an element of the envelope hands down to those within it. */
  private record Scope(String namespace, @Nullable String base, @Nullable String language) {}

  private static final String OAI = "http://www.openarchives.org/OAI/";

  private static final ImmutableSet<String> DUBLIN_CORE =
      ImmutableSet.of(
          OAI + "2.0/oai_dc/",
          "info:srw/schema/1/dc-schema",
          "http://www.loc.gov/zing/srw/dcschema/v1.0/");

  private final Reading reading;
  private final DocumentValues values;
  private final EnvelopeRecords records;
  private final LongSupplier firstLine;
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope("", null, null)));
  private @Nullable Locator locator;
  private int depth;
  private int rdfDepth;
  private long record;
  private String firstNode = "";
  private boolean isWrapped;
  private boolean isDublinCore;
  private int titles;

  XmlEnvelope(XMLReader parent, Reading reading, DocumentValues values, LongSupplier firstLine) {
    super(parent);
    this.reading = reading;
    this.values = values;
    this.records = new EnvelopeRecords(reading);
    this.firstLine = firstLine;
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
    super.setDocumentLocator(given);
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    prefixes.put(prefix, values.withHttp(namespace));
  }

  @Override
  public void startElement(String stated, String name, String qualified, Attributes given)
      throws SAXException {
    reading.tokenEnded();
    depth++;
    String namespace = values.withHttp(stated);
    AttributesImpl attributes = new AttributesImpl(given);
    boolean usesRdf = namespace.equals(RDF.NAMESPACE);
    for (int i = 0; i < attributes.getLength(); i++) {
      attributes.setURI(i, values.withHttp(attributes.getURI(i)));
      usesRdf |= attributes.getURI(i).equals(RDF.NAMESPACE);
    }
    if (rdfDepth == 0
        && !records.isInDeletedRecord()
        && name.equals("dc")
        && DUBLIN_CORE.contains(namespace)) {
      startDublinCore(namespace, attributes);
      return;
    }
    if (isDublinCore) {
      keepOnlyLanguage(attributes);
    }
    titles += isTitle(namespace, name) ? 1 : 0;
    // RDF keeps no order, so this is all that shows which title came first.
    boolean isFurtherTitle = isTitle(namespace, name) && titles > 1;
    if (rdfDepth == 0) {
      if (records.isInDeletedRecord() || (!usesRdf && !looksLikeClass(namespace, name))) {
        firstNode = "";
        reading.checkNesting(depth / 2);
        scopes.push(scopeWithin(namespace, attributes));
        records.start(
            name,
            qualified,
            attributes,
            depth,
            firstLine.getAsLong() + (locator == null ? 0 : locator.getLineNumber()));
        return;
      }
      startRdf(namespace, name, attributes);
    }
    // Each record of a response labels its blank nodes afresh.
    int label = attributes.getIndex(RDF.NAMESPACE, "nodeID");
    if (label >= 0) {
      attributes.setValue(label, attributes.getValue(label) + "_" + record);
    }
    for (Map.Entry<String, String> each : prefixes.entrySet()) {
      super.startPrefixMapping(each.getKey(), each.getValue());
    }
    prefixes.clear();
    super.startElement(
        isFurtherTitle ? DCTERMS.NAMESPACE : namespace,
        isFurtherTitle ? "alternative" : name,
        qualified,
        attributes);
  }

  private boolean isTitle(String namespace, String name) {
    return isDublinCore && name.equals("title") && namespace.equals(DC.NAMESPACE);
  }

  /**
   * Simple Dublin Core has the form of RDF/XML below its root, and its name in the header before
   * it.
   */
  private void startDublinCore(String namespace, AttributesImpl attributes) throws SAXException {
    keepOnlyLanguage(attributes);
    records
        .identifier()
        .filter(DocumentValues::isAbsolute)
        .ifPresent(id -> attributes.addAttribute(RDF.NAMESPACE, "about", "rdf:about", "CDATA", id));
    firstNode = "";
    startRdf(namespace, "dc", attributes);
    isDublinCore = true;
    titles = 0;
    for (Map.Entry<String, String> each : prefixes.entrySet()) {
      super.startPrefixMapping(each.getKey(), each.getValue());
    }
    prefixes.clear();
    super.startElement(RDF.NAMESPACE, "Description", "Description", attributes);
  }

  private static void keepOnlyLanguage(AttributesImpl attributes) {
    for (int i = attributes.getLength() - 1; i >= 0; i--) {
      if (!attributes.getQName(i).equals("xml:lang")) {
        attributes.removeAttribute(i);
      }
    }
  }

  private boolean looksLikeClass(String namespace, String name) {
    return namespace.matches(".*[/#]")
        && !namespace.equals(scopes.element().namespace())
        && !namespace.startsWith(OAI)
        && !namespace.contains("soap")
        && Character.isUpperCase(name.charAt(0));
  }

  private void startRdf(String namespace, String name, AttributesImpl attributes)
      throws SAXException {
    rdfDepth = depth;
    Scope scope = scopeWithin(namespace, attributes);
    set(attributes, "base", scope.base());
    set(attributes, "lang", scope.language());
    isWrapped = !(namespace.equals(RDF.NAMESPACE) && name.equals("RDF"));
    // Nodes side by side are one record, until another like the first begins the next.
    if (!records.continuesRecord()
        && (!isWrapped || firstNode.isEmpty() || firstNode.equals(name))) {
      firstNode = isWrapped ? name : "";
      record++;
      values.startRecord();
      reading.startRecord();
    }
    records.foundRdf();
    if (isWrapped) {
      super.startElement(RDF.NAMESPACE, "RDF", "RDF", new AttributesImpl());
    }
  }

  private Scope scopeWithin(String namespace, Attributes attributes) {
    Scope outer = scopes.element();
    String base = attributes.getValue("xml:base");
    String language = attributes.getValue("xml:lang");
    return new Scope(
        namespace,
        base == null
            ? outer.base()
            : outer.base() == null
                ? base
                : ParsedIRI.create(outer.base()).resolve(ParsedIRI.create(base)).toString(),
        language == null ? outer.language() : language);
  }

  private static void set(AttributesImpl attributes, String name, @Nullable String value) {
    int index = attributes.getIndex("xml:" + name);
    if (value != null && index >= 0) {
      attributes.setValue(index, value);
    } else if (value != null) {
      attributes.addAttribute(XMLConstants.XML_NS_URI, name, "xml:" + name, "CDATA", value);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (rdfDepth > 0) {
      super.characters(text, start, length);
    } else {
      records.text(text, start, length);
    }
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    reading.tokenEnded();
    if (rdfDepth == 0) {
      Optional<String> packed = records.packedRecord(depth);
      if (packed.isPresent()) {
        unpack(packed.get());
      }
      records.end(name, depth);
      scopes.pop();
      firstNode = "";
    } else if (isDublinCore && depth == rdfDepth) {
      isDublinCore = false;
      super.endElement(RDF.NAMESPACE, "Description", "Description");
    } else if (isTitle(values.withHttp(namespace), name) && titles > 1) {
      super.endElement(DCTERMS.NAMESPACE, "alternative", qualified);
    } else {
      super.endElement(values.withHttp(namespace), name, qualified);
    }
    if (depth-- == rdfDepth) {
      rdfDepth = 0;
      if (isWrapped) {
        super.endElement(RDF.NAMESPACE, "RDF", "RDF");
      }
    }
  }

  /** Reads a record that was packed as text, as if it stood in its place. */
  private void unpack(String xml) throws SAXException {
    XMLReader reader = LenientXmlParser.offlineReader(new HashSet<>());
    // Entities would get round the limit on their expansion.
    reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    reader.setErrorHandler(new DefaultHandler());
    try {
      // A trial first, so that a broken record leaves nothing half read.
      reader.parse(new InputSource(new StringReader(xml)));
    } catch (SAXException | IOException e) {
      records.unpackingFailed(Reading.causeOf(e));
      return;
    }
    XMLFilterImpl contentAlone =
        new XMLFilterImpl(reader) {
          @Override
          public void setDocumentLocator(Locator within) {}

          @Override
          public void startDocument() {}

          @Override
          public void endDocument() {}
        };
    contentAlone.setContentHandler(this);
    try {
      contentAlone.parse(new InputSource(new StringReader(xml)));
    } catch (IOException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void endDocument() throws SAXException {
    records.finish();
    super.endDocument();
  }
}
