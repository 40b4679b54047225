package org.bibmodels.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Inventory;
import org.bibmodels.mapping.Registry;
import org.bibmodels.marc.Marc;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the figures for what national libraries publish above their floors. */
@EnabledIfSystemProperty(named = "bibmodels.shared", matches = ".+")
class SourceFiguresTest {
  private static final Path CORPUS = FiguresTest.corpus("national");

  @ParameterizedTest
  @CsvSource({
    "lobid/records.zip lobid/context/context.jsonld, 7",
    "tib/records.zip, 7",
    "gutenberg/records.zip, 6",
    "ndl/records.zip, 7"
  })
  void theChiefValuesArrive(String files, int kinds) {
    SourceArrival arrival =
        SourceArrival.of(Splitter.on(' ').splitToStream(files).map(CORPUS::resolve).toList());
    // These say that no creator is known.
    arrival.missed.get(SourceArrival.Kind.CREATORS).removeAll(Set.of("anonymous", "various"));

    assertThat(arrival.stated.keySet())
        .hasSize(kinds)
        .allSatisfy(kind -> assertThat(arrival.share(kind)).as("%s", arrival).isGreaterThan(0.99));
  }

  @ParameterizedTest
  @CsvSource({
    "cinii/records, cinii, 7",
    "dnb/records, dnb, 3",
    "ndl/records-iss.zip, ndl, 24",
    "opencitations/records, fabio, 174",
    "bibframe-lite/records, bibframe-lite, 11",
    "bffi/records, bffi, 1",
    "libris/records, libris, 4"
  })
  void theOtherSourcesAreDetectedAndReachMarc(String files, String model, long records) {
    Registry registry = Registry.installed();
    Dataset source =
        Rdf.reader()
            .jsonLdContext("", CORPUS.resolve("libris/context/kbv.jsonld"))
            .add(CORPUS.resolve(files))
            .toDataset();

    assertThat(registry.detect(source).id()).isEqualTo(model);
    assertThat(
            Inventory.of(registry.convert(source, Marc.ontology()).dataset(), Marc.ontology())
                .entities()
                .values())
        .containsExactly(records);
  }
}
