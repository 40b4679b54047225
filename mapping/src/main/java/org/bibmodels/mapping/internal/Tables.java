package org.bibmodels.mapping.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the tables that lie beside the classes. */
public final class Tables {
  public static final String ONLY_TO_BIBFRAME = "->";
  public static final String ONLY_TO_RDA = "<-";

  private static final Splitter COLUMNS = Splitter.on(' ').omitEmptyStrings();

  private Tables() {}

  public static List<List<String>> rows(Class<?> neighbour, String name) {
    try {
      return Resources.readLines(Resources.getResource(neighbour, name), UTF_8).stream()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(COLUMNS::splitToList)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the table " + name, e);
    }
  }
}
