package org.bibmodels.core.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.net.UrlEscapers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;

/**
 * Reads any number of inputs into one dataset. Not thread-safe.
 *
 * <p>The syntax follows the content, and the extension where the content leaves a choice. Gzip and
 * zip are unpacked, and with Commons Compress also tar, bzip2, xz and zstd. With {@code
 * bibmodels-marc}, MARC records are read too. Blank node labels belong to their own file. A fault
 * is repaired if that takes no guess, and otherwise costs only its own statement; {@link
 * Dataset#problems} lists each. Nothing is ever fetched: remote JSON-LD contexts, unless supplied,
 * and external XML entities are refused. Each {@code add} throws a {@link BibmodelsException} for
 * input that it cannot read, after which the reader should be dropped.
 */
public final class RdfReader {

  private final ReadSettings settings;
  private final Destination dataset;
  private final Documents documents;
  private LongConsumer progress = bytes -> {};

  RdfReader() {
    this(new ReadSettings(), null);
  }

  private RdfReader(ReadSettings settings, @Nullable Consumer<Dataset> records) {
    this.settings = settings;
    this.dataset = new Destination(settings, records);
    this.documents = new Documents(settings, dataset);
  }

  /**
   * Reads a publisher's ontology, whose terms then count as the known ones that it declares them
   * narrower than or equivalent to.
   *
   * @throws BibmodelsException if it cannot be read, or has no such axiom
   */
  @CanIgnoreReturnValue
  public RdfReader ontology(Path file) {
    RdfReader reader = new RdfReader();
    reader.settings.contexts.putAll(settings.contexts);
    Dataset.Builder all = Dataset.builder().declare(reader.add(file).toDataset());
    if (all.build().declarations().isEmpty()) {
      throw new BibmodelsException(
          Problem.error(
                  "no-axioms",
                  "it has no rdfs:subClassOf, rdfs:subPropertyOf, owl:equivalentClass or owl:equivalentProperty between named terms")
              .in(file.toString()));
    }
    settings.declarations = all.declare(settings.declarations).build().declarations();
    return this;
  }

  /**
   * Reads a JSON-LD context from a file wherever a document refers to it by this address, or by any
   * if the address is empty. A sole context also serves documents that name none.
   */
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

  /** States the syntax of the inputs added from now on, whatever their names and content. */
  @CanIgnoreReturnValue
  public RdfReader syntax(RdfSyntax syntax) {
    settings.syntax = requireNonNull(syntax);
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
   * as the pieces of one file do. A piece is not refused for the share of it that is faulty.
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

  /** Reads a file, or the RDF files and archives in and below a folder. */
  @CanIgnoreReturnValue
  public RdfReader add(Path input) {
    if (!Files.isDirectory(input)) {
      read(input, false);
      return this;
    }
    long before = documents.count();
    List<Path> files = new ArrayList<>(filesBelow(input));
    files.sort(
        Comparator.comparing(file -> !InputFileNames.holdsRdf(input.relativize(file).toString())));
    for (Path file : files) {
      if (documents.isWanted(input.relativize(file).toString(), placeOf(file, true))) {
        read(file, true);
      }
    }
    documents.requireMoreThan(before, placeOf(input, false));
    return this;
  }

  /** Reads a stream and leaves it open. The name is for messages and for its extension. */
  @CanIgnoreReturnValue
  public RdfReader add(InputStream in, String name) {
    String address = "file:///" + UrlEscapers.urlPathSegmentEscaper().escape(name);
    new Unpacking(settings, documents)
        .read(in, new Documents.Place(name, address, false), progress);
    return this;
  }

  public Dataset toDataset() {
    return dataset.toDataset();
  }

  /**
   * The records of some inputs, in their order, read as the stream asks for them. A record is one
   * of MARC with the holdings after it, one of an OAI-PMH or SRU response, a line of JSON Lines, or
   * else a whole file. Each has the problems that were met up to its end. Close the stream, as a
   * thread reads for it.
   */
  public Stream<Dataset> records(Path... inputs) {
    return records(reader -> List.of(inputs).forEach(reader::add));
  }

  /**
   * As {@link #records(Path...)}, for what a function adds to a reader that is set up as this one.
   */
  public Stream<Dataset> records(Consumer<RdfReader> inputs) {
    return RecordQueue.of(
        records -> {
          RdfReader reader = new RdfReader(settings, records).onProgress(progress);
          inputs.accept(reader);
          reader.dataset.finish();
        });
  }

  /**
   * The files that {@link #add(Path)} opens for an input, so that a program can keep from writing
   * over them.
   *
   * @throws BibmodelsException if a folder cannot be listed
   */
  public static List<Path> filesOf(Path input) {
    if (!Files.isDirectory(input)) {
      return List.of(input);
    }
    OtherFormats others = new OtherFormats();
    Predicate<String> isRead = name -> InputFileNames.holdsRdf(name) || others.mayBeIn(name);
    return filesBelow(input).stream()
        .filter(file -> isRead.test(input.relativize(file).toString()))
        .toList();
  }

  // A link that leads nowhere is listed too, so that it is not passed over in silence.
  private static List<Path> filesBelow(Path folder) {
    try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return tree.filter(each -> Files.isRegularFile(each) || !Files.exists(each))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw unreadable(folder.toString(), requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw unreadable(folder.toString(), e);
    }
  }

  private void read(Path file, boolean isMember) {
    try (InputStream in = Files.newInputStream(file)) {
      new Unpacking(settings, documents).read(in, placeOf(file, isMember), progress);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  private static Documents.Place placeOf(Path file, boolean isMember) {
    return new Documents.Place(
        file.toString(), file.toAbsolutePath().normalize().toUri().toString(), isMember);
  }

  static BibmodelsException unreadable(String name, IOException cause) {
    return new BibmodelsException(
        Problem.error("cannot-read", "cannot read: " + AtomicFiles.reason(cause)).in(name), cause);
  }
}
