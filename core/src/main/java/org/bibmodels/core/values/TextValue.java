package org.bibmodels.core.values;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A kind of catalogue text. Two values are equal if they are of one kind and have one text. */
public abstract class TextValue {
  private final String text;

  TextValue(String text) {
    this.text = requireNonNull(text);
  }

  /** The text as it was given. */
  public final String text() {
    return text;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof TextValue that
        && getClass().equals(that.getClass())
        && text.equals(that.text);
  }

  @Override
  public final int hashCode() {
    return text.hashCode();
  }

  @Override
  public final String toString() {
    return text;
  }
}
