package org.bibmodels.core;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Builds an entity. Each generated {@code Builder} has typed methods to add and to set each
 * property; the methods here take any property, and throw an {@link IllegalArgumentException} for a
 * class of the model. Not thread-safe.
 *
 * @param <B> the builder itself; declare variables with a wildcard, as in {@code BfWork.Builder<?>}
 */
public interface EntityBuilder<B extends EntityBuilder<B>> {
  @CanIgnoreReturnValue
  B add(IRI property, Value value);

  /** Adds a link to a named entity, or a blank one with all that it says. */
  @CanIgnoreReturnValue
  B add(IRI property, Entity value);

  /**
   * Makes a value the only one, as {@link #remove(IRI)} and then {@link #add(IRI, Value)} would.
   */
  @CanIgnoreReturnValue
  default B set(IRI property, Value value) {
    return remove(property).add(property, value);
  }

  /**
   * Makes an entity the only value, as {@link #remove(IRI)} and then {@link #add(IRI, Entity)}
   * would.
   */
  @CanIgnoreReturnValue
  default B set(IRI property, Entity value) {
    return remove(property).add(property, value);
  }

  /** Adds a further type. */
  @CanIgnoreReturnValue
  default B addType(EntityType<?> further) {
    return add(RDF.TYPE, further.iri());
  }

  /**
   * Removes all that the property's accessor reads: its other spellings and subproperties too, and
   * blank nodes that nothing else leads to. What another named resource says by the inverse
   * property is part of that resource, and must be removed there.
   */
  @CanIgnoreReturnValue
  B remove(IRI property);

  /** Removes one value, as {@link #remove(IRI)} removes all. */
  @CanIgnoreReturnValue
  B remove(IRI property, Value value);

  /**
   * The entity. Its links to named resources are bare references until it is put in a dataset with
   * them. A changed copy of a blank node is a new blank node, so the original keeps its meaning.
   */
  Entity build();
}
