package org.bibmodels.core;

import org.jspecify.annotations.Nullable;

/** Data could not be read, written or converted. The {@link #problem()} says where and why. */
public final class BibmodelsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public BibmodelsException(Problem problem) {
    this(problem, null);
  }

  public BibmodelsException(Problem problem, @Nullable Throwable cause) {
    super(problem.toString(), cause);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
