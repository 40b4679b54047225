package org.bibmodels.core.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import org.bibmodels.core.Problem;

/**
 * XML that calls itself Latin-1. The bytes that are controls there are mostly Windows's quotation
 * marks and letters, except for the pairs with which MARC encloses words that do not file.
 */
final class Latin1Text extends Reader {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String NON_SORT_BEGIN = "\u0098\u0088";
  private static final String NON_SORT_END = "\u009c\u0089";

  private final Reader in;
  private final Reading reading;
  private boolean isInNonSort;

  Latin1Text(Reader in, Reading reading) {
    this.in = in;
    this.reading = reading;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      if (buffer[i] == '<') {
        isInNonSort = false;
      } else if (buffer[i] >= 0x80 && buffer[i] < 0xA0) {
        buffer[i] = meaningOf(buffer[i]);
      }
    }
    return count;
  }

  private char meaningOf(char control) {
    boolean begins = NON_SORT_BEGIN.indexOf(control) >= 0;
    if (begins || (isInNonSort && NON_SORT_END.indexOf(control) >= 0)) {
      isInNonSort = begins;
      return control;
    }
    char letter = new String(new byte[] {(byte) control}, WINDOWS).charAt(0);
    if (letter != '\uFFFD' && !reading.hasNoted("windows-1252")) {
      reading.note(
          Problem.info(
              "windows-1252",
              "the file is declared as Latin-1, but was read with Windows's characters, such as "
                  + letter));
    }
    return letter == '\uFFFD' ? control : letter;
  }

  @Override
  public void close() {}
}
