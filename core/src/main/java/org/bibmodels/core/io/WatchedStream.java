package org.bibmodels.core.io;

import java.io.IOException;
import java.io.InputStream;

/** Shows the bytes of a stream to a watcher, and keeps parsers from closing it. */
final class WatchedStream extends InputStream {
  /** What is shown each run of bytes. */
  @FunctionalInterface
  interface Watcher {
    void saw(byte[] bytes, int offset, int count);
  }

  private final InputStream in;
  private final Watcher watcher;
  private final byte[] one = new byte[1];
  private long position;
  private boolean hasEnded;

  WatchedStream(InputStream in) {
    this(in, (bytes, offset, count) -> {});
  }

  WatchedStream(InputStream in, Watcher watcher) {
    this.in = in;
    this.watcher = watcher;
  }

  long position() {
    return position;
  }

  /** Whether more was asked for than there is. */
  boolean hasEnded() {
    return hasEnded;
  }

  @Override
  public int read() throws IOException {
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    hasEnded |= count < 0;
    position += Math.max(count, 0);
    watcher.saw(buffer, offset, Math.max(count, 0));
    return count;
  }

  // Gzip looks for a further member only if bytes seem available, which a pipe may deny.
  @Override
  public int available() {
    return 1;
  }
}
