package org.bibmodels.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Changes to a dataset, which take effect in order. Each costs only as much as it touches, and
 * {@link #build} makes the new dataset once, so collect all changes in one editor. Whatever a
 * change does not name stays as it is, with its graph name and its blank node. Not thread-safe.
 *
 * <pre>{@code
 * DatasetEditor editor = catalogue.edit();
 * for (BfInstance book : catalogue.all(BfInstance.TYPE)) {
 *   editor.replace(book.toBuilder().setEditionStatement("First edition").build());
 * }
 * Dataset corrected = editor.build();
 * }</pre>
 */
public final class DatasetEditor {
  private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

  private final Dataset original;
  private final Changes data;

  DatasetEditor(Dataset original) {
    this.original = original;
    this.data = new Changes(original);
  }

  /**
   * Puts a named entity, with its blank nodes, in the place of all that is said of that resource.
   * Links to it stay. An entity that is not there yet is added.
   *
   * @throws IllegalArgumentException if it is a blank node, as a changed one has a new identifier;
   *     if this editor has changed the resource before, which {@link #update} allows; or if it was
   *     built from a bare reference, and so has none of the resource's classes
   */
  @CanIgnoreReturnValue
  public DatasetEditor replace(Entity changed) {
    checkArgument(
        changed.id().isIRI(),
        "A blank node does not say which one it replaces: use replace(original, changed)");
    Description before = original.describe(changed.id());
    checkArgument(
        before.types().isEmpty() || !changed.description().types().isEmpty(),
        "%s has no class, so it seems built from a bare reference, and would erase the resource: use update, or find it in the dataset",
        changed.id());
    checkCurrent(before);
    return put(before.id(), changed);
  }

  /**
   * Puts an entity in the place of another, named or blank. Links to the one then lead to the
   * other.
   *
   * @throws IllegalArgumentException if the data does not now say of the first what it says itself
   */
  @CanIgnoreReturnValue
  public DatasetEditor replace(Entity before, Entity after) {
    checkCurrent(before.description());
    return put(before.id(), after);
  }

  /**
   * Changes an entity as the changes so far have left it. The function gets it with its blank
   * nodes, and with bare references for its links.
   *
   * @throws IllegalArgumentException if the data does not mention it
   */
  @CanIgnoreReturnValue
  public <T extends Entity> DatasetEditor update(
      EntityType<T> type, Resource id, UnaryOperator<T> change) {
    checkMentioned(id);
    return put(id, change.apply(type.view(Dataset.of(statementsOf(id)).describe(id))));
  }

  private Set<Statement> statementsOf(Resource id) {
    Set<Statement> statements = new HashSet<>(data.about(id));
    blankNodesFrom(Lists.transform(data.about(id), Statement::getObject))
        .forEach(node -> statements.addAll(data.about(node)));
    return statements;
  }

  private void checkCurrent(Description seen) {
    checkArgument(
        statementsOf(seen.id()).equals(new HashSet<>(seen.statements())),
        "%s has changed since it was read, and replacing it would undo that: use update, which starts from its present state",
        seen.id());
  }

  @CanIgnoreReturnValue
  private DatasetEditor put(Resource id, Entity after) {
    Set<Optional<Resource>> graphs = data.graphsOf(id);
    List<Statement> old = data.about(id);
    Set<Statement> wanted =
        new LinkedHashSet<>(Lists.transform(after.description().statements(), Changes::triple));
    List<Statement> stale = new ArrayList<>(old);
    stale.removeIf(each -> wanted.contains(Changes.triple(each)));
    stale.forEach(data::drop);
    if (!id.equals(after.id())) {
      data.pointingTo(id).forEach(link -> move(link, id, after.id()));
    }
    wanted.stream().filter(each -> !data.holds(each)).forEach(each -> data.put(each, graphs));
    dropOrphans(Lists.transform(stale, Statement::getObject));
    return this;
  }

  /**
   * Removes a resource, the blank nodes that only it leads to, and every link to it. A list closes
   * over the gap. Named resources that it links to stay, such as the copies of an edition.
   *
   * @throws IllegalArgumentException if the data does not mention it
   */
  @CanIgnoreReturnValue
  public DatasetEditor delete(Resource resource) {
    checkMentioned(resource);
    List<Statement> own = data.about(resource);
    own.forEach(data::drop);
    for (Statement link : data.pointingTo(resource)) {
      data.drop(link);
      if (link.getPredicate().equals(RDF.FIRST)) {
        closeList(link.getSubject());
      }
    }
    dropOrphans(Lists.transform(own, Statement::getObject));
    return this;
  }

  private void closeList(Resource cell) {
    for (Statement rest : data.about(cell)) {
      if (rest.getPredicate().equals(RDF.REST) && rest.getObject() instanceof Resource next) {
        data.about(cell).forEach(data::drop);
        data.pointingTo(cell).forEach(link -> move(link, cell, next));
      }
    }
  }

  /**
   * Makes two resources one. What is said of the duplicate is said of the kept one, unless that has
   * a blank node which says the same, and links to it lead there. An {@code owl:sameAs} between
   * them goes, and so does a blank node that now only repeats its neighbour, such as a
   * contribution.
   *
   * @throws IllegalArgumentException if the data does not mention both
   */
  @CanIgnoreReturnValue
  public DatasetEditor merge(Resource kept, Resource duplicate) {
    checkMentioned(kept);
    checkMentioned(duplicate);
    if (kept.equals(duplicate)) {
      return this;
    }
    data.drop(VALUES.createStatement(kept, OWL.SAMEAS, duplicate));
    data.drop(VALUES.createStatement(duplicate, OWL.SAMEAS, kept));
    Set<List<Object>> present = new HashSet<>();
    data.about(kept).stream()
        .filter(each -> each.getObject().isBNode())
        .forEach(each -> present.add(saying(each)));
    for (Statement each : data.about(duplicate)) {
      if (each.getObject().isBNode() && present.contains(saying(each))) {
        remove(duplicate, each.getPredicate(), each.getObject());
      }
    }
    List<Statement> links = data.pointingTo(duplicate);
    moveAll(duplicate, kept);
    links.stream().map(Statement::getSubject).filter(Value::isBNode).forEach(this::dropIfSaidTwice);
    return this;
  }

  /**
   * Removes a blank node, such as a contribution, where its owner has another that says the same.
   */
  private void dropIfSaidTwice(Resource node) {
    for (Statement link : data.pointingTo(node)) {
      if (data.about(link.getSubject()).stream()
          .filter(other -> other.getPredicate().equals(link.getPredicate()))
          .filter(other -> other.getObject().isBNode() && !other.getObject().equals(node))
          .anyMatch(other -> saying(other).equals(saying(link)))) {
        remove(link.getSubject(), link.getPredicate(), node);
      }
    }
  }

  private List<Object> saying(Statement link) {
    Resource node = (Resource) link.getObject();
    Dataset.Builder content = Dataset.builder();
    blankNodesFrom(List.of(node)).forEach(each -> content.addAll(data.about(each)));
    return List.of(link.getPredicate(), content.build().describe(node));
  }

  /**
   * Gives a resource, a class or a property another IRI, wherever a statement has it. Graph names
   * stay.
   *
   * @throws IllegalArgumentException if the data does not mention the old IRI, or describes the new
   *     one
   */
  @CanIgnoreReturnValue
  public DatasetEditor rename(IRI from, IRI to) {
    List<Statement> uses = data.having(from);
    if (uses.isEmpty()) {
      checkMentioned(from);
    }
    if (!from.equals(to)) {
      checkArgument(
          data.about(to).isEmpty(),
          "<%s> is described already; to make the two one, use merge",
          to);
      uses.forEach(each -> move(each, from, to));
      moveAll(from, to);
    }
    return this;
  }

  /**
   * Adds a statement, in the graph of its subject.
   *
   * @throws IllegalArgumentException if the data uses the property as a class
   */
  @CanIgnoreReturnValue
  public DatasetEditor add(Resource subject, IRI property, Value value) {
    checkArgument(
        !original.classCounts().containsKey(property)
            || original.propertyCounts().containsKey(property),
        "<%s> is a class, not a property",
        property);
    Statement added = VALUES.createStatement(subject, property, value);
    if (!data.holds(added)) {
      data.put(added, data.graphsOf(subject));
    }
    return this;
  }

  /**
   * Removes a statement, if it is there in just this spelling, and the blank nodes that only it led
   * to.
   */
  @CanIgnoreReturnValue
  public DatasetEditor remove(Resource subject, IRI property, Value value) {
    Statement removed = VALUES.createStatement(subject, property, value);
    if (data.holds(removed)) {
      data.drop(removed);
      dropOrphans(List.of(value));
    }
    return this;
  }

  /** The dataset with the changes so far. The editor can go on. */
  public Dataset build() {
    return data.build();
  }

  /** Removes a statement alone. */
  void drop(Statement statement) {
    data.drop(statement);
  }

  private void checkMentioned(Resource resource) {
    checkArgument(
        !data.about(resource).isEmpty() || !data.pointingTo(resource).isEmpty(),
        "The data does not mention %s",
        resource);
  }

  private void moveAll(Resource from, Resource to) {
    data.about(from).forEach(each -> move(each, from, to));
    data.pointingTo(from).forEach(each -> move(each, from, to));
  }

  private void move(Statement statement, Resource from, Resource to) {
    Set<Optional<Resource>> graphs = data.graphsHolding(statement);
    UnaryOperator<Value> moved = value -> value.equals(from) ? to : value;
    data.drop(statement);
    data.put(
        VALUES.createStatement(
            (Resource) moved.apply(statement.getSubject()),
            to instanceof IRI name && statement.getPredicate().equals(from)
                ? name
                : statement.getPredicate(),
            moved.apply(statement.getObject())),
        graphs);
  }

  /**
   * Of the blank nodes that some values lead to, removes those that nothing else does, cycles
   * included.
   */
  private void dropOrphans(List<Value> values) {
    Set<Resource> orphans = blankNodesFrom(values);
    List<Resource> held =
        orphans.stream()
            .filter(
                node ->
                    data.pointingTo(node).stream()
                        .anyMatch(link -> !orphans.contains(link.getSubject())))
            .toList();
    orphans.removeAll(blankNodesFrom(held));
    orphans.forEach(node -> data.about(node).forEach(data::drop));
  }

  private Set<Resource> blankNodesFrom(List<? extends Value> values) {
    Set<Resource> found = new LinkedHashSet<>();
    Deque<Value> unread = new ArrayDeque<>(values);
    for (Value next = unread.poll(); next != null; next = unread.poll()) {
      if (next instanceof BNode node && found.add(node)) {
        data.about(node).forEach(each -> unread.add(each.getObject()));
      }
    }
    return found;
  }
}
