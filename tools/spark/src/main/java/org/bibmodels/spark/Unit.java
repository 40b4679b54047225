package org.bibmodels.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Multimaps;
import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * The statements of one block about a subject and its blank nodes. Nodes go by a hash; two that
 * collided would only be kept together without need.
 */
final class Unit implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long[] NONE = {};

  /** Its subjects and blank nodes. Units that share one are a group. */
  long[] nodes = NONE;

  /** The IRIs that it refers to. */
  long[] references = NONE;

  /**
   * Those of them that are Works, Instances or the like, whether or not anything describes them.
   */
  long[] entities = NONE;

  /** Those of them that it says something of too, by a property's inverse. */
  long[] inverses = NONE;

  boolean isCore;

  /** Whether it declares a local term, which every part must know. */
  boolean isSchema;

  /** The number of statements; 0 for a problem in reading, which is then the payload. */
  int size;

  byte[] payload = {};

  static Unit reporting(Problem problem) {
    Unit unit = new Unit();
    unit.payload = Serial.write(problem);
    return unit;
  }

  static long hash(Value node) {
    return hash((node.isBNode() ? "_" : "<") + node.stringValue());
  }

  static long hash(String text) {
    return Hashing.farmHashFingerprint64().hashString(text, UTF_8).asLong();
  }

  static List<Unit> in(Dataset block, Ontology model) {
    Ontology ontology = model.withLocalTermsOf(block);
    DisjointSets owners = new DisjointSets();
    block.stream()
        .filter(each -> each.getObject().isBNode())
        .forEach(each -> owners.join(hash(each.getSubject()), hash(each.getObject())));
    Predicate<IRI> isCore =
        type -> !Collections.disjoint(ontology.lineage(type), ontology.coreClasses());
    Set<IRI> toEntities =
        block.propertyCounts().keySet().stream()
            .filter(
                property ->
                    ontology.lineage(property).stream()
                        .flatMap(each -> ontology.term(each).stream())
                        .map(
                            term ->
                                term.range().stream()
                                    .filter(type -> !type.equals(RDFS.LITERAL))
                                    .toList())
                        .anyMatch(range -> !range.isEmpty() && range.stream().allMatch(isCore)))
            .collect(toSet());
    Set<IRI> invertible =
        block.propertyCounts().keySet().stream()
            .filter(
                property -> property.equals(RDF.SUBJECT) || ontology.inverse(property).isPresent())
            .collect(toSet());
    return Multimaps.index(block.subjects(), subject -> owners.find(hash(subject)))
        .asMap()
        .values()
        .stream()
        .map(
            subjects -> {
              List<Statement> statements =
                  subjects.stream().flatMap(each -> block.about(each).stream()).toList();
              Unit unit = new Unit();
              unit.nodes =
                  Stream.concat(
                          subjects.stream(),
                          statements.stream().map(Statement::getObject).filter(Value::isBNode))
                      .distinct()
                      .mapToLong(Unit::hash)
                      .toArray();
              unit.references = objects(statements, property -> !property.equals(RDF.TYPE));
              unit.entities = objects(statements, toEntities::contains);
              unit.inverses = objects(statements, invertible::contains);

              unit.isCore =
                  unit.entities.length > 0
                      || subjects.stream()
                          .anyMatch(
                              each -> ontology.classesOf(each, block).stream().anyMatch(isCore));
              unit.isSchema =
                  statements.stream()
                      .map(Statement::getPredicate)
                      .anyMatch(
                          Set.of(
                                  RDFS.SUBPROPERTYOF,
                                  RDFS.SUBCLASSOF,
                                  OWL.EQUIVALENTPROPERTY,
                                  OWL.EQUIVALENTCLASS)
                              ::contains);
              unit.size = statements.size();
              unit.payload = Part.encode(statements);
              return unit;
            })
        .toList();
  }

  private static long[] objects(List<Statement> statements, Predicate<IRI> property) {
    return statements.stream()
        .filter(each -> each.getObject().isIRI() && property.test(each.getPredicate()))
        .map(Statement::getObject)
        .distinct()
        .mapToLong(Unit::hash)
        .toArray();
  }
}
