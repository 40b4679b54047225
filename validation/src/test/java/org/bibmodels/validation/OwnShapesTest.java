package org.bibmodels.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnShapesTest {
  private static final String PREFIXES =
      """
      @prefix : <urn:x:> . @prefix bf: <http://id.loc.gov/ontologies/bibframe/> . @prefix sh: <http://www.w3.org/ns/shacl#> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix dash: <http://datashapes.org/dash#> .
      """;
  private static final String ON_WORKS = ":s sh:targetClass bf:Work ; ";

  private static Validation check(String shapes) {
    return Validator.builder()
        .addShapes(Rdf.parse(PREFIXES + shapes + " ."))
        .build()
        .validate(Rdf.parse(PREFIXES + ":w a bf:Work, bf:Text, :Local ; :a 2 ; :c 2 ."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ON_WORKS + "sh:property [ sh:path :a ; dash:hasValueIn (7 8) ]|hasValueIn",
        ON_WORKS + "sh:property [ sh:path :a ; sh:disjoint :c ]|disjoint",
        ON_WORKS
            + "sh:property [ sh:path :a ; sh:qualifiedValueShape [ sh:in (2) ] ; sh:qualifiedMinCount 2 ]|qualifiedMinCount",
        ":s sh:targetSubjectsOf :a, :c ; sh:targetNode :w ; sh:class bf:Item|class",
        ":s sh:targetClass <https://id.loc.gov/ontologies/bibframe/Work> ; sh:class bf:Item|class",
        ":s sh:targetObjectsOf :a ; sh:nodeKind sh:IRI|nodeKind",
        "bf:Work a <http://www.w3.org/2000/01/rdf-schema#Class>, sh:NodeShape ; sh:not [ sh:class bf:Text ]|not",
        ON_WORKS + "sh:not [ sh:class bf:Text ]|not",
        ON_WORKS
            + "sh:closed true ; sh:ignoredProperties (:a <http://www.w3.org/1999/02/22-rdf-syntax-ns#type>)|closed",
        ON_WORKS + "sh:sparql [ sh:select 'SELECT $this { $this <urn:x:a> 2 }' ]|sparql",
        ":s sh:target [ a dash:AllSubjectsTarget ] ; sh:class bf:Item|class",
        ":s sh:target [ a dash:AllObjectsTarget ] ; sh:nodeKind sh:IRI|nodeKind",
        ":Local a owl:Class, sh:NodeShape ; sh:class bf:Item|class",
        ":Local a dash:ShapeClass ; sh:class bf:Item|class",
        "bf:Text a sh:NodeShape ; sh:class bf:Item|class"
      })
  void aViolationIsFoundOnce(String shapes, String constraint) {
    assertThat(check(shapes).problems())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .endsWith("fails sh:" + constraint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sh:class bf:Work . :o owl:imports :more|<urn:x:more> is imported",
        "sh:node :elsewhere|<urn:x:elsewhere> is used but not defined",
        "sh:or ([ sh:class bf:Item ] :elsewhere)|<urn:x:elsewhere> is used but not defined",
        "sh:or ()|empty sh:or",
        "sh:class bf:Work . :t sh:targetClass bf:Wrok ; sh:class bf:Item|Wrok> is no term",
        "sh:property [ sh:path <https://id.loc.gov/ontologies/bibframe/title> ; sh:maxCount 0 ]|matches nothing",
        "sh:xone ([ sh:class bf:Work ] [ sh:class bf:Text ])|sh:xone",
        "sh:property [ sh:path [ sh:oneOrMorePath :a ] ; sh:maxCount 0 ]|sh:oneOrMorePath",
        "sh:property [ sh:path :a ; dash:singleLine true ]|dash:singleLine",
        "sh:property [ sh:path :b ; sh:mincount 1 ]|sh:mincount",
        "sh:property [ sh:path :b ; <https://www.w3.org/ns/shacl#minCount> 1 ]|https:",
        "sh:property [ sh:path :b ; sh:qualifiedMinCount 1 ]|without sh:qualifiedValueShape",
        "sh:target [ a :OwnKind ]|sh:target"
      })
  void whatIsNotCheckedIsNotValid(String shapes, String cause) {
    Validation validation = check(ON_WORKS + shapes);

    assertThat(validation.isValid()).isFalse();
    assertThat(validation.summary()).contains(cause, "[unsupported-shape]", "Not fully checked");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sh:property [ sh:path :a ; sh:minCount 1 ; sh:name 'a' ; dash:editor dash:TextFieldEditor ]",
        "sh:class bf:Work . :o owl:imports <http://datashapes.org/dash>, bf:, :given . :given a owl:Ontology"
      })
  void whatNeedsNoCheckIsNoProblem(String shapes) {
    assertThat(check(ON_WORKS + shapes).problems()).isEmpty();
  }
}
