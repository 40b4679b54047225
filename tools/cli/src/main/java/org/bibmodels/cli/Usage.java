package org.bibmodels.cli;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Supplier;

/** The options do not fit each other or the data. */
final class Usage extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Usage(IllegalArgumentException cause) {
    super(cause.getMessage(), cause);
  }

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new Usage(new IllegalArgumentException(message));
    }
  }

  /** Runs a step whose arguments come from the options. */
  @CanIgnoreReturnValue
  static <T> T check(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new Usage(e);
    }
  }
}
