package org.bibmodels.core.io;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.internal.RecordWalk;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.RepositoryResult;
import org.jspecify.annotations.Nullable;

/**
 * Reads from and writes to RDF4J repositories. To use it, add {@code rdf4j-repository-api} and a
 * store to your dependencies. Blank nodes keep the store's identifiers, and statements their
 * graphs. Inferred statements are not read.
 *
 * <pre>{@code
 * Dataset before = Stores.readRecord(connection, edition, Bibframe.ontology());
 * Stores.update(connection, before, before.edit().replace(changed).build());
 * }</pre>
 */
public final class Stores {
  private Stores() {}

  /** All the statements, or those of some graphs. */
  public static Dataset read(RepositoryConnection store, Resource... graphs) {
    Dataset.Builder data = Dataset.builder();
    store.export(data.handler(), graphs);
    return data.build();
  }

  /**
   * What {@link Dataset#record} would cut out of all the statements, without reading the others.
   */
  public static Dataset readRecord(RepositoryConnection store, Resource id, Ontology model) {
    BiFunction<@Nullable Resource, @Nullable Resource, List<Statement>> matching =
        (subject, value) -> {
          try (RepositoryResult<Statement> found =
              store.getStatements(subject, null, value, false)) {
            return found.stream().toList();
          }
        };
    Dataset.Builder record = Dataset.builder();
    model.namespaces().forEach(record::namespace);
    RecordWalk.from(
            id,
            node -> matching.apply(node, null),
            node -> matching.apply(null, node),
            model::recordLink,
            model::isCore)
        .forEach(record::add);
    return record.build();
  }

  /**
   * Adds a dataset in one transaction, as {@link #update} does.
   *
   * @param graphs where to put it; by default, each statement goes to its own graph
   */
  public static void write(RepositoryConnection store, Dataset data, Resource... graphs) {
    inTransaction(store, () -> store.add(data.asModel(), graphs));
  }

  /**
   * Removes the statements that only the earlier dataset has, and adds those that only the later
   * one has. All is done or nothing: in the connection's transaction if one is active, which is
   * then left to the caller, and otherwise in a new one.
   */
  public static void update(RepositoryConnection store, Dataset before, Dataset after) {
    inTransaction(
        store,
        () -> {
          forEachOnlyIn(
              before, after, quad -> store.remove(quad, new Resource[] {quad.getContext()}));
          forEachOnlyIn(after, before, store::add);
        });
  }

  private static void forEachOnlyIn(Dataset one, Dataset other, Consumer<Statement> action) {
    for (Statement quad : one.asModel()) {
      if (other.inGraphs(quad).stream()
          .noneMatch(each -> Objects.equals(each.getContext(), quad.getContext()))) {
        action.accept(quad);
      }
    }
  }

  private static void inTransaction(RepositoryConnection store, Runnable changes) {
    if (store.isActive()) {
      changes.run();
      return;
    }
    store.begin();
    try {
      changes.run();
      store.commit();
    } finally {
      if (store.isActive()) {
        store.rollback();
      }
    }
  }
}
