package org.bibmodels.mapping.frbr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.frbr.frbroo.Frbroo;
import org.bibmodels.frbr.lrm.LRMER;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.frbr.lrm.LrmLinkType;
import org.bibmodels.frbr.lrmoo.Lrmoo;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaPerson;
import org.bibmodels.rda.RdaWork;
import org.junit.jupiter.api.Test;

class LrmTest {
  private static final String TRANSLATED =
      """
      :w a rdac:Work ; rdaw:preferredTitleOfWork "Odyssey" ; rdaw:authorPerson :homer ; rdaw:expressionOfWork :greek, :english, :revised .
      :greek a rdac:Expression ; rdae:translatedAs :english .
      :english a rdac:Expression ; rdae:revisedAs :revised .
      :revised a rdac:Expression . :homer a rdac:Person .""";

  private static Result convert(Dataset data, Ontology to, Strategy... strategies) {
    return Registry.installed().convert(data, to, strategies);
  }

  @Test
  void textBecomesNodesAndExactElementsBecomeTypes() {
    Dataset rda =
        Turtle.of(
            """
        :m a rdac:Manifestation ; rdam:titleProper "Emma" ; rdam:dateOfPublication "1816" ; rdam:publisherCorporateBody :murray ; rdam:editionStatement "1st ed." .
        :murray a rdac:CorporateBody .""");
    Dataset lrm = convert(rda, Lrm.ontology()).dataset();

    Turtle.assertHas(
        lrm,
        """
        :m lrmer:R13 [ a lrmer:E9 ; lrmer:E9A2 "Emma" ; lrmer:E9A1 rdam:titleProper ] ; lrmer:R35 [ a lrmer:E11 ; lrmer:R13 [ lrmer:E9A2 "1816" ] ] ; lrmer:R7 :murray ; lrmer:E4A4 "1st ed." .
        :murray a lrmer:E8 ; lrmer:E1A1 rdac:CorporateBody .""");
    assertThat(
            LrmLinkType.find(lrm, Turtle.id("murray"), LRMER.CREATED_MANIFESTATION, Turtle.id("m")))
        .containsExactly(RDAM.PUBLISHER_CORPORATE_BODY);
    assertThat(convert(lrm, Rda.ontology()).dataset().statements()).isEqualTo(rda.statements());
  }

  @Test
  void typesInWordsAndRelatorsAreUnderstood() {
    Result result =
        convert(
            Turtle.of(
                """
        :e a lrmer:E3 ; lrmer:R6 :p, :q ; lrmer:R24 :original . :p a lrmer:E7 . :original a lrmer:E3 . :q lrmer:R13 [ lrmer:E9A2 "Quentin" ] .
        [] rdf:subject :e ; rdf:predicate lrmer:R6 ; rdf:object :p ; lrmer:E1A1 relators:trl .
        [] rdf:subject :e ; rdf:predicate lrmer:R6 ; rdf:object :q ; lrmer:E1A1 "tea maker" .
        [] rdf:subject :original ; rdf:predicate lrmer:R24i ; rdf:object :e ; lrmer:E1A1 "Translation" .
        :m a lrmer:E4 ; lrmer:R13 :isbn, :title .
        :isbn lrmer:E9A2 "0140268863" ; lrmer:E9A1 "ISBN" . :title lrmer:E9A2 "Odyssey" ; lrmer:E9A1 "Title proper" ."""),
            Rda.ontology());

    Turtle.assertHas(
        result.dataset(),
        """
        :e rdae:translatorPerson :p ; rdae:translationOf :original ; rdae:creatorAgentOfExpression :q ; rdae:noteOnExpression "Tea maker: Quentin" .
        :m rdam:identifierForManifestation :isbn ; rdam:titleProper :title .""");
    assertThat(result.statements(Outcome.UNMAPPED)).isEmpty();
  }

  @Test
  void aSharedBlankNodeKeepsItsIdentity() {
    Dataset rda =
        convert(
                Turtle.of(
                    ":a lrmer:R5 _:p . :b lrmer:R5 _:p . _:p a lrmer:E7 ; lrmer:R13 [ lrmer:E9A2 'Anon' ] ."),
                Rda.ontology())
            .dataset();

    assertThat(rda.all(RdaPerson.TYPE))
        .singleElement()
        .satisfies(person -> assertThat(person.creatorPersonOfWorkOf()).hasSize(2));
  }

  @Test
  void derivationGivesATranslationAndItsRevisionsANewWork() {
    Dataset lrm = convert(Turtle.of(TRANSLATED), Lrm.ontology(), Translations.DERIVATION).dataset();

    Turtle.assertHas(
        lrm,
        """
        :w lrmer:R2 :greek ; lrmer:R22i <urn:x:english#work> .
        <urn:x:english#work> a lrmer:E2 ; lrmer:R2 :english, :revised ; lrmer:R5 :homer ; lrmer:R13 [ lrmer:E9A2 "Odyssey" ] .""");
    Turtle.assertLacks(lrm, ":w lrmer:R2 :english, :revised .");
  }

  @Test
  void realizationUndoesDerivation() {
    for (Ontology model : List.of(Lrm.ontology(), Frbroo.ontology(), Lrmoo.ontology())) {
      Dataset returned =
          convert(
                  convert(Turtle.of(TRANSLATED), model, Translations.DERIVATION).dataset(),
                  Rda.ontology())
              .dataset();

      assertThat(returned.statements())
          .as(model.name())
          .containsExactlyElementsOf(Turtle.of(TRANSLATED).statements());
    }
  }

  @Test
  void aTranslatedWorkIsMergedOrKeptAsTheStrategySays() {
    Dataset lrm =
        Turtle.of(
            """
        :w a lrmer:E2 ; lrmer:R2 :greek ; lrmer:R13 [ lrmer:E9A2 "Odysseia" ] ; lrmer:R22i :t .
        :t a lrmer:E2 ; lrmer:R2 :english ; lrmer:R13 [ lrmer:E9A2 "Odyssey" ] .
        [] rdf:subject :w ; rdf:predicate lrmer:R22i ; rdf:object :t ; lrmer:E1A1 "translation" .""");
    Dataset merged = convert(lrm, Rda.ontology()).dataset();

    Turtle.assertHas(
        merged,
        ":w rdaw:expressionOfWork :greek, :english ; rdaw:titleOfWork 'Odysseia' ; rdaw:variantTitleOfWork 'Odyssey' . :greek rdae:translatedAs :english .");
    assertThat(merged.all(RdaWork.TYPE)).hasSize(1);
    Turtle.assertHas(
        convert(lrm, Rda.ontology(), Translations.DERIVATION).dataset(),
        ":w rdaw:derivativeWork :t . :t rdaw:expressionOfWork :english . :greek rdae:translatedAs :english .");
  }

  @Test
  void worksThatTranslateEachOtherBecomeOne() {
    Dataset lrm =
        Turtle.of(
            """
        :a a lrmer:E2 ; lrmer:R22i :b . :b a lrmer:E2 ; lrmer:R22i :a .
        [] rdf:subject :a ; rdf:object :b ; lrmer:E1A1 "translation" . [] rdf:subject :b ; rdf:object :a ; lrmer:E1A1 "translation" .""");

    assertThat(convert(lrm, Rda.ontology()).dataset().all(RdaWork.TYPE)).hasSize(1);
  }

  @Test
  void aFlatDescriptionIsSplitIntoLevels() {
    Turtle.assertHas(
        convert(
                Turtle.of(
                    ":x rdaw:authorPerson :p ; rdae:languageOfExpression 'en' ; rdam:dimensions '24 cm' ."),
                Lrm.ontology())
            .dataset(),
        """
        :x a lrmer:E4 ; lrmer:E4A2 "24 cm" ; lrmer:R3i <urn:x:x#expression> .
        <urn:x:x#expression> lrmer:E3A6 "en" ; lrmer:R2i <urn:x:x#work> . <urn:x:x#work> lrmer:R5 :p .""");
  }
}
