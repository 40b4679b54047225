package org.bibmodels.mapping.frbr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.frbr.frbrer.Frbr;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.Profile;
import org.bibmodels.mapping.rdabibframe.WorkRelations;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The first five tests are tables 4-2 to 4-5 of Zapounidou's thesis, and its Wuthering Heights
 * case.
 */
class FrbrerTest {
  private static Result toBibframe(String turtle, Strategy... strategies) {
    return Registry.installed()
        .mapping(Frbr.ontology(), Bibframe.ontology(), strategies)
        .apply(Turtle.of(turtle));
  }

  private static Result toRda(String turtle) {
    return Registry.installed().convert(Turtle.of(turtle), Rda.ontology());
  }

  @Test
  void eachRealizationIsAWorkAndSeveralAreRelatedInPairs() {
    Dataset data =
        toBibframe(
                """
        :odyssey frbrer:isRealizedThrough :e1, :e2, :e3 .
        :iliad frbrer:isRealizedThrough :only .
        :e1 frbrer:isEmbodiedIn :m . :m frbrer:isExemplifiedBy :i .""",
                Profile.CLASSIC,
                Clustering.pairs())
            .dataset();

    Turtle.assertHas(
        data,
        """
        :e1 a bf:Work ; bf:hasExpression :e2, :e3 ; bf:hasInstance :m . :e2 a bf:Work ; bf:hasExpression :e3 . :e3 a bf:Work .
        :only a bf:Work . :m a bf:Instance ; bf:hasItem :i . :i a bf:Item .""");
    assertThat(data.classCounts()).containsEntry(BF.WORK, 4L);
    assertThat(data.propertyCounts()).containsEntry(BF.HAS_EXPRESSION, 3L);
  }

  @ParameterizedTest
  @CsvSource({
    "snd,Audio,",
    "prm,Audio,",
    "spw,Audio,",
    "crd,Cartography,",
    "cri,Cartography,",
    "crm,Cartography,",
    "crt,Cartography,Tactile",
    "crn,Cartography,Tactile",
    "crf,Cartography,",
    "cod,Dataset,Electronic",
    "txt,Text,",
    "tct,Text,Tactile",
    "ntm,NotatedMusic,",
    "tcm,NotatedMusic,Tactile",
    "ntv,NotatedMovement,",
    "tcn,NotatedMovement,Tactile",
    "sti,StillImage,",
    "tci,StillImage,Tactile",
    "tdm,MovingImage,",
    "tdi,MovingImage,",
    "tdf,Object,",
    "tcf,Object,Tactile",
    "cop,Multimedia,Electronic"
  })
  void theFormOfExpressionPicksTheSubclasses(String code, String work, @Nullable String instance) {
    Dataset data =
        toBibframe(
                ":w frbrer:isRealizedThrough :e . :e frbrer:hasFormOfExpression contentTypes:"
                    + code
                    + " ; frbrer:isEmbodiedIn :m .",
                Profile.CLASSIC)
            .dataset();

    assertThat(classes(data, "e")).containsExactlyInAnyOrder("Work", work);
    assertThat(classes(data, "m"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of("Instance", instance).filter(Objects::nonNull).toList());
  }

  private static List<String> classes(Dataset data, String name) {
    return data.describe(Turtle.id(name)).types().stream().map(IRI::getLocalName).toList();
  }

  @ParameterizedTest
  @CsvSource({"ch,Electronic", "cr,Electronic", "cd,Electronic", "nc,Print"})
  void theFormOfCarrierPicksTheSubclass(String code, String instance) {
    assertThat(
            classes(
                toBibframe(":m frbrer:hasFormOfCarrier carriers:" + code + " .", Profile.CLASSIC)
                    .dataset(),
                "m"))
        .containsExactlyInAnyOrder("Instance", instance);
  }

  @ParameterizedTest
  @CsvSource({
    "hasATranslationExpression,translation",
    "hasARevisionExpression,hasDerivative",
    "hasAnAbridgementExpression,hasDerivative",
    "hasAnAdaptationExpressionFromExpression,hasDerivative",
    "hasATransformationExpressionFromExpression,hasDerivative",
    "hasAnImitationExpressionFromExpression,hasDerivative"
  })
  void derivationsBetweenExpressions(String frbr, String bibframe) {
    for (Profile profile : Profile.values()) {
      Turtle.assertHas(
          toBibframe(":a frbrer:" + frbr + " :b . :b a frbrer:C1002 .", profile).dataset(),
          ":a bf:" + bibframe + " :b .");
    }
  }

  @Test
  void wutheringHeights() {
    String family =
        """
        :novel frbrer:isRealizedThrough :english, :armenian, :french ; frbrer:hasAnAdaptationWorkFromWork :musical .
        :english frbrer:hasATranslationExpression :armenian .
        :musical frbrer:isRealizedThrough :musicalInEnglish, :musicalInGerman .""";
    Result suppressed = toBibframe(family, WorkRelations.suppress());
    Dataset onHubs = toBibframe(family).dataset();

    assertThat(toBibframe(family, WorkRelations.fanOut()).dataset().propertyCounts())
        .containsEntry(BF.HAS_DERIVATIVE, 6L);
    assertThat(suppressed.dataset().propertyCounts())
        .doesNotContainKeys(BF.HAS_DERIVATIVE, BF.DERIVATIVE_OF);
    assertThat(suppressed.report().suppressedBy())
        .containsExactly(entry("work-relations:suppress", 1L));
    assertThat(onHubs.propertyCounts()).containsEntry(BF.HAS_DERIVATIVE, 1L);
    Turtle.assertHas(onHubs, ":novel a bf:Hub ; bf:hasDerivative :musical . :musical a bf:Hub .");
  }

  @Test
  void aLinkFromAnExpressionToAWorkHoldsOfItsWork() {
    Result result =
        toRda(
            ":novel frbrer:isRealizedThrough :text . :text frbrer:hasAnAdaptationWorkFromExpression :film . :film a frbrer:C1001 . :orphan frbrer:hasAnAdaptationWorkFromExpression :film .");

    Turtle.assertHas(
        result.dataset(),
        ":novel rdaw:adaptedAsWork :film . :orphan rdae:relatedWorkOfExpression :film .");
    assertThat(result.report().count(Outcome.GENERALIZED)).isEqualTo(2);
  }

  @Test
  void authoritiesAndSubjectsArrive() {
    Turtle.assertHas(
        toRda(
                """
        :w frbrer:hasAsSubjectConcept :whales ; frad:isCreatedByFamily :family ; frsad:hasAsSubject :thema .
        :whales frbrer:hasTermForTheConcept "Whales" .
        :thema a frsad:C1001 ; frsad:P2003 [ frad:hasNameString "Obsession" ] .
        :family frad:hasAppellation :name ; frad:hasMemberFamily :person .
        :name frad:hasNameString "Brontë" ; frad:hasLanguageOfName "eng" .
        :person frad:hasGender "female" .
        :item frbrer:hasExhibitionHistory "Haworth, 1948" .""")
            .dataset(),
        """
        :w rdaw:subject :whales, :thema ; rdaw:creatorFamilyOfWork :family .
        :whales skos:prefLabel "Whales" . :thema skos:prefLabel "Obsession" .
        :family a rdac:Family ; rdaa:nameOfFamily :name ; rdaa:personMemberOfFamily :person .
        :name a rdac:Nomen ; rdan:nomenString "Brontë" ; rdan:languageOfNomen "eng" .
        :person rdaa:gender "female" .
        :item rdai:noteOnItem "Exhibition history: Haworth, 1948" .""");
  }

  @Test
  void rdaTakesTheNearestTermAndTheReportSaysSo() {
    Result result =
        Registry.installed()
            .convert(
                Turtle.of(
                    """
        :e rdae:translatorAgent :p ; rdae:editorPerson "Allen" ; rdae:titleOfExpression :title .
        :p a rdac:Person . :title rdan:nomenString "Odyssee" .
        :m rdam:mediaType "unmediated" ."""),
                Frbr.ontology());

    Turtle.assertHas(
        result.dataset(),
        """
        :e frbrer:isRealizedByPerson :p, [ a frbrer:C1005 ; frbrer:hasNameOfPerson "Allen" ] ; frbrer:hasTitleOfTheExpression "Odyssee" ; frad:hasAppellation :title .
        :title frad:hasNameString "Odyssee" .""");
    assertThat(result.statements(Outcome.GENERALIZED)).hasSize(2);
    assertThat(result.statements(Outcome.UNMAPPED))
        .extracting(Statement::getPredicate)
        .containsExactly(RDAM.MEDIA_TYPE);
  }

  @Test
  void frbrCoreIsReadWithItsDublinCoreAndWithoutTypes() {
    Turtle.assertHas(
        toRda(
                """
        :paper frbr:realization :article ; dcterms:creator :ada ; dc:title "Notes" .
        :article frbr:embodiment :pdf ; dcterms:language "en" ; frbr:adaption :play .
        :play a frbr:Work . :pdf dcterms:issued "1843" ; frbr:producer :taylor .
        :ada a foaf:Person ; foaf:name "Lovelace, Ada" .""")
            .dataset(),
        """
        :paper a rdac:Work ; rdaw:creatorPersonOfWork :ada ; rdaw:titleOfWork "Notes" ; rdaw:adaptedAsWork :play .
        :article rdae:languageOfExpression "en" . :pdf rdam:dateOfPublication "1843" ; rdam:publisherAgent :taylor .
        :ada rdaa:nameOfPerson "Lovelace, Ada" .""");
  }
}
