package org.bibmodels.codegen;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Reads XML Schemas for RDF/XML as an ontology: a capitalized element is a class, and the elements
 * that its type allows are its properties.
 */
final class XmlSchemas {
  private final Map<String, Element> types = new HashMap<>();
  private final List<Element> declarations = new ArrayList<>();

  private XmlSchemas() {}

  static void read(List<Path> files, Dataset.Builder out) throws IOException {
    XmlSchemas schemas = new XmlSchemas();
    for (Path file : files) {
      schemas.add(file);
    }
    schemas.declarations.forEach(element -> schemas.declare(element, out));
  }

  private void add(Path file) throws IOException {
    try {
      Element schema =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getDocumentElement();
      // A type that two files define is kept apart by the file that uses it.
      descendants(schema, "complexType")
          .forEach(
              type -> {
                types.putIfAbsent(type.getAttribute("name"), type);
                types.put(type.getBaseURI() + type.getAttribute("name"), type);
              });
      descendants(schema, "element").stream()
          .filter(
              element ->
                  element.hasAttribute("name") && !element.getAttribute("name").equals("RDF"))
          .forEach(declarations::add);
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("Cannot read the schema " + file, e);
    }
  }

  private void declare(Element element, Dataset.Builder out) {
    IRI term = name(element);
    if (!Ascii.isUpperCase(term.getLocalName().charAt(0))) {
      out.add(
          term,
          RDF.TYPE,
          element.getAttribute("type").matches("(.*:)?(LiteralType|EdmType|string|boolean)")
              ? OWL.DATATYPEPROPERTY
              : RDF.PROPERTY);
      return;
    }
    out.add(term, RDF.TYPE, OWL.CLASS);
    Element content = element.hasAttribute("type") ? type(element, "type") : element;
    while (content != null) {
      descendants(content, "element")
          .forEach(property -> out.add(name(property), RDFS.DOMAIN, term));
      content =
          descendants(content, "extension").stream()
              .findFirst()
              .map(extension -> type(extension, "base"))
              .orElse(null);
    }
  }

  private @Nullable Element type(Element user, String attribute) {
    String name = user.getAttribute(attribute).replaceFirst(".*:", "");
    return types.getOrDefault(user.getBaseURI() + name, types.get(name));
  }

  private static IRI name(Element element) {
    String reference = element.getAttribute("ref");
    int colon = reference.indexOf(':');
    return colon > 0
        ? iri(
            element.lookupNamespaceURI(reference.substring(0, colon)),
            reference.substring(colon + 1))
        : iri(
            element.getOwnerDocument().getDocumentElement().getAttribute("targetNamespace"),
            element.getAttribute("name") + reference);
  }

  private static List<Element> descendants(Element parent, String name) {
    NodeList found = parent.getElementsByTagNameNS(XMLConstants.W3C_XML_SCHEMA_NS_URI, name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
