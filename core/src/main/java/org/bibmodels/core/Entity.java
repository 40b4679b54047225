package org.bibmodels.core;

import java.util.Optional;
import org.eclipse.rdf4j.model.Resource;

/**
 * A resource seen as a member of a class, such as {@code BfWork} or {@code RdaPerson}. Entities are
 * immutable and thread-safe, and equal when their {@linkplain Description descriptions} are. The
 * interfaces are generated and not meant to be implemented.
 *
 * <p><b>Do not test a class with {@code instanceof}.</b> A resource has any number of classes, such
 * as Text and Monograph, and a Java object shows only the one that it was asked for as.
 *
 * <pre>{@code
 * boolean isText = work.is(BfText.TYPE);
 * Optional<BfText> text = work.as(BfText.TYPE);
 * }</pre>
 */
public interface Entity {
  /** Everything said about this resource, including what the type has no accessor for. */
  Description description();

  default Resource id() {
    return description().id();
  }

  /** See {@link Description#is}. */
  default boolean is(EntityType<?> type) {
    return description().is(type);
  }

  /** This resource as another of its types, or empty if it is not of that type. */
  default <T extends Entity> Optional<T> as(EntityType<T> type) {
    return is(type) ? Optional.of(type.view(description())) : Optional.empty();
  }

  /** A builder that starts with everything said about this resource. */
  EntityBuilder<?> toBuilder();
}
