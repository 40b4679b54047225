package org.bibmodels.examples.yee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaManifestation;
import org.bibmodels.testkit.BibAssertions;
import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.api.Test;

class YeeToRdaTest {
  private static final IRI EDITION = iri("https://example.org/edition");
  private static final IRI SCORE = iri("https://example.org/score");

  @Test
  void aTitleManifestationGivesItsFactsToItsEditionsAndInstrumentsKeepTheirNumbers() {
    YeeManifestation edition = YeeManifestation.builder(EDITION).build();
    YeeExpression score =
        YeeExpression.builder(SCORE)
            .addScoredFor(YeeInstrumentation.builder().addNumber("2").addInstrument("oboe").build())
            .addScoredFor(
                YeeInstrumentation.builder().addNumber("3").addInstrument("guitar").build())
            .build();
    YeeTitleManifestation title =
        YeeTitleManifestation.builder()
            .addTitle("Serenade")
            .addPresents(score)
            .addIssuedAs(edition)
            .build();

    Result result =
        Registry.installed().convert(Yee.binder().toDataset(edition, score, title), Rda.ontology());

    RdaManifestation rda = result.dataset().find(RdaManifestation.TYPE, EDITION).orElseThrow();
    assertThat(rda.titleProper().strings()).containsExactly("Serenade");
    assertThat(rda.expressionManifested().get(0).mediumOfPerformanceOfMusicalContent().strings())
        .containsExactly("guitar (3)", "oboe (2)");
    BibAssertions.assertThat(result.report()).hasCount(Outcome.UNMAPPED, 0);
  }

  @Test
  void eachTitleOfASerialReachesBibframeAsAWork() {
    Dataset serial =
        Rdf.parse(
            "@prefix ycr: <https://example.org/yee/> . <urn:serial> a ycr:Work . <urn:old> a ycr:SerialTitle ; ycr:titleOfSerial <urn:serial> . <urn:new> a ycr:SerialTitle ; ycr:continues <urn:old> .");

    BibAssertions.assertThat(Registry.installed().convert(serial, Bibframe.ontology()).dataset())
        .contains("<urn:new> bf:precededBy <urn:old> . <urn:old> bf:partOf <urn:serial> .");
  }
}
