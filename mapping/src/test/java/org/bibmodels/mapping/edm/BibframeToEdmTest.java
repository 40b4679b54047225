package org.bibmodels.mapping.edm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;
import static org.bibmodels.mapping.Turtle.id;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.nio.file.Path;
import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.edm.EdmRecords;
import org.bibmodels.edm.Europeana;
import org.bibmodels.edm.EuropeanaRules;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Terms;
import org.bibmodels.mapping.Turtle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Don Quixote in French and in English is online; the Spanish original is on a shelf. */
class BibframeToEdmTest {
  static final Delivery DELIVERY =
      Delivery.of("Aggregator", iri("https://creativecommons.org/publicdomain/mark/1.0/"))
          .onBehalfOf("City Library");
  private static final Dataset QUIXOTE =
      Turtle.of(
          """
      :spanish a bf:Text ; bf:title [ bf:mainTitle 'Don Quijote' ] ; bf:language languages:spa ; bf:translation :french, :english .
      :french a bf:Text ; bf:title [ bf:mainTitle 'Don Quichotte' ] ; bf:language languages:fre ;
        bf:subject [ a bf:Topic ; rdfs:label 'Knights.' ] ;
        bf:contribution [ a bf:PrimaryContribution ; bf:role relators:aut ; bf:agent :cervantes ],
          [ bf:role relators:trl ; bf:agent [ a bf:Person ; rdfs:label 'Viardot, Louis,' ] ] .
      :english a bf:Text ; bf:title [ bf:mainTitle 'Don Quixote' ] ; bf:language languages:eng ; bf:translationOf :spanish .
      :cervantes a bf:Person ; rdfs:label 'Cervantes Saavedra, Miguel de' .
      :madrid a bf:Instance ; bf:instanceOf :spanish ; bf:title [ bf:mainTitle 'El ingenioso hidalgo' ] .
      :paris a bf:Instance ; bf:instanceOf :french ; bf:title [ bf:mainTitle 'Don Quichotte de la Manche /' ] ;
        bf:provisionActivity [ a bf:Publication ; bflc:simpleAgent 'Dubochet,' ; bflc:simpleDate '1836.' ] ; bf:hasItem :scan .
      :scan a bf:Item ; bf:electronicLocator <https://example.org/paris> .
      :london a bf:Instance ; bf:instanceOf :english ; bf:title [ bf:mainTitle 'Don Quixote' ] ;
        bf:electronicLocator <https://example.org/london.pdf> .
      """);

  private static Result convert(Dataset data, EdmPattern pattern) {
    return BibframeToEdm.builder().delivery(DELIVERY).pattern(pattern).build().apply(data);
  }

  @ParameterizedTest
  @EnumSource(EdmPattern.class)
  void onlyWhatIsOnlineIsAnObjectAndEachIsFitForEuropeana(EdmPattern pattern) {
    Result result = convert(QUIXOTE, pattern);

    assertThat(EdmRecords.objects(result.dataset()))
        .containsExactlyInAnyOrder(id("paris"), id("london"));
    assertThat(result.report().figures()).containsEntry("instances-not-online", 1L);
    assertThat(result.report().suppressedBy()).containsKey("not-online");
    assertThat(EuropeanaRules.check(result.dataset())).isEmpty();
    assertThat(Terms.undefined(result.dataset(), Europeana.ontology())).isEmpty();
    assertHas(
        result.dataset(),
        """
        <urn:x:paris#aggregation> a ore:Aggregation ; edm:aggregatedCHO :paris ; edm:isShownAt <https://example.org/paris> ;
          edm:provider 'Aggregator' ; edm:dataProvider 'City Library' ; edm:rights <http://creativecommons.org/publicdomain/mark/1.0/> .
        <urn:x:london#aggregation> edm:isShownBy <https://example.org/london.pdf> .
        <https://example.org/paris> a edm:WebResource .
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [ rdfs:label 'Alle Rechte vorbehalten' ]                            | restricted-rights
          [ rdfs:label '© Quay Press' ]                                       | restricted-rights
          [ bf:electronicLocator <https://example.org/terms> ]                | restricted-rights
          [ rdfs:label 'CC BY 4.0' ], [ rdfs:label 'For subscribers' ]        | restricted-rights
          [ rdfs:label 'CC BY 4.0' ], [ rdfs:label 'In Copyright' ]           | conflicting-rights
          [ rdfs:label 'CC BY 4.0' ], [ rdfs:label '© Quay Press' ]           | ""
          [ rdfs:label 'In Copyright' ], [ rdfs:label 'All rights reserved' ] | ""
          [ rdfs:label 'No known restrictions' ]                              | ""
          """)
  void doubtfulRightsAreAWarning(String policies, String code) {
    Dataset record =
        Turtle.of(
            ":i a bf:Instance ; bf:electronicLocator <https://example.org/i> ; bf:usageAndAccessPolicy %s ."
                .formatted(policies));

    assertThat(
            convert(record, EdmPattern.EDITION).report().problems().stream()
                .map(problem -> problem.code())
                .filter(each -> each.endsWith("-rights")))
        .isEqualTo(code.isEmpty() ? List.of() : List.of(code));
  }

  @Test
  void anEditionHoldsTheFactsOfItsWork() {
    assertHas(
        convert(QUIXOTE, EdmPattern.EDITION).dataset(),
        """
        :paris dc:title 'Don Quichotte de la Manche' ; dc:creator :cervantes ; dc:contributor 'Viardot, Louis' ; dc:subject 'Knights' ;
          dc:language 'fre' ; dc:publisher 'Dubochet' ; dcterms:issued '1836' ; edm:type 'TEXT' .
        :cervantes a edm:Agent ; skos:prefLabel 'Cervantes Saavedra, Miguel de' .
        """);
  }

  @ParameterizedTest
  @CsvSource({"RESOURCE, :paris", "RESOURCE_PROXY, <urn:x:paris#proxy>"})
  void aWorkAsAResourceKeepsItsLinkToTheOriginalThatIsNotOnline(
      EdmPattern pattern, String edition) {
    Dataset edm = convert(QUIXOTE, pattern).dataset();

    assertHas(
        edm,
        edition
            + """
         edm:incorporates :french ; dc:publisher 'Dubochet' .
        :french a edm:InformationResource ; edm:hasType [ skos:prefLabel 'BFWork' ] ; dc:creator :cervantes ; edm:isDerivativeOf :spanish .
        :english edm:isDerivativeOf :spanish .
        :spanish a edm:InformationResource ; dc:title 'Don Quijote' .
        """);
    assertLacks(edm, edition + " dc:creator :cervantes .");
  }

  @ParameterizedTest
  @EnumSource(EdmPattern.class)
  void eachPatternReturnsToBibframe(EdmPattern pattern) {
    Dataset returned =
        EdmToBibframe.defaults().apply(convert(QUIXOTE, pattern).dataset()).dataset();

    assertHas(
        returned,
        """
        :paris a bf:Instance ; bf:title [ bf:mainTitle 'Don Quichotte de la Manche' ] ;
          bf:provisionActivity [ bf:date '1836' ] ;
          bf:instanceOf [ bf:language languages:fre ; bf:contribution [ bf:agent :cervantes ] ] .
        """);
    assertThat(returned.pointingTo(iri("https://example.org/paris"), BF.ELECTRONIC_LOCATOR::equals))
        .hasSize(1);
  }

  @Test
  void secondaryInstancesAreWebResourcesAndATableOfContentsIsNotTheBook() {
    Dataset edm =
        convert(
                Turtle.of(
                    """
        :w a bf:Text ; bf:hasInstance :i, :a, :b .
        :i a bf:Instance ; bf:title [ bf:mainTitle 'Report' ] .
        :a a bf:Instance, bflc:SecondaryInstance ; bf:electronicLocator <https://example.org/a> .
        :b a bf:Instance, bflc:SecondaryInstance ; bf:electronicLocator <https://example.org/b> .
        :offline a bf:Instance ; bf:supplementaryContent [ bf:electronicLocator <https://example.org/index> ] ;
          bf:electronicLocator [ rdf:value <https://example.org/toc> ; bf:note [ rdfs:label 'Table of contents only' ] ] .
        """),
                EdmPattern.EDITION)
            .dataset();

    assertThat(EdmRecords.objects(edm)).containsExactly(id("i"));
    assertHas(
        edm,
        "<urn:x:i#aggregation> edm:isShownAt <https://example.org/a> ; edm:hasView <https://example.org/b> .");
  }

  @Test
  void anUnfitRecordIsReportedWithTheReasonAndNotWritten(@TempDir Path folder) {
    Result result =
        convert(
            Turtle.of(
                ":i a bf:Instance ; bf:electronicLocator <https://example.org/a> ; bf:instanceOf :w . :w a bf:Text ."),
            EdmPattern.EDITION);

    assertThat(result.report().problems())
        .singleElement()
        .extracting(Problem::message)
        .isEqualTo("Europeana needs a title or a description; a language, as it is text");
    assertThat(EdmRecords.write(result.dataset(), folder.resolve("out"))).hasSize(1);
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @Test
  void providerAndRightsAreNeverInvented() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BibframeToEdm.builder().build())
        .withMessageContaining("provider and a rights statement");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Delivery.of("Library", iri("http://example.org/free")))
        .withMessageContaining("http://example.org/free is not a rights statement");
  }
}
