package org.bibmodels.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.nio.file.Path;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.junit.jupiter.api.Test;

class CorrectCatalogueTest {
  private static final String PREFIXES =
      "@prefix : <https://example.org/odyssey/> . @prefix rdaa: <http://rdaregistry.info/Elements/a/> . @prefix rdam: <http://rdaregistry.info/Elements/m/> . @prefix rdaw: <http://rdaregistry.info/Elements/w/> . ";

  @Test
  void onlyWhatWasCorrectedChanges() {
    Dataset before =
        Rdf.read(Path.of("odyssey.ttl")).union(Rdf.parse(CorrectCatalogue.ACQUISITION));
    Dataset after = CorrectCatalogue.correct(before);

    assertThat(after.difference(before))
        .containsExactlyInAnyOrderElementsOf(
            Rdf.parse(
                PREFIXES
                    + ":hymns rdaw:P10436 :homer . :homer rdaa:P50103 'Homerus' . :hackett-2000 rdam:P30176 'Hackett Publishing' . :hackett-2007 rdam:P30176 'Hackett Publishing' ."));
    assertThat(before.difference(after))
        .containsExactlyInAnyOrderElementsOf(
            Rdf.parse(
                    PREFIXES
                        + CorrectCatalogue.ACQUISITION
                        + ":hackett-2000 rdam:P30176 'Hackett' . :hackett-2007 rdam:P30176 'Hackett' .")
                .union(Dataset.of(before.about(iri("https://example.org/odyssey/hamburg-1781")))));
  }
}
