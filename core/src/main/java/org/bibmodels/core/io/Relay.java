package org.bibmodels.core.io;

import java.util.ArrayList;
import java.util.List;
import org.bibmodels.core.internal.Worker;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Adds statements to a dataset on a second thread while the first goes on parsing. A small document
 * needs none.
 */
final class Relay implements AutoCloseable {
  private static final int BATCH_SIZE = 1 << 13;

  private final Destination dataset;
  private List<Statement> batch = new ArrayList<>();
  private @Nullable Worker adding;

  Relay(Destination dataset) {
    this.dataset = dataset;
  }

  void add(Statement statement) {
    if (dataset.keepsRecordsApart()) {
      dataset.add(statement);
      return;
    }
    batch.add(statement);
    if (batch.size() == BATCH_SIZE) {
      List<Statement> full = batch;
      batch = new ArrayList<>(BATCH_SIZE);
      await();
      adding = Worker.start(() -> full.forEach(dataset::add));
    }
  }

  private void await() {
    if (adding != null) {
      Worker last = adding;
      adding = null;
      last.join();
    }
  }

  @Override
  public void close() {
    await();
    batch.forEach(dataset::add);
  }
}
