package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of compression and archive, each known by its first bytes. */
enum Packing {
  GZIP("\\x1f\\x8b"),
  ZIP("PK(\\x03\\x04|\\x05\\x06)"),
  TAR(".{257}ustar(\\x00|  \\x00)"),
  BZIP2("BZh[1-9](1AY&SY|\\x17rE8P\\x90)"),
  XZ("\\xfd7zXZ\\x00"),
  ZSTD("\\(\\xb5/\\xfd|[\\x50-\\x5f]\\*M\\x18");

  private static final int LONGEST_MARK = 265;

  private final Pattern mark;

  Packing(String mark) {
    this.mark = Pattern.compile(mark, Pattern.DOTALL);
  }

  /** Looks at a stream that supports marks, and leaves it where it was. */
  static Optional<Packing> of(InputStream in) throws IOException {
    in.mark(LONGEST_MARK);
    String head = new String(in.readNBytes(LONGEST_MARK), ISO_8859_1);
    in.reset();
    return Stream.of(values()).filter(each -> each.mark.matcher(head).lookingAt()).findFirst();
  }
}
