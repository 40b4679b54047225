package org.bibmodels.mapping.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Emma /|Emma",
        "London :|London",
        "Poems.|Poems",
        "Tolkien, J. R. R.|Tolkien, J. R. R.",
        "Harper & Bros.,|Harper & Bros.",
        "Washington, D.C. :|Washington, D.C.",
        "And then...|And then...",
        "Why?|Why?",
        "2nd ed.|2nd ed."
      })
  void punctuationBetweenFieldsGoes(String transcribed, String plain) {
    assertThat(Isbd.strip(transcribed)).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[s.n.]|true",
        "[Publisher not identified],|true",
        "XXXX|true",
        "Sand|false",
        "1999|false"
      })
  void placeholdersAreKnown(String text, boolean isPlaceholder) {
    assertThat(Isbd.isPlaceholder(text)).isEqualTo(isPlaceholder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c1954.|1954",
        "[1954?]|1954",
        "1969 [i.e. 1970]|1970",
        "20010607|2001-06-07",
        "2001-06|2001-06",
        "1950-1962|1950",
        "2537 [1978]|1978",
        "19XX|",
        "[195-]|",
        "../1990|"
      })
  void datesAreIsoWhereTheyCanBe(String text, String iso) {
    assertThat(Dates.iso(text).orElse(null)).isEqualTo(iso);
  }

  @ParameterizedTest
  @CsvSource({
    "ger,de",
    "deu,de",
    "en-GB,en",
    "French,fr",
    "grc,grc",
    "http://id.loc.gov/vocabulary/languages/chi,zh"
  })
  void languagesAreBcp47(String name, String tag) {
    assertThat(
            Languages.find(name.startsWith("http") ? iri(name) : literal(name))
                .map(Languages::tagOf))
        .contains(tag);
  }
}
