package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;

import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuppressingTest {
  private static final String ENTITIES = ":w a rdac:Work . :v a rdac:Work . :p a rdac:Person . ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rdaw:authorAgent|:w rdaw:authorPerson :p .",
        "rdaw:creatorAgentOfWork|:w <http://rdaregistry.info/Elements/w/object/P10436> :p .",
        "rdaw:authorAgent|:w rdau:P60434 :p .",
        "rdau:P60434|:w rdau:P60434 :p .",
        "rdaw:authorAgent|:p rdaa:authorPersonOf :w .",
        "rdaw:adaptedAsWork|:v rdaw:adaptationOfWork :w ."
      })
  void everyWayToStateThePropertyIsLeftOut(String property, String statement) {
    Mapping mapping =
        RdaToBibframe.builder()
            .addRule(Rule.suppressing("unwanted", Rda.ontology().expand(property)))
            .build();
    Result result = mapping.apply(Turtle.verbatim(ENTITIES + statement));

    assertThat(result.report().suppressedBy()).containsExactly(entry("unwanted", 1L));
    assertThat(result.dataset().isIsomorphicTo(mapping.apply(Turtle.of(ENTITIES)).dataset()))
        .isTrue();
  }

  @Test
  void aBroaderPropertyStays() {
    Mapping mapping =
        RdaToBibframe.builder().addRule(Rule.suppressing("unwanted", RDAW.AUTHOR_PERSON)).build();

    assertHas(
        mapping.apply(Turtle.of(ENTITIES + ":w rdaw:authorAgent :p .")).dataset(),
        ":w bf:contribution [ bf:agent :p ] .");
  }

  @Test
  void inThePlaceOfABuiltInRuleItStillPrecedesThoseOfSubproperties() {
    Mapping mapping =
        RdaToBibframe.builder()
            .replaceRule(
                "rdam:editionStatement", Rule.suppressing("unwanted", RDAM.TITLE_OF_MANIFESTATION))
            .build();

    assertLacks(
        mapping.apply(Turtle.of(":m rdam:titleProper 'Emma' .")).dataset(), ":m bf:title [] .");
  }
}
