package org.bibmodels.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.bibmodels.bibframe.record.BibframeRecords;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.marc.Marc;
import org.bibmodels.marc.MarcToBibframe;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EachRecordTest {
  private static JavaSparkContext spark;
  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark = Conversions.start("local[2]");
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  /** Each record is followed by its holdings, which name it in no 004. */
  private Path marc(int count) throws IOException {
    IntFunction<String> record =
        number ->
            """
        =LDR  00000nam a2200000 i 4500
        =001  r%03d
        =245  00$aTitle %<d.

        =LDR  00000nx  a2200000   4500
        =001  h
        =852  \\\\$hShelf %<d

        """
                .formatted(number);
    Path text =
        Files.writeString(
            folder.resolve("in.mrk"),
            IntStream.range(0, count).mapToObj(record).collect(joining()));
    Marc.write(Rdf.read(text), folder.resolve("in.mrc"));
    return folder.resolve("in.mrc");
  }

  private Report convert(MappingSupplier mapping, Path input) {
    return SparkConversion.of(mapping)
        .eachRecord()
        .withPartSize(10)
        .run(spark, input.toString(), folder.resolve("out").toString());
  }

  private Dataset output() {
    return Rdf.read(
        IntStream.range(0, 100)
            .mapToObj(i -> folder.resolve("out/part-%05d.nt".formatted(i)))
            .filter(Files::exists)
            .toArray(Path[]::new));
  }

  @Test
  void oneFileIsSplitBetweenRecordsAndGivesWhatItGivesInMemory() throws IOException {
    Path input = marc(30);
    Result whole = MarcToBibframe.defaults().apply(Rdf.read(input));

    Report report = convert(MarcToBibframe::defaults, input);

    assertThat(folder.resolve("out/part-00004.nt")).exists();
    assertThat(output().isIsomorphicTo(whole.dataset())).isTrue();
    assertThat(report.problems()).isEmpty();
    assertThat(report.statements()).isEqualTo(whole.report().statements());
  }

  @Test
  void aControlNumberInTwoTasksIsReported() throws IOException {
    Path input = marc(10);
    Files.copy(input, folder.resolve("again.mrc"));

    assertThat(convert(MarcToBibframe::defaults, folder.resolve("*.mrc")).problems())
        .map(Problem::code)
        .contains("shared-name");
  }

  @Test
  void anArchiveOfRecordsInAnySyntaxIsRead() throws IOException {
    Path archive = folder.resolve("records.zip");
    BibframeRecords.of(MarcToBibframe.defaults().apply(Rdf.read(marc(3))).dataset())
        .write(archive, RdfSyntax.RDFXML);

    convert(BibframeToRda::defaults, archive);

    assertThat(output().isIsomorphicTo(BibframeToRda.defaults().apply(Rdf.read(archive)).dataset()))
        .isTrue();
  }

  @Test
  void aRefusalNamesItsFileAndLeavesNoOutput() throws IOException {
    Path input =
        Files.writeString(folder.resolve("page.html"), "<html><body>Not found</body></html>");

    assertThatThrownBy(() -> convert(BibframeToRda::defaults, input))
        .isInstanceOf(BibmodelsException.class)
        .hasMessageContaining("page.html");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
