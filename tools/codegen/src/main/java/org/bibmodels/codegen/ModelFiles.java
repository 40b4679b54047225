package org.bibmodels.codegen;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bibmodels.core.spi.terms.Manifest;

/** A model's manifest and the two tables that lie beside it. */
record ModelFiles(Path manifestFile, Manifest manifest) {
  static ModelFiles at(Path file) throws IOException {
    try (Reader text = Files.newBufferedReader(file)) {
      return new ModelFiles(file, new Manifest(text));
    }
  }

  Path terms() {
    return manifestFile.resolveSibling(manifest.get("id") + "-terms.tsv");
  }

  Path codes() {
    return manifestFile.resolveSibling(manifest.get("id") + "-codes.tsv");
  }
}
