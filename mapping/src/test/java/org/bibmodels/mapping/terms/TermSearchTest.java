package org.bibmodels.mapping.terms;

import static org.assertj.core.api.Assertions.assertThat;

import org.bibmodels.mapping.Registry;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.Rda;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermSearchTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "title proper",
        "titleProper",
        "rdam:P30156",
        "rdam:titleProper",
        "http://rdaregistry.info/Elements/m/datatype/P30156"
      })
  void aTermIsFoundByAnyOfItsNames(String query) {
    TermMatch first = TermSearch.of(query).in(Rda.ontology()).find().get(0);

    assertThat(first.accessor()).isEqualTo("RdaManifestation.titleProper()");
  }

  @Test
  void domainAndRangeNarrowASearch() {
    assertThat(TermSearch.of("translator").withDomain("Expression").withRange("rdac:C10004").find())
        .extracting(each -> each.term().iri())
        .containsExactlyInAnyOrder(RDAE.TRANSLATOR_AGENT, RDAE.TRANSLATOR_PERSON);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rdam:titleProper|bibframe|bf:title[bf:Title] bf:mainTitle",
            "rdae:translatorPerson|schemaorg|schema:translator[schema:Person] schema:name",
            "rdam:nameOfPublisher|edm|dc:publisher",
        "bf:editionStatement|rda|rdam:P30107 (has edition statement)",
            "bf:Instance|rda|rdac:C10007 (manifestation)",
            "schema:isbn|bibframe|bf:identifiedBy[bf:Isbn] rdf:value"
      })
  void whatATermMapsToIsFoundByConvertingIt(String name, String target, String path) {
    assertThat(TermSearch.of(name).find().get(0).mapsTo(Registry.installed().model(target)))
        .contains(path);
  }
}
