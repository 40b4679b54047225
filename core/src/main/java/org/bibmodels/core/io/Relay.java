package org.bibmodels.core.io;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Adds statements to a dataset on a second thread while the first goes on parsing. A small document
 * needs none.
 */
final class Relay implements AutoCloseable {
  private static final int BATCH_SIZE = 1 << 13;

  private final Dataset.Builder dataset;
  private List<Statement> batch = new ArrayList<>();
  private CompletableFuture<Void> adding = CompletableFuture.completedFuture(null);
  private @Nullable ExecutorService helper;

  Relay(Dataset.Builder dataset) {
    this.dataset = dataset;
  }

  void add(Statement statement) {
    batch.add(statement);
    if (batch.size() == BATCH_SIZE) {
      List<Statement> full = batch;
      batch = new ArrayList<>(BATCH_SIZE);
      helper = helper != null ? helper : Executors.newSingleThreadExecutor();
      await();
      adding = CompletableFuture.runAsync(() -> full.forEach(dataset::add), helper);
    }
  }

  private void await() {
    try {
      adding.join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw e;
    }
  }

  @Override
  public void close() {
    try {
      await();
      batch.forEach(dataset::add);
    } finally {
      if (helper != null) {
        helper.shutdown();
      }
    }
  }
}
