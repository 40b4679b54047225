package org.bibmodels.marc.internal.io;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads text up to a separator, and holds no more of a piece than a limit. */
final class Pieces {
  final int limit;

  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder piece = new StringBuilder();
  private int position;
  private int end;
  private boolean isCut;
  private char separator;

  Pieces(Reader in, int limit) {
    this.in = in;
    this.limit = limit;
  }

  /** The text before the next separator, or before the end; null after that. */
  @Nullable String until(char separator) throws IOException {
    return untilEither(separator, separator);
  }

  private @Nullable String untilEither(char one, char other) throws IOException {
    piece.setLength(0);
    isCut = false;
    separator = 0;
    while (position < end || fill()) {
      int start = position;
      while (position < end && buffer[position] != one && buffer[position] != other) {
        position++;
      }
      int kept = Math.min(position - start, limit - piece.length());
      isCut |= kept < position - start;
      piece.append(new String(buffer, start, kept));
      if (position < end) {
        separator = buffer[position++];
        return piece.toString();
      }
    }
    return piece.isEmpty() ? null : piece.toString();
  }

  /** A line that ends in any of the three ways. */
  @Nullable String line() throws IOException {
    String line = untilEither('\n', '\r');
    if (separator == '\r' && (position < end || fill()) && buffer[position] == '\n') {
      position++;
    }
    return line;
  }

  private boolean fill() throws IOException {
    position = 0;
    end = Math.max(0, in.read(buffer));
    return end > 0;
  }

  /** Whether the last piece went on beyond the limit. */
  boolean isCut() {
    return isCut;
  }

  /** Whether the last piece ended with the input, and not with a separator. */
  boolean isLast() {
    return separator == 0;
  }
}
