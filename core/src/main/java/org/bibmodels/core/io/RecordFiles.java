package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.hash.Hashing;
import java.io.BufferedOutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.rdf4j.model.Resource;

/** Writes one file for each resource, into a zip archive or a folder. */
public final class RecordFiles {
  private static final int READABLE_LENGTH = 60;
  private static final CharMatcher SAFE =
      CharMatcher.inRange('a', 'z').or(CharMatcher.inRange('0', '9'));
  // Fixed, so that equal data gives equal bytes.
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** A file that is yet to be written. */
  public static final class File {
    private final String name;
    private final Supplier<String> content;

    private File(String name, Supplier<String> content) {
      this.name = name;
      this.content = content;
    }

    /** A file beside the records, with a plain name. */
    public static File named(String name, String content) {
      return new File(name, () -> content);
    }

    Supplier<String> content() {
      return content;
    }

    /** Its name or, if that is taken, one with its position among all the files. */
    String freeName(Predicate<String> isFree, long position) {
      int extension = name.indexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
      return isFree.test(name)
          ? name
          : name.substring(0, extension) + "-file" + position + name.substring(extension);
    }
  }

  private RecordFiles() {}

  /**
   * Writes the records. Nothing appears until all are written.
   *
   * @param target a name that ends in {@code .zip}, or a folder that is empty or does not exist
   * @param extension such as {@code xml}
   * @throws org.bibmodels.core.BibmodelsException if the target cannot be written
   */
  public static void write(
      Path target,
      List<? extends Resource> records,
      String extension,
      Function<Resource, String> content) {
    write(target, records, extension, content, Map.of());
  }

  /**
   * Writes the records, and after them further files.
   *
   * @param further the content of each by its plain name
   */
  public static void write(
      Path target,
      List<? extends Resource> records,
      String extension,
      Function<Resource, String> content,
      Map<String, String> further) {
    write(
        target,
        Stream.concat(
            filesOf(records, extension, content).stream(),
            further.entrySet().stream().map(each -> File.named(each.getKey(), each.getValue()))));
  }

  /** The files for some records, whose content is made when they are written. */
  public static List<File> filesOf(
      List<? extends Resource> records, String extension, Function<Resource, String> content) {
    List<File> files = new ArrayList<>();
    for (Resource record : ImmutableSet.copyOf(records)) {
      String name = record.isIRI() ? nameOf(record.stringValue()) : "unnamed-" + (files.size() + 1);
      files.add(new File(name + "." + extension, () -> content.apply(record)));
    }
    return files;
  }

  /** Writes files as they come. One whose name is taken gets a number. */
  public static void write(Path target, Stream<File> files) {
    if (!Ascii.toLowerCase(target.toString()).endsWith(".zip")) {
      AtomicFiles.writeFolder(target, files.iterator());
      return;
    }
    Set<String> names = new HashSet<>();
    AtomicFiles.write(
        target,
        out -> {
          try (ZipOutputStream archive = new ZipOutputStream(new BufferedOutputStream(out))) {
            long position = 0;
            for (Iterator<File> each = files.iterator(); each.hasNext(); ) {
              File file = each.next();
              ZipEntry entry = new ZipEntry(file.freeName(names::add, ++position));
              entry.setTimeLocal(TIME);
              archive.putNextEntry(entry);
              archive.write(file.content().get().getBytes(UTF_8));
            }
          }
        });
  }

  /**
   * The end of the IRI for people, and its digest to tell it from all others on any file system.
   */
  private static String nameOf(String iri) {
    String words =
        SAFE.negate()
            .trimAndCollapseFrom(Ascii.toLowerCase(iri.replaceFirst("^\\w+://[^/]*", "")), '-');
    return CharMatcher.is('-')
            .trimLeadingFrom(words.substring(Math.max(0, words.length() - READABLE_LENGTH)) + "-")
        + Hashing.sha256().hashString(iri, UTF_8).toString().substring(0, 16);
  }
}
