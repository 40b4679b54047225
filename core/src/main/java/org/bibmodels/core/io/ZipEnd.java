package org.bibmodels.core.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Watches for the record that ends a zip archive. Java takes anything that is not the header of a
 * member for the end, so only this record shows that all members were read.
 */
final class ZipEnd implements WatchedStream.Watcher {
  private static final int SIGNATURE = 0x504b0506;
  private static final int SMALLEST_ARCHIVE = 100;

  private final ByteBuffer fields = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
  private int lastFour;
  private long position;
  private long start = -1;

  @Override
  public void saw(byte[] bytes, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      position++;
      lastFour = lastFour << 8 | (bytes[i] & 0xff);
      if (lastFour == SIGNATURE) {
        start = position - Integer.BYTES;
        fields.clear();
      } else if (start >= 0 && fields.hasRemaining()) {
        fields.put(bytes[i]);
      }
    }
  }

  void check(long membersRead) throws IOException {
    if (start < 0 || fields.hasRemaining()) {
      throw new EOFException();
    }
    short members = fields.getShort(6);
    int directorySize = fields.getInt(8);
    int directoryStart = fields.getInt(12);
    // Zip64 puts -1 for a number that it keeps elsewhere.
    if (directoryStart != -1
        && directorySize != -1
        && start - Integer.toUnsignedLong(directoryStart) - Integer.toUnsignedLong(directorySize)
            >= SMALLEST_ARCHIVE) {
      throw new IOException("the zip archive is cut short, or several were joined");
    }
    if (members != -1 && members != (short) membersRead) {
      throw new IOException("the header of a member is damaged");
    }
  }
}
