package org.bibmodels.validation;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SHACL;

/**
 * SHACL shapes in the making, each with the problem that it stands for. They see the data's terms
 * in their current spelling.
 */
final class Shapes {
  private static final String OURS = "urn:bibmodels:shape:";

  private final Dataset data;
  private final Ontology ontology;
  private final Dataset.Builder shapes = Dataset.builder();
  private final List<Statement> marks = new ArrayList<>();
  private final Map<Value, Problem> meanings = new HashMap<>();
  private int named;

  Shapes(Dataset data, Ontology ontology) {
    this.data = data;
    this.ontology = ontology;
  }

  /** The superclass of all the model's classes in the namespace of one. */
  static IRI vocabularyOf(IRI type) {
    return iri(OURS + type.getNamespace());
  }

  /** A node with properties and values in turn. */
  Resource node(Value... pairs) {
    Resource node = bnode();
    for (int i = 0; i < pairs.length; i += 2) {
      shapes.add(node, (IRI) pairs[i], pairs[i + 1]);
    }
    return node;
  }

  Resource list(List<? extends Value> members) {
    Resource rest = RDF.NIL;
    for (Value member : Lists.reverse(members)) {
      rest = node(RDF.FIRST, member, RDF.REST, rest);
    }
    return rest;
  }

  /** A class for a shape to target that has exactly these members. */
  IRI classOf(Collection<? extends Resource> members) {
    IRI type = iri(OURS + named++);
    members.forEach(each -> marks.add(Statements.statement(each, RDF.TYPE, type, null)));
    return type;
  }

  void addForNodes(Problem meaning, IRI targeting, IRI target, IRI constraint, Value value) {
    IRI shape = shape(SHACL.NODE_SHAPE, meaning);
    shapes.add(shape, targeting, target).add(shape, constraint, value);
  }

  void addForValues(
      Problem meaning, IRI targeting, IRI target, Resource path, IRI constraint, Value value) {
    IRI shape = shape(SHACL.PROPERTY_SHAPE, meaning);
    shapes.add(shape, SHACL.PATH, path).add(shape, constraint, value);
    node(RDF.TYPE, SHACL.NODE_SHAPE, targeting, target, SHACL.PROPERTY, shape);
  }

  private IRI shape(IRI type, Problem meaning) {
    IRI shape = iri(OURS + named++);
    shapes.add(shape, RDF.TYPE, type);
    meanings.put(shape, meaning);
    return shape;
  }

  List<Problem> check() {
    List<Statement> statements = new ArrayList<>(marks);
    statements.addAll(ShaclEngine.hierarchy(data, ontology));
    data.classCounts().keySet().stream()
        .filter(
            type ->
                ontology
                    .term(type)
                    .filter(term -> term.isClass() && ontology.ownsNamespaceOf(term.iri()))
                    .isPresent())
        .forEach(
            type ->
                statements.add(
                    Statements.statement(
                        type, RDFS.SUBCLASSOF, vocabularyOf(ontology.canonical(type)), null)));
    Iterable<Statement> respelt =
        Iterables.transform(
            data,
            each ->
                Statements.statement(
                    each.getSubject(),
                    ontology.canonical(each.getPredicate()),
                    each.getObject(),
                    null));
    return ShaclEngine.run(shapes.build(), Iterables.concat(statements, respelt)).stream()
        .map(
            result ->
                Places.about(
                    requireNonNull(meanings.get(result.values(SHACL.SOURCE_SHAPE).get(0))),
                    result.values(SHACL.FOCUS_NODE).get(0),
                    data))
        .toList();
  }
}
