package org.bibmodels.mapping.rdabibframe.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the tables that lie beside this class. */
final class Tables {
  static final String ONLY_TO_BIBFRAME = "->";
  static final String ONLY_TO_RDA = "<-";

  private static final Splitter COLUMNS = Splitter.on(' ').omitEmptyStrings();

  private Tables() {}

  static List<List<String>> rows(String name) {
    try {
      return Resources.readLines(Resources.getResource(Tables.class, name), UTF_8).stream()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(COLUMNS::splitToList)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the table " + name, e);
    }
  }
}
