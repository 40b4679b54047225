package org.bibmodels.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Turns RDF into the typed objects of one model and back, losing nothing: unknown properties, extra
 * types, ill-typed literals, lists, and shared or cyclic blank nodes all return. Thread-safe.
 *
 * <pre>{@code
 * List<Entity> entities = Bibframe.binder().bind(dataset);
 * Dataset same = Bibframe.binder().toDataset(entities);
 * }</pre>
 */
public final class Binder {
  private final Ontology ontology;
  private final Function<IRI, EntityType<?>> types;

  private Binder(Ontology ontology, Function<IRI, EntityType<?>> types) {
    this.ontology = ontology;
    this.types = types;
  }

  /** For generated code: {@code types} gives the root type for anything but the model's classes. */
  public static Binder of(Ontology ontology, Function<IRI, EntityType<?>> types) {
    return new Binder(ontology, types);
  }

  public Ontology ontology() {
    return ontology;
  }

  /**
   * Entities that together hold every statement: one for each named subject, and one for each blank
   * node that is not part of another entity.
   */
  public List<Entity> bind(Dataset dataset) {
    List<Entity> entities = new ArrayList<>();
    BitSet held = new BitSet(dataset.size());
    Consumer<Resource> bindIfNew =
        subject -> {
          if (!held.get(dataset.indexOf(dataset.about(subject).get(0)))) {
            Description description = dataset.describe(subject);
            description.statements().forEach(statement -> held.set(dataset.indexOf(statement)));
            entities.add(bind(description));
          }
        };
    dataset.subjects().stream()
        .filter(each -> each.isIRI() || dataset.pointingTo(each).isEmpty())
        .forEach(bindIfNew);
    // What is left hangs on cycles of blank nodes.
    dataset.subjects().forEach(bindIfNew);
    return Collections.unmodifiableList(entities);
  }

  /**
   * A description as its most specific class, preferring the core classes and their subclasses, or
   * as the model's root type. {@link Entity#as} gives its other types.
   */
  public Entity bind(Description description) {
    IRI chosen =
        ontology.classesOf(description.id(), description.dataset()).stream()
            .max(
                Comparator.comparing(ontology::isCore)
                    .thenComparing(each -> ontology.lineage(each).size()))
            .orElse(RDFS.RESOURCE);
    return types.apply(chosen).view(description);
  }

  /** A dataset of the entities, in which their links to each other can be followed. */
  public Dataset toDataset(Iterable<? extends Entity> entities) {
    Dataset.Builder dataset = Dataset.builder();
    ontology.namespaces().forEach(dataset::namespace);
    entities.forEach(entity -> dataset.addAll(entity.description().statements()));
    return dataset.build();
  }

  public Dataset toDataset(Entity... entities) {
    return toDataset(List.of(entities));
  }

  public Model toModel(Iterable<? extends Entity> entities) {
    return toDataset(entities).toModel();
  }

  public Model toModel(Entity... entities) {
    return toModel(List.of(entities));
  }
}
