package org.bibmodels.core.io;

import java.io.IOException;
import java.io.Reader;

/** Cuts a file into its JSON documents, such as those of JSON Lines, and reads as one at a time. */
final class JsonDocuments extends Reader {
  private final Reader in;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int end;
  private boolean expectsLines;
  private long line = 1;
  private long firstLine;
  private long visible;
  private int depth;
  private boolean isInString;
  private boolean isEscaped;
  private boolean hasEnded;

  JsonDocuments(Reader in, boolean expectsLines) {
    this.in = in;
    this.expectsLines = expectsLines;
  }

  /** Goes on to the next document, if there is one. */
  boolean next() throws IOException {
    expectsLines |= line == firstLine;
    while (Character.isWhitespace(peek()) || TurtleText.isJoinMark((char) peek())) {
      take();
    }
    firstLine = line;
    visible = 0;
    depth = 0;
    isInString = false;
    isEscaped = false;
    hasEnded = false;
    return peek() >= 0;
  }

  long firstLine() {
    return firstLine;
  }

  /** Whether the document is one line of many, so that the next can be found if it is broken. */
  boolean isLine() {
    return expectsLines && line == firstLine;
  }

  boolean isAtEnd() throws IOException {
    return peek() < 0;
  }

  void skipLine() throws IOException {
    while (!TurtleText.endsLine(peek())) {
      take();
    }
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = 0;
    // A bracket that is alone on its line starts an indented document.
    while (count < length
        && !hasEnded
        && peek() >= 0
        && !(TurtleText.endsLine(peek()) && isLine() && visible > 1)) {
      char next = take();
      target[offset + count++] = next;
      follow(next);
    }
    return count == 0 ? -1 : count;
  }

  private void follow(char next) {
    visible += next > ' ' ? 1 : 0;
    if (isInString) {
      isInString = isEscaped || next != '"';
      isEscaped = !isEscaped && next == '\\';
    } else if (next == '"') {
      isInString = true;
    } else if (next == '{' || next == '[') {
      depth++;
    } else if (next == '}' || next == ']') {
      hasEnded = --depth == 0;
    }
  }

  private char take() throws IOException {
    char next = buffer[position++];
    if (next == '\n' || (next == '\r' && peek() != '\n')) {
      line++;
    }
    return next;
  }

  private int peek() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(in.read(buffer), 0);
    }
    return position < end ? buffer[position] : -1;
  }

  @Override
  public void close() {}
}
