package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import com.google.common.net.UrlEscapers;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiPredicate;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.jspecify.annotations.Nullable;

/** Opens the gzip and zip layers of one input, within the limit on expansion. */
final class Unpacking {
  /** What takes each document found. */
  @FunctionalInterface
  interface Documents {
    void accept(InputStream in, String name, String base) throws IOException;
  }

  private static final int BUFFER = 1 << 16;
  private static final long ALWAYS_ALLOWED = 16 << 20;
  private static final int MOST_LAYERS = 8;
  private static final int END_OF_ZIP = 0x504b0506;

  private final int ratio;
  private final BiPredicate<String, String> isWanted;
  private final Documents documents;
  private long packed;
  private long unpacked;

  Unpacking(ReadSettings settings, BiPredicate<String, String> isWanted, Documents documents) {
    this.ratio = settings.limit(Limit.ARCHIVE_EXPANSION);
    this.isWanted = isWanted;
    this.documents = documents;
  }

  void read(InputStream in, String name, String base, LongConsumer progress) {
    read(
        new Watched(
            in,
            (bytes, offset, count) -> {
              packed += count;
              progress.accept(count);
            }),
        name,
        base,
        0);
  }

  private void read(InputStream raw, String name, String base, int layers) {
    try {
      InputStream in = new BufferedInputStream(raw, BUFFER);
      in.mark(4);
      String magic = new String(in.readNBytes(4), ISO_8859_1);
      in.reset();
      if (layers > MOST_LAYERS) {
        throw new BibmodelsException(
            Problem.error(
                    "limit-exceeded",
                    "archives lie within each other more than "
                        + MOST_LAYERS
                        + " deep: unpack it first")
                .in(name));
      } else if (magic.startsWith("\u001f\u008b")) {
        try (InputStream content = new GZIPInputStream(in, BUFFER)) {
          read(limited(content, name), name, base, layers + 1);
        }
      } else if (magic.equals("PK\3\4") || magic.equals("PK\5\6")) {
        readArchive(in, name, base, layers + 1);
      } else {
        documents.accept(in, name, base);
      }
    } catch (EOFException e) {
      throw new BibmodelsException(
          Problem.error("truncated", "the file is cut short: fetch or export it again").in(name),
          e);
    } catch (IOException e) {
      throw RdfReader.unreadable(name, e);
    }
  }

  private void readArchive(InputStream in, String name, String base, int layers)
      throws IOException {
    // Java takes an archive that is cut between two members for a whole one.
    int[] lastFour = {0};
    InputStream watched =
        new Watched(
            in,
            (bytes, offset, count) -> {
              for (int i = offset; i < offset + count; i++) {
                lastFour[0] =
                    lastFour[0] == END_OF_ZIP ? END_OF_ZIP : lastFour[0] << 8 | (bytes[i] & 0xff);
              }
            });
    boolean found = false;
    try (ZipInputStream archive = new ZipInputStream(watched, ISO_8859_1)) {
      for (ZipEntry member = next(archive); member != null; member = next(archive)) {
        String path = name + "/" + Reading.excerpt(member.getName());
        InputStream content = limited(archive, path);
        if (!member.isDirectory() && isWanted.test(member.getName(), path)) {
          read(
              content,
              path,
              base + "/" + UrlEscapers.urlPathSegmentEscaper().escape(member.getName()),
              layers);
          found = true;
        }
        ByteStreams.exhaust(content);
      }
    }
    ByteStreams.exhaust(watched);
    if (lastFour[0] != END_OF_ZIP) {
      throw new EOFException();
    }
    RdfReader.requireAny(found, name);
  }

  private static @Nullable ZipEntry next(ZipInputStream archive) throws IOException {
    try {
      return archive.getNextEntry();
    } catch (IllegalArgumentException e) {
      throw new IOException("the name of a member is damaged", e);
    }
  }

  private InputStream limited(InputStream in, String name) {
    return new Watched(
        in,
        (bytes, offset, count) -> {
          unpacked += count;
          if (unpacked - ALWAYS_ALLOWED > (double) ratio * packed) {
            throw new BibmodelsException(
                Limit.ARCHIVE_EXPANSION
                    .exceeded("the archive unpacks to too many times its size", ratio)
                    .in(name));
          }
        });
  }

  @FunctionalInterface
  private interface Watcher {
    void saw(byte[] bytes, int offset, int count);
  }

  /** Shows the bytes of a stream to a watcher, and keeps parsers from closing it. */
  private static final class Watched extends InputStream {
    private final InputStream in;
    private final Watcher watcher;

    Watched(InputStream in, Watcher watcher) {
      this.in = in;
      this.watcher = watcher;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      watcher.saw(buffer, offset, Math.max(count, 0));
      return count;
    }

    // Gzip looks for a further member only if bytes seem available, which a pipe may deny.
    @Override
    public int available() {
      return 1;
    }
  }
}
