package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.net.UrlEscapers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Reads any number of inputs into one dataset. Not thread-safe.
 *
 * <p>The syntax follows the content, and the extension where the content leaves a choice. Gzip and
 * zip are unpacked. Blank node labels belong to their own file. Nothing is ever fetched: remote
 * JSON-LD contexts, unless supplied, and external XML entities are refused. Each {@code add} throws
 * a {@link BibmodelsException} for input that it cannot read, after which the reader should be
 * dropped.
 */
public final class RdfReader {
  private static final int BUFFER = 1 << 16;

  private final Dataset.Builder dataset = Dataset.builder();
  private final Map<String, Path> contexts = new HashMap<>();
  private LongConsumer progress = bytes -> {};

  RdfReader() {}

  /** Reads a JSON-LD context from a file wherever a document refers to it by this address. */
  @CanIgnoreReturnValue
  public RdfReader jsonLdContext(String address, Path file) {
    contexts.put(address, file);
    return this;
  }

  /** Tells a listener how many further bytes of input have been read. */
  @CanIgnoreReturnValue
  public RdfReader onProgress(LongConsumer listener) {
    progress = listener;
    return this;
  }

  /** Reads a file, or the files with an RDF or {@code .zip} extension in and below a folder. */
  @CanIgnoreReturnValue
  public RdfReader add(Path input) {
    try {
      if (Files.isDirectory(input)) {
        addFolder(input);
      } else {
        try (InputStream in = Files.newInputStream(input)) {
          read(
              counted(in), input.toString(), input.toAbsolutePath().normalize().toUri().toString());
        }
      }
    } catch (IOException e) {
      throw unreadable(input.toString(), e);
    }
    return this;
  }

  /** Reads a stream and leaves it open. The name is for messages and for its extension. */
  @CanIgnoreReturnValue
  public RdfReader add(InputStream in, String name) {
    read(counted(in), name, null);
    return this;
  }

  public Dataset toDataset() {
    return dataset.build();
  }

  private void addFolder(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files = tree.filter(Files::isRegularFile).sorted().toList();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    boolean found = false;
    for (Path file : files) {
      if (isWanted(folder.relativize(file).toString(), file.toString())) {
        add(file);
        found = true;
      }
    }
    requireAny(found, folder.toString());
  }

  private void read(InputStream raw, String name, @Nullable String base) {
    try {
      InputStream in = new BufferedInputStream(raw, BUFFER);
      in.mark(4);
      byte[] magic = in.readNBytes(4);
      in.reset();
      if (magic.length > 1 && magic[0] == 0x1f && magic[1] == (byte) 0x8b) {
        try (InputStream unpacked = new GZIPInputStream(in, BUFFER)) {
          read(unpacked, name, base);
        }
      } else if (magic.length > 2 && magic[0] == 'P' && magic[1] == 'K' && magic[2] < 8) {
        readArchive(in, name, base);
      } else {
        new DocumentParser(name, base, contexts, dataset).parse(in);
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private void readArchive(InputStream in, String name, @Nullable String base) throws IOException {
    boolean found = false;
    try (ZipInputStream archive = new ZipInputStream(in, ISO_8859_1)) {
      for (ZipEntry member = archive.getNextEntry();
          member != null;
          member = archive.getNextEntry()) {
        String path = name + "/" + member.getName();
        if (!member.isDirectory() && isWanted(member.getName(), path)) {
          String escaped = UrlEscapers.urlPathSegmentEscaper().escape(member.getName());
          read(new Shield(archive, bytes -> {}), path, base == null ? null : base + "/" + escaped);
          found = true;
        }
      }
    }
    requireAny(found, name);
  }

  private boolean isWanted(String name, String path) {
    if (name.matches("(?s)(.*[/\\\\])?(\\.[^./]|__MACOSX).*")) {
      return false;
    }
    if (RdfSyntax.forFileName(name).isPresent() || name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return true;
    }
    dataset.problem(
        Problem.warning("file-skipped", "skipped, as its extension names no RDF syntax").in(path));
    return false;
  }

  private static void requireAny(boolean found, String name) {
    if (!found) {
      throw new BibmodelsException(Problem.error("empty-input", "it holds no RDF files").in(name));
    }
  }

  private static BibmodelsException unreadable(String name, IOException cause) {
    return new BibmodelsException(
        Problem.error("cannot-read", "cannot read: " + AtomicFiles.reason(cause)).in(name), cause);
  }

  private InputStream counted(InputStream in) {
    return new Shield(in, progress);
  }

  /** Counts the bytes of a stream, and keeps parsers from closing it. */
  private static final class Shield extends FilterInputStream {
    private final LongConsumer counter;

    Shield(InputStream in, LongConsumer counter) {
      super(in);
      this.counter = counter;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      counter.accept(Math.max(count, 0));
      return count;
    }

    // Gzip looks for a further member only if bytes seem available, which a pipe may deny.
    @Override
    public int available() {
      return 1;
    }

    @Override
    public void close() {}
  }
}
