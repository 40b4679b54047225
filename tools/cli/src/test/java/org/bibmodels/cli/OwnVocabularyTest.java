package org.bibmodels.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.cli.Ran.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's page on sources, with the files that it shows. */
class OwnVocabularyTest {
  @TempDir Path folder;

  private String shown(String language, int place, String name) throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("bibmodels.root"), "docs/sources.md"));
    String text =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(page)
            .results()
            .toList()
            .get(place)
            .group(1);
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void aTableReadsALibrarysTerms() throws IOException {
    Ran ran =
        run(
            "convert",
            "--from",
            "dc",
            "--to",
            "marc",
            "--rules",
            shown("rules", 0, "library.rules"),
            shown("turtle", 0, "records.ttl"));

    assertThat(ran.out())
        .as(ran.err())
        .contains("nam a", "$aTide tables.", "=700  1\\$aWren, John,$eengraver", "$hB12");
  }

  @Test
  void anOntologyMakesThemCountAsKnownOnesAndStaysOutOfTheOutput() throws IOException {
    Ran ran =
        run(
            "convert",
            "--to",
            "bibframe",
            "--ontology",
            shown("turtle", 1, "ontology.ttl"),
            shown("turtle", 0, "records.ttl"));

    assertThat(ran.out())
        .as(ran.err())
        .contains("bf:Monograph", "bf:mainTitle \"Tide tables\"", "Wren, John", "relators:ctb")
        .doesNotContain("subClassOf");
  }

  @Test
  void withNeitherTheRefusalNamesTheNamespaceAndTheRemedy() throws IOException {
    Ran ran = run("convert", "--to", "bibframe", shown("turtle", 0, "records.ttl"));

    assertThat(ran.status()).isOne();
    assertThat(ran.err()).contains("unknown-model", "https://library.example/terms/", "--ontology");
  }
}
