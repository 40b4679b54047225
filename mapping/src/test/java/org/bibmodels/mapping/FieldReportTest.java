package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.id;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.report.FieldNames;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report by fields and records. */
class FieldReportTest {
  private static final String FIRST =
      """
      :w1 a bf:Work ; bf:subject [ a bf:Topic ; rdfs:label 'Whales--Fiction' ; bf:source :lcsh ;
          madsrdf:componentList ([ madsrdf:authoritativeLabel 'Whales' ] [ madsrdf:authoritativeLabel 'Fiction' ]) ] ;
        bf:language :english .
      :a a bf:Instance ; bf:instanceOf :w1 ; bf:title [ a bf:Title ; bf:mainTitle 'Moby <Dick>' ] ; bf:dimensions '21 cm', '22 cm' ;
        bf:identifiedBy [ a bf:Isbn ; rdf:value '0670821624' ; bf:qualifier 'pbk' ] .
      :b a bf:Instance ; bf:instanceOf :w1 ; bf:title [ a bf:Title ; bf:mainTitle 'The whale' ] .
      :english rdfs:label 'English' .
      """;
  private static final String SECOND =
      """
      :w2 a bf:Work ; bf:subject [ a bf:Topic ; rdfs:label 'Sea' ] ; bf:language :english .
      :c a bf:Instance ; bf:instanceOf :w2 ; bf:title [ a bf:Title ; bf:mainTitle 'Typee' ] ; bf:dimensions '19 cm' .
      :english rdfs:label 'English' .
      """;

  /** Copies the statements of Works and Instances, but for those with these properties. */
  private static Mapping without(String... lost) {
    return copying(List.of(lost), List.of());
  }

  private static Mapping copying(List<String> lost, List<Rule> first) {
    Ontology model = Bibframe.ontology();
    MappingBuilder<?> builder =
        Mapping.builder(
            model,
            model,
            (source, ontology, plan) -> {
              for (IRI type : List.of(BF.WORK, BF.INSTANCE)) {
                source
                    .pointingTo(type, RDF.TYPE::equals)
                    .forEach(
                        each ->
                            plan.entity(each.getSubject(), type)
                                .counterpart(each.getSubject(), each.getSubject(), type));
              }
            });
    first.forEach(builder::addRule);
    return builder
        .addRule(Rule.forProperties("copy", each -> true, (fact, out) -> copy(fact, lost, out)))
        .build();
  }

  private static void copy(Fact fact, List<String> lost, Output out) {
    if (!lost.contains(fact.property().getLocalName())) {
      out.add(fact.subject(), fact.property(), fact.value()).from(fact);
      if (fact.value().isBNode()) {
        fact.details().forEach(each -> copy(each, lost, out));
      }
    }
  }

  private static Report report(Mapping mapping) {
    return mapping.apply(Turtle.of(FIRST + SECOND)).report();
  }

  @Test
  void theSummaryLeadsWithFieldsAndRecords() {
    assertThat(report(without("dimensions", "qualifier")).summary().lines())
        .startsWith(
            "BIBFRAME to BIBFRAME: 3 records",
            "  Titles: 3 of 3 kept",
            "  Subjects: 2 of 2 kept",
            "  Identifiers: only partly kept in 1 record",
            "  Languages: 2 of 2 kept",
            "  Dimensions: dropped from 2 records");
  }

  @Test
  void aValueIsKeptOnlyIfItsContentArrived() {
    assertThat(report(without("mainTitle")).summary()).contains("Titles: dropped from 3 records");
    assertThat(report(without("componentList", "source")).summary())
        .contains("Subjects: 2 of 2 kept\n");
    // The parts of the first heading say all that its label did.
    assertThat(report(without("label")).summary())
        .contains("Subjects: 1 of 2 kept; 1 dropped from 1 record");
  }

  @Test
  void aWorksLossIsThatOfEachEdition() {
    assertThat(report(without("subject")).summary()).contains("Subjects: dropped from 3 records");
  }

  @Test
  void whatIsLooseOrLeftOutIsSaidToBe() {
    Rule loose =
        Rule.forProperties(
            "loose",
            BF.DIMENSIONS::equals,
            (fact, out) -> out.add(fact.subject(), BF.NOTE_PROP, fact.value()).generalizing(fact));
    Rule omit =
        Rule.forProperties("omit", BF.SUBJECT::equals, (fact, out) -> out.suppress(fact, "policy"));

    assertThat(report(copying(List.of(), List.of(loose, omit))).summary())
        .contains(
            "Dimensions: 3 of 3 kept (3 less exactly)",
            "Subjects: left out on purpose from 3 records (policy)");
  }

  @Test
  void aChainCountsTheLossesOfEachStep() {
    assertThat(report(without("dimensions").andThen(without("mainTitle"))).summary())
        .contains(
            "Titles: dropped from 3 records",
            "Subjects: 2 of 2 kept",
            "Dimensions: dropped from 2 records");
  }

  @Test
  void aCitedWorkIsAValueAndAWebAddressNoRecord() {
    Dataset data =
        Turtle.of(
            SECOND
                + """
                :w2 bf:relation [ bf:associatedResource [ a bf:Work ; bf:title [ bf:mainTitle 'Omoo' ] ] ] .
                :link a bf:Instance, bflc:SecondaryInstance ; bf:instanceOf :w2 ; bf:electronicLocator :scan .
                """);

    assertThat(without("electronicLocator").apply(data).report().summary())
        .contains(
            ": 1 record\n",
            "Titles: 1 of 1 kept",
            "Related works: 1 of 1 kept",
            "Web addresses: dropped from 1 record");
  }

  private static Mapping puzzled() {
    Rule rule =
        Rule.forProperties(
            "puzzled",
            BF.DIMENSIONS::equals,
            (fact, out) -> {
              String message = "the size \"" + fact.value().stringValue() + "\" is odd";
              out.report(Problem.info("not-understood", message).about(fact.subject()));
            });
    return copying(List.of("dimensions"), List.of(rule));
  }

  @Test
  void whatWasNotUnderstoodIsShownWithItsRecord() throws IOException {
    Report report = report(without().andThen(puzzled()));
    ObjectMapper json = new ObjectMapper();
    JsonNode values = json.readTree(report.toJson()).get("notUnderstood");

    assertThat(report.summary()).contains("  size \"19 cm\" in Typee <urn:x:c>");
    assertThat(report.toHtml())
        .containsSubsequence(
            "not understood", "21 cm", "Moby &lt;Dick&gt;", "urn:x:a", "Statements")
        .doesNotContain("<Dick>");
    assertThat(values).hasSize(3);
    assertThat(values.get(0))
        .isEqualTo(
            json.readTree(
                """
                {"kind": "size", "text": "19 cm", "message": "the size \\"19 cm\\" is odd",
                 "records": [{"resource": "urn:x:c", "title": "Typee"}]}"""));
  }

  @Test
  void aRoleThatIsNoRelatorNamesItsRecord() {
    Dataset data =
        Turtle.of(
            SECOND
                + ":w2 bf:contribution [ bf:agent [ a bf:Person ; rdfs:label 'Melville' ] ; bf:role [ rdfs:label 'harpooner' ] ] .");

    assertThat(Registry.installed().convert(data, Rda.ontology()).report().summary())
        .contains("role \"harpooner\" in Typee <urn:x:w2>");
  }

  @Test
  void partsAddUpToTheReportOfTheWhole() {
    for (Mapping mapping : List.of(puzzled(), without("qualifier").andThen(puzzled()))) {
      Report whole = report(mapping);
      PartTally tally = new PartTally();
      Map<String, String> claims = new HashMap<>();
      for (String text : List.of(SECOND, FIRST)) {
        PartResult part = PartResult.of(mapping, Turtle.of(text), id("english")::equals);
        tally.addAll(part.tally());
        claims.putAll(part.claims());
      }
      claims.forEach(tally::addClaim);
      Report merged = tally.toReport(mapping, List.of(), whole.outputStatements());

      assertThat(merged.summary()).isEqualTo(whole.summary());
      assertThat(merged.records()).isEqualTo(whole.records());
    }
  }

  @Test
  void aRunThatComesToLittleWarns() {
    Dataset foreign =
        Turtle.of(":m a rdac:Manifestation ; dc:title 'A' ; dc:creator 'B' ; dc:date '1900' .");
    Report little = Registry.installed().convert(foreign, Bibframe.ontology()).report();
    Report none =
        Registry.installed()
            .mapping(Rda.ontology(), Rda.ontology())
            .apply(Turtle.of(FIRST))
            .report();

    assertThat(little.summary().lines().skip(1).findFirst().orElseThrow())
        .contains("warning: almost nothing was converted", "[little-mapped]");
    assertThat(none.problems()).extracting(Problem::code).containsExactly("no-records");
    assertThat(none.toHtml()).containsSubsequence("Warning: no Work", "<h2>Fields");
    assertThat(report(without("dimensions")).problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "rda, rdae:translatorPerson, Contributors",
    "rda, rdaw:subjectPerson, Subjects",
    "rda, rdam:publisherAgent, Publication",
    "rda, rdam:titleOfSeries, Series",
    "rda, rdam:noteOnTitle, Notes",
    "rda, rdau:titleProper, Titles",
    "rda, rdaw:adaptedAsWork, Related works",
    "bibframe, bf:provisionActivity, Publication",
    "bibframe, bf:awards, Awards",
    "bibframe1, bf1:isbn13, Identifiers",
    "edm, dcterms:spatial, Subjects",
    "edm, edm:isShownAt, Web addresses",
    "lrm, lrmer:R12, Subjects",
    "lrmoo, crm:P102_has_title, Titles",
    "schemaorg, schema:illustrator, Contributors",
    "schemaorg, schema:numberOfPages, Extent"
  })
  void aPropertyOfAnyModelHasItsField(String model, String property, String field) {
    Ontology ontology =
        Registry.installed().models().stream()
            .filter(each -> each.id().equals(model))
            .findFirst()
            .orElseThrow();

    assertThat(new FieldNames(ontology).of(ontology.expand(property)).field()).isEqualTo(field);
  }
}
