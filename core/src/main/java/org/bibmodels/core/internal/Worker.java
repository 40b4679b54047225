package org.bibmodels.core.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A task on a thread of its own. Pools and futures need memory to pass a failure on, so a caller
 * may wait for them for ever once the heap is full. A thread's end needs none.
 */
public final class Worker {
  private final Thread thread;
  private @Nullable Throwable failure;

  private Worker(Runnable task) {
    thread = new Thread(() -> attempt(task), "bibmodels");
    thread.setDaemon(true);
  }

  public static Worker start(Runnable task) {
    Worker worker = new Worker(task);
    worker.thread.start();
    return worker;
  }

  /**
   * Shares the numbers below a size out among the calling thread and some workers. Of several
   * failures, that of the lowest number is thrown, after all threads have stopped.
   */
  public static void share(int size, int threads, IntConsumer action) {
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
        workers.add(start(share));
      }
      share.run();
    } finally {
      next.set(size);
      for (int i = 0; i < workers.size(); i++) {
        workers.get(i).join();
      }
    }
    for (Throwable failure : failures) {
      rethrow(failure);
    }
  }

  private void attempt(Runnable task) {
    try {
      task.run();
    } catch (Throwable e) {
      failure = e;
    }
  }

  /** Waits for the task, and throws what it threw. */
  public void join() {
    Uninterruptibles.joinUninterruptibly(thread);
    rethrow(failure);
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
      throw new IllegalStateException(failure);
    }
  }
}
