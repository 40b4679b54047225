package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Registry;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** What becomes of each real file that a strict parser refuses or warns of. */
@EnabledIfSystemProperty(named = "bibmodels.shared", matches = ".+")
class IrregularCorpusTest {
  private static Path folder() {
    return Path.of(System.getProperty("bibmodels.root"))
        .resolve(System.getProperty("bibmodels.shared"))
        .resolve("corpus/irregular");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "irregular.tsv", delimiter = '\t', numLinesToSkip = 1)
  void aFileIsReadOrRefusedForItsRealCause(String file, String outcome, String detail)
      throws IOException {
    if (outcome.equals("refused")) {
      assertThatThrownBy(() -> Registry.installed().detect(Rdf.read(folder().resolve(file))))
          .isInstanceOf(BibmodelsException.class)
          .hasMessageContaining(detail);
      return;
    }
    Dataset data = Rdf.read(folder().resolve(file));

    assertThat(
            data.size()
                + data.problems().stream()
                    .map(each -> " " + each.code())
                    .distinct()
                    .sorted()
                    .collect(joining()))
        .isEqualTo(detail);
    assertThat(Rio.parse(new StringReader(Rdf.toString(data, RdfSyntax.TURTLE)), RDFFormat.TURTLE))
        .hasSize(data.size());
  }

  @Test
  void everyFileIsListed() throws IOException {
    try (Stream<Path> files = Files.walk(folder())) {
      assertThat(
              files
                  .filter(file -> Files.isRegularFile(file) && !file.endsWith("REASONS.md"))
                  .map(file -> folder().relativize(file).toString()))
          .containsExactlyInAnyOrderElementsOf(
              Resources.readLines(getClass().getResource("irregular.tsv"), UTF_8).stream()
                  .skip(1)
                  .map(line -> line.replaceFirst("\t.*", ""))
                  .toList());
    }
  }
}
