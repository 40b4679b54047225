package org.bibmodels.core;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** A dataset with some statements dropped and others added, without building it again. */
final class Changes {
  private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

  private final Dataset original;
  private final BitSet dropped = new BitSet();
  // Added triples have no graph name, so that equal ones are one; each has its quads beside it.
  private final SetMultimap<Resource, Statement> addedBySubject = LinkedHashMultimap.create(16, 1);
  private final SetMultimap<Value, Statement> addedByValue = LinkedHashMultimap.create(16, 1);
  private final SetMultimap<Statement, Optional<Resource>> graphsOfAdded =
      LinkedHashMultimap.create(16, 1);

  private final Set<IRI> addedProperties = new HashSet<>();

  Changes(Dataset original) {
    this.original = original;
  }

  Dataset build() {
    Dataset.Builder edited = original.emptyCopy();
    original.problems().forEach(edited::problem);
    boolean hasGraphs = !original.graphNames().isEmpty();
    List<Statement> all = original.statements();
    for (int i = dropped.nextClearBit(0); i < all.size(); i = dropped.nextClearBit(i + 1)) {
      (hasGraphs ? original.inGraphs(all.get(i)) : List.of(all.get(i))).forEach(edited::add);
    }
    graphsOfAdded.forEach(
        (each, graph) ->
            edited.add(
                VALUES.createStatement(
                    each.getSubject(), each.getPredicate(), each.getObject(), graph.orElse(null))));
    return edited.build();
  }

  List<Statement> having(IRI property) {
    return Stream.concat(
            original.propertyCounts().containsKey(property)
                ? original.stream().filter(this::isKept)
                : Stream.empty(),
            addedProperties.contains(property) ? addedBySubject.values().stream() : Stream.empty())
        .filter(each -> each.getPredicate().equals(property))
        .toList();
  }

  List<Statement> about(Resource subject) {
    return current(original.about(subject), addedBySubject.get(subject));
  }

  List<Statement> pointingTo(Value value) {
    return current(original.pointingTo(value), addedByValue.get(value));
  }

  private List<Statement> current(List<Statement> stated, Set<Statement> added) {
    return Stream.concat(
            stated.stream().filter(each -> !dropped.get(original.indexOf(each))), added.stream())
        .distinct()
        .toList();
  }

  boolean holds(Statement statement) {
    return isKept(statement) || graphsOfAdded.containsKey(triple(statement));
  }

  private boolean isKept(Statement statement) {
    int position = original.indexOf(statement);
    return position >= 0 && !dropped.get(position);
  }

  Set<Optional<Resource>> graphsHolding(Statement statement) {
    Set<Optional<Resource>> graphs = new LinkedHashSet<>(graphsOfAdded.get(triple(statement)));
    if (isKept(statement)) {
      original
          .inGraphs(statement)
          .forEach(quad -> graphs.add(Optional.ofNullable(quad.getContext())));
    }
    return graphs;
  }

  /**
   * Those of its first statement, which is its type if it has one; the default graph for a new
   * resource.
   */
  Set<Optional<Resource>> graphsOf(Resource subject) {
    return Stream.concat(
            original.about(subject).stream().filter(this::isKept),
            addedBySubject.get(subject).stream())
        .findFirst()
        .map(this::graphsHolding)
        .orElse(Set.of(Optional.empty()));
  }

  void put(Statement triple, Set<Optional<Resource>> graphs) {
    graphsOfAdded.putAll(triple, graphs);
    addedBySubject.put(triple.getSubject(), triple);
    addedByValue.put(triple.getObject(), triple);
    addedProperties.add(triple.getPredicate());
  }

  void drop(Statement statement) {
    int position = original.indexOf(statement);
    if (position >= 0) {
      dropped.set(position);
    }
    Statement triple = triple(statement);
    graphsOfAdded.removeAll(triple);
    addedBySubject.remove(triple.getSubject(), triple);
    addedByValue.remove(triple.getObject(), triple);
  }

  static Statement triple(Statement statement) {
    return VALUES.createStatement(
        statement.getSubject(), statement.getPredicate(), statement.getObject());
  }
}
