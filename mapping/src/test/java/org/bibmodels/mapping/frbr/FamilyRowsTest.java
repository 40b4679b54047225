package org.bibmodels.mapping.frbr;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;

import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.RuleFile;
import org.bibmodels.mapping.Turtle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A rule file changes the rows of every pair in the family, in both directions. */
class FamilyRowsTest {
  private static final Registry MODELS = Registry.installed();
  private static final Dataset RDA =
      Turtle.of(
          """
          :w a rdac:Work ; rdaw:expressionOfWork :e ; rdaw:dateOfWork :year .
          :e a rdac:Expression ; rdae:intendedAudienceOfExpression 'adults' .
          :year a rdac:Timespan .
          """);

  enum Pair {
    FRBR("rda", "frbr", "frbrer:P2001"),
    FRBR_CORE("rda", "frbr-core", "frbr:realization"),
    LRM("rda", "lrm", "lrmer:R2"),
    FRBROO("lrm", "frbroo", "frbroo:R3_is_realised_in"),
    LRMOO("lrm", "lrmoo", "lrmoo:R3_is_realised_in");

    final String neighbour;
    final String model;
    final String realization;

    Pair(String neighbour, String model, String realization) {
      this.neighbour = neighbour;
      this.model = model;
      this.realization = realization;
    }

    RuleFile file(String section, String rows) {
      String text = "format 2\nfrom %s\nto %s\nprefix x urn:x:\nsection %s-%s from %s to rda\n%s";
      return RuleFile.parse(
          text.formatted(neighbour, model, model, section, model, rows), "local.rules", MODELS);
    }

    Dataset write(RuleFile... files) {
      return MODELS.mapping(MODELS.model("rda"), MODELS.model(model), files).apply(RDA).dataset();
    }

    Dataset read(Dataset data, RuleFile... files) {
      return MODELS.mapping(MODELS.model(model), MODELS.model("rda"), files).apply(data).dataset();
    }
  }

  @ParameterizedTest
  @EnumSource
  void anAddedRowComesFirst(Pair pair) {
    RuleFile file = pair.file("properties", "x:readers rdae:intendedAudienceOfExpression");

    assertHas(pair.write(file), ":e :readers 'adults' .");
    assertHas(pair.read(pair.write(file), file), ":e rdae:intendedAudienceOfExpression 'adults' .");
    assertLacks(pair.read(pair.write(file)), ":e rdae:intendedAudienceOfExpression 'adults' .");
  }

  @ParameterizedTest
  @EnumSource
  void anAddedClassIsWrittenAndRead(Pair pair) {
    RuleFile file = pair.file("classes", "x:Opus rdac:Work");

    assertHas(pair.write(file), ":w a :Opus .");
    assertHas(pair.read(Turtle.of(":v a :Opus ."), file), ":v a rdac:Work .");
  }

  @ParameterizedTest
  @EnumSource
  void aReplacedRowReadsAndWritesAnotherElement(Pair pair) {
    RuleFile file =
        pair.file("properties", "replace " + pair.realization + " representativeExpression");

    assertHas(pair.read(pair.write(), file), ":w rdaw:representativeExpression :e .");
    assertLacks(pair.write(file), ":w " + pair.realization + " :e .");
  }

  @ParameterizedTest
  @EnumSource
  void aRemovedRowNeitherReadsNorWrites(Pair pair) {
    RuleFile file = pair.file("properties", "remove " + pair.realization);

    assertHas(pair.write(), ":w " + pair.realization + " :e .");
    assertLacks(pair.write(file), ":w " + pair.realization + " :e .");
    assertHas(pair.read(pair.write()), ":w rdaw:expressionOfWork :e .");
    assertLacks(pair.read(pair.write(), file), ":w rdaw:expressionOfWork :e .");
  }

  @Test
  void anEventOfOnesOwnTakesADate() {
    RuleFile file = Pair.LRMOO.file("events", "x:begunIn[x:Sketching]/crm:P4 rdaw:dateOfWork");
    Dataset written = Pair.LRMOO.write(file);

    assertHas(written, ":w :begunIn [ a :Sketching ; crm:P4_has_time-span :year ] .");
    assertHas(Pair.LRMOO.read(written, file), ":w rdaw:dateOfWork :year .");
  }

  @ParameterizedTest
  @CsvSource({
    "Traduction, rdae:translatedAs",
    "Free translation, rdae:freelyTranslatedAsExpression"
  })
  void aWordTypesADerivation(String word, String element) {
    String rows = "section derivations from frbr-core to rda\ntraduction rdae:translatedAs";
    Dataset typed =
        Turtle.of(
            """
            :e a lrmer:E3 ; lrmer:R24i :t . :t a lrmer:E3 .
            [] rdf:subject :e ; rdf:predicate lrmer:R24i ; rdf:object :t ; lrmer:E1A1 '%s' .
            """
                .formatted(word));

    assertHas(Pair.LRM.read(typed, Pair.LRM.file("classes", rows)), ":e " + element + " :t .");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          properties | x:a noSuchElement*          | local.rules:6: noSuchElement* is no RDA element
          properties | x:a rdac:Work               | local.rules:6: rdac:Work is no RDA element
          properties | x:a contentType codes=Nope  | local.rules:6: there is no code list Nope
          classes    | x:A x:B                     | local.rules:6: the right side is an RDA class
          classes    | remove all                  | section lrmoo-classes needs rows for rdac:Work
          events     | crm:P4 rdaw:dateOfWork      | local.rules:6: the left side has the form
          """)
  void aRowThatCouldHaveNoEffectIsRefused(String section, String row, String message) {
    assertThatThrownBy(() -> Pair.LRMOO.write(Pair.LRMOO.file(section, row)))
        .isInstanceOf(BibmodelsException.class)
        .hasMessageContaining(message);
  }
}
