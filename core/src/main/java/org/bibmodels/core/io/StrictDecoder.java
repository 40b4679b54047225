package org.bibmodels.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes bytes, and names the line of any that are not text in the encoding. */
final class StrictDecoder extends Reader {
  static final char END_MARK = '\u001a';

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final Reading reading;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private boolean ended;
  private long line = 1;
  private char previous;

  StrictDecoder(InputStream in, Charset charset, Reading reading) {
    this.in = in;
    this.decoder = charset.newDecoder();
    this.reading = reading;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    CharBuffer chars = CharBuffer.wrap(buffer, offset, length);
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isUnderflow() && chars.position() == offset && !ended) {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
      result = decoder.decode(bytes, chars, ended);
    }
    countLines(buffer, offset, chars.position());
    if (result.isError()) {
      reading.line = line;
      throw ended
              && (decoder.charset().name().startsWith("UTF-16")
                  || (bytes.get(bytes.position()) & 0xff) >= 0xC2)
          ? reading.truncated()
          : reading.refusal(
              "bad-encoding",
              String.format(
                  "byte 0x%02X is not %s text: name the file's encoding with --encoding or RdfReader.encoding, such as windows-1252 for Western European text; MARC-8 must be converted to UTF-8 first",
                  bytes.get(bytes.position()), decoder.charset()));
    }
    int count = withoutEndMark(buffer, offset, chars.position()) - offset;
    reading.advance(count);
    return count == 0 && result.isUnderflow() ? -1 : count;
  }

  /** DOS ends a text file with Ctrl-Z. */
  private int withoutEndMark(char[] text, int start, int end) throws IOException {
    int last = end - 1;
    while (last >= start && Character.isWhitespace(text[last])) {
      last--;
    }
    if (last < start || text[last] != END_MARK || bytes.hasRemaining()) {
      return end;
    }
    in.mark(1);
    boolean isLast = in.read() < 0;
    in.reset();
    return isLast ? last : end;
  }

  private void countLines(char[] text, int start, int end) {
    for (int i = start; i < end; i++) {
      char each = text[i];
      if (each <= '\r'
          && (each == '\r' || (each == '\n' && (i > start ? text[i - 1] : previous) != '\r'))) {
        line++;
      }
    }
    previous = end > start ? text[end - 1] : previous;
  }

  @Override
  public void close() {}
}
