package org.bibmodels.core.io;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** A file or folder in the making, which is removed on failure and when Java is told to stop. */
final class PartialOutput implements Closeable {
  /** A change to the file system. */
  @FunctionalInterface
  interface Change {
    void applyTo(Path partial) throws IOException;
  }

  final Path path;
  private final Thread onStop = new Thread(this::discardOnStop);
  private boolean isDiscarded;

  PartialOutput(Path target) {
    path = target.resolveSibling(".bibmodels-" + UUID.randomUUID() + ".part");
    unlessStopping(() -> Runtime.getRuntime().addShutdownHook(onStop));
  }

  /** The writer runs on while Java stops, and must not add to what has just been removed. */
  synchronized void apply(Change change) throws IOException {
    if (isDiscarded) {
      throw new IOException("the run was told to stop");
    }
    change.applyTo(path);
  }

  private void discardOnStop() {
    try {
      discard();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void discard() throws IOException {
    isDiscarded = true;
    if (Files.exists(path)) {
      MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      discard();
    } finally {
      unlessStopping(() -> Runtime.getRuntime().removeShutdownHook(onStop));
    }
  }

  private static void unlessStopping(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException stopping) {
      // The caller may be a shutdown hook that saves its data.
    }
  }
}
