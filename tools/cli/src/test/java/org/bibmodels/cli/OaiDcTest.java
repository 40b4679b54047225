package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.cli.Ran.run;
import static org.bibmodels.cli.Ran.runOn;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OaiDcTest {
  private static final String HARVEST =
      """
      <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>
      <record><header status="deleted"><identifier>oai:repository.example:1</identifier></header></record>
      <record><header><identifier>oai:repository.example:2</identifier></header><metadata>
      <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
        <dc:title>Tides &amp; currents</dc:title>
        <dc:title>A second title</dc:title>
        <dc:creator>Wren, John; Lark, Ann</dc:creator>
        <dc:creator>Unknown</dc:creator>
        <dc:contributor>Pipit, Paul (1824-1877). Illustrateur</dc:contributor>
        <dc:date>2019-03-04T10:00:00Z</dc:date>
        <dc:date>1998</dc:date>
        <dc:type>info:eu-repo/semantics/article</dc:type>
        <dc:identifier>https://doi.org/10.1000/182</dc:identifier>
        <dc:language>en_US</dc:language>
      </oai_dc:dc></metadata></record>
      </ListRecords></OAI-PMH>
      """;

  @TempDir Path folder;

  @Test
  void aHarvestGivesARecordWithoutTheRepositorysTimeStamp() {
    Ran ran = runOn(HARVEST, "convert", "--to", "marc", "-");

    assertThat(ran.out())
        .as(ran.err())
        .containsOnlyOnce("=LDR")
        .contains(
            "naa a", "$aTides & currents.", "$aWren, John", "$c1998.", "$a10.1000/182$2doi", "eng")
        .doesNotContain("2019");
  }

  @Test
  void theFirstTitleIsTheMainOneAndEachNameIsOneAgent() {
    assertThat(runOn(HARVEST, "convert", "--to", "marc", "-").out())
        .contains(
            "=245  00$aTides",
            "$aA second title",
            "$aWren, John,$ecreator",
            "$aLark, Ann,$ecreator",
            "$aPipit, Paul$d(1824-1877),$eillustrator",
            "$aCreator: Unknown")
        .doesNotContain("$aUnknown");
  }

  @Test
  void aHarvestThatIsCalledMarcIsRefused() {
    assertThat(runOn(HARVEST, "convert", "--from", "marc", "--to", "marc", "-").err())
        .contains("holds no MARC record")
        .doesNotContain("internal error");
  }

  @Test
  void anArticleIsNoBook() {
    assertThat(runOn(HARVEST, "convert", "--to", "schemaorg", "-").out())
        .contains("schema:Article")
        .doesNotContain("schema:Book");
  }

  @Test
  void eachRecordGetsAFileThatIsReadAgain() throws IOException {
    run(
        "convert",
        "--to",
        "dc",
        Path.of(System.getProperty("bibmodels.root"), "examples/odyssey.mrk").toString(),
        "-o",
        folder + "/oai/");

    assertThat(folder.resolve("oai").toFile().listFiles())
        .hasSize(2)
        .allSatisfy(
            file ->
                assertThat(file)
                    .content(UTF_8)
                    .contains("<oai_dc:dc", "<dc:creator>Homer", "<dc:title"));
    assertThat(
            run("convert", "--to", "marc", folder + "/oai")
                .out()
                .lines()
                .filter(line -> line.startsWith("=245")))
        .hasSize(2)
        .allMatch(line -> line.contains("Odyssey"));
  }
}
