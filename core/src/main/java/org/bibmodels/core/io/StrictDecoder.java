package org.bibmodels.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;

/** Decodes bytes, and names the line of any that are not text in the encoding. */
final class StrictDecoder extends Reader {
  private final InputStream in;
  private final CharsetDecoder decoder;
  private final String name;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private boolean ended;
  private long line = 1;

  StrictDecoder(InputStream in, Charset charset, String name) {
    this.in = in;
    this.decoder = charset.newDecoder();
    this.name = name;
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
    for (int i = offset; i < chars.position(); i++) {
      if (buffer[i] == '\n') {
        line++;
      }
    }
    if (result.isError()) {
      String message =
          String.format(
              "byte 0x%02X is not %s text; the file may be in a legacy encoding such as Windows-1252 or MARC-8: convert it to UTF-8",
              bytes.get(bytes.position()), decoder.charset());
      throw new BibmodelsException(Problem.error("bad-encoding", message).in(name).atLine(line));
    }
    int count = chars.position() - offset;
    return count == 0 && result.isUnderflow() ? -1 : count;
  }

  @Override
  public void close() {}
}
