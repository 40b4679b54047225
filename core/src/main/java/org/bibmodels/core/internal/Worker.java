package org.bibmodels.core.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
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

  static void rethrow(@Nullable Throwable failure) {
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
      throw new IllegalStateException(failure);
    }
  }
}
