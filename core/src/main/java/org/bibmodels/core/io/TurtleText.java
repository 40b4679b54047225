package org.bibmodels.core.io;

import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.Reader;
import java.util.function.IntPredicate;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.turtle.TurtleUtil;

/** The characters of a Turtle document, with their lines, and any number of them to be put back. */
final class TurtleText {
  private final Reader in;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder returned = new StringBuilder();
  private int position;
  private int end;
  private int line = 1;

  TurtleText(Reader in) {
    this.in = in;
  }

  int line() {
    return line;
  }

  @CanIgnoreReturnValue
  int read() throws IOException {
    int next = readChar();
    if (next == '\n' || (next == '\r' && peekChar() != '\n')) {
      line++;
    }
    return Character.isHighSurrogate((char) next)
        ? Character.toCodePoint((char) next, (char) readChar())
        : next;
  }

  void unread(int codePoint) throws IOException {
    if (codePoint == '\n' || (codePoint == '\r' && peekChar() != '\n')) {
      line--;
    }
    if (Character.isSupplementaryCodePoint(codePoint)) {
      returned.append(Character.lowSurrogate(codePoint)).append(Character.highSurrogate(codePoint));
    } else if (codePoint >= 0) {
      returned.append((char) codePoint);
    }
  }

  void unread(CharSequence text) throws IOException {
    for (int i = text.length() - 1; i >= 0; i--) {
      unread(text.charAt(i));
    }
  }

  /** Up to this many of the next characters. */
  String peek(int count) throws IOException {
    StringBuilder next = new StringBuilder();
    while (next.length() < count && peekChar() >= 0) {
      next.appendCodePoint(read());
    }
    unread(next);
    return next.toString();
  }

  /** Reads up to a line's end or an unescaped stop, neither of which it takes. */
  String readUntil(int stop) throws IOException {
    StringBuilder text = new StringBuilder();
    while (peekChar() != stop && !endsLine(peekChar())) {
      int next = read();
      text.appendCodePoint(next);
      if (next == '\\' && !endsLine(peekChar())) {
        text.appendCodePoint(read());
      }
    }
    return text.toString();
  }

  String readWhile(IntPredicate belongs) throws IOException {
    StringBuilder text = new StringBuilder();
    int next = read();
    for (; next >= 0 && belongs.test(next); next = read()) {
      text.appendCodePoint(next);
    }
    unread(next);
    return text.toString();
  }

  /** The label in a run of a blank node's characters, whose last full stops are not its own. */
  static String labelAtStartOf(String run) {
    if (run.isEmpty() || !TurtleUtil.isBLANK_NODE_LABEL_StartChar(run.codePointAt(0))) {
      throw new RDFParseException("a blank node's label must start with a letter or a digit");
    }
    return CharMatcher.is('.').trimTrailingFrom(run);
  }

  /** A byte-order mark or DOS's end mark, as they are left between files that were joined. */
  static boolean isJoinMark(char character) {
    return character == '\ufeff' || character == StrictDecoder.END_MARK;
  }

  static boolean endsLine(int character) {
    return character == '\n' || character == '\r' || character < 0;
  }

  int peekChar() throws IOException {
    if (!returned.isEmpty()) {
      return returned.charAt(returned.length() - 1);
    }
    if (position == end) {
      position = 0;
      end = Math.max(in.read(buffer), 0);
    }
    return position < end ? buffer[position] : -1;
  }

  private int readChar() throws IOException {
    int next = peekChar();
    if (!returned.isEmpty()) {
      returned.setLength(returned.length() - 1);
    } else if (next >= 0) {
      position++;
    }
    return next;
  }
}
