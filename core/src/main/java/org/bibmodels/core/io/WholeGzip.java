package org.bibmodels.core.io;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Java's gzip, which by itself takes a further member that it cannot open for the end. */
final class WholeGzip extends GZIPInputStream {
  private static final int TRAILER = 8;
  private static final int MOST_KEPT = 1 << 10;

  /** What was read since the last packed data: a trailer, and perhaps a header. */
  private final ByteArrayOutputStream afterData;

  static WholeGzip open(InputStream in) throws IOException {
    return new WholeGzip(in, new ByteArrayOutputStream());
  }

  private WholeGzip(InputStream in, ByteArrayOutputStream afterData) throws IOException {
    super(
        new WatchedStream(
            in,
            (bytes, offset, count) ->
                afterData.write(bytes, offset, Math.min(count, MOST_KEPT - afterData.size()))),
        1 << 16);
    this.afterData = afterData;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    afterData.reset();
  }

  /**
   * Reads to the end, and says whether more than padding follows the last member.
   *
   * @throws EOFException if that is the start of a further one
   */
  boolean endsInOtherBytes() throws IOException {
    ByteStreams.exhaust(this);
    ByteStreams.exhaust(in);
    ByteArrayOutputStream tail = new ByteArrayOutputStream();
    tail.write(buf, len - inf.getRemaining(), inf.getRemaining());
    afterData.writeTo(tail);
    byte[] rest = tail.toByteArray();
    for (int i = TRAILER; i < rest.length; i++) {
      if (rest[i] == (byte) GZIP_MAGIC) {
        throw new EOFException();
      } else if (rest[i] != 0 && !Character.isWhitespace(rest[i])) {
        return true;
      }
    }
    return false;
  }
}
