package org.bibmodels.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.bibmodels.cli.Ran.run;
import static org.bibmodels.cli.Ran.runOn;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.RecordConversion;
import org.bibmodels.mapping.rdabibframe.Agents;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.marc.MarcToBibframe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EachRecordTest {
  @TempDir Path folder;

  /**
   * Enough for several rounds of work, in falling order of their IRIs, and with a series in common.
   */
  private static String marc(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                """
        =LDR  00000nam a2200000 i 4500
        =001  r%04d
        =008  000101s1966
        =041  0\\$a%s
        =100  1\\$aAuthor %d.
        =245  10$aTitle %d.
        =650  \\0$aCats$xHistory.
        =830  \\0$aSeries.$0http://example.org/series
        =999  \\\\$alocal

        """
                    .formatted(count - i, i % 7 == 0 ? "(eng)" : "eng", i, i))
        .collect(joining());
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nt", "nq", "ttl", "trig", "rdf", "jsonld", "nt.gz"})
  void everySyntaxHoldsTheGraphOfTheWholeConversion(String extension) {
    Ran each =
        runOn(
            marc(12),
            "convert",
            "--each-record",
            "--to",
            "bibframe",
            "-",
            "-o",
            file("each." + extension));
    Ran whole = runOn(marc(12), "convert", "--to", "bibframe", "-");

    assertThat(each.status()).isZero();
    assertThat(
            Rdf.reader()
                .strict()
                .add(folder.resolve("each." + extension))
                .toDataset()
                .isIsomorphicTo(Rdf.parse(whole.out())))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bibframe", "rda", "schemaorg"})
  void recordsThatShareNothingHaveTheReportOfTheWhole(String model) throws IOException {
    String input = file("in.mrk", marc(40).replaceAll("=830.*\n", ""));
    run(
        "convert",
        "--each-record",
        "--to",
        model,
        input,
        "-o",
        file("each.nt"),
        "--report",
        file("each.json"));
    run("convert", "--to", model, input, "-o", file("whole.nt"), "--report", file("whole.json"));

    assertThat(
            Rdf.read(folder.resolve("each.nt"))
                .isIsomorphicTo(Rdf.read(folder.resolve("whole.nt"))))
        .isTrue();
    ObjectNode each =
        (ObjectNode) new ObjectMapper().readTree(folder.resolve("each.json").toFile());
    ObjectNode whole =
        (ObjectNode) new ObjectMapper().readTree(folder.resolve("whole.json").toFile());
    // A later step sees the terms that records share once in each record.
    assertThat(each.remove(List.of("steps"))).isEqualTo(whole.remove(List.of("steps")));
  }

  @Test
  void theOutputIsInTheOrderOfTheInputAndTheSameInEveryRun() {
    String[] command = {
      "convert", "--each-record", "--to", "bibframe", "--syntax", "ntriples", "-"
    };
    Ran ran = runOn(marc(1200), command);

    assertThat(ran.out().lines().filter(line -> line.endsWith("/bibframe/Instance> .")))
        .hasSize(1200)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(runOn(marc(1200), command)).isEqualTo(ran);
  }

  @Test
  void linesOfJsonAndFilesOfAFolderAreRecordsWithBlankNodesOfTheirOwn() throws IOException {
    String line =
        """
        {"@context": {"@vocab": "http://id.loc.gov/ontologies/bibframe/"}, "@id": "http://example.org/%s", "@type": "Instance", "title": {"@id": "_:t", "mainTitle": "%<s"}}
        """;
    Files.createDirectory(folder.resolve("in"));
    file("in/a.jsonl", line.formatted("a") + line.formatted("b"));
    file("in/b.jsonld", line.formatted("c"));

    try (Stream<Dataset> records = Rdf.reader().records(folder.resolve("in"))) {
      assertThat(records.map(Dataset::size)).containsExactly(3, 3, 3);
    }
    String[] command = {
      "convert", "--each-record", "--to", "bibframe", "--syntax", "ntriples", file("in")
    };
    assertThat(Rdf.parse(run(command).out()).isIsomorphicTo(Rdf.read(folder.resolve("in"))))
        .isTrue();
    assertThat(run(command)).isEqualTo(run(command));
  }

  @Test
  void marcAndFilesOfRecordsAreWrittenToo() throws IOException {
    runOn(marc(3), "convert", "--each-record", "--to", "bibframe", "-", "-o", file("records.zip"));
    Ran back = run("convert", "--each-record", "--to", "marc", file("records.zip"));

    assertThat(back.out().lines().filter(line -> line.startsWith("=001")))
        .containsExactly("=001  r0003", "=001  r0002", "=001  r0001");
  }

  @Test
  void aRecordThatComesTwiceGetsTwoFiles() throws IOException {
    String record = file("one.ttl", runOn(marc(1), "convert", "--to", "bibframe", "-").out());
    run("convert", "--each-record", "--to", "bibframe", record, record, "-o", file("out") + "/");

    assertThat(folder.resolve("out").toFile().list()).hasSize(2);
  }

  @Test
  void aStrategyThatComparesRecordsIsRefused() {
    Ran ran = runOn(marc(1), "convert", "--each-record", "--to", "rda", "--grouping", "keys", "-");

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains("--grouping", "--each-record");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                BibframeToRda.builder()
                    .agents(Agents.CATALOGUE)
                    .build()
                    .applyToEach(Stream.empty()))
        .withMessageContaining("agents");
  }

  @Test
  void aLateFailureLeavesNoFile() throws IOException {
    Ran ran =
        run(
            "convert",
            "--each-record",
            "--to",
            "bibframe",
            file("in.mrk", marc(900)),
            file("missing.mrk"),
            "-o",
            file("out.nt"),
            "--report",
            file("report.json"));

    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.err()).contains("missing.mrk", "no such file");
    assertThat(folder.toFile().list()).containsExactly("in.mrk");
  }

  @Test
  void onlyALittleMoreIsReadThanIsAskedFor() throws IOException {
    Path input = Path.of(file("in.mrk", marc(9000)));
    AtomicLong bytesRead = new AtomicLong();

    try (RecordConversion conversion =
        MarcToBibframe.defaults()
            .withThreads(2)
            .applyToEach(Rdf.reader().onProgress(bytesRead::addAndGet).records(input))) {
      assertThat(conversion.records().findFirst().orElseThrow().subjects())
          .contains(iri("http://example.org/r9000#Work"));
    }
    assertThat(bytesRead.get()).isBetween(1L, Files.size(input) / 2);
  }
}
