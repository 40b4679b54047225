package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import java.io.BufferedOutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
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
    Map<String, Supplier<String>> files = new LinkedHashMap<>();
    for (Resource record : records) {
      files.put(
          (record.isIRI() ? nameOf(record.stringValue()) : "unnamed-" + (files.size() + 1))
              + "."
              + extension,
          () -> content.apply(record));
    }
    further.forEach((name, text) -> files.put(name, () -> text));
    if (Ascii.toLowerCase(target.toString()).endsWith(".zip")) {
      AtomicFiles.write(
          target,
          out -> {
            try (ZipOutputStream archive = new ZipOutputStream(new BufferedOutputStream(out))) {
              for (Map.Entry<String, Supplier<String>> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(TIME);
                archive.putNextEntry(entry);
                archive.write(file.getValue().get().getBytes(UTF_8));
              }
            }
          });
    } else {
      AtomicFiles.writeFolder(
          target, Maps.transformValues(files, text -> text.get().getBytes(UTF_8)));
    }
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
