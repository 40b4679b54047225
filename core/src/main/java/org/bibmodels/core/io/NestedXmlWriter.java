package org.bibmodels.core.io;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.common.xml.XMLUtil;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * Writes RDF/XML as typed, nested elements, and refuses what would not read back as it was. Rio's
 * own nesting cannot be told which class names an element, or which resources stay at the top.
 */
final class NestedXmlWriter {
  private static final ImmutableSet<String> SYNTAX_NAMES =
      ImmutableSet.of(
          "RDF",
          "Description",
          "ID",
          "about",
          "parseType",
          "resource",
          "nodeID",
          "datatype",
          "li",
          "bagID",
          "aboutEach",
          "aboutEachPrefix");

  static final String END = "\n</rdf:RDF>\n";

  private final Dataset dataset;
  private final Nesting nesting;
  private final BlankLabels labels;
  private final Writer out;
  private final BiMap<String, String> namespaces = HashBiMap.create(Map.of("rdf", RDF.NAMESPACE));
  private final Map<IRI, String> elementNames = new HashMap<>();
  private String declaredAtTop = "";

  NestedXmlWriter(Dataset dataset, Nesting nesting, Writer out) {
    this.dataset = dataset;
    this.nesting = nesting;
    this.labels = new BlankLabels(dataset);
    this.out = out;
  }

  void write(Map<String, String> prefixes) throws IOException {
    nameTerms(prefixes);
    writeStart(namespaces, out);
    for (Resource top : nesting.tops()) {
      writeNode(top, dataset.inListOrder(top), 1);
    }
    out.write(END);
  }

  static void writeStart(Map<String, String> namespaces, Writer out) throws IOException {
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF"
            + declarations(namespaces, "\n   ")
            + ">");
  }

  /** Writes the nodes alone, each with the prefixes, into a document that others write into too. */
  void writeTops(Map<String, String> prefixes) throws IOException {
    nameTerms(prefixes);
    declaredAtTop = declarations(Maps.filterKeys(namespaces, prefix -> !prefix.equals("rdf")), "");
    for (Resource top : nesting.tops()) {
      writeNode(top, dataset.inListOrder(top), 1);
    }
  }

  private static String declarations(Map<String, String> namespaces, String separator) {
    return new TreeMap<>(namespaces)
        .entrySet().stream()
            .map(each -> separator + attribute("xmlns:" + each.getKey(), each.getValue()))
            .collect(joining());
  }

  private void nameTerms(Map<String, String> prefixes) {
    Map<String, String> wanted = HashBiMap.create(prefixes).inverse();
    Stream.concat(
            dataset.propertyCounts().keySet().stream(), dataset.classCounts().keySet().stream())
        .sorted(dataset.order())
        .forEach(term -> name(term, wanted));
  }

  private void name(IRI term, Map<String, String> wantedPrefixes) {
    String text = term.stringValue();
    int split = XMLUtil.findURISplitIndex(text);
    if (split <= 0 || illegalCharacter(text).isPresent()) {
      return;
    }
    String namespace = text.substring(0, split);
    if ((namespace.equals(RDF.NAMESPACE) && SYNTAX_NAMES.contains(text.substring(split)))
        || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
      return;
    }
    if (!namespaces.containsValue(namespace)) {
      String prefix = wantedPrefixes.get(namespace);
      for (int i = 1; prefix == null || namespaces.containsKey(prefix); i++) {
        prefix = "ns" + i;
      }
      namespaces.put(prefix, namespace);
    }
    elementNames.put(term, namespaces.inverse().get(namespace) + ":" + text.substring(split));
  }

  private void writeNode(Resource node, List<Statement> statements, int depth) throws IOException {
    IRI type =
        statements.isEmpty()
            ? null
            : nesting.mainClass(node).filter(elementNames::containsKey).orElse(null);
    String name = type == null ? "rdf:Description" : requireNonNull(elementNames.get(type));
    startTag(name, depth);
    out.write(depth == 1 ? declaredAtTop : "");
    if (!nesting.isAnonymous(node)) {
      writeName("rdf:about", node);
    }
    if (statements.size() == (type == null ? 0 : 1)) {
      statements.forEach(NestedXmlWriter::requireXmlCharacters);
      out.write("/>");
      return;
    }
    out.write(">");
    for (Statement each : statements) {
      if (Nesting.isClass(each) && !each.getObject().equals(type)) {
        writeProperty(each, depth + 1);
      }
    }
    for (Statement each : statements) {
      if (!Nesting.isClass(each)) {
        writeProperty(each, depth + 1);
      }
    }
    endTag(name, depth);
  }

  private void writeProperty(Statement statement, int depth) throws IOException {
    requireXmlCharacters(statement);
    String name = elementNames.get(statement.getPredicate());
    if (name == null) {
      throw refusal(statement, "<" + statement.getPredicate() + "> cannot name a property in it");
    }
    startTag(name, depth);
    if (statement.getObject() instanceof Literal text) {
      writeText(text);
      out.write("</" + name + ">");
      return;
    }
    List<Statement> members = nesting.members(statement);
    if (members.isEmpty() && nesting.shownAt(statement).isEmpty()) {
      writeName("rdf:resource", (Resource) statement.getObject());
      out.write("/>");
      return;
    }
    out.write(members.isEmpty() ? ">" : " rdf:parseType=\"Collection\">");
    for (Statement link : members.isEmpty() ? List.of(statement) : members) {
      requireXmlCharacters(link);
      writeNode((Resource) link.getObject(), nesting.shownAt(link), depth + 1);
    }
    endTag(name, depth);
  }

  private void writeText(Literal text) throws IOException {
    if (text.getLanguage().isPresent()) {
      writeAttribute("xml:lang", text.getLanguage().get());
    } else if (!text.getDatatype().equals(XSD.STRING)) {
      writeAttribute("rdf:datatype", text.getDatatype().stringValue());
    }
    out.write(">");
    out.write(XMLUtil.escapeCharacterData(text.getLabel()));
  }

  private void writeName(String attributeForIri, Resource node) throws IOException {
    writeAttribute(node.isIRI() ? attributeForIri : "rdf:nodeID", labels.of(node).stringValue());
  }

  private void writeAttribute(String name, String value) throws IOException {
    out.write(attribute(name, value));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + XMLUtil.escapeDoubleQuotedAttValue(value) + "\"";
  }

  private void startTag(String name, int depth) throws IOException {
    out.write("\n" + "  ".repeat(depth) + "<" + name);
  }

  private void endTag(String name, int depth) throws IOException {
    out.write("\n" + "  ".repeat(depth) + "</" + name + ">");
  }

  private static void requireXmlCharacters(Statement statement) {
    for (Value value :
        List.of(statement.getSubject(), statement.getPredicate(), statement.getObject())) {
      OptionalInt illegal =
          value.isBNode() ? OptionalInt.empty() : illegalCharacter(value.stringValue());
      if (illegal.isPresent()) {
        throw refusal(
            statement,
            String.format(
                "a value of <%s> holds the character U+%04X",
                statement.getPredicate(), illegal.getAsInt()));
      }
    }
  }

  private static OptionalInt illegalCharacter(String text) {
    for (int i = 0; i < text.length(); ) {
      int each = text.codePointAt(i);
      if (!XmlText.isLegal(each)) {
        return OptionalInt.of(each);
      }
      i += Character.charCount(each);
    }
    return OptionalInt.empty();
  }

  private static BibmodelsException refusal(Statement statement, String cause) {
    return new BibmodelsException(
        DatasetWriter.notExpressible(RdfSyntax.RDFXML, cause).about(statement.getSubject()));
  }
}
