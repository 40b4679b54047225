package org.bibmodels.core.io;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.jspecify.annotations.Nullable;

/**
 * Writes compact JSON-LD as it goes, flat or nested. Rio's writer holds everything, and is
 * quadratic in the values of one property.
 */
final class JsonLdWriter {
  private final Dataset dataset;
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private final BlankLabels labels;
  private final JsonGenerator json;
  private final @Nullable Nesting nesting;

  private JsonLdWriter(
      Dataset dataset,
      @Nullable Nesting nesting,
      Map<String, String> namespaces,
      JsonGenerator json) {
    this.nesting = nesting;
    this.dataset = dataset;
    this.labels = new BlankLabels(dataset);
    this.json = json;
    // A prefix that is also the scheme of an IRI would capture it.
    Set<String> schemes =
        dataset.stream()
            .flatMap(
                each ->
                    Stream.of(
                        each.getSubject(),
                        each.getPredicate(),
                        each.getObject() instanceof Literal text
                            ? text.getDatatype()
                            : each.getObject()))
            .filter(each -> each.isIRI() && !each.stringValue().startsWith("http"))
            .map(each -> each.stringValue().replaceFirst("(?s):.*", ""))
            .collect(toSet());
    namespaces.forEach(
        (prefix, namespace) -> {
          if (!schemes.contains(prefix)
              && !prefix.startsWith("http")
              && dataset.graphNames().isEmpty()
              && namespace.matches("(https?://|urn:).*[/#]")) {
            prefixes.put(namespace, prefix);
          }
        });
  }

  /** Without a nesting, every resource is at the top, in its graphs. */
  static void write(
      Dataset dataset, @Nullable Nesting nesting, Map<String, String> namespaces, Writer out)
      throws IOException {
    JsonGenerator json = generator(out);
    new JsonLdWriter(dataset, nesting, namespaces, json).writeDocument();
    json.writeRaw('\n');
    json.flush();
  }

  static JsonGenerator generator(Writer out) throws IOException {
    return new JsonFactory()
        .createGenerator(out)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)
        .setPrettyPrinter(
            new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  /**
   * Writes the nodes into an array, with whole IRIs: within an array, a document would be a named
   * graph.
   */
  static void writeNodes(Dataset dataset, JsonGenerator json) throws IOException {
    new JsonLdWriter(dataset, null, Map.of(), json).writeGraphs();
  }

  private void writeDocument() throws IOException {
    json.writeStartObject();
    json.writeObjectFieldStart("@context");
    for (Map.Entry<String, String> each : prefixes.entrySet()) {
      json.writeStringField(each.getValue(), each.getKey());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("@graph");
    if (nesting == null) {
      writeGraphs();
    } else {
      for (Resource top : nesting.tops()) {
        writeNode(top, dataset.inListOrder(top));
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeGraphs() throws IOException {
    for (Resource subject : dataset.subjects()) {
      Map<Optional<Resource>, List<Statement>> byGraph =
          dataset.inListOrder(subject).stream()
              .flatMap(each -> dataset.inGraphs(each).stream())
              .collect(
                  groupingBy(
                      each -> Optional.ofNullable(each.getContext()),
                      LinkedHashMap::new,
                      toList()));
      for (Map.Entry<Optional<Resource>, List<Statement>> graph : byGraph.entrySet()) {
        if (graph.getKey().isPresent()) {
          json.writeStartObject();
          json.writeStringField("@id", idOf(graph.getKey().get()));
          json.writeFieldName("@graph");
        }
        writeNode(subject, graph.getValue());
        if (graph.getKey().isPresent()) {
          json.writeEndObject();
        }
      }
    }
  }

  private void writeNode(Resource subject, List<Statement> statements) throws IOException {
    json.writeStartObject();
    if (nesting == null || !nesting.isAnonymous(subject)) {
      json.writeStringField("@id", idOf(subject));
    }
    for (Map.Entry<String, Collection<Statement>> property :
        Multimaps.index(
                statements,
                each -> Nesting.isClass(each) ? "@type" : shortened(each.getPredicate()))
            .asMap()
            .entrySet()) {
      json.writeFieldName(property.getKey());
      if (property.getValue().size() > 1) {
        json.writeStartArray();
      }
      for (Statement each : property.getValue()) {
        writeObject(each);
      }
      if (property.getValue().size() > 1) {
        json.writeEndArray();
      }
    }
    json.writeEndObject();
  }

  private void writeObject(Statement statement) throws IOException {
    List<Statement> members = nesting == null ? List.of() : nesting.members(statement);
    List<Statement> nested = nesting == null ? List.of() : nesting.shownAt(statement);
    if (!members.isEmpty()) {
      json.writeStartObject();
      json.writeArrayFieldStart("@list");
      for (Statement member : members) {
        writeNode((Resource) member.getObject(), requireNonNull(nesting).shownAt(member));
      }
      json.writeEndArray();
      json.writeEndObject();
    } else if (!nested.isEmpty()) {
      writeNode((Resource) statement.getObject(), nested);
    } else {
      writeValue(statement.getObject(), Nesting.isClass(statement));
    }
  }

  private void writeValue(Value value, boolean isType) throws IOException {
    if (isType || (value instanceof Literal text && text.getDatatype().equals(XSD.STRING))) {
      json.writeString(isType ? shortened((IRI) value) : value.stringValue());
      return;
    }
    json.writeStartObject();
    if (value instanceof Literal text) {
      json.writeStringField("@value", text.getLabel());
      json.writeStringField(
          text.getLanguage().isPresent() ? "@language" : "@type",
          text.getLanguage().orElseGet(() -> shortened(text.getDatatype())));
    } else {
      json.writeStringField("@id", idOf((Resource) value));
    }
    json.writeEndObject();
  }

  private String idOf(Resource resource) {
    return resource.isBNode() ? "_:" + labels.of(resource).stringValue() : resource.stringValue();
  }

  private String shortened(IRI name) {
    String prefix = prefixes.get(name.getNamespace());
    return prefix == null || name.getLocalName().isEmpty() || name.getLocalName().startsWith("//")
        ? name.stringValue()
        : prefix + ":" + name.getLocalName();
  }
}
