package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import com.google.common.io.ByteStreams;
import com.google.common.net.UrlEscapers;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.jspecify.annotations.Nullable;

/** Opens the layers of compression and archives of one input, within the limit on expansion. */
final class Unpacking {
  private static final int BUFFER = 1 << 16;
  private static final long ALWAYS_ALLOWED = 16 << 20;
  private static final int MOST_LAYERS = 8;

  private final int ratio;
  private final Documents documents;
  private long packed;
  private long unpacked;

  Unpacking(ReadSettings settings, Documents documents) {
    this.ratio = settings.limit(Limit.ARCHIVE_EXPANSION);
    this.documents = documents;
  }

  void read(InputStream in, Documents.Place place, LongConsumer progress) {
    read(
        new WatchedStream(
            in,
            (bytes, offset, count) -> {
              packed += count;
              progress.accept(count);
            }),
        place,
        0);
  }

  private void read(InputStream raw, Documents.Place place, int layers) {
    if (layers > MOST_LAYERS) {
      throw place.refusal(
          "limit-exceeded",
          "archives lie within each other more than " + MOST_LAYERS + " deep: unpack it first");
    }
    try {
      InputStream in = new BufferedInputStream(raw, BUFFER);
      Optional<Packing> packing = Packing.of(in);
      if (packing.isEmpty()) {
        documents.read(in, place);
      } else if (packing.get() == Packing.GZIP) {
        readGzip(in, place, layers + 1);
      } else if (packing.get() == Packing.ZIP) {
        readZip(in, place, layers + 1);
      } else {
        readOther(packing.get(), new WatchedStream(in), place, layers + 1);
      }
    } catch (EOFException e) {
      throw cutShort(place, e);
    } catch (IOException e) {
      throw RdfReader.unreadable(place.name(), e);
    }
  }

  private static BibmodelsException cutShort(Documents.Place place, Throwable cause) {
    return new BibmodelsException(
        Problem.error("truncated", "the file is cut short: fetch or export it again")
            .in(place.name()),
        cause);
  }

  private void readGzip(InputStream in, Documents.Place place, int layers) throws IOException {
    try (WholeGzip gzip = WholeGzip.open(in)) {
      read(limited(gzip, place), place, layers);
      if (gzip.endsInOtherBytes()) {
        documents.skip(place, "trailing-bytes", "what follows the gzip data is not gzip", "it");
      }
    }
  }

  private void readZip(InputStream in, Documents.Place place, int layers) throws IOException {
    ZipEnd end = new ZipEnd();
    InputStream watched = new WatchedStream(in, end);
    long members = 0;
    long before = documents.count();
    try (ZipInputStream archive = new ZipInputStream(watched, ISO_8859_1)) {
      for (ZipEntry member = next(archive); member != null; member = next(archive)) {
        InputStream content = limited(archive, place);
        if (!member.isDirectory()) {
          readMember(content, member.getName(), place, layers);
        }
        ByteStreams.exhaust(content);
        members++;
      }
    }
    ByteStreams.exhaust(watched);
    end.check(members);
    documents.requireMoreThan(before, place);
  }

  private static @Nullable ZipEntry next(ZipInputStream archive) throws IOException {
    try {
      return archive.getNextEntry();
    } catch (IllegalArgumentException e) {
      throw new IOException("the name of a member is damaged", e);
    }
  }

  private void readOther(Packing packing, WatchedStream in, Documents.Place place, int layers)
      throws IOException {
    try {
      if (packing == Packing.TAR) {
        readTar(in, place, layers);
      } else {
        try (InputStream content = CommonsCompress.decompress(packing, in)) {
          InputStream counted = limited(content, place);
          read(counted, place, layers);
          ByteStreams.exhaust(counted);
        }
      }
    } catch (IOException | BibmodelsException e) {
      // Each decoder has its own words for running out of input.
      if (in.hasEnded() && (e instanceof IOException || e.getCause() instanceof IOException)) {
        throw cutShort(place, e);
      }
      throw e;
    } catch (NoClassDefFoundError | UnsatisfiedLinkError e) {
      throw new BibmodelsException(missingLibrary(packing).in(place.name()), e);
    }
  }

  private static Problem missingLibrary(Packing packing) {
    return Problem.error(
        "missing-library",
        "reading "
            + Ascii.toLowerCase(packing.name())
            + " needs org.apache.commons:commons-compress"
            + (packing == Packing.XZ ? " and org.tukaani:xz" : "")
            + (packing == Packing.ZSTD ? " and com.github.luben:zstd-jni" : "")
            + ": add to your dependencies, or unpack the file first");
  }

  private void readTar(WatchedStream in, Documents.Place place, int layers) throws IOException {
    long before = documents.count();
    CommonsCompress.readTar(
        in,
        (content, name, isLink, isSparse) -> {
          if (isLink) {
            documents.skip(memberOf(place, name), "file-skipped", "it is a link", "it");
            return;
          }
          // Only a sparse member is larger than its part of the archive.
          InputStream counted = isSparse ? limited(content, place) : content;
          readMember(counted, name, place, layers);
          ByteStreams.exhaust(counted);
        });
    documents.requireMoreThan(before, place);
  }

  private void readMember(InputStream content, String name, Documents.Place archive, int layers) {
    Documents.Place member = memberOf(archive, name);
    if (documents.isWanted(name, member)) {
      read(content, member, layers);
    }
  }

  private static Documents.Place memberOf(Documents.Place archive, String name) {
    return new Documents.Place(
        archive.name() + "/" + Reading.printable(name),
        archive.base() + "/" + UrlEscapers.urlPathSegmentEscaper().escape(name),
        true);
  }

  private InputStream limited(InputStream in, Documents.Place place) {
    return new WatchedStream(
        in,
        (bytes, offset, count) -> {
          unpacked += count;
          if (unpacked - ALWAYS_ALLOWED > (double) ratio * packed) {
            throw new BibmodelsException(
                Limit.ARCHIVE_EXPANSION
                    .exceeded("the archive unpacks to too many times its size", ratio)
                    .in(place.name()));
          }
        });
  }
}
