package org.bibmodels.core.io;

import java.util.LinkedHashMap;
import java.util.Map;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Passes on only the RDF in an XML document, such as the records of an OAI-PMH or Alma response.
 */
final class XmlEnvelope extends XMLFilterImpl {
  private static final String OAI = "http://www.openarchives.org/OAI/";

  private final Reading reading;
  private final DocumentValues values;
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private String root = "";
  private int depth;
  private int rdfDepth;
  private int records;
  private boolean isWrapped;
  private boolean holdsMarc;
  private boolean isInToken;

  XmlEnvelope(XMLReader parent, Reading reading, DocumentValues values) {
    super(parent);
    this.reading = reading;
    this.values = values;
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    prefixes.put(prefix, values.withHttp(namespace));
  }

  @Override
  public void startElement(String stated, String name, String qualified, Attributes given)
      throws SAXException {
    reading.tokenEnded();
    // A node and its property are one level.
    reading.checkNesting((depth - rdfDepth) / 2);
    String namespace = values.withHttp(stated);
    AttributesImpl attributes = new AttributesImpl(given);
    boolean namesNode = false;
    for (int i = 0; i < attributes.getLength(); i++) {
      attributes.setURI(i, values.withHttp(attributes.getURI(i)));
      namesNode |= attributes.getURI(i).equals(RDF.NAMESPACE);
    }
    root = depth++ == 0 ? qualified : root;
    if (rdfDepth == 0) {
      boolean isRdf = namespace.equals(RDF.NAMESPACE) && name.equals("RDF");
      isWrapped =
          !isRdf
              && (namesNode
                  || namespace.equals(RDF.NAMESPACE)
                  || (depth == 1 && looksLikeClass(namespace, name)));
      holdsMarc |= name.equals("leader") || name.equals("controlfield") || name.equals("datafield");
      isInToken = name.equals("resumptionToken");
      if (!isRdf && !isWrapped) {
        return;
      }
      rdfDepth = depth;
      records++;
      if (isWrapped) {
        super.startElement(RDF.NAMESPACE, "RDF", "RDF", new AttributesImpl());
      }
    }
    // Each record of a response labels its blank nodes afresh.
    int label = attributes.getIndex(RDF.NAMESPACE, "nodeID");
    if (label >= 0) {
      attributes.setValue(label, "r" + records + "_" + attributes.getValue(label));
    }
    for (Map.Entry<String, String> each : prefixes.entrySet()) {
      super.startPrefixMapping(each.getKey(), each.getValue());
    }
    prefixes.clear();
    super.startElement(namespace, name, qualified, attributes);
  }

  private static boolean looksLikeClass(String namespace, String name) {
    return namespace.matches(".*[/#]")
        && !namespace.startsWith(OAI)
        && !namespace.contains("soap")
        && Character.isUpperCase(name.charAt(0));
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (rdfDepth > 0) {
      super.characters(text, start, length);
    } else if (isInToken && !new String(text, start, length).isBlank()) {
      isInToken = false;
      reading.note(
          Problem.info(
              "partial-harvest",
              "the response has a resumption token, so more records wait to be harvested"));
    }
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    reading.tokenEnded();
    isInToken = false;
    if (rdfDepth > 0) {
      super.endElement(values.withHttp(namespace), name, qualified);
    }
    if (depth-- == rdfDepth) {
      rdfDepth = 0;
      if (isWrapped) {
        super.endElement(RDF.NAMESPACE, "RDF", "RDF");
      }
    }
  }

  @Override
  public void skippedEntity(String name) {
    throw reading.refusal(
        "syntax-error",
        "the entity "
            + name
            + " is defined outside the file, and is never read; put its text in the file");
  }

  @Override
  public void endDocument() throws SAXException {
    if (records == 0) {
      reading.line = 0;
      throw reading.refusal(
          "not-rdf",
          holdsMarc
              ? DocumentStart.MARC_ADVICE
              : "this XML document, <"
                  + root
                  + ">, holds no rdf:RDF element: ask its source for RDF");
    }
    super.endDocument();
  }
}
