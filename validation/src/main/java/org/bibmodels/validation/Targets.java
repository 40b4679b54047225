package org.bibmodels.validation;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.vocabulary.DASH;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SHACL;

/**
 * Finds the nodes that shapes apply to. The SHACL engine misses some kinds of target, and takes a
 * node once for each of its classes, so that it counts its values twice.
 */
final class Targets {
  private static final ImmutableSet<IRI> CLASSES =
      ImmutableSet.of(RDFS.CLASS, OWL.CLASS, iri(DASH.NAMESPACE, "ShapeClass"));

  /** The shapes, each targeting the objects of a property of its own. */
  final Dataset shapes;

  /** The statements with those properties, to be added to the data. */
  final Dataset nodes;

  private final Dataset data;
  private final Ontology ontology;

  Targets(Dataset given, Dataset data, Ontology ontology) {
    this.data = data;
    this.ontology = ontology;
    Dataset.Builder restated = Dataset.builder();
    Dataset.Builder links = Dataset.builder();
    for (Resource shape : given.subjects()) {
      List<Statement> own = given.about(shape);
      IRI link = iri("urn:bibmodels:target:" + given.indexOf(own.get(0)));
      Statement implicit = Statements.statement(shape, SHACL.TARGET_CLASS, shape, null);
      for (Statement each :
          isShapeAndClass(shape, given) ? Iterables.concat(own, List.of(implicit)) : own) {
        nodesOf(each, given)
            .ifPresentOrElse(
                found -> {
                  restated.add(shape, SHACL.TARGET_OBJECTS_OF, link);
                  found.forEach(node -> links.add(link, link, node));
                },
                () -> restated.add(each));
      }
    }
    this.shapes = restated.build();
    this.nodes = links.build();
  }

  private boolean isShapeAndClass(Resource node, Dataset given) {
    return node instanceof IRI name
        && !given.about(name, term -> term.getNamespace().equals(SHACL.NAMESPACE)).isEmpty()
        && (!Collections.disjoint(given.describe(name).types(), CLASSES)
            || ontology.term(name).filter(Term::isClass).isPresent());
  }

  /** The nodes of a target; empty for any other statement, and for targets left to the engine. */
  private Optional<Stream<? extends Value>> nodesOf(Statement statement, Dataset given) {
    IRI term = statement.getPredicate();
    Value target = statement.getObject();
    Set<IRI> kind =
        term.equals(SHACL.TARGET_PROP) && target instanceof Resource node
            ? given.describe(node).types()
            : Set.of();
    Stream<Statement> uses =
        data.stream().filter(each -> !kind.isEmpty() || each.getPredicate().equals(target));
    if (term.equals(RDF.TYPE)
        && target.equals(RDFS.CLASS)
        && isShapeAndClass(statement.getSubject(), given)) {
      // Dropped, or the engine would add the implicit target again.
      return Optional.of(Stream.empty());
    } else if (term.equals(SHACL.TARGET_NODE)) {
      return Optional.of(Stream.of(target));
    } else if (term.equals(SHACL.TARGET_CLASS) && target.isResource()) {
      return Optional.of(membersOf(target instanceof IRI name ? ontology.canonical(name) : target));
    } else if ((term.equals(SHACL.TARGET_SUBJECTS_OF) && target.isIRI())
        || kind.contains(DASH.AllSubjectsTarget)) {
      return Optional.of(uses.map(Statement::getSubject));
    } else if ((term.equals(SHACL.TARGET_OBJECTS_OF) && target.isIRI())
        || kind.contains(DASH.AllObjectsTarget)) {
      return Optional.of(uses.map(Statement::getObject));
    }
    return Optional.empty();
  }

  private Stream<Resource> membersOf(Value wanted) {
    Traverser<Value> upwards =
        Traverser.forGraph(
            type ->
                type instanceof IRI name
                    ? Iterables.concat(ontology.lineage(name), data.values(name, RDFS.SUBCLASSOF))
                    : List.of());
    return data.classCounts().keySet().stream()
        .filter(type -> Iterables.contains(upwards.breadthFirst(type), wanted))
        .flatMap(type -> data.pointingTo(type, RDF.TYPE::equals).stream())
        .map(Statement::getSubject);
  }
}
