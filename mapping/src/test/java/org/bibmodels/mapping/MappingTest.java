package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;
import static org.bibmodels.mapping.Turtle.id;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Profile;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.Test;

class MappingTest {
  private static final Dataset RDA =
      Turtle.of(
          """
          :w a rdac:Work ; rdaw:preferredTitleOfWork "Odyssey" ; rdaw:adaptedAsWork :w2 ; rdaw:expressionOfWork :e .
          :w2 a rdac:Work .
          :e a rdac:Expression ; rdae:manifestationOfExpression :m .
          :m a rdac:Manifestation ; rdam:editionStatement "2nd ed." ; rdam:dimensionsOfStillImage "9 x 12 cm" ; :local [ :code "x" ] .""");

  private static Outcome outcome(Result result, Dataset source, IRI property) {
    return result.outcomeOf(
        source.stream()
            .filter(each -> each.getPredicate().equals(property))
            .findFirst()
            .orElseThrow());
  }

  @Test
  void everyStatementHasOneOutcome() {
    Result result = RdaToBibframe.builder().profile(Profile.CLASSIC).build().apply(RDA);

    assertThat(Stream.of(Outcome.values()).map(result.report()::count))
        .containsExactly(8L, 1L, 0L, 1L, 2L);
    assertThat(result.report().statements()).isEqualTo(12);
    assertThat(outcome(result, RDA, RDAM.DIMENSIONS_OF_STILL_IMAGE)).isEqualTo(Outcome.GENERALIZED);
    assertThat(result.report().suppressedBy())
        .containsExactly(entry("work-relations:suppress", 1L));
    assertThat(result.statements(Outcome.UNMAPPED))
        .extracting(Statement::getPredicate)
        .containsExactly(id("local"), id("code"));
  }

  @Test
  void aMappingLooksUpTheRulesForAPropertyOnce() {
    Multiset<IRI> asked = ConcurrentHashMultiset.create();
    Rule watch = Rule.forProperties("watch", asked::add, (fact, out) -> {});
    Mapping mapping = RdaToBibframe.builder().addRule(watch).build();
    mapping.apply(RDA);
    int afterFirstRun = asked.size();
    mapping.apply(RDA);

    assertThat(asked).isNotEmpty().hasSize(afterFirstRun);
  }

  @Test
  void termsThatOneDatasetDeclaresDoNotReachTheNext() {
    String edition = ":m a rdac:Manifestation ; :edition \"2nd ed.\" .";
    Dataset plain = Turtle.of(edition);
    Dataset declared = Turtle.of(edition + " :edition rdfs:subPropertyOf rdam:editionStatement .");
    Mapping mapping = RdaToBibframe.defaults();

    assertThat(Stream.of(plain, declared, plain))
        .map(data -> outcome(mapping.apply(data), data, id("edition")))
        .containsExactly(Outcome.UNMAPPED, Outcome.MAPPED, Outcome.UNMAPPED);
  }

  @Test
  void anAddedRuleComesFirstAndIsAccountedForWithoutSayingSo() {
    Rule shout =
        Rule.forProperty(
            "shout",
            RDAM.EDITION_STATEMENT,
            (fact, out) ->
                out.counterparts(BF.INSTANCE)
                    .forEach(each -> out.add(each, BF.EDITION_STATEMENT, literal("SECOND"))));
    Result result = RdaToBibframe.builder().addRule(shout).build().apply(RDA);

    assertThat(result.dataset().values(id("m"), BF.EDITION_STATEMENT))
        .containsExactly(literal("SECOND"));
    assertThat(outcome(result, RDA, RDAM.EDITION_STATEMENT)).isEqualTo(Outcome.MAPPED);
  }

  @Test
  void aRuleThatWritesNothingClaimsNothing() {
    Result result =
        RdaToBibframe.builder()
            .addRule(Rule.forProperty("idle", id("local"), (fact, out) -> {}))
            .build()
            .apply(RDA);

    assertThat(outcome(result, RDA, id("local"))).isEqualTo(Outcome.UNMAPPED);
  }

  @Test
  void builtInRulesAreRemovedOrReplacedByName() {
    Result removed = RdaToBibframe.builder().removeRule("rdam:editionStatement").build().apply(RDA);
    Result replaced =
        RdaToBibframe.builder()
            .replaceRule(
                "rdam:editionStatement", Rule.suppressing("no-editions", RDAM.EDITION_STATEMENT))
            .build()
            .apply(RDA);

    assertHas(removed.dataset(), ":m bf:note [ rdfs:label '2nd ed.' ] .");
    assertThat(replaced.dataset().pointingTo(literal("2nd ed."))).isEmpty();
    assertThat(replaced.report().suppressedBy()).containsExactly(entry("no-editions", 1L));
    assertThatThrownBy(() -> RdaToBibframe.builder().removeRule("editions").build())
        .hasMessageContaining("no built-in rule named [editions]");
  }

  @Test
  void aPathRuleHonoursConditionsAndTranslatesValuesBothWays() {
    PathRule rule =
        PathRule.of(
                "loan",
                PropertyPath.on(RDAC.MANIFESTATION).then(id("loan")),
                PropertyPath.on(BF.INSTANCE)
                    .via(BF.NOTE_PROP, BF.NOTE)
                    .where(BF.NOTE_TYPE, literal("loan"))
                    .then(RDFS.LABEL))
            .translating(Map.of(literal("R"), literal("Reference only")));
    Dataset there =
        RdaToBibframe.builder()
            .addRule(rule)
            .build()
            .apply(Turtle.of(":m a rdac:Manifestation ; :loan 'R', 'Z' ."))
            .dataset();
    Mapping back = BibframeToRda.builder().addRule(rule.inverse()).build();

    assertHas(there, ":m bf:note [ bf:noteType 'loan' ; rdfs:label 'Reference only' ] .");
    assertThat(there.values(id("m"), BF.NOTE_PROP)).hasSize(1);
    assertThat(back.apply(there).dataset().about(id("m")))
        .extracting(Statement::getObject)
        .containsExactly(RDAC.MANIFESTATION, literal("R"));
    assertLacks(
        back.apply(Turtle.of(":m a bf:Instance ; bf:note [ rdfs:label 'Reference only' ] ."))
            .dataset(),
        ":m :loan [] .");
  }

  @Test
  void aClassInThePlaceOfAPropertyIsRefused() {
    PathRule rule =
        PathRule.of(
            "slip", PropertyPath.onAny().then(id("p")), PropertyPath.onAny().then(BF.TITLE));

    assertThatThrownBy(() -> RdaToBibframe.builder().addRule(rule).build())
        .hasMessage("Rule slip: bf:Title is not a property of BIBFRAME");
  }

  @Test
  void aFailingRuleIsNamed() {
    Mapping mapping =
        RdaToBibframe.builder()
            .addRule(
                Rule.forProperty(
                    "broken", id("local"), (fact, out) -> fact.details().get(9).follow(RDF.TYPE)))
            .build();

    assertThatThrownBy(() -> mapping.apply(RDA))
        .hasMessageContaining("Rule broken failed on urn:x:m");
  }

  @Test
  void aMappingCanBeMadeFromNothing() {
    Mapping mapping =
        Mapping.builder(
                Rda.ontology(),
                Bibframe.ontology(),
                Planner.oneToOne(Map.of(RDAC.MANIFESTATION, BF.INSTANCE)))
            .addRule(
                PathRule.of(
                    "size",
                    PropertyPath.onAny().then(RDAM.DIMENSIONS),
                    PropertyPath.onAny().then(BF.DIMENSIONS)))
            .build();

    assertThat(mapping.apply(RDA).dataset().statements())
        .isEqualTo(Turtle.of(":m a bf:Instance ; bf:dimensions '9 x 12 cm' .").statements());
  }

  @Test
  void aChainGivesTheStepsOutputAndOneReportThatFollowsEachStatement() {
    Mapping first = RdaToBibframe.defaults();
    Mapping second =
        BibframeToRda.builder()
            .addRule(Rule.suppressing("no-editions", BF.EDITION_STATEMENT))
            .build();
    Result result = first.andThen(second).apply(RDA);

    assertThat(result.dataset().isIsomorphicTo(second.apply(first.apply(RDA).dataset()).dataset()))
        .isTrue();
    assertThat(result.report().statements()).isEqualTo(RDA.size());
    assertThat(result.report().suppressedBy()).containsExactly(entry("no-editions", 1L));
    assertThat(outcome(result, RDA, RDAW.PREFERRED_TITLE_OF_WORK)).isEqualTo(Outcome.MAPPED);
    assertThat(outcome(result, RDA, id("local"))).isEqualTo(Outcome.UNMAPPED);
    assertThat(result.report().steps()).hasSize(2);
    assertThatThrownBy(() -> first.andThen(first))
        .hasMessage("This mapping writes BIBFRAME, but the next one reads RDA");
  }

  @Test
  void carryingKeepsWhatNoRuleMaps() {
    Result result = RdaToBibframe.builder().unmapped(Unmapped.CARRY).build().apply(RDA);
    Result nested =
        BibframeToRda.builder()
            .unmapped(Unmapped.CARRY)
            .build()
            .apply(
                Turtle.of(
                    ":i a bf:Instance ; bf:title [ bf:mainTitle 'The sea' ; bflc:nonSortNum '4' ] ; bf:adminMetadata [ bf:creationDate '2020' ] ."));

    assertHas(result.dataset(), ":m :local [ :code 'x' ] .");
    assertThat(result.report().count(Outcome.CARRIED)).isEqualTo(2);
    assertHas(
        nested.dataset(),
        ":i rdam:titleProper 'The sea' ; bf:title [ bflc:nonSortNum '4' ] ; bf:adminMetadata [ bf:creationDate '2020' ] .");
    assertThat(nested.report().count(Outcome.UNMAPPED) + nested.report().count(Outcome.SUPPRESSED))
        .isZero();
  }

  /** Minted IRIs are stored by users: these values must never change. */
  @Test
  void mintedIrisAreStable() {
    IriStrategy base = IriStrategy.under("https://example.org/id");
    Dataset bibframe = RdaToBibframe.builder().iris(base).build().apply(RDA).dataset();
    Dataset source =
        Turtle.of(
            "<urn:a#Work> a bf:Text . <urn:b> a bf:Text . <urn:c> a bf:Text . <urn:c#rdaWork> :is 'taken' .");

    assertHas(
        bibframe,
        """
        <https://example.org/id/instance/4135261e4cdfbf3845c8> bf:instanceOf <https://example.org/id/work/68bce867a567cabb9193> ;
          bf:adminMetadata [ bf:derivedFrom :m ] .
        <https://example.org/id/work/68bce867a567cabb9193> bf:expressionOf <https://example.org/id/hub/1b9a0d0162fb1d2e08cf> .""");
    assertThat(bibframe.subjects()).doesNotContain(id("m"), id("e"), id("w"));
    assertThat(BibframeToRda.defaults().apply(source).dataset().all(RdaWork.TYPE))
        .extracting(work -> work.id().stringValue())
        .containsExactly("urn:a#Work-rdaWork", "urn:b#rdaWork", "urn:c#rdaWork-rdaWork");
    assertHas(
        BibframeToRda.builder().iris(base).build().apply(source).dataset(),
        "<https://example.org/id/expression/24377bdaf132b0e90e0f> rdae:workExpressed <https://example.org/id/work/066a2a6769e7600ce66b> ; rdax:identifierForRDAEntity <urn:b> .");
  }

  /** The report is stored by users: fields may be added to version 1, but none changed. */
  @Test
  void theJsonReportKeepsItsFormat() throws IOException {
    Report report =
        RdaToBibframe.defaults().apply(Turtle.of(":i a rdac:Item ; :p '\"<é>' .")).report();
    ObjectMapper json = new ObjectMapper();
    ObjectNode today = (ObjectNode) json.readTree(report.toJson());

    assertThat(today.remove("records").asInt()).isEqualTo(1);
    assertThat(today.remove("notUnderstood")).isEmpty();
    assertThat(today.replace("outputStatements", IntNode.valueOf(1)).asInt())
        .as("with its mark")
        .isEqualTo(2);
    assertThat(today.remove("fields"))
        .containsExactly(
            json.readTree(
                """
                {"name": "P",
                 "values": {"exact": 0, "lessExact": 0, "inPart": 0, "carried": 0, "leftOut": 0, "dropped": 1},
                 "records": {"exact": 0, "lessExact": 0, "inPart": 0, "carried": 0, "leftOut": 0, "dropped": 1},
                 "leftOutBy": [], "examples": [{"resource": "urn:x:i"}]}"""));
    assertThat(today).isEqualTo(json.readTree(getClass().getResource("report-version-1.json")));
  }

  @Test
  void theModelIsDetectedByItsEntitiesBeforeItsProperties() {
    List<Ontology> models = List.of(Bibframe.ontology(), Rda.ontology());

    assertThat(
            Inventory.detect(
                Turtle.of(":i a bf:Instance ; rdam:titleProper 'a', 'b', 'c' ."), models))
        .isSameAs(Bibframe.ontology());
    assertThat(Inventory.detect(Turtle.of(":m rdau:titleProper 'a' ."), models))
        .isSameAs(Rda.ontology());
  }
}
