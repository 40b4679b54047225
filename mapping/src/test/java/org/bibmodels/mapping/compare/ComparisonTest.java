package org.bibmodels.mapping.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Shared;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Profile;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.mapping.rdabibframe.WorkRelations;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class ComparisonTest {
  @Test
  void aLinkCountsOnceInAnySpellingAndDifferencesAreListed() {
    Comparison comparison =
        Comparison.of(
            Turtle.of(
                ":a a bf:Work ; bf:translation :b, :c . :b a bf:Work ; bf:translationOf :a . :c a bf:Work ."),
            Turtle.of(
                ":a a bf:Work . :b a bf:Work ; bf:relation [ bf:relationship relationship:translationof ; bf:associatedResource :a ] . :c a bf:Work . :d a bf:Work ."));

    assertThat(comparison.entities().missed()).containsExactly("bf:Work urn:x:d");
    assertThat(comparison.entities().recall()).isEqualTo(0.75);
    assertThat(comparison.relationship(BF.TRANSLATION_OF).unverified())
        .containsExactly("urn:x:a -> urn:x:c");
    assertThat(comparison.relationship(BF.TRANSLATION).precision()).isEqualTo(0.5);
    assertThat(comparison.groupings())
        .extracting(Score::verified, Score::inResult, Score::inGold)
        .containsExactly(1L, 3L, 1L);
  }

  @Test
  void aKeyMatchesEntitiesWithOtherIris() {
    Dataset result = Turtle.of(":x a bf:Instance ; bf:identifiedBy [ rdf:value '1' ] .");
    Dataset gold = Turtle.of(":y a bf:Instance ; bf:identifiedBy [ rdf:value '1' ] .");

    assertThat(Comparison.of(result, gold).entities().verified()).isZero();
    assertThat(
            Comparison.of(result, gold, EntityKey.values(List.of(BF.IDENTIFIED_BY, RDF.VALUE)))
                .entities()
                .verified())
        .isOne();
  }

  @Test
  @EnabledIfSystemProperty(named = Shared.PROPERTY, matches = ".+")
  void theFindingsOnTheLiteraryFamiliesAreReproduced() {
    Dataset rda = Rdf.read(Shared.path("cases/literary-families/rda.nt"));
    Dataset bibframe = Rdf.read(Shared.path("cases/literary-families/bibframe.nt"));
    RdaToBibframe.Builder classic = RdaToBibframe.builder().profile(Profile.CLASSIC);
    Comparison suppressed = Comparison.of(classic.build().apply(rda).dataset(), bibframe);
    Comparison fannedOut =
        Comparison.of(
            classic.workRelations(WorkRelations.fanOut()).build().apply(rda).dataset(), bibframe);
    Comparison back = Comparison.of(BibframeToRda.defaults().apply(bibframe).dataset(), rda);

    assertThat(
            List.of(
                suppressed.entities(),
                suppressed.relationship(BF.TRANSLATION),
                suppressed.relationship(BF.HAS_DERIVATIVE),
                fannedOut.relationship(BF.HAS_DERIVATIVE)))
        .extracting(Score::verified, Score::inResult, Score::inGold)
        .containsExactly(
            tuple(431L, 431L, 431L),
            tuple(49L, 49L, 49L),
            tuple(28L, 28L, 28L),
            tuple(28L, 443L, 28L));
    assertThat(back.entitiesByClass().get(RDAC.WORK))
        .extracting(Score::inResult, Score::inGold)
        .containsExactly(57L, 48L);
    assertThat(back.groupings().precision()).isOne();
  }
}
