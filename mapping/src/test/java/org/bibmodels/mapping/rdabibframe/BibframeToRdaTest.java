package org.bibmodels.mapping.rdabibframe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;
import static org.bibmodels.mapping.Turtle.id;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.Map;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaExpression;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BibframeToRdaTest {
  private static final String STACK =
      """
      :e a bf:Text ; bf:expressionOf :w ; bf:hasInstance :m . :w a bf:Hub . :m a bf:Instance .
      :e2 a bf:Text ; bf:expressionOf :w2 ; bf:hasInstance :m2 . :w2 a bf:Hub . :m2 a bf:Instance .
      :p a bf:Person ; rdfs:label "Homer" . :o a bf:Organization . :f a bf:Family .
      """;

  private static Dataset convert(String turtle) {
    return BibframeToRda.defaults().apply(Turtle.of(turtle)).dataset();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      :a bf:hasExpression :b | 1
      :a bf:translationOf :b | 1
      :a bf:otherEdition :b | 1
      :a bf:expressionOf :h . :h a bf:Hub ; bf:hasExpression :b | 1
      :a bf:relation [ bf:relationship relationship:translatedas ; bf:associatedResource :b ] | 1
      :a bf:relation [ bf:relationship bf:translationOf ; bf:associatedResource :b ] | 1
      :a bf:relation [ bf:relationship [ rdfs:label 'Translation of:' ] ; bf:associatedResource :b ] | 1
      :a bflc:relationship [ bflc:relation <https://id.loc.gov/entities/relationships/translationof> ; bf:relatedTo :b ] | 1
      :a bf:hasDerivative :b | 2
      :a bf:relation [ bf:relationship relationship:relatedwork ; bf:associatedResource :b ] | 2
      """)
  void onlyLinksWithinOneWorkGroup(String link, int works) {
    Dataset data = convert(":a a bf:Text . :b a bf:Text . " + link + " .");

    assertThat(data.all(RdaWork.TYPE)).hasSize(works);
    assertThat(data.all(RdaExpression.TYPE))
        .extracting(Entity::id)
        .containsExactly(id("a"), id("b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      :e bf:contribution [ a bflc:PrimaryContribution ; bf:agent :p ; bf:role relators:aut ] | :w rdaw:authorPerson :p . :p a rdac:Person ; rdaa:accessPointForPerson 'Homer'
      :e bf:contribution [ bf:agent :o ; bf:role relators:aut ], [ bf:agent :f ; bf:role relators:trl ] | :w rdaw:authorCorporateBody :o . :e rdae:translatorFamily :f
      :e bf:contribution [ bf:agent :p ; bf:role relators:lbt, relators:ill, [ rdfs:label 'ed.' ] ] | :w rdaw:librettistPerson :p . :m rdam:contributorPersonOfStillImage :p . :e rdae:editorPerson :p
      :e bf:contribution [ a bf:PrimaryContribution ; bf:agent :p ; bf:role relators:ctb ], [ bf:agent :o ] | :w rdaw:creatorPersonOfWork :p . :e rdae:relatedCorporateBodyOfExpression :o
      :e bf:contribution [ bf:agent :p ; bf:role [ rdfs:label 'runoilija' ] ] | :e rdae:relatedPersonOfExpression :p ; rdae:noteOnExpression 'Runoilija: Homer'
      :e bf:contribution [ bf:agent :o ; bf:role relators:jud ] | :w rdaw:creatorCorporateBodyOfWork :o
      :e bf:contribution [ bf:agent [ a bf:Person ; rdfs:label 'N' ] ; bf:role relators:trl ] | :e rdae:translatorPerson 'N'
      :m bf:title [ bf:mainTitle 'T' ; bf:subtitle 'S' ; bf:partNumber 'Part 1' ], [ a bf:ParallelTitle ; bf:mainTitle 'P' ], [ a bf:VariantTitle ; bf:mainTitle 'V' ] | :m rdam:titleProper 'T. Part 1' ; rdam:otherTitleInformation 'S' ; rdam:parallelTitleProper 'P' ; rdam:variantTitleOfManifestation 'V'
      :m bf:provisionActivity [ a bf:Publication ; bflc:simpleAgent 'N' ; bflc:simplePlace 'P' ; bflc:simpleDate 'c1900' ] | :m rdam:nameOfPublisher 'N' ; rdam:placeOfPublication 'P' ; rdam:dateOfPublication 'c1900'
      :m bf:provisionActivity [ a bf:Distribution ; bf:agent [ rdfs:label 'N' ] ; bf:place [ rdfs:label 'P' ] ; bf:date '19XX' ] | :m rdam:distributorAgent 'N' ; rdam:placeOfDistribution 'P' ; rdam:dateOfDistribution '19XX'
      :m bf:provisionActivityStatement 'A' ; bflc:publicationStatement 'B' | :m rdam:manifestationStatement 'A' ; rdam:publicationStatement 'B'
      :m bf:identifiedBy [ a bf:Isbn ; rdf:value '1' ; bf:qualifier 'pbk.' ; bf:status mstatus:cancinv ], [ rdf:value '2' ] | :m rdam:identifierForManifestation '2', [ rdan:nomenString '1' ; rdan:noteOnNomen 'pbk.' ; rdan:statusOfIdentification mstatus:cancinv ; rdan:schemeOfNomen <http://id.loc.gov/vocabulary/identifiers/isbn> ]
      :e bf:content contentTypes:spw ; bf:language [ rdf:value languages:eng ] . :m bf:carrier <https://id.loc.gov/vocabulary/carriers/nc> ; bf:media [ rdfs:label 'unmediated' ] ; bf:issuance issuance:mulm | :e rdae:contentType rdaco:1013 ; rdae:languageOfExpression languages:eng . :m rdam:carrierType rdact:1049 ; rdam:mediaType rdamt:1007 ; rdam:modeOfIssuance rdami:1005
      :e bf:subject :p, :e2, :t . :t a bf:Topic, madsrdf:ComplexSubject ; madsrdf:componentList ( [ a madsrdf:Topic ; madsrdf:authoritativeLabel 'Epic' ] [ a madsrdf:Geographic ; madsrdf:authoritativeLabel 'Greece' ] ) | :w rdaw:subjectPerson :p ; rdaw:subjectWork :w2 ; rdaw:subject :t . :t skos:prefLabel 'Epic--Greece'
      :e bf:classification [ a bf:ClassificationLcc ; bf:classificationPortion 'PA4025' ; bf:itemPortion '.A5' ] | :w rdaw:subject [ skos:notation 'PA4025' ; skos:altLabel 'PA4025 .A5' ]
      :e bf:relation [ bf:relationship relationship:series ; bf:seriesEnumeration '4' ; bf:associatedResource [ a bf:Series, bflc:Uncontrolled ; bf:title [ bf:mainTitle 'S' ] ] ] | :m rdam:titleOfSeries 'S' ; rdam:numberingWithinSequence '4' ; rdam:seriesStatement 'S ; 4'
      :e bf:hasDerivative :e2 ; bf:continues :e2 ; bf:hasSeries :w2 | :e rdae:expressionOfDerivativeWork :e2 . :w rdaw:continuationOfWork :w2 ; rdaw:issueOf :w2
      :e bf:hasDerivative :e3 . :e3 a bf:Text ; bf:expressionOf :w | :e rdae:derivativeExpression :e3
      :e bf:relation [ bf:relationship relationship:otherphysicalformat ; bf:associatedResource :e2 ] | :m rdam:alsoIssuedAs :m2
      :e bf:relation [ bf:relationship relationship:relatedwork, [ rdfs:label 'Motion picture adaptation of (work)' ] ; bf:associatedResource :e2 ] | :w rdaw:motionPictureAdaptationOfWork :w2
      :i bf:itemOf :m ; bf:heldBy :o ; bf:shelfMark [ rdfs:label 'A1' ] | :i a rdac:Item ; rdai:manifestationExemplified :m ; rdai:custodianCorporateBody :o ; rdai:identifierForItem 'A1'
      :s a bflc:SecondaryInstance ; bf:instanceOf :e ; bf:electronicLocator <http://example.org/scan> . :e bf:illustrativeContent [ rdfs:label 'maps' ] | :s rdam:uniformResourceLocator <http://example.org/scan> ; rdam:relatedManifestationOfManifestation :m . :m rdam:illustrativeContent <http://rdaregistry.info/termList/IllusContent/1008>
      :e a bf:Serial ; bf:scale [ rdfs:label '1:500' ] ; bf:musicKey 'D minor' . :m bf:frequency [ rdfs:label 'Monthly' ; bf:date '1922-1924' ] | :e rdae:scale '1:500' . :w rdaw:extensionPlan [] ; rdaw:keyOfRepresentativeExpression 'D minor' ; rdaw:frequency [] . :m rdam:noteOnManifestation 'Frequency (date: 1922-1924): Monthly'
      :m bf:note [ a bf:Note, mnotetype:credits ; rdfs:label 'X' ] . :e bf:tableOfContents [ rdfs:label 'A -- B' ] | :m rdam:noteOnManifestation 'Credits: X' . :e rdae:noteOnExpression 'Table of contents: A -- B'
      """)
  void aStatementArrivesOnTheEntityThatRdaDefinesItFor(String bibframe, String expected) {
    assertHas(convert(STACK + bibframe + " ."), expected + " .");
  }

  @Test
  void everyRelatorFitsEveryKindOfAgent() {
    for (Relator relator : Relator.values()) {
      Dataset data =
          convert(
              STACK
                  + ":e bf:contribution [ bf:agent :p, :o, :f, :unknown ; bf:role <"
                  + relator.iri()
                  + "> ] .");
      Map.of("p", RDAC.PERSON, "o", RDAC.CORPORATE_BODY, "f", RDAC.FAMILY)
          .forEach(
              (agent, kind) ->
                  assertThat(data.pointingTo(id(agent)))
                      .as(relator.code())
                      .singleElement()
                      .satisfies(
                          link -> {
                            Term element = Rda.ontology().term(link.getPredicate()).orElseThrow();
                            assertThat(element.isDeprecated()).isFalse();
                            assertThat(element.range())
                                .as("%s for %s", element.javaName(), agent)
                                .anyMatch(range -> Rda.ontology().isA(kind, range));
                          }));
      assertThat(data.pointingTo(id("unknown"))).hasSize(1);
    }
  }

  @Test
  void theWorkIsNamedAfterTheOriginal() {
    Dataset data =
        convert(
            ":a a bf:Text ; bf:title [ bf:mainTitle 'The Odyssey' ] ; bf:translationOf :b . :b a bf:Text ; bf:title [ bf:mainTitle 'Odysseia' ] .");

    assertThat(data.all(RdaWork.TYPE).get(0).preferredTitleOfWork().strings())
        .containsExactly("Odysseia");
    assertHas(data, ":a rdae:preferredTitleOfExpression 'The Odyssey' ; rdae:translationOf :b .");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bflc:marcKey '1001 $aHomer.$tOdyssey.$lspa' ; bf:title [ bf:mainTitle 'Odyssey spa' ]",
        "bf:title [ bf:mainTitle 'Odyssey spa' ]",
        "bf:title [ bf:mainTitle 'Odyssey. Spanish. 1951' ]"
      })
  void aHubWithALanguageIsNoWorkOfItsOwn(String hub) {
    Dataset data =
        convert(
            ":e a bf:Text ; bf:title [ bf:mainTitle 'Odisea' ] ; bf:expressionOf :h . :h a bf:Hub ; bf:language [ rdfs:label 'spa' ] ; "
                + hub
                + " .");

    assertThat(data.all(RdaWork.TYPE))
        .singleElement()
        .satisfies(
            work -> assertThat(work.preferredTitleOfWork().strings()).containsExactly("Odyssey"));
    assertThat(data.about(id("h"))).isEmpty();
    assertHas(data, ":e rdae:languageOfExpression languages:spa .");
  }

  @Test
  void aWorkThatOnlyHasExpressionsIsTheWorkItself() {
    Dataset data =
        convert(
            ":w a bf:Work ; bf:title [ bf:mainTitle 'T' ] . :e a bf:Text ; bf:expressionOf :w .");

    assertHas(data, ":w a rdac:Work ; rdaw:expressionOfWork :e ; rdaw:preferredTitleOfWork 'T' .");
    assertLacks(data, ":w a rdac:Expression .");
  }

  @Test
  void anAggregateDoesNotMergeTheWorksInIt() {
    Dataset data =
        convert(
            STACK
                + ":w bf:title [ bf:mainTitle 'Iliad' ] . :w2 bf:title [ bf:mainTitle 'Odyssey' ] . :both a bf:Text ; bf:expressionOf :w, :w2 .");

    assertHas(
        data,
        ":e rdae:workExpressed :w . :e2 rdae:workExpressed :w2 . :both rdae:workExpressed [ rdaw:partWork :w, :w2 ] .");
  }

  @Test
  void aMentionedTitleDoesNotPoseAsACataloguedWork() {
    Result result =
        BibframeToRda.defaults()
            .apply(
                Turtle.of(
                    STACK
                        + ":e bf:relatedTo :stub, :e2 . :stub a bf:Work ; bf:title [ bf:mainTitle 'T' ] ."));

    assertHas(
        result.dataset(),
        ":w rdaw:relatedWorkOfWork :stub . :stub a rdac:Work ; rdfs:comment 'mentioned in another record, not catalogued' .");
    assertLacks(result.dataset(), ":stub rdaw:expressionOfWork [] . :w2 rdaw:categoryOfWork [] .");
    assertThat(result.report().figures()).containsEntry("works-only-mentioned", 1L);
  }

  @Test
  void oneRecordsFactsNeverLandOnASharedIri() {
    Dataset data =
        convert(
            STACK
                + """
        :e bf:language languages:eng ; bf:genreForm :g .
        languages:eng a bf:Language ; bf:part "summary" ; bf:note [ rdfs:label "Summary in English" ] .
        :g a bf:GenreForm ; rdfs:label "Epics" ; bflc:appliesTo [ rdfs:label "volume 2" ] .""");

    assertThat(data.about(LcLanguage.ENGLISH.iri())).isEmpty();
    assertThat(data.about(id("g")))
        .extracting(Statement::getPredicate)
        .containsExactly(RDF.TYPE, SKOS.PREF_LABEL);
  }

  @Test
  void audioAloneDoesNotSayWhatIsHeard() {
    assertLacks(convert(":e a bf:Audio ."), ":e rdae:contentType [] .");
    assertHas(convert(":e a bf:Audio, bf:MusicAudio ."), ":e rdae:contentType rdaco:1011 .");
  }

  @Test
  void anEditToTheBibframeWinsOverTheRecordOfItsOrigin() {
    Dataset data =
        convert(
            ":m a bf:Instance ; bf:editionStatement 'new' ; bf:adminMetadata [ bf:source rdam:designationOfEdition ; rdf:value 'old' ] .");

    assertThat(data.about(id("m")))
        .extracting(Statement::getObject)
        .containsExactly(RDAC.MANIFESTATION, literal("new"));
  }
}
