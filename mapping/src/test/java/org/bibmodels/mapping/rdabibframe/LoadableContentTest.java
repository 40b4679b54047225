package org.bibmodels.mapping.rdabibframe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;
import static org.bibmodels.mapping.Turtle.id;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.Statement;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other systems need to find in our BIBFRAME, and that it still returns to RDA. */
class LoadableContentTest {
  private static final String BOOK =
      """
      @prefix schemes: <http://id.loc.gov/vocabulary/classSchemes/> .
      :w a rdac:Work ; rdaw:expressionOfWork :e . :e a rdac:Expression .
      :m a rdac:Manifestation ; rdam:expressionManifested :e .
      :p a rdac:Person ; rdaa:preferredNameOfPerson 'Wren, Tabitha' .
      """;

  private static Dataset toBibframe(String rda, Strategy... strategies) {
    return Registry.installed()
        .mapping(Rda.ontology(), Bibframe.ontology(), strategies)
        .apply(Turtle.of(BOOK + rda + " ."))
        .dataset();
  }

  private static Dataset toRda(Dataset bibframe) {
    return BibframeToRda.defaults().apply(bibframe).dataset();
  }

  private static void assertReturns(String rda, Dataset bibframe) {
    Dataset returned = toRda(bibframe);
    for (Statement each : Turtle.of(BOOK + rda + " .")) {
      if (each.getSubject().isIRI()
          && Rda.ontology().term(each.getPredicate()).isPresent()
          && !each.getObject().isBNode()) {
        assertThat(
                PropertyValues.of(
                    returned.describe(each.getSubject()), Rda.ontology(), each.getPredicate()))
            .as("%s", each)
            .contains(each.getObject());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      :w rdaw:authorPerson :p . :p rdaa:dateOfBirth '1840-03-02' ; rdaa:dateOfDeath '1910' | :p rdfs:label 'Wren, Tabitha, 1840-1910' ; bflc:marcKey '1001 $aWren, Tabitha,$d1840-1910' | :p rdfs:label 'Wren, Tabitha'
      :p rdaa:dateOfBirth 'approximately 1340' ; rdaa:dateOfDeath '1399 or 1400' | :p rdfs:label 'Wren, Tabitha, approximately 1340-1399 or 1400' |
      :p rdaa:dateOfBirth '106 B.C.' ; rdaa:dateOfDeath '43 B.C.' | :p rdfs:label 'Wren, Tabitha, 106 B.C.-43 B.C.' |
      :w rdaw:subject :c . :c skos:prefLabel 'Mathematics' ; skos:inScheme schemes:ddc | :e bf:subject :c | :e bf:classification []
      :m rdam:identifierForManifestation 'ISBN 0140449132 : £8.99' | :m bf:identifiedBy [ bf:acquisitionTerms '£8.99' ] |
      :p rdaa:dateOfBirth '1964' | :p rdfs:label 'Wren, Tabitha, 1964-' |
      :p rdaa:dateOfDeath '1910' | :p rdfs:label 'Wren, Tabitha, -1910' |
      :p rdaa:relatedTimespanOfPerson '1840-1910' | :p rdfs:label 'Wren, Tabitha, 1840-1910' |
      :p rdaa:periodOfActivityOfPerson '1860-1900' | :p rdfs:label 'Wren, Tabitha' |
      :p rdaa:dateOfBirth '1840', '1841' | :p rdfs:label 'Wren, Tabitha' |
      :p rdaa:dateOfBirth 'before 1840' ; rdaa:dateOfDeath '1910' | :p rdfs:label 'Wren, Tabitha' |
      :q a rdac:Person ; rdaa:authorizedAccessPointForPerson 'Wren, T.' ; rdaa:dateOfBirth '1840' | :q rdfs:label 'Wren, T.' |
      :w rdaw:authorPerson 'Wren, Anne, 1801-1866' | :e bf:contribution [ bf:agent [ bflc:marcKey '1001 $aWren, Anne,$d1801-1866' ] ] |
      :w rdaw:authorCorporateBody :b . :b rdaa:nameOfCorporateBody 'Tides Congress' ; rdaa:numberOfConference '2nd' | :b a bf:Meeting ; bflc:marcKey '1112 $aTides Congress' | :b a bf:Organization
      :w rdaw:subject :c . :c skos:notation '623.89' ; skos:inScheme schemes:ddc23 | :e bf:classification :c . :c a bf:ClassificationDdc ; bf:classificationPortion '623.89' | :e bf:subject :c
      :w rdaw:subject [ skos:notation 'VK1010' ; skos:altLabel 'VK1010 .W7' ; skos:inScheme <https://id.loc.gov/vocabulary/classSchemes/lcc> ] | :e bf:classification [ a bf:ClassificationLcc ; bf:itemPortion '.W7' ] | :e bf:subject []
      :w rdaw:subject [ skos:notation 'HN 7621' ; skos:inScheme 'rvk' ] | :e bf:classification [ bf:source [ bf:code 'rvk' ] ] | :e bf:subject []
      :w rdaw:subject [ skos:notation 'PBT' ; skos:inScheme 'bicssc' ] | :e bf:subject [ bf:code 'PBT' ] | :e bf:classification []
      :m <https://doi.org/10.6069/uwlib.55.d.4#hasLcClassificationPartA> 'VK1010' ; <https://doi.org/10.6069/uwlib.55.d.4#hasLcClassificationPartB> 'W7' | :e bf:classification [ a bf:ClassificationLcc ; bf:classificationPortion 'VK1010' ; bf:itemPortion 'W7' ] |
      :w rdaw:subject :c . :c skos:prefLabel 'Tides--Kent--Maps' ; skos:note 'Components: topic--place--form' | :c bflc:marcKey '150  $aTides$zKent$vMaps' ; madsrdf:componentList [ rdf:first [ a madsrdf:Topic ] ] | :c bf:note []
      :w rdaw:subjectExpression :e2 . :e2 a rdac:Expression | :e bf:subject :e2 | :w bf:relation []
      :m rdam:workManifested :w | :m bf:instanceOf :e | :m bf:relation []
      :m rdam:identifierForManifestation 'ISSN 0028-0836 (cancelled)' | :m bf:identifiedBy [ a bf:Issn ; rdf:value '0028-0836' ; bf:status mstatus:cancinv ] | :m bf:identifiedBy [ bf:qualifier [] ]
      :m rdam:identifierForManifestation '(OCoLC)ocm42637019' | :m bf:identifiedBy [ a bf:OclcNumber ; rdf:value 'ocm42637019' ] |
      :m rdam:identifierForManifestation :n . :n a rdac:Nomen ; rdan:nomenString '1' ; rdan:statusOfIdentification 'invalid' | :n bf:status mstatus:cancinv |
      :m rdam:noteOnManifestation 'Participants: Ann Lee, viola.' | :m bf:note [ a mnotetype:participants ; rdfs:label 'Ann Lee, viola.' ] |
      :m rdam:noteOnManifestation 'With: Tides.' | :m bf:note [ a mnotetype:with ; rdfs:label 'With: Tides.' ] |
      :m rdam:supplementaryContent 'Includes bibliographical references' | :m bf:note [ a mnotetype:biblio ] | :m bf:supplementaryContent []
      :m rdam:titleProper 'Prilivy', 'Приливы' ; rdam:otherTitleInformation 'roman', 'роман' | :m bf:title [ bf:mainTitle 'Prilivy' ; bf:subtitle 'roman' ], [ bf:mainTitle 'Приливы' ; bf:subtitle 'роман' ] |
      :m <http://www.rdaregistry.info/Elements/m/#P30156> 'Tides' . :w <http://rdaregistry.info/Elements/w/titleOfTheWork> 'Tides' | :m bf:title [ bf:mainTitle 'Tides' ] . :w bf:title [ bf:mainTitle 'Tides' ] |
      :e rdae:languageOfExpression <http://id.loc.gov/vocabulary/iso639-2/deu> | :e bf:language languages:ger . languages:ger bf:code 'ger' ; rdfs:label 'German' |
      """)
  void aValueTakesItsPlaceAndReturns(String rda, String expected, @Nullable String unwanted) {
    Dataset bibframe = toBibframe(rda);

    assertHas(bibframe, expected + " .");
    if (unwanted != null) {
      assertLacks(bibframe, unwanted + " .");
    }
    assertReturns(rda, bibframe);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      :w rdaw:creatorAgentOfWork :p ; rdaw:authorPerson :p ; rdaw:authorAgent :p | aut*
      :w rdaw:creatorPersonOfWork :p . :p rdaa:authorPersonOf :w | aut*
      :w rdaw:authorPerson :p, 'Wren, Tabitha, 1840-1910' | aut*
      :w rdaw:authorPerson :p, 'Wren, Anne' | aut aut
      :w rdaw:authorPerson :p, 'Wren, Anne' ; rdaw:authorizedAccessPointForWork 'Wren, Anne. Tides' | aut aut*
      :w rdaw:authorPerson :p ; rdaw:photographerPersonOfWork :p | aut* pht
      :w rdaw:relatedPersonOfWork :p . :e rdae:translatorPerson :p | trl
      :w rdaw:authorPerson :p . :e rdae:creatorAgentOfExpression :p ; rdae:relatedAgentOfExpression :p | aut*
      :w rdaw:authorPerson :p . :e rdae:translatorPerson :p | aut* trl
      :e rdae:choralConductorPerson :p | cnd
      :e rdae:relatedPersonOfExpression :p ; rdae:noteOnExpression 'Camera: Wren, Tabitha' | camera
      """)
  void anAgentHasOneContributionForEachRole(String rda, String roles) {
    Dataset bibframe = toBibframe(rda);

    assertThat(BibframeData.of(bibframe).contributors(id("e")))
        .map(
            each -> {
              Role role = Iterables.getOnlyElement(each.roles());
              return Relator.find(role.value()).map(Relator::code).orElse(role.toString())
                  + (each.isPrimary() ? "*" : "");
            })
        .containsExactlyInAnyOrderElementsOf(Splitter.on(' ').split(roles));
    assertReturns(rda, bibframe);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      :w rdaw:authorPerson :p | bibframe/Person | bibframe/Family | :w rdaw:authorFamily :p . :p rdaa:accessPointForFamily [] | :p rdaa:preferredNameOfPerson []
      :e rdae:choralConductorPerson :p | relators/cnd | relators/trl | :e rdae:translatorPerson :p | :e rdae:choralConductorPerson :p
      :w rdaw:authorPerson :p . :p rdaa:dateOfBirth '1840' | Tabitha, 1840- | Tabitha, 1841- | :p rdaa:accessPointForPerson 'Wren, Tabitha, 1841-' | :p rdaa:preferredNameOfPerson []
      :m rdam:identifierForManifestation 'ISBN 0670821624 (cloth)' | "cloth" | "pbk." | :m rdam:identifierForManifestation [ rdan:noteOnNomen 'pbk.' ] | :m rdam:identifierForManifestation 'ISBN 0670821624 (cloth)'
      :m rdam:noteOnManifestation 'Binding: Vellum' | "Vellum" | "Calf" | :m rdam:noteOnManifestation 'Binding: Calf' | :m rdam:noteOnManifestation 'Binding: Vellum'
      """)
  void anEditWinsOverAMark(
      String rda, String before, String after, String expected, String unwanted) {
    Dataset edited =
        Rdf.parse(Rdf.toString(toBibframe(rda), RdfSyntax.NTRIPLES).replace(before, after));

    assertHas(toRda(edited), expected + " .");
    assertLacks(toRda(edited), unwanted + " .");
  }

  @Test
  void anEmptyNameIsNoAgentAndACaptionReturnsWithItsNumber() {
    Dataset bibframe =
        toBibframe(
            ":w rdaw:authorAgent ' ' ; rdaw:subject :c . :c skos:notation '823' ; skos:prefLabel 'English fiction' ; skos:inScheme schemes:ddc");

    assertLacks(bibframe, ":e bf:contribution [] .");
    assertHas(toRda(bibframe), ":c skos:notation '823' ; skos:prefLabel 'English fiction' .");
  }

  @Test
  void aKeyTellsTheKindOfAPlainAgent() {
    String record =
        ":e a bf:Text ; bf:contribution [ bf:role relators:aut ; bf:agent :b ] . :b a bf:Agent ; rdfs:label 'Kent. Police' ; bflc:marcKey '1101 $aKent.$bPolice' .";

    assertHas(toRda(Turtle.of(record)), ":b a rdac:CorporateBody .");
  }

  @Test
  void withoutMarksNothingNamesRdaAndTheRestIsTheSame() {
    String rda =
        ":e rdae:choralConductorPerson :p ; rdae:revisedAs :e2 . :m rdam:identifierForManifestation 'ISBN 0670821624'";
    Dataset plain = toBibframe(rda, Marks.NONE);

    assertThat(Rdf.toString(plain, RdfSyntax.NTRIPLES))
        .doesNotContain("rdaregistry", RdaMarks.NAMESPACE);
    assertHas(
        plain,
        ":e bf:relation [ bf:relationship [ rdfs:label 'revised as' ] ] ; bf:contribution [ bf:role relators:cnd ] . :m bf:identifiedBy [ a bf:Isbn ] .");
    assertHas(toRda(plain), ":e rdae:conductorPerson :p .");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":e bf:subject [ a bf:Topic, madsrdf:ComplexSubject ; rdfs:label 'Tides--Kent' ; bf:source :lcsh ; madsrdf:componentList [ rdf:first [ a madsrdf:Topic ; madsrdf:authoritativeLabel 'Tides' ] ; rdf:rest [ rdf:first [ a madsrdf:Geographic ; madsrdf:authoritativeLabel 'Kent' ] ; rdf:rest rdf:nil ] ] ]",
        ":e bf:subject [ a bf:Meeting ; rdfs:label 'Tides Congress' ; bf:source :fast ]",
        ":e bf:subject [ a bf:Place ; rdfs:label 'Kent' ; bf:source :fast ]",
        ":e bf:classification [ a bf:ClassificationDdc ; bf:classificationPortion '623.89' ; bf:itemPortion 'W7' ; bf:edition 'full' ; bf:source [ bf:code '23' ] ; bf:status mstatus:uba ]",
        ":e bf:contribution [ bf:agent [ a bf:Person ; rdfs:label 'Lee, Ann' ] ; bf:role relators:voc ]",
        ":m bf:identifiedBy [ a bf:OclcNumber ; rdf:value '42637019' ]",
        ":m bf:identifiedBy [ a bf:Isbn ; rdf:value '0670821624' ; bf:qualifier 'cloth' ; bf:status mstatus:cancinv ]",
        ":m bf:note [ a bf:Note, mnotetype:credits ; rdfs:label 'Music, Ann Lee' ]",
        ":m bf:note [ a bf:Note, mnotetype:descsource ; rdfs:label 'Title from cover' ]"
      })
  void bibframeReturnsFromRda(String statements) {
    Dataset rda =
        toRda(
            Turtle.of(
                ":e a bf:Work, bf:Text ; bf:hasInstance :m . :m a bf:Instance . "
                    + statements
                    + " ."));

    assertHas(RdaToBibframe.defaults().apply(rda).dataset(), statements + " .");
  }
}
