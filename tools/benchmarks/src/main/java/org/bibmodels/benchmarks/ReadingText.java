package org.bibmodels.benchmarks;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * A small dataset as text for people: a paragraph for each Work, Instance or the like, and any
 * other node in brackets where it is first met. Left out are administrative metadata, classes that
 * follow from another or from the property, and the labels of a heading's parts. A node's label is
 * given bare.
 */
final class ReadingText {
  private static final Pattern OPAQUE = Pattern.compile("[A-Z]\\d+");
  private static final Pattern CODE_LIST =
      Pattern.compile("^https?://(id\\.loc\\.gov/(vocabulary/)?|rdaregistry\\.info/termList/)");

  private static final ImmutableSet<IRI> LABELS =
      ImmutableSet.of(RDFS.LABEL, SKOS.PREF_LABEL, MADSRDF.AUTHORITATIVE_LABEL);

  private final Dataset data;
  private final Ontology model;
  private final String base;
  private final Set<Resource> shown = new HashSet<>();
  private final Map<Resource, Integer> numbers = new HashMap<>();

  private ReadingText(Dataset data, Ontology model, String base) {
    this.data = data;
    this.model = model;
    this.base = base;
  }

  /** The text, in which IRIs that start with {@code base} are given without it. */
  static String of(Dataset data, Ontology model, String base) {
    return new ReadingText(withoutAdministration(data), model, base).write();
  }

  private static Dataset withoutAdministration(Dataset data) {
    Set<Statement> administrative = Arrival.administrative(data);
    return Dataset.of(data.stream().filter(each -> !administrative.contains(each)).toList());
  }

  private String write() {
    Set<Resource> heads = new LinkedHashSet<>();
    for (IRI core : model.coreClasses()) {
      data.subjects().stream()
          .filter(each -> data.values(each, RDF.TYPE).stream().anyMatch(type -> isA(type, core)))
          .forEach(heads::add);
    }
    data.subjects().stream().filter(each -> data.pointingTo(each).isEmpty()).forEach(heads::add);
    shown.addAll(heads);
    StringBuilder text = new StringBuilder();
    heads.forEach(head -> text.append(paragraph(head)));
    for (Resource inCycle : data.subjects()) {
      if (shown.add(inCycle)) {
        text.append(paragraph(inCycle));
      }
    }
    return text.toString();
  }

  private boolean isA(Value type, IRI core) {
    return type instanceof IRI name && model.isA(name, core);
  }

  private String paragraph(Resource head) {
    return name(head) + " " + String.join("\n  ", fields(head, RDF.NIL)) + "\n";
  }

  private List<String> fields(Resource subject, IRI reachedBy) {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    for (Statement each : data.about(subject)) {
      IRI property = each.getPredicate();
      if (!goesWithoutSaying(each, reachedBy)) {
        String field =
            property.equals(RDF.TYPE)
                ? "a "
                : LABELS.contains(property) ? "" : name(property) + " ";
        values
            .computeIfAbsent(field, key -> new LinkedHashSet<>())
            .add(
                property.equals(MADSRDF.COMPONENT_LIST)
                    ? list(each.getObject(), part -> part(part, subject))
                    : value(each.getObject(), property));
      }
    }
    return values.entrySet().stream()
        .map(field -> field.getKey() + String.join(", ", field.getValue()))
        .toList();
  }

  private boolean goesWithoutSaying(Statement statement, IRI reachedBy) {
    Resource subject = statement.getSubject();
    if (statement.getPredicate().equals(RDF.TYPE) && statement.getObject() instanceof IRI type) {
      return type.getLocalName().equalsIgnoreCase(reachedBy.getLocalName())
          || type.equals(MADSRDF.COMPLEX_SUBJECT)
          || data.values(subject, RDF.TYPE).stream()
              .anyMatch(other -> !other.equals(type) && isA(other, type));
    }
    return (statement.getPredicate().equals(MADSRDF.IS_MEMBER_OF_MADS_SCHEME)
            && data.contains(subject, BF.SOURCE_PROP, statement.getObject()))
        || (statement.getObject() instanceof Resource owner
            && model.inverse(reachedBy).equals(Optional.of(statement.getPredicate()))
            && data.contains(owner, reachedBy, subject));
  }

  /** A part of a heading by its class alone, if all it says besides is in the heading's label. */
  private String part(Value part, Resource heading) {
    String label = model.label(heading, data).map(Literal::getLabel).orElse("");
    if (part instanceof BNode node
        && data.about(node).size() == 2
        && data.values(node, RDF.TYPE).size() == 1
        && model.label(node, data).filter(own -> label.contains(own.getLabel())).isPresent()
        && data.values(node, RDF.TYPE).get(0) instanceof IRI type) {
      shown.add(node);
      return type.getLocalName();
    }
    return value(part, RDF.FIRST);
  }

  private String value(Value value, IRI property) {
    if (value instanceof Literal text) {
      return '"'
          + text.getLabel().replace("\n", "\\n")
          + '"'
          + text.getLanguage()
              .map(tag -> "@" + tag)
              .orElse(
                  text.getDatatype().equals(XSD.STRING)
                      ? ""
                      : "^^" + text.getDatatype().getLocalName());
    }
    Resource node = (Resource) value;
    if (!data.values(node, RDF.FIRST).isEmpty() && !shown.contains(node)) {
      return list(node, member -> value(member, RDF.FIRST));
    }
    if (!shown.add(node) || saysNoMoreThanItsLabel(node)) {
      return name(node);
    }
    String fields = "[" + String.join("; ", fields(node, property)) + "]";
    return node.isIRI() || data.pointingTo(node).size() > 1 ? name(node) + fields : fields;
  }

  private boolean saysNoMoreThanItsLabel(Resource node) {
    Optional<String> label = publishedLabel(node);
    return data.about(node).stream()
        .allMatch(
            each ->
                label.isPresent()
                    && (each.getPredicate().equals(RDF.TYPE)
                        || each.getObject().stringValue().equals(label.get())));
  }

  /** The label of a code, or of an element of RDA that another model uses as a type. */
  private static Optional<String> publishedLabel(Resource node) {
    return node instanceof IRI iri
        ? CodeLabels.of(iri).or(() -> Rda.ontology().term(iri).map(ReadingText::labelOf))
        : Optional.empty();
  }

  private static String labelOf(Term term) {
    return term.label().replaceFirst("^has ", "");
  }

  private String list(Value first, Function<Value, String> naming) {
    List<String> members = new ArrayList<>();
    Deque<Value> cells = new ArrayDeque<>(List.of(first));
    while (!cells.isEmpty()) {
      if (cells.remove() instanceof Resource cell && shown.add(cell)) {
        data.values(cell, RDF.FIRST).forEach(member -> members.add(naming.apply(member)));
        cells.addAll(data.values(cell, RDF.REST));
      }
    }
    return "(" + String.join(" ", members) + ")";
  }

  private String name(Resource node) {
    if (!(node instanceof IRI iri)) {
      return "_:" + numbers.computeIfAbsent(node, key -> numbers.size() + 1);
    }
    String full = iri.stringValue();
    String prefixed = model.abbreviate(model.term(iri).map(Term::iri).orElse(iri));
    if (model.term(iri).isPresent() && OPAQUE.matcher(iri.getLocalName()).matches()) {
      return prefixed.substring(0, prefixed.indexOf(':') + 1)
          + labelOf(model.term(iri).orElseThrow()).replace(' ', '_');
    }
    Optional<String> label = publishedLabel(iri);
    if (label.isPresent() && model.term(iri).isEmpty()) {
      return "‹" + label.get() + "›";
    }
    if (!base.isEmpty() && full.startsWith(base + "#")) {
      return full.substring(base.length());
    }
    return prefixed.startsWith("<")
        ? "<" + CODE_LIST.matcher(full).replaceFirst("") + ">"
        : prefixed;
  }
}
