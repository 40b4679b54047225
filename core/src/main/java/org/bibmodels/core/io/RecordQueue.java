package org.bibmodels.core.io;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.internal.Worker;
import org.jspecify.annotations.Nullable;

/** The records that a thread of its own reads, a little ahead of the one that takes them. */
final class RecordQueue extends AbstractIterator<Dataset> {
  private static final int STATEMENTS_AT_ONCE = 4_000;
  private static final int PATIENCE_MILLIS = 50;

  private final BlockingQueue<List<Dataset>> batches = new ArrayBlockingQueue<>(2);
  private final Consumer<Consumer<Dataset>> reading;
  private List<Dataset> filling = new ArrayList<>();
  private int statements;
  private Iterator<Dataset> taken = Collections.emptyIterator();
  private @Nullable Worker reader;
  private volatile boolean isClosed;

  private RecordQueue(Consumer<Consumer<Dataset>> reading) {
    this.reading = reading;
  }

  /** Nothing is read until the first record is asked for. */
  static Stream<Dataset> of(Consumer<Consumer<Dataset>> reading) {
    RecordQueue queue = new RecordQueue(reading);
    return Streams.stream(queue).onClose(() -> queue.isClosed = true);
  }

  private void read() {
    try {
      reading.accept(
          record -> {
            filling.add(record);
            statements += record.size();
            if (statements >= STATEMENTS_AT_ONCE) {
              handOver(filling);
            }
          });
    } finally {
      // The records before a failure come before it.
      handOver(filling);
    }
  }

  private void handOver(List<Dataset> batch) {
    try {
      while (!batches.offer(batch, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        if (isClosed) {
          throw new CancellationException();
        }
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
    filling = new ArrayList<>();
    statements = 0;
  }

  @Override
  protected @Nullable Dataset computeNext() {
    if (reader == null) {
      reader = Worker.start(this::read);
    }
    try {
      while (!taken.hasNext()) {
        // A reader that ran out of memory may have been unable to say so.
        boolean hasEnded = reader.hasEnded();
        List<Dataset> batch = batches.poll(hasEnded ? 0 : PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        if (batch != null && !batch.isEmpty()) {
          taken = batch.iterator();
        } else if (batch == null && hasEnded) {
          reader.join();
          return endOfData();
        }
      }
      return taken.next();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static BibmodelsException interrupted() {
    Thread.currentThread().interrupt();
    return new BibmodelsException(Problem.error("interrupted", "the reading was interrupted"));
  }
}
