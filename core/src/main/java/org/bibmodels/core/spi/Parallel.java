package org.bibmodels.core.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bibmodels.core.internal.Worker;

/**
 * Shares a list out among the calling thread and some others. Of several failures, the one earliest
 * in the list is thrown, after all threads have stopped.
 */
public final class Parallel {
  private Parallel() {}

  public static <T> void forEach(List<T> items, int threads, Consumer<T> action) {
    Worker.share(items.size(), threads, i -> action.accept(items.get(i)));
  }

  /** As {@link #forEach(List, int, Consumer)}, with an executor's threads in place of new ones. */
  public static <T> void forEach(
      List<T> items, int threads, Executor executor, Consumer<T> action) {
    Worker.share(items.size(), threads, executor, i -> action.accept(items.get(i)));
  }

  /** The results in the order of the items, computed on all processors. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> function) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    Worker.share(
        items.size(),
        Runtime.getRuntime().availableProcessors(),
        i -> results.set(i, function.apply(items.get(i))));
    return results;
  }
}
