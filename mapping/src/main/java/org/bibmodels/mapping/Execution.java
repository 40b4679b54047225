package org.bibmodels.mapping;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.spi.Parallel;

/**
 * How a conversion runs: on which threads, and who hears of its progress.
 *
 * @param threads how many, if they were chosen
 */
record Execution(OptionalInt threads, Optional<Executor> executor, DoubleConsumer progress) {
  static final Execution DEFAULT =
      new Execution(OptionalInt.empty(), Optional.empty(), share -> {});

  // Below so many statements, handing work over costs more than it saves.
  static final int WORTH_A_THREAD = 10_000;

  /** For one of several steps, on an input of some size. */
  Execution ofStep(int step, int steps, Dataset input) {
    int usual =
        threads.isPresent() || input.size() < WORTH_A_THREAD
            ? 1
            : Runtime.getRuntime().availableProcessors();
    return new Execution(
        OptionalInt.of(threads.orElse(usual)),
        executor,
        share -> progress.accept((step + share) / steps));
  }

  int threadCount() {
    return threads.orElse(1);
  }

  /** Stops between two items if the calling thread is interrupted, and leaves it so. */
  <T> void forEach(List<T> items, Consumer<T> action) {
    Thread caller = Thread.currentThread();
    Consumer<T> checked =
        item -> {
          checkRunning(caller);
          action.accept(item);
        };
    executor.ifPresentOrElse(
        pool -> Parallel.forEach(items, threadCount(), pool, checked),
        () -> Parallel.forEach(items, threadCount(), checked));
  }

  static void checkRunning(Thread caller) {
    if (caller.isInterrupted()) {
      throw new BibmodelsException(Problem.error("interrupted", "the conversion was interrupted"));
    }
  }
}
