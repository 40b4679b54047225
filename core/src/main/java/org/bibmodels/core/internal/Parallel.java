package org.bibmodels.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares a list out among the calling thread and some {@link Worker}s. Of several failures, the one
 * earliest in the list is thrown, after all threads have stopped.
 */
public final class Parallel {
  private Parallel() {}

  /** Uses all processors. */
  public static <T> void forEach(List<T> items, Consumer<T> action) {
    forEach(items, Runtime.getRuntime().availableProcessors(), action);
  }

  public static <T> void forEach(List<T> items, int threads, Consumer<T> action) {
    run(items.size(), threads, i -> action.accept(items.get(i)));
  }

  /** The results in the order of the items, computed on all processors. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> function) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    run(
        items.size(),
        Runtime.getRuntime().availableProcessors(),
        i -> results.set(i, function.apply(items.get(i))));
    return results;
  }

  private static void run(int size, int threads, IntConsumer action) {
    AtomicInteger next = new AtomicInteger();
    @Nullable Throwable[] failures = new Throwable[size];
    Runnable share =
        () -> {
          for (int i = next.getAndIncrement(); i < size; i = next.getAndIncrement()) {
            try {
              action.accept(i);
            } catch (Throwable e) {
              failures[i] = e;
              next.set(size);
            }
          }
        };
    List<Worker> workers = new ArrayList<>();
    try {
      while (workers.size() < Math.min(threads, size) - 1) {
        workers.add(Worker.start(share));
      }
      share.run();
    } finally {
      next.set(size);
      for (int i = 0; i < workers.size(); i++) {
        workers.get(i).join();
      }
    }
    for (Throwable failure : failures) {
      Worker.rethrow(failure);
    }
  }
}
