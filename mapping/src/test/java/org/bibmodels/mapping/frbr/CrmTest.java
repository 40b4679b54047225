package org.bibmodels.mapping.frbr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.frbr.frbroo.CRM6;
import org.bibmodels.frbr.frbroo.Frbroo;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrmTest {
  private static final String BOOK =
      """
      :w a rdac:Work ; rdaw:authorPerson :p ; rdaw:expressionOfWork :e .
      :e a rdac:Expression ; rdae:manifestationOfExpression :m .
      :m a rdac:Manifestation ; rdam:titleProper "Emma" ; rdam:dateOfPublication "1816" ; rdam:nameOfPublisher "Murray" ; rdam:editionStatement "1st ed." .
      :p a rdac:Person ; rdaa:dateOfBirth "1775" .""";

  private static Result convert(Dataset data, Ontology to, Strategy... strategies) {
    return Registry.installed().convert(data, to, strategies);
  }

  @Test
  void creatorsAndDatesGoOnEvents() {
    Turtle.assertHas(
        convert(Turtle.of(BOOK), Frbroo.ontology()).dataset(),
        """
        :w frbroo:R16i [ a frbroo:F27 ; crm:P14 :p ; crm:P9 [ a crm:E7 ; crm:P14 :p ; crm:P2 rdaw:authorPerson ] ] .
        :e a frbroo:F22 ; crm:P165i <urn:x:m#publication> ; frbroo:R4 :m .
        :m frbroo:CLR6 <urn:x:m#publication> ; crm:P102 [ a crm:E35 ; frbroo:R33 "Emma" ] ; crm:P67i [ rdfs:label "1st ed." ; crm:P2 rdam:editionStatement ] .
        <urn:x:m#publication> a frbroo:F24 ; frbroo:R24i [ a frbroo:F30 ; crm:P14 [ rdfs:label "Murray" ] ; crm:P4 [ crm:P82 "1816" ] ] .
        :p crm:P98i [ a crm:E67 ; crm:P4 [ crm:P82 "1775" ] ] .""");
  }

  @Test
  void theStaticViewHasNoEventsAndSaysWhatItLeftOut() {
    Result result = convert(Turtle.of(BOOK), Frbroo.ontology(), View.STATIC);

    assertThat(result.dataset().propertyCounts())
        .doesNotContainKeys(CRM6.P14_CARRIED_OUT_BY, CRM6.P4_HAS_TIME_SPAN)
        .containsKey(CRM6.P102_HAS_TITLE);
    assertThat(result.report().suppressedBy()).containsExactly(entry("view:static", 4L));
  }

  @Test
  void erlangenAndShortNamesAndEventsStatedFromTheirOwnEndAreRead() {
    Dataset rda =
        convert(
                Turtle.verbatim(
                    """
        @prefix e: <http://erlangen-crm.org/efrbroo/> . @prefix c: <http://erlangen-crm.org/current/> .
        :complex a frbroo:F15 ; e:R10_has_member :individual .
        :individual a e:F14_Individual_Work .
        :text a e:F22_Self_Contained_Expression ; c:P102_has_title "Bolero" .
        :creation e:R17_created :text ; e:R19_created_a_realisation_of :individual ; c:P9_consists_of [ c:P14_carried_out_by :ravel ; c:P2_has_type [ rdfs:label "composer" ] ] .
        :ravel a c:E21_Person ; c:P131_is_identified_by [ a c:E82_Actor_Appellation ; c:P3_has_note "Ravel" ] .
        :layout a e:F19_Publication_Work ; e:R3_is_realised_in :edition .
        :edition a e:F24_Publication_Expression ; c:P165_incorporates :text .
        :plan a e:F25_Performance_Plan ; c:P165_incorporates :text ."""),
                Rda.ontology())
            .dataset();

    Turtle.assertHas(
        rda,
        """
        :text rdae:workExpressed :complex ; rdae:titleOfExpression "Bolero" .
        :complex rdaw:composerPersonOfWork :ravel . :ravel rdaa:nameOfPerson "Ravel" .
        :edition a rdac:Manifestation ; rdam:expressionManifested :text .""");
    assertThat(rda.classCounts())
        .containsEntry(RDAC.WORK, 1L)
        .containsEntry(RDAC.EXPRESSION, 1L)
        .containsEntry(RDAC.MANIFESTATION, 1L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lrm", "frbroo", "lrmoo"})
  void sharedActorsAndTimeSpansComeBackAsTheirTexts(String model) {
    String texts =
        """
        :w a rdac:Work ; rdaw:authorPerson "Wren" ; rdaw:expressionOfWork :e .
        :e a rdac:Expression ; rdae:translatorAgent "Wren" ; rdae:manifestationOfExpression :m .
        :m a rdac:Manifestation ; rdam:nameOfPublisher "Wren", "[s.n.]" ; rdam:placeOfPublication "Moskva", "Москва" ;
          rdam:dateOfPublication "1939", "[1981]" ; rdam:dateOfManufacture "1901", "[1901]" .""";
    Dataset between = convert(Turtle.of(texts), Registry.installed().model(model)).dataset();
    Dataset returned = convert(between, Rda.ontology()).dataset();

    Turtle.assertHas(returned, texts);
    assertThat(returned.subjects()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"frbr", "frbr-core", "lrm", "frbroo", "lrmoo"})
  void aCommentPassesAsItIs(String model) {
    Dataset rda = Turtle.of(":w a rdac:Work ; rdfs:comment 'only mentioned' .");

    Turtle.assertHas(
        convert(rda, Registry.installed().model(model)).dataset(),
        ":w rdfs:comment 'only mentioned' .");
  }

  @Test
  void propertyClassesGiveRoles() {
    Turtle.assertHas(
        convert(
                Turtle.verbatim(
                    """
        :text a lrmoo:F2 ; lrmoo:R17i :creation . :p a crm:E21_Person .
        [] a crm:PC14_carried_out_by ; crm:P01_has_domain :creation ; crm:P02_has_range :p ; <http://www.cidoc-crm.org/cidoc-crm/P14.1_in_the_role_of> relators:trl ."""),
                Rda.ontology())
            .dataset(),
        ":text rdae:translatorPerson :p .");
  }

  @Test
  void theIssuesOfASerialStayWorks() {
    Turtle.assertHas(
        convert(
                Turtle.of(":serial a frbroo:F18 ; frbroo:R10 :issue . :issue a frbroo:F1 ."),
                Rda.ontology())
            .dataset(),
        ":issue a rdac:Work ; rdaw:issueOf :serial .");
  }
}
