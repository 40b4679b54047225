package org.bibmodels.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.benchmarks.MarcReference.Kind;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Inventory;
import org.bibmodels.marc.Marc;
import org.bibmodels.marc.MarcToBibframe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the figures for MARC above their floors. */
@EnabledIfSystemProperty(named = "bibmodels.shared", matches = ".+")
class MarcFiguresTest {
  private static final Path CORPUS = FiguresTest.corpus("marc");

  /** What is said of each file that gives fewer records than it has. */
  private static final ImmutableMap<String, String> CAUSES =
      ImmutableMap.of(
          "irregular/marc4j/008008027.mrc.gz", "cut short",
          "irregular/xbib/zdbtitutf8.mrc.gz", "cut short",
          "irregular/marc4j/bad_oversize_field_bad_directory.mrc.gz", "UNIMARC",
          "irregular/pymarc/testunimarc.dat.gz", "UNIMARC",
          "irregular/pymarc/1251.dat.gz", "--encoding");

  @Test
  void everyFileGivesItsRecordsOrACause() throws IOException {
    for (String line : Iterables.skip(Files.readAllLines(CORPUS.resolve("FILES.tsv")), 1)) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      String name = cells.get(0);
      try {
        Dataset records = Rdf.read(CORPUS.resolve(name));
        if (CAUSES.containsKey(name)) {
          assertThat(records.problems().toString()).contains(CAUSES.get(name));
        }
        assertThat(Inventory.of(records, Marc.ontology()).entities().values())
            .as(name)
            .containsExactly(Long.parseLong(cells.get(6)) - (CAUSES.containsKey(name) ? 1 : 0));
      } catch (BibmodelsException refusal) {
        assertThat(CAUSES).as(refusal.getMessage()).containsKey(name);
        assertThat(refusal).hasMessageContaining(CAUSES.get(name));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "marc4j/brkrtest, .mrc .mrk .mrk8 _UTF8.mrc",
    "gpo/basic_coll_el_, XML.xml marc8.mrc utf8.mrc",
    "solrmarc/specTestRecs, .mrc .xml _withBOM.xml",
    "traject/test_data.utf8, .json .marc.xml .mrc"
  })
  void oneSetInSeveralFormatsGivesOneGraph(String set, String endings) {
    assertThat(
            Splitter.on(' ')
                .splitToStream(endings)
                .map(
                    ending ->
                        MarcToBibframe.defaults()
                            .apply(Rdf.read(CORPUS.resolve(set + ending + ".gz")))
                            .dataset())
                .map(graph -> Rdf.toString(graph, RdfSyntax.NTRIPLES))
                .distinct()
                .count())
        .isOne();
  }

  @Test
  void weSayWhatTheLibraryOfCongressSays() throws IOException {
    MarcReference comparison = MarcReference.of(CORPUS);

    for (Kind kind : Kind.values()) {
      // The manual says why these differ more.
      double floor =
          Set.of(Kind.SUBJECTS, Kind.PROVISIONS, Kind.NOTES).contains(kind) ? 0.96 : 0.98;
      assertThat(comparison.theirs().get(kind).ratio())
          .as("%s of theirs", kind)
          .isGreaterThan(floor);
      assertThat(comparison.ours().get(kind).ratio()).as("%s of ours", kind).isGreaterThan(floor);
    }
  }

  @Test
  void subfieldsMapAndReturn() {
    MarcTrip trip =
        MarcTrip.of(
            Stream.of("lc-dataset", "gpo", "library-carpentry").map(CORPUS::resolve).toList());

    assertThat(trip.unmapped.ratio()).as(trip::toString).isLessThan(0.02);
    assertThat(trip.returned.ratio()).as(trip::toString).isGreaterThan(0.92);
  }
}
