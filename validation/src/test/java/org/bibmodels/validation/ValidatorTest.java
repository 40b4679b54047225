package org.bibmodels.validation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
  private static final String PREFIXES =
      """
      @prefix : <urn:x:> . @prefix bf: <http://id.loc.gov/ontologies/bibframe/> . @prefix bflc: <http://id.loc.gov/ontologies/bflc/> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix sh: <http://www.w3.org/ns/shacl#> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix edm: <http://www.europeana.eu/schemas/edm/> .
      @prefix rdaw: <http://rdaregistry.info/Elements/w/> . @prefix rdac: <http://rdaregistry.info/Elements/c/> .
      """;

  private static Dataset data(String turtle) {
    return Rdf.parse(PREFIXES + turtle);
  }

  private static List<String> found(Validator validator, String turtle) {
    return validator.validate(data(turtle)).problems().stream()
        .map(each -> each.severity() + " " + each)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ":w a bf:Work ; bf:title [ bf:mainTitel 'x' ] .|ERROR <urn:x:w>: BIBFRAME has no property bf:mainTitel; did you mean bf:mainTitle? [unknown-term]",
        ":w a bf:Work, bf:text .|ERROR <urn:x:w>: BIBFRAME has no class bf:text; did you mean bf:Text? [unknown-term]",
        ":w a rdac:C10001 ; rdaw:P99999 'x' .|ERROR <urn:x:w>: RDA has no property rdaw:P99999 [unknown-term]",
        ":w a bf:Work . :c a bflc:PrimaryContribution .|WARNING <urn:x:c>: bflc:PrimaryContribution is deprecated; did you mean bf:PrimaryContribution? [deprecated-term]",
        ":w a bf:Text ; bf:itemOf :i .|WARNING <urn:x:w>: bf:itemOf is meant for bf:Item [wrong-domain]",
        ":w a bf:Work ; bf:title :p . :p a bf:Person .|WARNING <urn:x:w>: the values of bf:title are meant to be bf:Title [wrong-range]",
        ":w a bf:Work ; bf:title 'Emma' .|WARNING <urn:x:w>: bf:title takes bf:Title, not text [wrong-range]",
        ":w a bf:Work ; bf:originDate :d .|WARNING <urn:x:w>: bf:originDate takes text, not a resource [wrong-range]",
        ":w a bf:Work ; bf:originDate '19XX'^^xsd:gYear .|WARNING <urn:x:w>: a value of bf:originDate is not a valid xsd:gYear [ill-typed-literal]"
      })
  void eachFaultIsNamedWithItsResource(String turtle, String problem) {
    assertThat(found(Validator.defaults(), turtle)).containsExactly(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ":w a bf:Work ; bf:hasInstance :i . :i a bf:Instance .|no-carrier-type no-content-type",
        ":w a bf:Work ; bf:contribution [ bf:agent :a ; bf:role [ rdfs:label 'helper' ] ] .|uncontrolled-role",
        ":w a bf:Work ; bf:hasDerivative :short .|vague-derivation",
        ":a a bf:Work ; bf:title :t ; bf:contribution :c . :b a bf:Work ; bf:title :t ; bf:contribution :c . :t bf:mainTitle 'Emma' . :c a bf:PrimaryContribution ; bf:agent :austen ; bf:role <http://id.loc.gov/vocabulary/relators/aut> .|orphan-work orphan-work"
      })
  void whatWillConvertBadlyGetsAdvice(String turtle, String codes) {
    Validation validation = Validator.defaults().validate(data(turtle));

    assertThat(validation.problems().stream().map(Problem::code).collect(joining(" ")))
        .isEqualTo(codes);
    assertThat(validation.isValid()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"Thing, 0", "Person, 0", "Place, 1"})
  void aMereThingFitsAnyRange(String type, int warnings) {
    String turtle = "@prefix s: <https://schema.org/> . :b a s:Book ; s:author [ a s:%s ] .";

    assertThat(found(Validator.defaults(), turtle.formatted(type)))
        .filteredOn(each -> each.contains("wrong-range"))
        .hasSize(warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rda", "bibframe", "lrm", "lrmoo", "frbr", "schemaorg"})
  void theSampleHasNoFaultInAnyModel(String model) {
    Dataset sample =
        Rdf.read(Path.of(System.getProperty("bibmodels.root"), "examples/odyssey.ttl"));

    assertThat(
            Validator.defaults()
                .validate(
                    Registry.installed()
                        .convert(sample, Registry.installed().model(model))
                        .dataset())
                .problems())
        .filteredOn(each -> each.severity() != Problem.Severity.INFO)
        .isEmpty();
  }

  @Test
  void anObjectThatEuropeanaWouldRejectIsAnError() {
    assertThat(found(Validator.defaults(), ":o a edm:ProvidedCHO ; edm:type 'IMAGE' ."))
        .singleElement()
        .asString()
        .startsWith("ERROR <urn:x:o>: Europeana needs a title");
  }

  @Test
  void theMonographProfileAsksForWhatIsMissingAndNothingElse() {
    assertThat(
            found(
                Validator.builder().monographProfile().build(),
                """
        :w a bf:Text ; bf:title [ bf:mainTitle 'Emma', 'Emma!' ] ; bf:content :text ; bf:adminMetadata :m ; bf:hasInstance :i .
        :i a bf:Instance ; bf:title [ bf:mainTitle 'Emma' ] ; bf:issuance :single ; bf:media :none ; bf:carrier :volume ; bf:adminMetadata :m ;
          bf:provisionActivity [ bflc:simpleAgent 'Murray' ; bf:date '1816' ] .
        :m bf:creationDate '2020' ; bf:assigner :library .
        :journal a bf:Text, bf:Serial .
        """))
        .contains(
            "WARNING <urn:x:i>: a monograph's provision activity should have bf:place or bflc:simplePlace [monograph-profile]")
        .noneMatch(each -> each.contains("simpleAgent"))
        .filteredOn(each -> each.startsWith("ERROR"))
        .containsExactly(
            "ERROR <urn:x:w>: a monograph's Work needs bf:language [monograph-profile]",
            "ERROR <urn:x:w>: a monograph's title takes only one bf:mainTitle [monograph-profile]");
  }

  @Test
  void ownShapesKnowTheModelsSubclassesAndReportEveryResult() {
    Validator validator =
        Validator.builder()
            .addShapes(
                data(
                    """
        [] a sh:NodeShape ; sh:targetClass bf:Work ; sh:property [ sh:path bf:subject ; sh:minCount 1 ],
          [ sh:path bf:summary ; sh:minCount 1 ; sh:severity sh:Warning ; sh:message 'Write a summary' ] .
        """))
            .build();

    assertThat(
            found(
                validator,
                IntStream.range(0, 1100)
                    .mapToObj(i -> ":w" + i + " a bf:Text .")
                    .collect(joining("\n"))))
        .hasSize(2200)
        .contains(
            "ERROR <urn:x:w7>: bf:subject fails sh:minCount [shape]",
            "WARNING <urn:x:w7>: Write a summary [shape]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ":s a sh:NodeShape .|no shape has a target",
        ":s a sh:NodeShape ; sh:targetClass bf:Work ; sh:property [ sh:path bf:title ; sh:minCount 'many' ] .|many",
        ":s a sh:NodeShape ; sh:targetClass bf:Work ; sh:sparql [ sh:select 'SELECT $this { $this ?p ?o SERVICE <urn:x:elsewhere> { ?a ?b ?c } }' ] .|is never called"
      })
  void shapesThatCannotWorkAreRefused(String shapes, String cause) {
    assertThatThrownBy(
            () -> found(Validator.builder().addShapes(data(shapes)).build(), ":w a bf:Work ."))
        .isInstanceOf(BibmodelsException.class)
        .hasMessageContaining(cause);
  }
}
