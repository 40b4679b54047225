package org.bibmodels.core.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.net.UrlEscapers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;

/**
 * Reads any number of inputs into one dataset. Not thread-safe.
 *
 * <p>The syntax follows the content, and the extension where the content leaves a choice. Gzip and
 * zip are unpacked. Blank node labels belong to their own file. A fault is repaired if that takes
 * no guess, and otherwise costs only its own statement; {@link Dataset#problems} lists each.
 * Nothing is ever fetched: remote JSON-LD contexts, unless supplied, and external XML entities are
 * refused. Each {@code add} throws a {@link BibmodelsException} for input that it cannot read,
 * after which the reader should be dropped.
 */
public final class RdfReader {

  private final Dataset.Builder dataset = Dataset.builder();
  private final ReadSettings settings = new ReadSettings();
  private LongConsumer progress = bytes -> {};

  RdfReader() {}

  /** Reads a JSON-LD context from a file wherever a document refers to it by this address. */
  @CanIgnoreReturnValue
  public RdfReader jsonLdContext(String address, Path file) {
    settings.contexts.put(address, file);
    return this;
  }

  /**
   * Refuses the inputs added from now on at the first fault, instead of repairing or skipping it.
   */
  @CanIgnoreReturnValue
  public RdfReader strict() {
    settings.isStrict = true;
    return this;
  }

  /** States the encoding of inputs that have no byte-order mark, whatever they declare. */
  @CanIgnoreReturnValue
  public RdfReader encoding(Charset encoding) {
    settings.encoding = requireNonNull(encoding);
    return this;
  }

  /** Resolves relative IRIs against this one, instead of the address of their file. */
  @CanIgnoreReturnValue
  public RdfReader base(IRI base) {
    settings.base = base.stringValue();
    return this;
  }

  /**
   * Lets the inputs added from now on share their blank node labels with all others of this scope,
   * as the pieces of one file do.
   *
   * @param name ASCII letters and digits
   */
  @CanIgnoreReturnValue
  public RdfReader blankNodeScope(String name) {
    checkArgument(name.matches("[A-Za-z0-9]+"), "Not letters and digits: %s", name);
    settings.scope = "s" + name;
    return this;
  }

  /**
   * Changes a limit.
   *
   * @throws IllegalArgumentException if the value is not positive
   */
  @CanIgnoreReturnValue
  public RdfReader limit(Limit limit, int value) {
    checkArgument(value > 0, "A limit must be positive, not %s", value);
    settings.limits.put(limit, value);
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
          read(in, input.toString(), input.toAbsolutePath().normalize().toUri().toString());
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
    read(in, name, "file:///" + UrlEscapers.urlPathSegmentEscaper().escape(name));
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

  private void read(InputStream in, String name, String address) {
    new Unpacking(
            settings,
            this::isWanted,
            (document, path, base) ->
                DocumentParser.parse(
                    document, path, requireNonNullElse(settings.base, base), settings, dataset))
        .read(in, name, address, progress);
  }

  private boolean isWanted(String name, String path) {
    if (name.matches("(?s)(.*[/\\\\])?(\\.[^./].*|__MACOSX.*|_SUCCESS|_report)")) {
      return false;
    }
    if (RdfSyntax.forFileName(name).isPresent() || name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return true;
    }
    Reading reading = new Reading(path, settings, dataset);
    reading.repaired(
        "file-skipped",
        "its extension names no RDF syntax",
        "skipped it, but it is read if it is named as an input");
    return false;
  }

  static void requireAny(boolean found, String name) {
    if (!found) {
      throw new BibmodelsException(Problem.error("empty-input", "it holds no RDF files").in(name));
    }
  }

  static BibmodelsException unreadable(String name, IOException cause) {
    return new BibmodelsException(
        Problem.error("cannot-read", "cannot read: " + AtomicFiles.reason(cause)).in(name), cause);
  }
}
