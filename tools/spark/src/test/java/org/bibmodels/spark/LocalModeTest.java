package org.bibmodels.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.edm.Delivery;
import org.bibmodels.mapping.rdabibframe.Agents;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Grouping;
import org.bibmodels.testkit.Families;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalModeTest {
  private static final Path ROOT = Path.of(System.getProperty("bibmodels.root"));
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

  private static Mapping between(String from, String to, Strategy... strategies) {
    Registry registry = Registry.installed();
    return registry.mapping(
        registry.model(from),
        registry.model(to),
        to.equals("edm")
            ? new Strategy[] {
              Delivery.of("Library", iri("http://creativecommons.org/publicdomain/mark/1.0/"))
            }
            : strategies);
  }

  /** Families that link to each other in no way, but share their people, languages and titles. */
  private Path families(String model) {
    Dataset.Builder all = Dataset.builder();
    RandomGenerator<Dataset> generator =
        Families.in(Registry.installed().model(model)).generator(100);
    Random random = new Random(9);
    for (int i = 0; i < 12; i++) {
      all.addAll(
          Rdf.parse(
              Rdf.toString(generator.next(random).value(), RdfSyntax.NTRIPLES)
                  .replaceAll("example.org/(?!person)", "example.org/" + i + "/")));
    }
    Rdf.write(all.build(), folder.resolve("in.nt"));
    return folder.resolve("in.nt");
  }

  @ParameterizedTest
  @CsvSource({
    "rda,bibframe",
    "bibframe,rda",
    "rda,frbr",
    "frbr,rda",
    "rda,frbr-core",
    "frbr-core,rda",
    "rda,lrm",
    "lrm,rda",
    "lrm,frbroo",
    "frbroo,lrm",
    "lrm,lrmoo",
    "lrmoo,lrm",
    "bibframe,edm",
    "edm,bibframe",
    "bibframe,schemaorg",
    "schemaorg,bibframe",
    "bibframe,bibliotek-o",
    "bibliotek-o,bibframe",
    "bibframe1,bibframe"
  })
  void eachMappingGivesWhatItGivesInMemory(String from, String to) throws IOException {
    Conversions.assertSameAsInMemory(
        spark, () -> between(from, to), inSession(from), folder.resolve("out"));
  }

  private Path inSession(String model) {
    JqwikSession.start();
    try {
      return families(model);
    } finally {
      JqwikSession.finish();
    }
  }

  @Test
  void theManualsExampleRuns() {
    Path records = inSession("bibframe");
    String input = records.toString();
    String output = folder.resolve("out").toString();

    Report report = SparkConversion.of(BibframeToRda::defaults).run(spark, input, output);

    assertThat(report.statements()).isEqualTo(Rdf.read(records).size());
  }

  @Test
  void aReportSaysWhenItLeavesProblemsOut() throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("in.nt"),
            ("<urn:w> <" + RDF.TYPE + "> <" + BF.WORK + "> .\n<urn:a> broken .\n").repeat(10_005));

    Report report =
        SparkConversion.of(BibframeToRda::defaults)
            .run(spark, input.toString(), folder.resolve("out").toString());

    assertThat(report.problems()).hasSize(10_001).last().asString().contains("more-problems");
  }

  private static String works(String start, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "<" + start + i + "> <" + RDF.TYPE + "> <" + BF.WORK + "> .\n")
        .collect(joining());
  }

  private Report convert(Path input, String output) {
    return SparkConversion.of(BibframeToRda::defaults)
        .withPartSize(40)
        .run(spark, input.toString(), folder.resolve(output).toString());
  }

  @Test
  void subfoldersAreReadAndRelativeIrisResolvedAsInMemory() throws IOException {
    Path input = folder.resolve("my récords");
    Files.createDirectories(input.resolve("2020/may"));
    Files.writeString(input.resolve("_first.nt"), works("urn:w", 30));
    Files.writeString(input.resolve("2020/may/more.nt"), works("work/", 90));

    Conversions.assertSameAsInMemory(spark, BibframeToRda::defaults, input, folder.resolve("out"));
  }

  @Test
  void theShareOfFaultsIsThatOfTheFileAndNotOfABlock() throws IOException {
    String broken = "<html> broken .\n";
    Path sound =
        Files.writeString(
            folder.resolve("a.nt"), works("urn:a", 40) + broken.repeat(80) + works("urn:b", 40));
    Path unsound =
        Files.writeString(folder.resolve("b.nt"), works("urn:a", 40) + broken.repeat(121));

    assertThat(convert(sound, "a").statements()).isEqualTo(80);
    assertThatThrownBy(() -> convert(unsound, "b"))
        .hasMessageStartingWith(unsound + ":41: ")
        .hasMessageEndingWith("[syntax-error]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.ttl.bz2", "a.rdf.gz", "a.jsonl", "a.nt.xz", "a.tar.gz"})
  void otherSyntaxesAreRefusedHoweverTheyAreCompressed(String name) throws IOException {
    Path input = Files.writeString(folder.resolve(name), works("urn:w", 1));

    assertThatThrownBy(() -> convert(input, "out")).hasMessageEndingWith("[not-ntriples]");
  }

  @Test
  void theOutputsOfTwoJobsShareNoBlankNode() throws IOException {
    StringBuilder both = new StringBuilder();
    for (String job : List.of("a", "b")) {
      convert(
          Files.writeString(
              folder.resolve(job + ".nt"),
              "_:w <" + RDF.TYPE + "> <" + BF.WORK + "> .\n" + works("urn:" + job, 1)),
          job);
      both.append(Files.readString(folder.resolve(job).resolve("part-r-00000.nt")));
    }

    assertThat(Rdf.parse(both.toString())).hasSize(2 * Rdf.read(folder.resolve("a")).size());
  }

  @Test
  void aChainGroupsByKeysAcrossParts() throws IOException {
    Conversions.assertSameAsInMemory(
        spark,
        () -> between("schemaorg", "rda", Grouping.keys()),
        inSession("schemaorg"),
        folder.resolve("out"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"converted-families/pride-and-prejudice.nt.gz", "converted-large/gpo-legal.nt.gz"})
  @EnabledIfSystemProperty(named = "bibmodels.shared", matches = ".+")
  void realRecordsAndTheirAgentsAreMatched(String file) throws IOException {
    Conversions.assertSameAsInMemory(
        spark,
        () -> between("bibframe", "rda", Grouping.keys(), Agents.CATALOGUE),
        ROOT.resolve(System.getProperty("bibmodels.shared")).resolve("corpus/bibframe/" + file),
        folder.resolve("out"));
  }

  @Test
  void aLanguageDoesNotGlueRecordsTogetherAndABadLineIsPlaced() throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("in.nt"),
            IntStream.range(0, 90)
                .mapToObj(
                    i ->
                        "<urn:w"
                            + i
                            + "> <"
                            + RDF.TYPE
                            + "> <"
                            + BF.WORK
                            + "> .\n<urn:w"
                            + i
                            + "> <"
                            + BF.LANGUAGE_PROP
                            + "> <urn:english> .\n")
                .collect(
                    joining(
                        "",
                        "",
                        "<urn:a> broken .\n<urn:english> <" + RDFS.LABEL + "> \"English\" .\n")));

    try (Scratch scratch = new Scratch()) {
      JavaRDD<Unit> units = InputFiles.read(spark, input.toString(), BibframeToRda::defaults, 50);

      assertThat(InputFiles.problemsIn(units))
          .singleElement()
          .asString()
          .startsWith(input + ":181: ");
      assertThat(
              new Placement(units.filter(unit -> unit.size > 0), 3, scratch)
                  .parts(BibframeToRda::defaults)
                  .countByKey()
                  .values())
          .hasSize(3)
          .allMatch(count -> count > 10 && count < 60);
    }
    assertThatThrownBy(
            () ->
                SparkConversion.of(BibframeToRda::defaults)
                    .run(spark, input.toString(), folder.toString()))
        .hasMessageContaining("exists already");
  }
}
