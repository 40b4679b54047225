package org.bibmodels.core.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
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

  @CanIgnoreReturnValue
  public static Worker start(Runnable task) {
    Worker worker = new Worker(task);
    worker.thread.start();
    return worker;
  }

  /** As {@link #share(int, int, Executor, IntConsumer)}, on threads that are started for it. */
  public static void share(int size, int threads, IntConsumer action) {
    share(size, threads, Worker::start, action);
  }

  /**
   * Shares the numbers below a size out among the calling thread and some tasks of an executor. Of
   * several failures, that of the lowest number is thrown, after all the work has stopped. A task
   * that has not started by then is not waited for, so a busy executor only makes it slower.
   */
  public static void share(int size, int threads, Executor executor, IntConsumer action) {
    if (size == 1) {
      action.accept(0);
      return;
    }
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
    // A task holds its lock while it works. Waiting for a monitor needs no memory.
    Object[] locks =
        Stream.generate(Object::new).limit(Math.max(0, Math.min(threads, size) - 1)).toArray();
    try {
      for (Object lock : locks) {
        offer(
            executor,
            () -> {
              synchronized (lock) {
                share.run();
              }
            });
      }
      share.run();
    } finally {
      next.set(size);
      for (Object lock : locks) {
        synchronized (lock) {
          next.set(size);
        }
      }
    }
    for (Throwable failure : failures) {
      rethrow(failure);
    }
  }

  private static void offer(Executor executor, Runnable task) {
    try {
      executor.execute(task);
    } catch (RejectedExecutionException busy) {
      // The calling thread does that task's share.
    }
  }

  private void attempt(Runnable task) {
    try {
      task.run();
    } catch (Throwable e) {
      failure = e;
    }
  }

  public boolean hasEnded() {
    return !thread.isAlive();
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
