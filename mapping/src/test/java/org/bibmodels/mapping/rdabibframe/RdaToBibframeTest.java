package org.bibmodels.mapping.rdabibframe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;
import static org.bibmodels.mapping.Turtle.id;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfContribution;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaExpression;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RdaToBibframeTest {
  private static final Mapping CURRENT = RdaToBibframe.defaults();
  private static final Mapping CLASSIC = RdaToBibframe.builder().profile(Profile.CLASSIC).build();
  private static final String STACK =
      ":w a rdac:Work ; rdaw:expressionOfWork :e . :e a rdac:Expression ; rdae:manifestationOfExpression :m ."
          + " :m a rdac:Manifestation . :p a rdac:Person ; rdaa:accessPointForPerson 'Homer' . ";
  private static final String FAMILY =
      ":a rdaw:expressionOfWork :a1, :a2, :a3 ; rdaw:adaptedAsWork :b . :b rdaw:expressionOfWork :b1, :b2 .";

  private static Dataset convert(Mapping mapping, String turtle) {
    return mapping.apply(Turtle.of(turtle)).dataset();
  }

  private static long count(Dataset data, IRI property) {
    return data.propertyCounts().getOrDefault(property, 0L);
  }

  @Test
  void eachClusteringWritesItsOwnLinks() {
    Function<Clustering, Result> with =
        strategy -> RdaToBibframe.builder().clustering(strategy).build().apply(Turtle.of(FAMILY));

    assertHas(
        with.apply(Clustering.hub()).dataset(),
        ":a a bf:Hub ; bf:hasExpression :a1, :a2, :a3 . :a1 a bf:Work ; bf:expressionOf :a .");
    assertHas(
        with.apply(Clustering.chain()).dataset(),
        ":a1 bf:hasExpression :a2 . :a2 bf:hasExpression :a3 .");
    assertThat(
            Stream.of(Clustering.hub(), Clustering.chain(), Clustering.pairs(), Clustering.none())
                .map(with)
                .map(each -> count(each.dataset(), BF.HAS_EXPRESSION)))
        .containsExactly(5L, 3L, 4L, 0L);
    assertThat(with.apply(Clustering.none()).report().suppressedBy())
        .containsEntry("clustering:none", 5L);
    assertThat(with.apply(Clustering.chain()).report().suppressedBy())
        .containsOnlyKeys("work-relations:suppress");
  }

  @Test
  void relationshipsBetweenWorksFollowTheStrategy() {
    Function<WorkRelations, Dataset> with =
        strategy -> convert(RdaToBibframe.builder().workRelations(strategy).build(), FAMILY);

    assertHas(
        with.apply(WorkRelations.onHubs()),
        ":a bf:hasDerivative :b ; bf:relation [ bf:relationship rdaw:adaptedAsWork ; bf:associatedResource :b ] .");
    assertThat(
            Stream.of(WorkRelations.onHubs(), WorkRelations.fanOut(), WorkRelations.suppress())
                .map(with)
                .map(each -> count(each, BF.HAS_DERIVATIVE)))
        .containsExactly(1L, 6L, 0L);
    assertThatThrownBy(
            () ->
                RdaToBibframe.builder()
                    .clustering(Clustering.chain())
                    .workRelations(WorkRelations.onHubs())
                    .build())
        .hasMessageContaining("need Hubs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      :w rdaw:preferredTitleOfWork 'T' | :e bf:title [ bf:mainTitle 'T' ] . :w bf:title [ bf:mainTitle 'T' ]
      :m rdam:titleProper 'T' ; rdam:otherTitleInformation 'S' | :m bf:title [ bf:mainTitle 'T' ; bf:subtitle 'S' ]
      :m rdam:titleProper :n . :n a rdac:Nomen ; rdan:nomenString 'T' | :m bf:title :n . :n a bf:Title ; bf:mainTitle 'T'
      :w rdaw:authorPerson :p | :e bf:contribution [ a bf:PrimaryContribution ; bf:agent :p ; bf:role relators:aut ] . :p a bf:Person ; rdfs:label 'Homer'
      :p rdaa:translatorPersonOf :e | :e bf:contribution [ bf:agent :p ; bf:role relators:trl ]
      :e rdae:choralConductorPerson :p | :e bf:contribution [ bf:role relators:cnd ; mark:element rdae:choralConductorPerson ]
      :e rdae:illustrator 'Flaxman' | :e bf:contribution [ bf:role relators:ill ; bf:agent [ rdfs:label 'Flaxman' ] ]
      :e rdae:contentType rdaco:1018 . :m rdam:carrierType rdact:1049 | :e a bf:Text ; bf:content contentTypes:tct . :m a bf:Tactile ; bf:carrier carriers:nc
      :e rdae:contentType 'spoken word' | :e a bf:Audio, bf:NonMusicAudio ; bf:content contentTypes:spw
      :m rdam:carrierType rdact:1018, 'online resource' | :m a bf:Electronic ; bf:carrier carriers:cr
      :e rdae:languageOfExpression 'ger' | :e bf:language languages:ger
      :m rdam:nameOfPublisher 'N' ; rdam:placeOfPublication 'P' ; rdam:dateOfPublication '[1900]' | :m bf:provisionActivity [ a bf:Publication ; bflc:simpleAgent 'N' ; bflc:simplePlace 'P' ; bflc:simpleDate '[1900]' ; bf:date [] ]
      :m rdam:identifierForManifestation 'ISBN 0670821624 (cloth)' | :m bf:identifiedBy [ a bf:Isbn ; rdf:value '0670821624' ; bf:qualifier 'cloth' ]
      :m rdam:identifierForManifestation '9780872208995' | :m bf:identifiedBy [ a bf:Isbn ]
      :m rdam:extentOfManifestation '9 pages' ; rdam:designationOfEdition '2nd' | :m bf:extent [ rdfs:label '9 pages' ] ; bf:editionStatement '2nd'
      :w rdaw:subjectPerson :p ; rdaw:subject 'Epic' ; rdaw:subjectPlace 'Ithaca' | :e bf:subject :p, [ a bf:Topic ; rdfs:label 'Epic' ], [ a bf:Place ; rdfs:label 'Ithaca' ]
      :m rdam:uniformResourceLocator 'https://example.org/x' | :m bf:electronicLocator <https://example.org/x>
      :m rdam:facsimileOfManifestationOf :m2 | :m bf:reproductionOf :m2
      :e rdae:revisedAs :e2 ; rdae:partOfExpression :e3 ; rdae:continuedByExpression :e4 ; rdae:supplementExpression :e5 | :e bf:hasDerivative :e2 ; bf:partOf :e3 ; bf:continuedBy :e4 ; bf:supplement :e5
      :w rdaw:reviewOfWork :w2 ; rdaw:freelyTranslatedAsWork :w3 ; rdaw:inspirationFor :w4 | :w bf:references :w2 ; bf:hasDerivative :w3 ; bf:relatedTo :w4
      :m rdam:partManifestation 'Book IX' | :m bf:hasPart [ rdfs:label 'Book IX' ]
      :w rdaw:scopeOfValidity 'x' | :e bf:note [ bf:noteType 'scope of validity' ; rdfs:label 'x' ]
      :e rdae:translatedAs :e2 . :w2 rdaw:expressionOfWork :e2 | :e bf:translation :e2
      :m rdam:workManifested :w | :m bf:instanceOf :e
      """)
  void aStatementTakesItsProperPlaceAndReturns(String rda, String expected) {
    Dataset source = Turtle.of(STACK + rda + " .");
    Dataset bibframe = CURRENT.apply(source).dataset();
    Dataset returned = BibframeToRda.defaults().apply(bibframe).dataset();

    assertHas(bibframe, expected + " .");
    assertThat(bibframe.propertyCounts().keySet()).noneMatch(Rda.ontology()::ownsNamespaceOf);
    assertThat(source.statements())
        .allMatch(
            each ->
                returned.indexOf(each) >= 0
                    || Rda.ontology()
                        .inverse(each.getPredicate())
                        .filter(
                            inverse ->
                                each.getObject() instanceof Resource other
                                    && returned.contains(other, inverse, each.getSubject()))
                        .isPresent());
  }

  @Test
  void anRdaElementIsNamedOnlyWhereTheRelatorWouldNotLeadBack() {
    Dataset data = convert(CURRENT, STACK + ":e rdae:translatorPerson :p .");

    assertThat(data.all(BfContribution.TYPE))
        .singleElement()
        .satisfies(each -> assertThat(each.role().all()).containsExactly(Relator.TRANSLATOR.iri()));
    assertLacks(data, ":e bf:adminMetadata [] . :p bf:adminMetadata [] .");
  }

  @Test
  void ofSeveralAuthorsOnlyTheOneInTheAccessPointIsPrimary() {
    Dataset data =
        convert(
            CURRENT,
            STACK
                + ":w rdaw:authorPerson :p, :q ; rdaw:authorizedAccessPointForWork 'Homer. Odyssey' .");

    assertHas(data, ":e bf:contribution [ a bf:PrimaryContribution ; bf:agent :p ] .");
    assertLacks(data, ":e bf:contribution [ a bf:PrimaryContribution ; bf:agent :q ] .");
  }

  @Test
  void theClassicProfileUsesTheOlderSpellings() {
    Dataset data =
        convert(
            CLASSIC,
            STACK
                + ":w rdaw:authorPerson :p . :e rdae:abridgedAsExpression :e2 . :m rdam:nameOfPublisher 'N' ; rdam:publicationStatement 'S' .");

    assertHas(
        data,
        """
        :e bf:contribution [ a bflc:PrimaryContribution ] ; bf:hasDerivative :e2 .
        :m bf:provisionActivity [ bf:agent [ rdfs:label 'N' ] ] ; bf:provisionActivityStatement 'S' .""");
    assertLacks(data, ":e bf:relation [] .");
  }

  @Test
  void incompleteStacksAndAggregatesConvertAndReturnAsTheyWere() {
    String rda =
        """
        :lone a rdac:Work . :orphan a rdac:Expression . :direct a rdac:Work ; rdaw:manifestationOfWork :m1 .
        :mixed a rdac:Work ; rdaw:expressionOfWork :e1 ; rdaw:manifestationOfWork :m2 .
        :m3 rdam:expressionManifested :e1, :orphan .""";
    Dataset data = convert(CURRENT, rda);

    assertHas(
        data,
        ":lone a bf:Hub . :m1 bf:instanceOf :direct . :m2 bf:instanceOf <urn:x:mixed#expression> . :m3 bf:instanceOf :e1, :orphan .");
    for (Dataset bibframe : List.of(data, convert(CLASSIC, rda))) {
      Dataset returned = BibframeToRda.defaults().apply(bibframe).dataset();
      assertHas(returned, rda);
      assertThat(returned.all(RdaExpression.TYPE))
          .extracting(Entity::id)
          .containsExactly(id("e1"), id("orphan"));
    }
  }

  @Test
  void aChainWithoutManifestationsKeepsEveryExpression() {
    assertThat(
            CLASSIC
                .andThen(BibframeToRda.defaults())
                .apply(Turtle.of(FAMILY))
                .report()
                .entitiesAfter())
        .containsEntry(RDAC.WORK, 2L)
        .containsEntry(RDAC.EXPRESSION, 5L);
  }

  @Test
  void aFlatDescriptionInUnconstrainedTermsIsSplit() {
    assertHas(
        convert(
            CURRENT,
            ":r rdau:titleProper 'T' ; rdau:contentType rdaco:1020 ; rdau:author :p . :p rdau:dateOfBirth '1900' ."),
        """
        :r a bf:Instance ; bf:title [ bf:mainTitle 'T' ] ; bf:instanceOf <urn:x:r#work> .
        <urn:x:r#work> a bf:Text ; bf:contribution [ bf:agent :p ; bf:role relators:aut ] .
        :p a bf:Person .""");
  }

  @Test
  void everySpellingOfAnElementGivesTheSameOutput() {
    Dataset expected = convert(CURRENT, ":m rdam:titleProper 'T' ; rdam:expressionManifested :e .");
    for (String spelling :
        List.of(
            "m/datatype/P30156",
            "m/object/P30156",
            "m/titleProper",
            "m/datatype/titleProper.en",
            "u/P60515")) {
      Dataset spelt =
          Turtle.verbatim(
              ":m <http://rdaregistry.info/Elements/"
                  + spelling
                  + "> 'T' ; rdam:expressionManifested.en :e .");
      assertThat(CURRENT.apply(spelt).dataset().isIsomorphicTo(expected)).as(spelling).isTrue();
    }
  }

  @Test
  void aLinkToTheWrongKindOfThingIsKeptAndReported() {
    Result result = CURRENT.apply(Turtle.of(STACK + ":i rdai:manifestationExemplified :e ."));

    assertHas(result.dataset(), ":i bf:relatedTo :e .");
    assertThat(result.report().problems())
        .extracting(Problem::code)
        .containsExactly("misplaced-link");
  }
}
