package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The reference data, whose folder the property {@code bibmodels.shared} names. */
public final class Shared {
  public static final String PROPERTY = "bibmodels.shared";

  private Shared() {}

  public static Path path(String relative) {
    Path path =
        Path.of(System.getProperty("bibmodels.root"))
            .resolve(System.getProperty(PROPERTY))
            .resolve(relative);
    assertThat(path).exists();
    return path;
  }

  public static Stream<Path> files(String... folders) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> tree = Files.walk(path(folder))) {
        tree.filter(Files::isRegularFile)
            .filter(file -> !file.toString().endsWith(".tsv"))
            .sorted()
            .forEach(files::add);
      }
    }
    return files.stream();
  }
}
