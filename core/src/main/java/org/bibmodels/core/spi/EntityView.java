package org.bibmodels.core.spi;

import static java.util.Objects.requireNonNull;

import org.bibmodels.core.Description;
import org.bibmodels.core.Entity;
import org.jspecify.annotations.Nullable;

/** The state and equality of every generated entity. */
public abstract class EntityView implements Entity {
  private final Description description;

  protected EntityView(Description description) {
    this.description = requireNonNull(description);
  }

  @Override
  public final Description description() {
    return description;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof EntityView that && description.equals(that.description);
  }

  @Override
  public final int hashCode() {
    return description.hashCode();
  }

  @Override
  public final String toString() {
    return description.toString();
  }
}
