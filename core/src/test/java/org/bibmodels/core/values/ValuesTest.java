package org.bibmodels.core.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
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
        "2011-06|2011-06",
        "1901-06|1901",
        "1950-1962|1950",
        "2537 [1978]|1978",
        "1405 AH|",
        "1402 هـ|",
        "1392 H.Sh.|",
        "Vi. Saṃ. 2025|",
        "Shaka 1850|",
        "1405 H. [1985]|1985",
        "1405 AH = 1985|1985",
        "1200 copies, 1923|1923",
        "19XX|",
        "[195-]|",
        "../1990|"
      })
  void datesAreIsoWhereTheyCanBe(String text, String iso) {
    assertThat(CatalogueDate.of(text).iso().orElse(null)).isEqualTo(iso);
  }

  @ParameterizedTest
  @CsvSource({"ger,de,ger", "deu,de,ger", "en-GB,en,eng", "grc,grc,grc", "scr,hr,hrv"})
  void languageCodesHaveATagAndAMarcCode(String text, String tag, String marc) {
    assertThat(LanguageCode.of(text).tag()).isEqualTo(tag);
    assertThat(LanguageCode.of(text).marcCode()).isEqualTo(marc);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Zola, Émile, 1840-1902|Zola, Émile|1840|1902",
        "Smith, Ali (1962-)|Smith, Ali|1962|",
        "Sachs, Hans, active 1520-1530|Sachs, Hans||",
        "Ghazzālī, 450-505 A.H.|Ghazzālī||",
        "Louis XIV, King of France, reigned 1643-1715|Louis XIV, King of France||",
        "Homer|||"
      })
  void lifeDatesAreNoPartOfAName(String text, String name, String birth, String death) {
    AgentName heading = AgentName.of(text);

    assertThat(heading.withoutLifeDates().orElse(null)).isEqualTo(name);
    assertThat(heading.birthYear().orElse(null)).isEqualTo(birth);
    assertThat(heading.deathYear().orElse(null)).isEqualTo(death);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0-14-044913-2 (pbk.)|isbn|0140449132|pbk.",
        "ISBN-13: 978-0-14-044913-6|isbn|9780140449136|",
        "0-14-044913-3|||",
        "ISSN 0028-0836|issn||"
      })
  void numbersShowTheirScheme(String text, String scheme, String isbn, String qualifier) {
    StandardNumber number = StandardNumber.of(text);

    assertThat(number.scheme().orElse(null)).isEqualTo(scheme);
    assertThat(number.isbn().orElse(null)).isEqualTo(isbn);
    assertThat(number.qualifier().orElse(null)).isEqualTo(qualifier);
  }

  @Test
  void extentsSeriesAndMarcFieldsAreTakenApart() {
    assertThat(Extent.of("xii, 345 p.").pages()).hasValue(345);
    assertThat(Extent.of("120 p., 16 p. of plates").pages()).hasValue(120);
    assertThat(SeriesStatement.of("Loeb library, 0075-9899 ; 104").title())
        .contains("Loeb library");
    assertThat(SeriesStatement.of("Loeb library ; 104").number()).contains("104");
    assertThat(HostCitation.of("N.S. 3, vol. 4, p. xi-xv").pagination()).isEmpty();
    assertThat(MarcKey.of("1001 $aHomer.$tOdyssey.$lEnglish").title()).contains("Odyssey");
  }

  @Test
  void titlesAreComparedWithoutWhatVariesByEdition() {
    assertThat(
            TitleText.of("Shakespeare's Hamlet / edited")
                .comparable(List.of("shakespeare william")))
        .isEqualTo("hamlet");
    assertThat(TitleText.of("The collected poems").isCollective(List.of())).isTrue();
    assertThat(TitleText.of("Odyssey. English").withoutLanguage("English"::equals, false))
        .isEqualTo("Odyssey");
  }

  @Test
  void aNumberThatIsNoDateTellsPersonsApart() {
    assertThat(AgentName.of("Dalai Lama 14").comparable(true)).isEqualTo("dalai lama 14");
    assertThat(AgentName.of("Lawrence, D. H. (David Herbert), 1885-1930").comparable(true))
        .isEqualTo("lawrence d h");
  }

  @Test
  void aSettingIsNotAboutThePoetButAStudyOfSettingsIs() {
    assertThat(SubjectHeading.of("Homer--Musical settings.").namesSource()).isTrue();
    assertThat(SubjectHeading.of("Homer--Musical settings--History and criticism").namesSource())
        .isFalse();
  }

  @Test
  void rightsAndAddressesAreKnownInAnySpelling() {
    assertThat(RightsStatements.of(literal("https://creativecommons.org/licenses/by/4.0/")))
        .contains(iri("http://creativecommons.org/licenses/by/4.0/"));
    assertThat(RightsStatements.of(iri("https://example.org/terms"))).isEmpty();
    assertThat(WebAddresses.of(literal("Available online"))).isEmpty();
    assertThat(LinkPurpose.ofCaption("Table of contents only")).isEqualTo(LinkPurpose.CONTENTS);
  }
}
