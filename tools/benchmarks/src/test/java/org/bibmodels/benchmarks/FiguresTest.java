package org.bibmodels.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.browse.ExplorerPage;
import org.bibmodels.mapping.wemi.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the figures in the documentation above their floors. */
@EnabledIfSystemProperty(named = "bibmodels.shared", matches = ".+")
class FiguresTest {
  static Path corpus(String relative) {
    return Path.of(System.getProperty("bibmodels.root"))
        .resolve(System.getProperty("bibmodels.shared"))
        .resolve("corpus")
        .resolve(relative);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pairs/uw-rda-bibframe/rda", "pairs/colis2019/rda", "rda/lrmdata", "rda/marc2rda"})
  void rdaReturnsFromBibframe(String folder) {
    RoundTrip trip = RoundTrip.of(List.of(corpus(folder)));

    assertThat(trip.exact().ratio()).as(trip::toString).isGreaterThan(0.997);
    assertThat(trip.rdaPredicatesBetween()).isZero();
  }

  @Test
  void bibframeReturnsFromRda() {
    ReturnTrip trip = ReturnTrip.of(List.of(corpus("bibframe/lc-exemplars")));

    assertThat(trip.shares()).containsOnlyKeys(ReturnTrip.Kind.values());
    assertThat(trip.shares().values()).as(trip::toString).allMatch(share -> share.ratio() >= 0.95);
  }

  @Test
  void aValueThatLostATraitHasNotReturned() {
    String record =
        "@prefix bf: <http://id.loc.gov/ontologies/bibframe/> . <urn:x:i> a bf:Instance ; bf:identifiedBy [ a bf:%s ; <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> '1' ] .";
    ReturnTrip trip = new ReturnTrip(new HashMap<>(), new ArrayList<>());
    trip.compare(
        BibframeData.of(Rdf.parse(record.replace("%s", "Lccn"))),
        BibframeData.of(Rdf.parse(record.replace("%s", "Identifier"))));

    assertThat(trip.shares()).containsEntry(ReturnTrip.Kind.IDENTIFIERS, new Share(0, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bibframe/converted-large", "bibframe/lc-exemplars"})
  void bibframeArrivesInRda(String folder) {
    Arrival arrival = Arrival.of(List.of(corpus(folder)));

    assertThat(arrival.arrived())
        .as(arrival::toString)
        .hasSize(6)
        .allSatisfy(
            (kind, share) ->
                assertThat(share.ratio()).isGreaterThan(kind.equals("dates") ? 0.98 : 0.99));
    assertThat(arrival.unmapped().ratio()).isLessThan(0.035);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"bibframe/converted-large", "bibframe/converted-v1.7", "bibframe/lc-exemplars"})
  void bibframeReachesSchemaOrg(String folder) {
    WebArrival arrival = WebArrival.of(List.of(corpus(folder)));

    assertThat(arrival.arrived())
        .as(arrival::toString)
        .hasSize(8)
        .allSatisfy(
            (kind, share) ->
                assertThat(arrival.withoutPlaceholders(kind).ratio())
                    .isGreaterThanOrEqualTo(kind.equals("contributors") ? 0.985 : 0.99));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bibframe/converted-v1.7", "bibframe/lc-exemplars"})
  void everyTextTracesToItsSources(String folder) {
    Precision precision = Precision.of(List.of(corpus(folder)), Precision.MODELS, 1);

    assertThat(precision.findings().values())
        .as(precision::toString)
        .hasSize(4)
        .allSatisfy(
            found -> {
              assertThat(found.traced().whole()).isGreaterThan(1000);
              assertThat(found.untraced()).isZero();
            });
  }

  @Test
  void thePageForFiveThousandRecordsIsUnderTenMegabytes() {
    assertThat(
            ExplorerPage.of(Catalogue.of(Rdf.read(corpus("bibframe/converted-large"))), "Large")
                .getBytes(UTF_8)
                .length)
        .isLessThan(10_000_000);
  }

  @Test
  void keysFindTheWorksThatResearchersFound() throws IOException {
    Dataset golding = Rdf.read(corpus("bibframe/converted-families/golding-plain.nt.gz"));
    Path answers = corpus("bibframe/converted-families/golding-plain.works.tsv");
    GroupingScore score = GroupingScore.of(golding, answers);
    GroupingScore withoutUniform =
        GroupingScore.of(GroupingScore.withoutUniformTitles(golding), answers);

    assertThat(withoutUniform.precision().ratio()).isGreaterThan(0.99);
    assertThat(withoutUniform.recall().ratio()).isGreaterThan(0.45);

    assertThat(score.precision().ratio()).isGreaterThanOrEqualTo(0.99);
    assertThat(score.recall().ratio()).isGreaterThanOrEqualTo(0.97);
  }

  @Test
  void keysKeepTwoNovelsApartThatSomeVolumesHoldBoth() {
    assertThat(
            GroupingScore.largestGroups(
                    List.of(corpus("bibframe/converted-families/pride-and-prejudice.nt.gz")))
                .lines()
                .limit(4)
                .toList())
        .satisfies(
            lines -> {
              assertThat(lines.get(0)).contains("[Pride and prejudice]");
              assertThat(lines.get(1)).doesNotContainIgnoringCase("sensibility");
              assertThat(lines.get(2)).contains("[Sense and sensibility]");
            });
  }

  @Test
  void ourPathsCanBeSetBesideWashingtons() {
    assertThat(
            PathComparison.of(
                corpus("pairs/uw-rda-bibframe/rda/merged.nt.gz"),
                corpus("pairs/uw-rda-bibframe/bibframe/merged.nt.gz")))
        .containsPattern("153 +0 +Hub\n")
        .containsPattern("153 +333 +Work\n")
        .doesNotContain("Instance bf:carrier\n");
  }
}
