package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/**
 * A buffered writer for one thread. Rio writes character by character, and locks would dominate.
 */
final class TextBuffer extends Writer {
  private final Writer out;
  private final char[] buffer = new char[1 << 14];
  private int size;

  TextBuffer(OutputStream out) {
    this.out = new OutputStreamWriter(new BufferedOutputStream(out, 1 << 16), UTF_8);
  }

  @Override
  public void write(int character) throws IOException {
    if (size == buffer.length) {
      drain();
    }
    buffer[size++] = (char) character;
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    if (length > buffer.length - size) {
      drain();
      out.write(text, offset, length);
    } else {
      text.getChars(offset, offset + length, buffer, size);
      size += length;
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    drain();
    out.write(text, offset, length);
  }

  private void drain() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  @Override
  public void flush() throws IOException {
    drain();
    out.flush();
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
