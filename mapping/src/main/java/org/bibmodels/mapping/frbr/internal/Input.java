package org.bibmodels.mapping.frbr.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The input, with the kinds of entity that the planner found in it. */
record Input(
    Dataset data, Ontology ontology, Correspondences table, Function<Resource, List<IRI>> found) {
  /** Text, and the statements that it was found through. */
  record Text(Literal literal, List<Statement> evidence) {}

  /**
   * One kind, or several levels for a flat description, the most concrete first; none for what is
   * no entity.
   */
  List<IRI> kinds(Value value) {
    return value instanceof Resource resource ? found.apply(resource) : List.of();
  }

  IRI kind(Value value) {
    List<IRI> kinds = kinds(value);
    return kinds.isEmpty() ? Kinds.CONCEPT : kinds.get(0);
  }

  boolean describes(Value value) {
    return value instanceof Resource resource && !data.about(resource).isEmpty();
  }

  /** Whether the data says nothing of a node but its classes. */
  boolean isBare(Resource node) {
    return data.about(node, stated -> !stated.equals(RDF.TYPE)).isEmpty();
  }

  /** The kinds that some classes are read as. */
  Stream<IRI> kindsOf(Collection<? extends Value> classes) {
    return classes.stream()
        .filter(Value::isIRI)
        .flatMap(type -> table.kindOf((IRI) type, ontology).stream());
  }

  /** The statements that link a resource by a property or a subproperty, from either end. */
  List<Statement> linking(Resource subject, IRI property) {
    List<Statement> links =
        new ArrayList<>(data.about(subject, stated -> ontology.isA(stated, property)));
    ontology
        .inverse(property)
        .ifPresent(
            inverse ->
                links.addAll(data.pointingTo(subject, stated -> ontology.isA(stated, inverse))));
    return links;
  }

  static Value otherEnd(Statement link, Resource end) {
    return link.getSubject().equals(end) ? link.getObject() : link.getSubject();
  }

  boolean isStatedToBe(Value value, IRI type) {
    return value instanceof Resource node
        && data.values(node, RDF.TYPE).stream()
            .anyMatch(each -> each instanceof IRI stated && ontology.isA(stated, type));
  }

  /** A literal, the label of a node, or the string of the node's Nomen. */
  Optional<Text> textOf(Value value) {
    if (!(value instanceof Resource node)) {
      return Optional.of(new Text((Literal) value, List.of()));
    }
    return label(node, List.of())
        .or(
            () ->
                data.about(node, stated -> table.names(ontology.canonical(stated))).stream()
                    .filter(each -> each.getObject().isResource())
                    .flatMap(each -> label((Resource) each.getObject(), List.of(each)).stream())
                    .findFirst());
  }

  /** The text of a value if it has any, or else the value. */
  Value textOrSelf(Value value) {
    return textOf(value).<Value>map(Text::literal).orElse(value);
  }

  private Optional<Text> label(Resource node, List<Statement> way) {
    Optional<Literal> label = ontology.label(node, data);
    List<Statement> evidence = new ArrayList<>(way);
    for (Statement each : label.isPresent() ? data.about(node) : List.<Statement>of()) {
      if (each.getObject().equals(label.get()) || each.getPredicate().equals(RDF.TYPE)) {
        evidence.add(each);
      }
    }
    return label.map(found -> new Text(found, evidence));
  }
}
