package org.bibmodels.core.io;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Keeps RDF/XML's alternation of nodes and properties. Rio drops text that is out of place without
 * a word, and stops at a property that has both a link and content.
 */
final class XmlStriping extends XMLFilterImpl {
  /** What an element may hold. */
  private enum Content {
    NODES,
    PROPERTIES,
    VALUE,
    MARKUP
  }

  private static final class Element {
    final String namespace;
    final String name;
    final String qualified;
    final AttributesImpl attributes;
    final Map<String, String> prefixes;
    final Content content;
    final boolean isNode;
    final long line;
    // A node and its property are one level, also where one element stands for both.
    final int halfLevels;
    boolean isSent;
    boolean hasNode;

    Element(
        String namespace,
        String name,
        String qualified,
        Attributes attributes,
        Map<String, String> prefixes,
        @Nullable Element parent,
        long line) {
      Content place = parent == null ? null : parent.content;
      this.namespace = namespace;
      this.name = name;
      this.qualified = qualified;
      this.attributes = new AttributesImpl(attributes);
      this.prefixes = new LinkedHashMap<>(prefixes);
      this.line = line;
      isNode = place == Content.NODES || place == Content.VALUE;
      content =
          place == null
              ? Content.NODES
              : place == Content.MARKUP
                  ? Content.MARKUP
                  : isNode
                      ? Content.PROPERTIES
                      : switch (requireNonNullElse(
                          attributes.getValue(RDF.NAMESPACE, "parseType"), "")) {
                        case "" -> Content.VALUE;
                        case "Resource" -> Content.PROPERTIES;
                        case "Collection" -> Content.NODES;
                        default -> Content.MARKUP;
                      };
      halfLevels =
          parent == null
              ? -1
              : parent.halfLevels + (!isNode && content == Content.PROPERTIES ? 2 : 1);
    }

    /** Whether it is a property whose value can only be its text. */
    boolean awaitsText() {
      for (int i = 0; i < attributes.getLength(); i++) {
        if (!attributes.getQName(i).startsWith("xml")
            && !Set.of("datatype", "ID").contains(attributes.getLocalName(i))) {
          return false;
        }
      }
      return content == Content.VALUE;
    }
  }

  // Rio empties a literal of white space, so one gets a mark that no XML can hold.
  private static final char NOT_BLANK = '\uFFFF';

  private final Reading reading;
  private final LongSupplier firstLine;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable Locator locator;

  XmlStriping(XMLReader parent, Reading reading, LongSupplier firstLine) {
    super(parent);
    this.reading = reading;
    this.firstLine = firstLine;
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
    super.setDocumentLocator(given);
  }

  @Override
  public void startPrefixMapping(String prefix, String namespace) {
    prefixes.put(prefix, namespace);
  }

  @Override
  public void startElement(String namespace, String name, String qualified, Attributes attributes)
      throws SAXException {
    Element parent = open.peek();
    if (parent != null) {
      sendWithContent(parent);
      skipText(parent);
    }
    Element element =
        new Element(
            namespace,
            name,
            qualified,
            attributes,
            prefixes,
            parent,
            firstLine.getAsLong() + (locator == null ? 0 : locator.getLineNumber()));
    prefixes.clear();
    open.push(element);
    reading.checkNesting(element.halfLevels / 2);
    if (element.content == Content.MARKUP) {
      send(element);
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) throws SAXException {
    if (open.element().content == Content.MARKUP) {
      super.characters(characters, start, length);
    } else {
      reading.checkLiteral(text.length() + length);
      text.append(characters, start, length);
    }
  }

  @Override
  public void endElement(String namespace, String name, String qualified) throws SAXException {
    Element element = open.pop();
    if (!element.isSent && isBlank(text) && !text.isEmpty() && element.awaitsText()) {
      text.insert(0, NOT_BLANK);
    }
    boolean isOnlyText = !element.isSent && !isBlank(text);
    if (isOnlyText && element.isNode && element.attributes.getIndex(RDF.NAMESPACE, "about") < 0) {
      skipText(element);
      return;
    }
    if (element.isNode) {
      open.element().hasNode = true;
    } else if (element.isSent && element.content == Content.VALUE && !element.hasNode) {
      // All that it held was skipped, which Rio would take for an empty literal.
      AttributesImpl nothing = new AttributesImpl();
      nothing.addAttribute(
          RDF.NAMESPACE, "about", "rdf:about", "CDATA", Reading.UNUSABLE.stringValue());
      super.startElement(RDF.NAMESPACE, "Description", "rdf:Description", nothing);
      super.endElement(RDF.NAMESPACE, "Description", "rdf:Description");
    }
    if (isOnlyText && element.content == Content.VALUE) {
      sendWithContent(element);
      super.characters(text.toString().toCharArray(), 0, text.length());
      text.setLength(0);
    } else {
      send(element);
      skipText(element);
    }
    super.endElement(namespace, name, qualified);
  }

  private static boolean isBlank(CharSequence text) {
    return CharMatcher.whitespace().matchesAllOf(text);
  }

  /** The text of a literal as it was stated. */
  static String unmarked(String label) {
    return !label.isEmpty() && label.charAt(0) == NOT_BLANK ? label.substring(1) : label;
  }

  private void sendWithContent(Element element) throws SAXException {
    int link =
        Math.max(
            element.attributes.getIndex(RDF.NAMESPACE, "resource"),
            element.attributes.getIndex(RDF.NAMESPACE, "nodeID"));
    if (!element.isSent && !element.isNode && element.content == Content.VALUE && link >= 0) {
      send(element);
      reading.repaired(
          "bad-structure",
          "<" + element.qualified + "> has both a link and content",
          "read as two statements");
      super.endElement(element.namespace, element.name, element.qualified);
      element.attributes.removeAttribute(link);
      element.isSent = false;
    }
    send(element);
  }

  private void send(Element element) throws SAXException {
    if (!element.isSent) {
      element.isSent = true;
      for (Map.Entry<String, String> each : element.prefixes.entrySet()) {
        super.startPrefixMapping(each.getKey(), each.getValue());
      }
      super.startElement(element.namespace, element.name, element.qualified, element.attributes);
      // Only now, as Rio deals with each element when the next event comes.
      reading.line = element.line;
    }
  }

  private void skipText(Element element) {
    if (!isBlank(text)) {
      reading.line = element.line;
      reading.skipped(
          "bad-structure",
          "<" + element.qualified + "> has text where RDF/XML allows none",
          "'" + Reading.excerpt(text.toString().strip()) + "'");
    }
    text.setLength(0);
  }
}
