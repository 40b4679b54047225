package org.bibmodels.core.io;

import com.google.common.io.ByteStreams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;

/** Every use of Commons Compress, so that all else loads without it. */
final class CommonsCompress {
  /** What takes each member of a tar archive but its folders. */
  @FunctionalInterface
  interface Members {
    void accept(InputStream content, String name, boolean isLink, boolean isSparse)
        throws IOException;
  }

  private static final int TAR_RECORD = 512;
  // Twice what xz needs at its highest preset; a file may ask for gigabytes.
  private static final int MOST_XZ_KILOBYTES = 132 << 10;

  private CommonsCompress() {}

  static InputStream decompress(Packing packing, InputStream in) throws IOException {
    return switch (packing) {
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case XZ ->
          XZCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .setMemoryLimitKiB(MOST_XZ_KILOBYTES)
              .get();
      case ZSTD -> new ZstdCompressorInputStream(withLastByteApart(in));
      default -> throw new IllegalArgumentException(packing + " is no compression");
    };
  }

  /** The decoder misses a cut in a frame that came in one read with the end of the one before. */
  private static InputStream withLastByteApart(InputStream source) {
    return new PushbackInputStream(source) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count > 1) {
          unread(buffer[offset + --count]);
        }
        return count;
      }
    };
  }

  static void readTar(WatchedStream in, Members members) throws IOException {
    long endOfMembers = 0;
    try (TarArchiveInputStream archive = new TarArchiveInputStream(in, TAR_RECORD, "UTF-8")) {
      for (TarArchiveEntry each = archive.getNextEntry();
          each != null;
          each = archive.getNextEntry()) {
        if (!each.isCheckSumOK()) {
          throw new IOException("the header of a member is damaged");
        }
        if (!each.isDirectory()) {
          members.accept(
              new WatchedStream(archive),
              each.getName(),
              each.isLink() || each.isSymbolicLink(),
              each.isSparse());
        }
        ByteStreams.exhaust(archive);
        endOfMembers = (in.position() + TAR_RECORD - 1) / TAR_RECORD * TAR_RECORD;
      }
    }
    // Only its final empty record tells a whole archive from one cut between two members.
    if (in.position() < endOfMembers + TAR_RECORD) {
      throw new EOFException();
    }
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != 0) {
        throw new IOException("more follows the end of the tar archive: unpack it with tar -i");
      }
    }
  }
}
