package org.bibmodels.core.spi;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.bnode;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.UnaryOperator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.Entity;
import org.bibmodels.core.EntityBuilder;
import org.bibmodels.core.EntityType;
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
  private final Dataset.Builder nested = Dataset.builder();
  private final SetMultimap<IRI, Value> values = LinkedHashMultimap.create();
  private boolean changed = true;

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
    changed |= values.put(requireNonNull(property), requireNonNull(value));
    return self();
  }

  @CanIgnoreReturnValue
  @Override
  public final B add(IRI property, Entity value) {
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
    changed |= !values.removeAll(property).isEmpty();
    return self();
  }

  @CanIgnoreReturnValue
  @Override
  public final B remove(IRI property, Value value) {
    changed |= values.remove(property, value);
    return self();
  }

  @Override
  public final T build() {
    Resource built = isAnonymous && changed ? bnode() : id;
    UnaryOperator<Value> renamed = value -> value.equals(id) ? built : value;
    Dataset.Builder statements = Dataset.builder();
    values.forEach((property, value) -> statements.add(built, property, renamed.apply(value)));
    for (Statement each : nested.build()) {
      statements.add(each.getSubject(), each.getPredicate(), renamed.apply(each.getObject()));
    }
    return type.view(statements.build().describe(built));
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
