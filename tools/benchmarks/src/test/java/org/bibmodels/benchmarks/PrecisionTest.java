package org.bibmodels.benchmarks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.benchmarks.Findings.Fault;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.values.LanguageCode;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAN;
import org.eclipse.rdf4j.model.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The measure must find what false rules write, and nothing in what true ones do. */
class PrecisionTest {
  private static final Resource BOOK = iri("http://example.org/book");
  private static final String RECORD =
      """
      :work a bf:Work, bf:Text; bf:title [ a bf:Title; bf:mainTitle "Odyssey" ];
        bf:language <http://id.loc.gov/vocabulary/languages/ger> .
      :book a bf:Instance; bf:instanceOf :work; bf:title [ a bf:Title; bf:mainTitle "Odyssee" ];
        bf:dimensions "21 cm"; bf:editionStatement "Zweite Auflage" .
      """;

  private static Dataset parse(Ontology model, String turtle) {
    StringBuilder text = new StringBuilder("@prefix : <http://example.org/> .\n");
    model
        .namespaces()
        .forEach((prefix, name) -> text.append("@prefix %s: <%s> .\n".formatted(prefix, name)));
    return Rdf.parse(text + turtle);
  }

  private static Findings measure(Rule.FactMapper ofDimensions) {
    Rule rule = Rule.forProperty("under-test", BF.DIMENSIONS, ofDimensions);
    Registry registry =
        Registry.installed().toBuilder()
            .mapping("bibframe", "rda", () -> BibframeToRda.builder().addRule(rule))
            .build();
    Precision precision = new Precision(registry, List.of("rda"), 1);
    precision.add(parse(Bibframe.ontology(), RECORD));
    return requireNonNull(precision.findings().get("rda"));
  }

  @Test
  void aPlainRecordHasNoFaultInAnyModel() {
    Precision precision = new Precision(Registry.installed(), Precision.MODELS, 1);
    precision.add(parse(Bibframe.ontology(), RECORD));

    assertThat(precision.findings().values())
        .as(precision::toString)
        .allSatisfy(
            found -> {
              assertThat(found.traced().part()).isGreaterThan(3);
              assertThat(Stream.of(Fault.values())).allMatch(fault -> found.count(fault) == 0);
            });
  }

  @Test
  void aChangedNumberIsFoundAndShownWithItsSource() {
    Findings found = measure((fact, out) -> out.add(BOOK, RDAM.DIMENSIONS, literal("12 cm")));

    assertThat(found.untraced()).isEqualTo(1);
    assertThat(found.toString())
        .contains("1 manifestation / dimensions", "\"12\" is not in bf:dimensions \"21 cm\"");
  }

  @Test
  void aTextFromAStatementThatWasNotCitedIsFound() {
    Findings found =
        measure(
            (fact, out) ->
                out.add(BOOK, RDAM.DIMENSIONS, fact.siblings(BF.EDITION_STATEMENT).get(0).value()));

    assertThat(found.count(Fault.TEXT_BEYOND_ITS_SOURCES)).isEqualTo(1);
  }

  @Test
  void aTextWithoutACitationIsUntracedThoughItIsTrue() {
    Findings found =
        measure(
            (fact, out) -> {
              out.add(BOOK, RDAM.DIMENSIONS, fact.value()).from(fact);
              out.add(BOOK, RDAM.NOTE_ON_MANIFESTATION, fact.value());
            });

    assertThat(found.count(Fault.UNCITED_TEXT)).isEqualTo(1);
    assertThat(found.untraced()).isEqualTo(1);
  }

  @Test
  void aNodeLendsItsTextsOnlyWhatIsCitedForIt() {
    Findings found =
        measure(
            (fact, out) -> {
              Resource node =
                  out.addNode(BOOK, RDAM.IDENTIFIER_FOR_MANIFESTATION, RDAC.NOMEN, List.of());
              out.add(node, RDAN.NOMEN_STRING, fact.value()).from(fact);
              out.add(node, RDAN.NOTE_ON_NOMEN, literal("21"));
              out.add(node, RDAN.NOTE_ON_NOMEN, literal("Odyssee"));
            });

    assertThat(found.untraced()).isEqualTo(1);
    assertThat(found.toString()).contains("\"odyssee\" is not in");
  }

  @Test
  void readingCitationsChangesNoOutput() {
    Dataset source = parse(Bibframe.ontology(), RECORD);
    Mapping read = Routes.between(Registry.installed(), "bibframe", "rda", new Citations());

    assertThat(read.apply(source).dataset().statements())
        .isEqualTo(BibframeToRda.defaults().apply(source).dataset().statements());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "1001 $aHomer,$eauthor."                         | Homer                   | true
          "Homer"                                          | Home                    | false
          "[O]dyssey /"                                    | Odyssey                 | true
          "奥德赛 /"                                        | 奥德赛                   | true
          "奥德赛"                                          | 伊利亚特                 | false
          "0-14-044911-6 (pbk.)"                           | 0140449116              | true
          "0-14-044911-6"                                  | 9780140449112           | false
          "1781"                                           | Origin date: 1781       | true
          "1781"                                           | Date: 1781              | false
          "1781"                                           | 1781-01-01              | false
          "3 Sept. 1781"                                   | 1781-09-03              | true
          "3 Sept. 1781"                                   | 1781-10-03              | false
          "17810903"                                       | 1781-09-03              | true
          "1798-02"                                        | 1798/1802               | true
          "1781-93"                                        | 1781/1794               | false
          "[178-?]"                                        | 178X                    | true
          "[178-?]"                                        | 1780                    | false
          "M.DCC.LXXXI."                                   | 1781                    | true
          "MDCCLXXIX"                                      | 1781                    | false
          "scr"                                            | hrv                     | true
          "scr"                                            | srp                     | false
          "Hmong"                                          | hmn                     | true
          "fre"                                            | fr                      | true
          "013000"                                         | PT1H30M                 | true
          "013000"                                         | 01:30:00                | true
          "013000"                                         | 00:13:00                | false
          "10562036"                                       | 1056-2036               | true
          "10562036"                                       | 1056-2063               | false
          "835, 262 p."                                    | 1097                    | true
          "835, 262 p."                                    | 1098                    | false
          "l781"                                           | 1781                    | true
          "[1780s]"                                        | 178X                    | true
          "90 min."                                        | PT19M                   | false
          <http://id.loc.gov/vocabulary/languages/ger>     | de                      | true
          <http://id.loc.gov/vocabulary/languages/ger>     | German                  | true
          <http://id.loc.gov/vocabulary/languages/ger>     | ga                      | false
          <http://id.loc.gov/vocabulary/relators/trl>      | Translator              | true
          <http://id.loc.gov/vocabulary/relators/trl>      | Author                  | false
          """)
  void aValueEntitlesToSomeTexts(String value, String text, boolean traces) {
    Dataset source = parse(Bibframe.ontology(), ":work bf:originDate " + value + " .");

    assertThat(
            new Evidence(source.statements(), source, Bibframe.ontology())
                .missingFrom(text)
                .isEmpty())
        .isEqualTo(traces);
  }

  @Test
  void theTagOfEveryMarcLanguageTracesToItsCode() {
    assertThat(Stream.of(LcLanguage.values()).map(LcLanguage::code))
        .allMatch(
            code ->
                LanguageCode.of(code).tag().length() > 2
                    || StandardForms.isTagOf(LanguageCode.of(code).tag(), code));
  }

  /** Each row has a fault where {@code %s} is its fourth cell, and none where it is the fifth. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          REPEATED_FIELD | rda | :m rdam:P30156 "Odyssey", "%s" | Odyssee | Ὀδύσσεια
          REPEATED_FIELD | rda | :m rdam:P30011 "1781", "%s" | [1781] | 1781
          REPEATED_FIELD | schemaorg | :m schema:numberOfPages 12, %s | 300 | 12
          REPEATED_FIELD | edm | :c skos:prefLabel "runot"@fi, "dikter"@%s | fi | sv
          REPEATED_FIELD | edm | :a edm:rights :open, :%s | closed | open
          REPEATED_FIELD | edm | :m dcterms:issued "1781", "%s" | 1782 | 1781
          REPEATED_FIELD | lrmoo | :e crm:P4_has_time-span :a, :%s | b | a
          REPEATED_FIELD | lrmoo | :m crm:P102_has_title [ lrmoo:R33_has_string "A"; crm:P2_has_type <http://rdaregistry.info/Elements/m/P30156> ], [ lrmoo:R33_has_string "B"; crm:P2_has_type <http://rdaregistry.info/Elements/m/%s> ] | P30156 | P30128
          TRAILING_PUNCTUATION | rda | :m rdam:P30156 "%s" | Odyssey = | Odyssey?
          TRAILING_PUNCTUATION | rda | :m rdam:P30088 "%s" | بيروت، | بيروت
          TRAILING_PUNCTUATION | edm | :m dc:title "%s" | Wanderings. | Homer et al.
          NON_SORTING_MARKS | edm | :m dc:title "%s" | <<Die>> Odyssee | Die Odyssee
          PADDING | edm | :m dc:identifier "%s" | \\u0020 85000002 | 85000002
          IMPOSSIBLE_YEAR | rda | :m rdam:P30011 "%s" | 1990/9999 | 1990/1999
          IMPOSSIBLE_YEAR | schemaorg | :m schema:datePublished "%s" | 2206 | 2022
          LIFE_DATES_IN_NAME | schemaorg | :p a schema:Person; schema:%s "Voss, 1751?-1826" | name | alternateName
          SUBDIVISION_IN_NAME | edm | :p a %s; skos:prefLabel "Homer--Criticism" | edm:Agent | skos:Concept
          PLACEHOLDER_TITLE | rda | :m rdam:P30156 "%s" | [Electronic resource] | Одиссея
          RDF_IN_NOTE | rda | :m rdam:P30137 "%s" | Is Member of MADS Scheme: x | Also at https://example.org/
          DOUBLED_SEMICOLON | rda | :m rdam:P30106 "%s" | Classics ; ; 4 | Classics ; 4
          DOUBLED_SEMICOLON | rda | :m rdam:P30106 "%s" | Classics ; 4 ; 4 | Classics ; 4 ; 5
          NAMELESS_WORK | rda | :w a rdac:C10001; rdaw:%s "Odyssey" | P10330 | P10223
          NAMELESS_WORK | lrmoo | :w a lrmoo:F1_Work; crm:%s [ lrmoo:R33_has_string "Odyssey" ] | P129_is_about | P102_has_title
          AGENT_TWICE | schemaorg | :b a schema:Book; schema:author :p; schema:illustrator :%s . :p a schema:Person; schema:name "Blake" . :q a schema:Person; schema:name "Blake" | q | p
          """)
  void aSymptomIsTold(Fault fault, String model, String turtle, String wrong, String right) {
    assertThat(symptoms(model, turtle.replace("%s", wrong)).count(fault)).isEqualTo(1);
    assertThat(symptoms(model, turtle.replace("%s", right)).count(fault)).isZero();
  }

  private static Findings symptoms(String id, String turtle) {
    Ontology model = Registry.installed().model(id);
    Converted output = new Converted(parse(model, turtle + " ."), model);
    Findings found = new Findings(0);
    Symptoms.find(output, output.texts(), found);
    return found;
  }
}
