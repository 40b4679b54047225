package org.bibmodels.edm;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.CharMatcher;
import com.google.common.xml.XmlEscapers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.common.xml.XMLUtil;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Writes resources as flat, typed RDF/XML, which Rio's writers cannot be told to order. */
final class RecordXml {
  private static final CharMatcher NOT_XML =
      CharMatcher.inRange('\0', '\u001f')
          .and(CharMatcher.noneOf("\t\n\r"))
          .or(CharMatcher.inRange('\ufffe', '\uffff'));

  private final Dataset edm;
  private final Map<String, String> prefixes = new TreeMap<>();
  private final Map<Value, String> blankNodes = new HashMap<>();
  private final StringBuilder xml = new StringBuilder();

  private RecordXml(Dataset edm) {
    this.edm = edm;
  }

  static String write(Dataset edm, Set<Resource> resources) {
    RecordXml record = new RecordXml(edm);
    List<IRI> classes = ElementOrder.SEQUENCES.keySet().asList();
    resources.stream()
        .sorted(
            Comparator.comparing(
                each -> record.classOf(each).map(classes::indexOf).orElse(classes.size())))
        .forEach(record::writeResource);
    String root = record.name(iri(RDF.NAMESPACE, "RDF"));
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<"
        + root
        + record.prefixes.entrySet().stream()
            .map(each -> "\n    xmlns:" + each.getValue() + "=\"" + attribute(each.getKey()) + "\"")
            .collect(joining())
        + ">\n"
        + record.xml
        + "</"
        + root
        + ">\n";
  }

  private Optional<IRI> classOf(Resource resource) {
    return ElementOrder.SEQUENCES.keySet().stream()
        .filter(type -> edm.contains(resource, RDF.TYPE, type))
        .findFirst();
  }

  private void writeResource(Resource resource) {
    Optional<IRI> type = classOf(resource);
    List<IRI> sequence = type.map(ElementOrder.SEQUENCES::get).orElse(List.of());
    String element = name(type.orElse(iri(RDF.NAMESPACE, "Description")));
    xml.append("  <").append(element).append(reference(resource, "about")).append(">\n");
    edm.about(resource).stream()
        .filter(
            each ->
                !each.getPredicate().equals(RDF.TYPE)
                    || !type.equals(Optional.of(each.getObject())))
        .sorted(Comparator.comparing(each -> sequence.indexOf(each.getPredicate())))
        .forEach(this::writeProperty);
    xml.append("  </").append(element).append(">\n");
  }

  private void writeProperty(Statement statement) {
    String element = name(statement.getPredicate());
    xml.append("    <").append(element);
    if (!(statement.getObject() instanceof Literal text)) {
      xml.append(reference((Resource) statement.getObject(), "resource")).append("/>\n");
      return;
    }
    if (NOT_XML.matchesAnyOf(text.getLabel())) {
      throw new BibmodelsException(
          Problem.error(
                  "not-expressible",
                  "XML cannot hold the control character in a value of " + element)
              .about(statement.getSubject()));
    }
    xml.append(
        text.getLanguage()
            .map(language -> " xml:lang=\"" + attribute(language) + "\"")
            .orElse(
                text.getDatatype().equals(XSD.STRING)
                    ? ""
                    : " rdf:datatype=\"" + attribute(text.getDatatype().stringValue()) + "\""));
    xml.append('>')
        .append(XmlEscapers.xmlContentEscaper().escape(text.getLabel()).replace("\r", "&#13;"))
        .append("</")
        .append(element)
        .append(">\n");
  }

  private String reference(Resource resource, String attribute) {
    return resource.isBNode()
        ? " rdf:nodeID=\""
            + blankNodes.computeIfAbsent(resource, node -> "b" + (blankNodes.size() + 1))
            + "\""
        : " rdf:" + attribute + "=\"" + attribute(resource.stringValue()) + "\"";
  }

  private String name(IRI term) {
    String text = term.stringValue();
    int split = XMLUtil.findURISplitIndex(text);
    if (split < 0) {
      throw new BibmodelsException(
          Problem.error("not-expressible", "XML has no name for the property <" + text + ">"));
    }
    return prefixes.computeIfAbsent(
            text.substring(0, split),
            namespace ->
                Europeana.ontology().namespaces().entrySet().stream()
                    .filter(each -> each.getValue().equals(namespace))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse("ns" + prefixes.size()))
        + ":"
        + text.substring(split);
  }

  private static String attribute(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
