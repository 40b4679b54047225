package org.bibmodels.core.spi;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.Entity;
import org.bibmodels.core.EntityBuilder;
import org.bibmodels.core.EntityType;
import org.bibmodels.core.PropertyValues;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * The state of every generated builder.
 *
 * @param <T> the entity
 * @param <B> the builder itself
 */
public abstract class EntityDraft<T extends Entity, B extends EntityBuilder<B>>
    implements EntityBuilder<B> {
  private final EntityType<T> type;
  private final Resource id;
  private final boolean isAnonymous;
  private final Set<Statement> nested = new LinkedHashSet<>();
  private final SetMultimap<IRI, Value> values = LinkedHashMultimap.create();
  private boolean changed = true;
  private boolean mayHaveOrphans;

  /** Starts an entity with its type, and for a subclass the core class that readers look for. */
  protected EntityDraft(EntityType<T> type, @Nullable Resource id) {
    this.type = type;
    this.id = id == null ? bnode() : id;
    this.isAnonymous = id == null;
    for (IRI each : type.ontology().lineage(type.iri())) {
      if (!each.equals(RDFS.RESOURCE) && type.ontology().coreClasses().contains(each)) {
        values.put(RDF.TYPE, each);
      }
    }
    if (!type.iri().equals(RDFS.RESOURCE)) {
      values.put(RDF.TYPE, type.iri());
    }
  }

  /** Starts from everything that a description says. */
  protected EntityDraft(Description description, EntityType<T> type) {
    this.type = type;
    this.id = description.id();
    this.isAnonymous = id.isBNode();
    copy(description);
    changed = false;
  }

  protected abstract B self();

  @CanIgnoreReturnValue
  @Override
  public final B add(IRI property, Value value) {
    type.ontology().checkProperty(property);
    changed |= values.put(property, requireNonNull(value));
    return self();
  }

  @CanIgnoreReturnValue
  @Override
  public final B add(IRI property, Entity value) {
    type.ontology().checkProperty(property);
    if (value.id().isBNode()) {
      // The entity may lead back here; what this resource says is the builder's business alone.
      value.description().statements().stream()
          .filter(each -> !each.getSubject().equals(id))
          .forEach(nested::add);
    }
    return add(property, value.id());
  }

  @Override
  @CanIgnoreReturnValue
  public final B remove(IRI property) {
    return removeIf(property, value -> true);
  }

  @CanIgnoreReturnValue
  @Override
  public final B remove(IRI property, Value value) {
    return removeIf(property, value::equals);
  }

  private B removeIf(IRI property, Predicate<Value> unwanted) {
    // An accessor decides which spellings count, on a trial in which each property is its own
    // value.
    Dataset.Builder trial = Dataset.builder();
    values.keySet().forEach(stated -> trial.add(id, stated, literal(stated.stringValue())));
    Stream.concat(values.keySet().stream(), nested.stream().map(Statement::getPredicate))
        .forEach(stated -> trial.add(stated, stated, id));
    List<Value> read = PropertyValues.of(trial.build().describe(id), type.ontology(), property);

    int before = values.size() + nested.size();
    values
        .entries()
        .removeIf(
            each ->
                unwanted.test(each.getValue())
                    && (read.contains(literal(each.getKey().stringValue()))
                        || (each.getValue().equals(id) && read.contains(each.getKey()))));
    nested.removeIf(
        each ->
            each.getObject().equals(id)
                && read.contains(each.getPredicate())
                && unwanted.test(each.getSubject()));
    mayHaveOrphans |= values.size() + nested.size() < before;
    changed |= mayHaveOrphans;
    return self();
  }

  @Override
  public final T build() {
    Resource built = isAnonymous && changed ? bnode() : id;
    UnaryOperator<Value> renamed = value -> value.equals(id) ? built : value;
    Dataset.Builder statements = Dataset.builder();
    values.forEach((property, value) -> statements.add(built, property, renamed.apply(value)));
    for (Statement each : nested) {
      statements.add(each.getSubject(), each.getPredicate(), renamed.apply(each.getObject()));
    }
    Description whole = statements.build().describe(built);
    // A node that was cut off could still be reached through its own link back.
    return type.view(mayHaveOrphans ? Dataset.of(whole.statements()).describe(built) : whole);
  }

  private void copy(Description description) {
    for (Statement statement : description.statements()) {
      if (statement.getSubject().equals(id)) {
        values.put(statement.getPredicate(), statement.getObject());
      } else {
        nested.add(statement);
      }
    }
  }
}
