package org.bibmodels.rda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.rda.codes.RdaContentType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RdaTest {
  private static final String ELEMENTS = "http://rdaregistry.info/Elements/";
  private static final IRI WORK = iri("urn:w");
  private static final IRI HOMER = iri("urn:homer");

  @Test
  void turtleCarriesTheLabelOfEachElement() {
    Dataset data =
        Rdf.parse(
            """
            @prefix c: <http://rdaregistry.info/Elements/c/> . @prefix w: <http://rdaregistry.info/Elements/w/> .
            @prefix n: <http://rdaregistry.info/Elements/n/> .
            <urn:w> a c:C10001 ; w:P10086 'one\\n# two', 'three' ; w:P10223 [ n:P80068 'Odyssey' ] ; <urn:p> 1 .""");
    String turtle = Rdf.toString(data, RdfSyntax.TURTLE);

    assertThat(turtle.lines().map(line -> line.strip().replaceAll(" +", " ")))
        .containsSubsequence(
            "a c:C10001 ; # Work",
            "# two\"\"\", \"three\" ; # variant title of work",
            "w:P10223 [ # preferred title of work",
            "n:P80068 \"Odyssey\" # nomen string",
            "] ;");
    assertThat(Rdf.parse(turtle).isIsomorphicTo(data)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "w/P10061",
        "w/object/P10061",
        "w/datatype/P10061",
        "w/authorAgent",
        "w/authorAgent.en",
        "w/object/authorAgent.en",
        "w/author",
        "w/P10436",
        "u/P60434"
      })
  void everySpellingIsReadKeptAndRemoved(String spelling) {
    Dataset data =
        Dataset.builder()
            .add(WORK, iri(ELEMENTS + spelling), HOMER)
            .add(WORK, RDF.TYPE, iri(ELEMENTS + "c/Work.en"))
            .build();
    RdaWork work = data.all(RdaWork.TYPE).get(0);

    assertThat(work.authorAgent()).extracting(Entity::id).containsExactly(HOMER);
    assertThat(Rda.binder().toDataset(work.toBuilder().build()).statements())
        .isEqualTo(data.statements());

    RdaWork shared = work.toBuilder().add(iri(ELEMENTS + spelling), iri("urn:other")).build();
    assertThat(shared.toBuilder().remove(RDAW.AUTHOR_AGENT, HOMER).build().authorAgent().all())
        .containsExactly(iri("urn:other"));
    assertThat(shared.toBuilder().remove(RDAW.AUTHOR_AGENT).build().description().properties())
        .containsExactly(RDF.TYPE);
  }

  @Test
  void removingLeavesBroaderPropertiesAndOtherDirections() {
    RdaWork work =
        RdaWork.builder(WORK).addAuthorAgent(HOMER).addAdaptationOfWork(iri("urn:v")).build();

    assertThat(work.toBuilder().remove(RDAW.AUTHOR_PERSON).remove(RDAW.ADAPTED_AS_WORK).build())
        .isEqualTo(work);
  }

  @Test
  void aBroaderElementDoesNotPassForANarrowerOne() {
    Dataset data =
        Dataset.builder().add(WORK, RDAW.AUTHOR_AGENT, HOMER).add(WORK, RDAU.AUTHOR, HOMER).build();

    assertThat(data.all(RdaWork.TYPE).get(0).authorPerson()).isEmpty();
  }

  @Test
  void linksAreFollowedFromEitherEndAndTypesComeFromDomains() {
    Dataset data =
        Dataset.builder()
            .add(iri("urn:e"), RDAE.WORK_EXPRESSED, WORK)
            .add(WORK, RDAW.TITLE_OF_WORK, literal("Odyssey"))
            .build();

    assertThat(data.all(RdaWork.TYPE))
        .singleElement()
        .satisfies(
            work ->
                assertThat(work.expressionOfWork())
                    .isEqualTo(data.all(RdaExpression.TYPE))
                    .hasSize(1));
  }

  @Test
  void aTitleIsTextWhetherLiteralOrNomen() {
    RdaWork work =
        RdaWork.builder(WORK)
            .addPreferredTitleOfWork("Odyssey")
            .addVariantTitleOfWork(RdaNomen.builder().addNomenString("Odysseia").build())
            .build();

    assertThat(work.titleOfWork().strings()).containsExactlyInAnyOrder("Odyssey", "Odysseia");
  }

  @Test
  void termListsAreTyped() {
    RdaExpression text = RdaExpression.builder().addContentType(RdaContentType.TEXT).build();

    assertThat(text.contentType().all())
        .containsExactly(iri("http://rdaregistry.info/termList/RDAContentType/1020"));
    assertThat(text.contentType().codes(RdaContentType.class)).containsExactly(RdaContentType.TEXT);
  }

  @Test
  void theOntologyKnowsHierarchyInversesAndDeprecation() {
    Ontology rda = Rda.ontology();

    assertThat(rda.isA(RDAE.TRANSLATED_AS, RDAE.DERIVATIVE_EXPRESSION)).isTrue();
    assertThat(rda.isA(RDAW.FREELY_TRANSLATED_AS_WORK, RDAW.DERIVATIVE_WORK)).isFalse();
    assertThat(rda.inverse(RDAE.TRANSLATED_AS)).contains(RDAE.TRANSLATION_OF);
    assertThat(rda.term(RDAE.ILLUSTRATOR).orElseThrow().isDeprecated()).isTrue();
    // Only the object form of this element is retired.
    assertThat(rda.term(RDAM.OTHER_TITLE_INFORMATION).orElseThrow().isDeprecated()).isFalse();
    assertThatThrownBy(() -> rda.expand("rdaw:autor"))
        .hasMessageContaining("RDA has no term rdaw:autor");
  }

  @Test
  void localTermsAreReadOnlyWithEvidence() {
    Dataset profile =
        Rdf.parse(
            """
        @prefix n: <urn:national/> .
        <urn:w> a n:Work ; n:titleOfWork "x" ; n:authorAgent <urn:a> ; n:expressionOfWork <urn:e> ; <urn:own/poet> <urn:a> ;
          <urn:other/subject> "x" ; <urn:other/author> "x" ; <urn:other/issue> "x" .
        <urn:own/poet> <http://www.w3.org/2000/01/rdf-schema#subPropertyOf> <http://rdaregistry.info/Elements/w/P10436> .""");
    Ontology local = Rda.ontology().withLocalTermsOf(profile);

    assertThat(local.canonical(iri("urn:national/Work"))).isEqualTo(RDAC.WORK);
    assertThat(local.canonical(iri("urn:own/poet"))).isEqualTo(RDAW.AUTHOR_PERSON);
    assertThat(local.term(iri("urn:other/author"))).isEmpty();
  }
}
