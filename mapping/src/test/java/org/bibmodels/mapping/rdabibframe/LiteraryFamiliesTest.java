package org.bibmodels.mapping.rdabibframe;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Shared;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Synthetic families shaped like the gold datasets of Zapounidou's thesis. */
@EnabledIfSystemProperty(named = Shared.PROPERTY, matches = ".+")
class LiteraryFamiliesTest {
  private final Dataset rda = Rdf.read(Shared.path("cases/literary-families/rda.nt"));

  private static RdaToBibframe.Builder classic() {
    return RdaToBibframe.builder().profile(Profile.CLASSIC);
  }

  /** A link and its inverse count as one. */
  private static int links(Dataset data, Ontology model, IRI property) {
    IRI inverse = model.inverse(property).orElseThrow();
    return data.stream()
        .filter(each -> each.getPredicate().equals(property) || each.getPredicate().equals(inverse))
        .map(
            each ->
                each.getPredicate().equals(property)
                    ? List.of(each.getSubject(), each.getObject())
                    : List.of(each.getObject(), each.getSubject()))
        .collect(toSet())
        .size();
  }

  @Test
  void classicProfile() {
    Result result = classic().build().apply(rda);

    assertThat(result.dataset().classCounts())
        .containsEntry(BF.WORK, 195L)
        .containsEntry(BF.INSTANCE, 236L)
        .doesNotContainKey(BF.HUB);
    assertThat(
            Stream.of(BF.TRANSLATION, BF.HAS_DERIVATIVE, BF.HAS_EXPRESSION)
                .map(each -> links(result.dataset(), Bibframe.ontology(), each)))
        .containsExactly(49, 28, 147);
    assertThat(result.report().suppressedBy())
        .containsExactly(entry("work-relations:suppress", 31L));
  }

  @Test
  void pairs() {
    assertThat(
            links(
                classic().clustering(Clustering.pairs()).build().apply(rda).dataset(),
                Bibframe.ontology(),
                BF.HAS_EXPRESSION))
        .isEqualTo(1114);
  }

  @Test
  void fanOut() {
    assertThat(
            links(
                classic().workRelations(WorkRelations.fanOut()).build().apply(rda).dataset(),
                Bibframe.ontology(),
                BF.HAS_DERIVATIVE))
        .isEqualTo(443);
  }

  @Test
  void bibframeToRda() {
    Dataset data =
        BibframeToRda.defaults()
            .apply(Rdf.read(Shared.path("cases/literary-families/bibframe.nt")))
            .dataset();

    assertThat(data.classCounts())
        .containsEntry(RDAC.WORK, 57L)
        .containsEntry(RDAC.EXPRESSION, 195L)
        .containsEntry(RDAC.MANIFESTATION, 236L);
    assertThat(links(data, Rda.ontology(), RDAE.TRANSLATED_AS)).isEqualTo(49);
  }

  @Test
  void classicRoundTrip() {
    assertThat(
            classic().build().andThen(BibframeToRda.defaults()).apply(rda).dataset().classCounts())
        .containsEntry(RDAC.WORK, 48L);
  }

  @Test
  void defaultRoundTripReturnsEveryStatementAndAddsOnlyInverses() {
    Dataset returned =
        RdaToBibframe.defaults().andThen(BibframeToRda.defaults()).apply(rda).dataset();

    assertThat(returned.classCounts()).containsEntry(RDAC.WORK, 48L);
    assertThat(rda.statements()).allMatch(each -> returned.indexOf(each) >= 0);
    assertThat(
            returned.stream()
                .filter(each -> rda.indexOf(each) < 0)
                .map(Statement::getPredicate)
                .distinct())
        .containsExactlyInAnyOrder(RDAE.WORK_EXPRESSED, RDAM.EXPRESSION_MANIFESTED);
    assertThat(
            returned.stream()
                .map(Statement::getPredicate)
                .filter(
                    each ->
                        Rda.ontology().isA(each, RDAW.RELATED_WORK_OF_WORK)
                            || Rda.ontology().isA(each, RDAE.RELATED_EXPRESSION_OF_EXPRESSION)))
        .hasSize(108);
  }
}
