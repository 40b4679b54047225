package org.bibmodels.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfItem;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.marc.MarcToBibframe;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  private static final Path SAMPLE = Path.of("odyssey.ttl");
  private static final String BASE = "https://example.org/odyssey/";

  @Test
  void quickstartListsTranslationsAndWritesBibframe(@TempDir Path folder) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Quickstart.run(SAMPLE, folder.resolve("out.ttl"), new PrintStream(printed, true, UTF_8));

    assertThat(printed.toString(UTF_8))
        .contains("[Odyssey] [Fagles, Robert]", "3 Hubs, 9 Works, 9 Instances, 1 Item");
    assertThat(Rdf.read(folder.resolve("out.ttl")).all(BfHub.TYPE)).hasSize(3);
  }

  @Test
  void booksAreListedWithoutPunctuationOrCancelledNumbers(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("record.ttl"),
            """
            @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
            @prefix bflc: <http://id.loc.gov/ontologies/bflc/> .
            @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            <urn:work> a bf:Work ;
              bf:contribution [ a bf:PrimaryContribution ; bf:agent [ rdfs:label "Homer." ] ] .
            <urn:instance> a bf:Instance ; bf:instanceOf <urn:work> ;
              bf:title [ a bf:Title ; bf:mainTitle "The Odyssey /" ] ;
              bf:provisionActivity [ a bf:Publication ; bflc:simpleDate "c1996." ] ;
              bf:identifiedBy [ a bf:Isbn ; rdf:value "0-670-82162-4" ] ,
                [ a bf:Isbn ; rdf:value "0140268863" ;
                  bf:status <http://id.loc.gov/vocabulary/mstatus/cancinv> ] .
            """);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    ListBooks.run(file, new PrintStream(printed, true, UTF_8));

    assertThat(printed.toString(UTF_8).lines())
        .containsExactly("The Odyssey", "  [Homer] 1996", "  ISBN [0670821624]");
  }

  @Test
  void aStreamOfMarcGivesTheGraphOfTheWhole(@TempDir Path folder) {
    Path marc = Path.of("odyssey.mrk");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();

    StreamCatalogue.run(marc, folder.resolve("out.nt"), new PrintStream(printed, true, UTF_8));

    assertThat(printed.toString(UTF_8)).contains("2 Instances");
    assertThat(
            Rdf.read(folder.resolve("out.nt"))
                .isIsomorphicTo(MarcToBibframe.defaults().apply(Rdf.read(marc)).dataset()))
        .isTrue();
  }

  @Test
  void theSampleReturnsFromBibframeWhole() {
    Dataset sample = Rdf.read(SAMPLE);
    Result result = RdaToBibframe.defaults().andThen(BibframeToRda.defaults()).apply(sample);

    assertThat(result.dataset().statements()).containsAll(sample.statements());
    assertThat(result.report().count(Outcome.MAPPED)).isEqualTo(sample.size());
  }

  @Test
  void aBuiltRecordCanBeWalkedInBothDirections() {
    BfWork work = BuildRecord.build().all(BfWork.TYPE).get(0);

    assertThat(work.hasInstance().get(0).carrier().codes(LcCarrier.class))
        .containsExactly(LcCarrier.VOLUME);
    assertThat(work.contribution().get(0).agent().strings()).containsExactly("Fagles, Robert");
  }

  @Test
  void aUsersClusteringLinksTheOriginalToTheRest() {
    Result result = LocalPractice.TO_BIBFRAME.apply(Rdf.read(SAMPLE));

    assertThat(result.dataset().values(iri(BASE + "greek-text"), BF.HAS_EXPRESSION)).hasSize(6);
    assertThat(result.dataset().propertyCounts()).containsEntry(BF.HAS_EXPRESSION, 6L);
    assertThat(result.report().options()).containsEntry("clustering", "around-the-original");
    assertThat(LocalPractice.TO_RDA.apply(result.dataset()).dataset().all(RdaWork.TYPE)).hasSize(3);
  }

  @Test
  void aUsersRuleServesBothDirections() {
    IRI copy = iri(BASE + "longmans-1900-copy");
    Dataset shelved =
        Dataset.builder()
            .addAll(Rdf.read(SAMPLE))
            .add(copy, LocalPractice.LOCAL_SHELF_MARK, literal("PA4025 .A5"))
            .build();
    Result result = LocalPractice.TO_BIBFRAME.apply(shelved);

    assertThat(result.dataset().find(BfItem.TYPE, copy).orElseThrow().shelfMark().strings())
        .containsExactly("PA4025 .A5");
    assertThat(result.report().count(Outcome.UNMAPPED)).isZero();
    assertThat(RdaToBibframe.defaults().apply(shelved).report().count(Outcome.UNMAPPED)).isOne();
    assertThat(
            LocalPractice.TO_RDA
                .apply(result.dataset())
                .dataset()
                .values(copy, LocalPractice.LOCAL_SHELF_MARK))
        .containsExactly(literal("PA4025 .A5"));
  }

  @Test
  void everyJavaSnippetInTheDocumentationIsFromAnExample() throws IOException {
    Path root = Path.of(System.getProperty("bibmodels.root"));
    String examples =
        squeeze(
            readAll(Path.of("src"), ".java")
                + readAll(root.resolve("tools/spark/src/test"), ".java"));
    String documentation =
        Files.readString(root.resolve("README.md")) + readAll(root.resolve("docs"), ".md");

    List<String> snippets =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(documentation)
            .results()
            .map(each -> squeeze(each.group(1)))
            .toList();
    assertThat(snippets).isNotEmpty().allSatisfy(snippet -> assertThat(examples).contains(snippet));
  }

  private static String readAll(Path folder, String extension) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(each -> each.toString().endsWith(extension)).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }

  private static String squeeze(String code) {
    return code.replaceAll("\\s+", "");
  }
}
