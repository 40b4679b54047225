package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bibmodels.mapping.Turtle.assertHas;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rule files in format 2. In the texts here, a semicolon ends a line. */
class TableLanguageTest {
  private static final Registry MODELS = Registry.installed();
  private static final String ABRIDGED =
      ":e a rdac:Expression ; rdae:abridgerPerson :p . :p a rdac:Person .";

  private static RuleFile parse(String text) {
    return RuleFile.parse(text, "local.rules", MODELS);
  }

  private static RuleFile file(String from, String to, String lines) {
    String head = "format 2;from " + from + ";to " + to + ";prefix local urn:x:;";
    return parse((head + lines).replace(';', '\n'));
  }

  private static Dataset convert(Dataset input, String from, String to, Strategy... strategies) {
    return MODELS.mapping(MODELS.model(from), MODELS.model(to), strategies).apply(input).dataset();
  }

  private static Dataset toBibframe(String rda, Strategy... strategies) {
    return convert(Turtle.of(rda), "rda", "bibframe", strategies);
  }

  private static String inForce(String from, String to, RuleFile... changes) {
    return RuleFile.inForce(MODELS, MODELS.model(from), MODELS.model(to), List.of(changes));
  }

  private static List<Value> valuesOf(IRI property, Dataset data) {
    return data.statements().stream()
        .filter(each -> each.getPredicate().equals(property))
        .map(Statement::getObject)
        .toList();
  }

  @Test
  void aLocalNoteTypeIsOneRowForBothDirections() {
    RuleFile rules =
        file(
            "rda",
            "bibframe",
            "section attributes;local:binding bf:note[bf:Note,bf:noteType=\"binding\"] on=rdac:Item");
    String rda = ":c a rdac:Item ; :binding 'vellum' .";

    Dataset bibframe = toBibframe(rda, rules);

    assertHas(bibframe, ":c bf:note [ a bf:Note ; bf:noteType 'binding' ; rdfs:label 'vellum' ] .");
    assertHas(convert(bibframe, "bibframe", "rda", rules), rda);
  }

  @ParameterizedTest
  @CsvSource({
    "rda, bibframe, rdae:abridgerAgent relators:edt ->",
    "rda, bibframe, replace rdae:abridgerAgent relators:edt",
    "bibframe, rda, relators:edt rdae:abridgerAgent <-"
  })
  void aChangedRoleIsOneRowAndChangesOnlyItsOwnMapping(String from, String to, String row) {
    assertThat(valuesOf(BF.ROLE_PROP, toBibframe(ABRIDGED, file(from, to, "section roles;" + row))))
        .contains(Relator.EDITOR.iri())
        .doesNotContain(Relator.ABRIDGER.iri());
    assertThat(valuesOf(BF.ROLE_PROP, toBibframe(ABRIDGED)))
        .containsExactly(Relator.ABRIDGER.iri());
  }

  @Test
  void rolesAndRelationshipsChangeOnTheWayToRda() {
    RuleFile rules =
        file(
            "rda",
            "bibframe",
            "section roles;rdae:abridgerAgent relators:edt <-;"
                + "section relationships;rdae:revisedAs bf:otherEdition <-");
    Dataset bibframe =
        Turtle.of(
            """
            :w a bf:Work ; bf:otherEdition :v ; bf:hasInstance :i ; bf:contribution
              [ a bf:Contribution ; bf:agent :p ; bf:role <http://id.loc.gov/vocabulary/relators/edt> ] .
            :v a bf:Work ; bf:hasInstance :j . :i a bf:Instance . :j a bf:Instance . :p a bf:Person .
            """);

    assertHas(
        convert(bibframe, "bibframe", "rda", rules),
        ":w rdae:abridgerPerson :p ; rdae:revisedAs :v .");
  }

  @Test
  void aLocalRowGoesBeforeTheRulesInJava() {
    RuleFile rules =
        file(
            "rda",
            "bibframe",
            "section attributes;local:spine bf:title[bf:VariantTitle,bf:variantType=\"spine\"]/bf:mainTitle on=rdac:Manifestation");
    String rda = ":m a rdac:Manifestation ; :spine 'Odyssey' .";

    assertHas(convert(toBibframe(rda, rules), "bibframe", "rda", rules), rda);
  }

  @Test
  void theStatementsOfARemovedRowFallToAMoreGeneralOne() {
    String rda = ":m a rdac:Manifestation ; rdam:termOfAvailability 'free' .";
    RuleFile rules = file("rda", "bibframe", "section attributes;remove rdam:termOfAvailability");

    assertHas(toBibframe(rda), ":m bf:acquisitionTerms 'free' .");
    assertThat(valuesOf(BF.ACQUISITION_TERMS, toBibframe(rda, rules))).isEmpty();
    assertThat(valuesOf(BF.NOTE_PROP, toBibframe(rda, rules))).hasSize(1);
  }

  @Test
  void aTitleRowCannotBeRemovedFromTheWayToRda() {
    RuleFile rules = file("rda", "bibframe", "section attributes;remove rdam:titleProper");

    assertThatThrownBy(() -> convert(Dataset.empty(), "bibframe", "rda", rules))
        .hasMessageContaining("can replace this row but not remove it");
  }

  @Test
  void anImportTableTakesRows() {
    RuleFile rules =
        file(
            "schemaorg",
            "bibframe",
            "section classes;replace schema:Book bf:Manuscript;"
                + "section properties;local:prize,local:medal bf:awards as=bf:Work");
    Dataset book = Turtle.of(":b a <http://schema.org/Book> ; :prize 'Hugo' ; :medal 'Gold' .");

    assertHas(
        convert(book, "schemaorg", "bibframe", rules),
        ":b a bf:Manuscript ; bf:awards 'Hugo', 'Gold' .");
  }

  @Test
  void rowsBeforeTheSectionsArePathRules() {
    RuleFile rules =
        file(
            "rda",
            "bibframe",
            "local:loan bf:status[bf:Status] as=bf:Item name=loan;value \"no\" = local:reference;"
                + "local:old bf:awards <-");
    String rda = ":c a rdac:Item ; :loan 'no' .";

    assertThat(rules.rules()).extracting(Rule::name).containsExactly("loan");
    assertHas(toBibframe(rda, rules), ":c bf:status :reference .");
    assertHas(convert(toBibframe(rda, rules), "bibframe", "rda", rules), rda);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "local:p bf:awards lose|5|'lose' is not a flag here",
        "local:p|5|a term is missing",
        "local:p bf:awards -> <-|5|has no arrow",
        "remove local:p|5|'section NAME' must come first",
        "section role|5|no section role, only [attributes, roles, relationships]",
        "section roles from lrm to rda|5|it is 'section roles from rda to bibframe'",
        "section roles;rdae:abridgerAgent relators:edt text|6|'text' is not a flag here",
        "section roles;rdae:abridgerAgent relators:xyz|6|relators:xyz is not a MARC relator",
        "section roles;local:p relators:edt|6|elements for an agent's role",
        "section roles;remove rdae:abridgerAgent relators:edt|6|has no such row",
        "section roles;replace local:p relators:edt|6|has no such row",
        "section relationships;rdam:dimensions bf:hasPart|6|not one of RDA's relationships",
        "section attributes;local:p bf:Note|6|bf:Note is not a property",
        "section attributes;bf:awards rdae:award|6|the sides are swapped",
        "section attributes;local:p bf:awards on=bf:Item|6|on= takes a class of RDA",
        "section attributes;local:p -|6|- is not a path",
        "section attributes;local:p bf:awards on=Item|6|Item is not a class",
        "section attributes;local:p bf:awards on|6|has the form on=CLASS",
        "section attributes;local:p bf:awards own=yes|6|'own' takes no value",
        "section attributes;local:p bf:awards codes=RdaColor|6|no code list RdaColor",
        "section attributes;local:p bf:awards nomen|6|needs a path through a node",
        "section attributes;local:p bf:awards;value \"a\" = \"b\"|7|can list values"
      })
  void aRowThatCouldHaveNoEffectIsRefusedWithItsLine(String lines, int line, String cause) {
    assertThatThrownBy(() -> toBibframe(ABRIDGED, file("rda", "bibframe", lines)))
        .isInstanceOf(BibmodelsException.class)
        .hasMessageStartingWith("local.rules:" + line + ": ")
        .hasMessageContaining(cause)
        .hasMessageEndingWith("[bad-rule]");
  }

  @ParameterizedTest
  @CsvSource({
    "rda,bibframe",
    "bibframe,rda",
    "edm,bibframe",
    "bibframe,edm",
    "schemaorg,bibframe",
    "bibframe,schemaorg",
    "bibliotek-o,bibframe",
    "bibframe,bibliotek-o",
    "bibframe1,bibframe",
    "frbr,rda",
    "rda,frbr-core",
    "rda,lrm",
    "lrm,frbroo",
    "lrmoo,lrm"
  })
  void theRowsInForceCanBeReadBack(String from, String to) {
    String printed = inForce(from, to);

    assertThat(inForce(from, to, parse(printed))).isEqualTo(printed);
  }

  @Test
  void thePrintedRowsHoldTheChangesOfEitherFormat() {
    RuleFile old =
        parse(
            "format 1\nfrom bibframe\nto rda\nrule a:b\nsource bf:Item bf:status[bf:Status] rdfs:label\n"
                + "target * <urn:x:loan>\nvalue \"reference\" = \"no\"");
    RuleFile rules =
        file("rda", "bibframe", "section roles;replace rdae:abridgerAgent relators:edt");

    String printed = inForce("rda", "bibframe", old, rules);

    assertThat(printed.replaceAll(" +", " "))
        .contains(
            "<urn:x:loan> bf:status[bf:Status]/rdfs:label name=\"a:b\" as=bf:Item\n value \"no\" = \"reference\"\n",
            "rdae:abridgerAgent relators:edt\n")
        .doesNotContain("relators:abr");
    assertThat(inForce("rda", "bibframe", parse(printed))).isEqualTo(printed);
    assertThat(toBibframe(ABRIDGED, parse(printed)).statements())
        .isEqualTo(toBibframe(ABRIDGED, rules).statements());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> inForce("lrm", "bibframe"))
        .withMessageContaining("not neighbours");
  }
}
