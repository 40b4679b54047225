package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that parsers tend to misread, drop in part or refuse though it is sound. */
class MisreadingTest {
  private static final Path CASES = Path.of("src/test/resources/reading");
  private static final String PREFIXES =
      """
      @base <https://example.org/> . @prefix : <https://example.org/> .
      @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      """;
  private static final String XML_NAMES =
      " xmlns:rdf='" + RDF.NAMESPACE + "' xmlns:e='https://example.org/'";

  @TempDir Path folder;

  private static void assertReads(Dataset data, String turtle, String codes) {
    assertThat(Rdf.toString(data, RdfSyntax.NTRIPLES))
        .isEqualTo(Rdf.toString(Rdf.parse(PREFIXES + turtle), RdfSyntax.NTRIPLES));
    assertThat(data.problems().stream().map(Problem::code).collect(Collectors.joining(" ")))
        .isEqualTo(codes == null ? "" : codes);
  }

  private static Dataset read(RdfReader reader, String name, String text) {
    String whole = text.replace("NAMES", XML_NAMES).replace("¶", "\n");
    return reader
        .base(iri("https://example.org/"))
        .add(
            new ByteArrayInputStream(
                (name.contains("json") ? whole.replace('\'', '"') : whole).getBytes(UTF_8)),
            name)
        .toDataset();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          space-rel-id.jsonld | <work%201> a bf:Work; :l 'A'. <work%202> a bf:Work; :l 'B'. | bad-iri bad-iri
          lang-map.jsonld | :w a bf:Work; :l 'x'@en-US, 'y'@de. | bad-language-tag
          type-relative.jsonld | :w a bf:Work; rdfs:label 'x'. |
          vocab-relative.jsonld | :w a bf:Work. |
          context-null.jsonld | :w a bf:Work. | undefined-term
          lines.jsonl | :w1 a bf:Work. :w2 a bf:Work. |
          trig-lone-bnode.trig | :g { [] a bf:Work } :h { :w a bf:Work } |
          int-dot.ttl | :s :p 1 ; :q 2 ; :r 3 . :t :r 4 . |
          base-no-space.ttl | :w a bf:Work. :x a bf:Work. |
          bnode-unicode.nt | [] :p 'x'. [] :p 'y'. :s :p []. |
          envelope-bare-node.xml | :w1 a bf:Work; rdfs:label 'T1'. [] a bf:Work; bf:title [a bf:Title; bf:mainTitle 'Lost']. |
          envelope-base-lang.xml | :w1 a bf:Work; rdfs:label 'T'@fr. |
          oai-mixed-marc.xml | :w1 a bf:Work; rdfs:label 'T1'. | record-skipped record-skipped
          sru-diagnostic.xml | :w1 a bf:Work; rdfs:label 'T1'. | record-skipped
          sru-string.xml | :w1 a bf:Work; rdfs:label 'T1'. |
          harvest | :w1 a bf:Work; rdfs:label 'T1'. | no-records
          latin1-nonsort.rdf | :w a bf:Work; rdfs:label '\\u0098Der\\u009C Prozess'. |
          space-literal.rdf | :w a bf:Work; rdfs:label ' '; rdfs:comment '\\u00A0'; bf:x '\\u3000'; bf:y ' a '. |
          """)
  void aFileIsReadAsItWasMeant(String file, String turtle, String codes) {
    assertReads(Rdf.read(CASES.resolve(file)), turtle, codes);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "cut-second.nt.gz, truncated, cut short",
    "oai-error.xml, not-rdf, 'badResumptionToken: expired'",
    "dtd.rdf, syntax-error, the entity e is defined outside"
  })
  void aFileIsRefusedForItsOwnCause(String file, String code, String cause) {
    assertThatThrownBy(() -> Rdf.read(CASES.resolve(file)))
        .hasMessageContaining(cause)
        .hasMessageEndingWith("[" + code + "]");
  }

  @Test
  void badIrisInJsonLdAreRepairedAsElsewhere() {
    assertReads(
        Rdf.reader()
            .base(iri("https://example.org/"))
            .add(CASES.resolve("space-id.jsonld"))
            .toDataset(),
        ":w a bf:Work; :l <rel%20ative>, :lead, :trail, <a%7Cb>, <a%20b>, <(OCoLC)123>.",
        "bad-iri bad-iri bad-iri bad-iri bad-iri");
  }

  @Test
  void dosEndsAFileWithAMark() {
    assertThat(Rdf.reader().strict().add(CASES.resolve("ctrl-z.nt")).toDataset()).hasSize(12);
  }

  @Test
  void aRecordThatIsNotReadIsNamed() {
    assertThat(Rdf.read(CASES.resolve("oai-mixed-marc.xml")).problems().get(1).toString())
        .contains("oai-mixed-marc.xml:4: the record x holds MARC");
    assertThat(Rdf.read(CASES.resolve("sru-diagnostic.xml")).problems().get(0).message())
        .contains("Record not available in this schema");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.ttl | @prefix:<>.:s a<T>;:p"x"@en#c¶,_:b.:t :p -.5,1.e0,2. | :s a :T; :p 'x'@en, []. :t :p -.5 , 1.e0 , 2 . |
          a.trig | GRAPH[]{[ #c¶        ]<p>"x"@en}<g>{<s><p>1} | _:g { [] :p 'x'@en } :g { :s :p 1 } |
          a.n3 | <s> <p> 'x' . | :s :p 'x'. |
          a.ttl | <s> <p> 'x' .\u001a | :s :p 'x'. |
          a.json | {'@id': 'a%2Fb', '@type': 'T'}\u001a | <a%2Fb> a :T. |
          a.json | {'@context': {'id': '@id', 'p': {'@id': 'urn:p', '@type': '@id'}}, 'id': 'a b', 'p': ['c d'], 'urn:q': 'e f'} | <a%20b> <urn:p> <c%20d>; <urn:q> 'e f'. | bad-iri bad-iri
          a.json | {'@context': {'p': {'@id': 'urn:p', '@container': '@id'}}, '@id': 's', 'p': {'a 1': {}, 'a 2': {}}} | :s <urn:p> <a%201>, <a%202>. | bad-iri bad-iri
          a.json | {'@context': {'@language': 'en_GB', 'mute': null}, '@id': 's', 'urn:p': 'x', 'mute': 1} | :s <urn:p> 'x'@en-GB. | bad-language-tag
          a.json | [{'@context': {'p': 'urn:p'}, '@id': 's', 'p': 'x'}, {'@id': 't', 'p': 'y'}] | :s <urn:p> 'x'. | undefined-term
          a.json | {'@id': '_:b', 'urn:p': 1}¶¶{'@id': '_:b', 'urn:p': 2}¶{¶'urn:p': 3¶} | [] <urn:p> 1 . [] <urn:p> 2 . [] <urn:p> 3 . |
          a.json | {'hits': [{'doc': {'@context': {'p': 'urn:p'}, '@id': 's', 'p': 'x'}}]} | :s <urn:p> 'x'. |
          a.json | {'hits': [{'@context': {}, '@id': '_:b', 'urn:p': 1}, {'title': 'x'}, {'@context': {}, '@id': '_:b', 'urn:p': 2}]} | [] <urn:p> 1 . [] <urn:p> 2 . | record-skipped
          a.jsonl | {'@id': '#w', 'urn:p': {'@id': '#w'}}¶{'@id': '#x', 'urn:p': 2} | <#w> <urn:p> <#w>. <#x> <urn:p> 2 . |
          a.jsonl | {'@id': '#w', 'urn:p': 1}¶{'@id': '#w', 'urn:p': 2} | <#w> <urn:p> 1, 2 . | shared-name
          a.xml | <r NAMES><b><e:T rdf:about='#w'/></b><b><e:U rdf:about='#w'/></b></r> | <#w> a :T, :U. | shared-name
          a.xml | <r NAMES><e:T><e:p rdf:nodeID='n'/></e:T><e:U rdf:nodeID='n' e:q='1'/><e:T><e:p rdf:nodeID='n'/></e:T><e:U rdf:nodeID='n' e:q='2'/></r> | [a :T; :p [a :U; :q '1']]. [a :T; :p [a :U; :q '2']]. |
          a.xml | <r NAMES><recordData><e:T><e:p rdf:nodeID='n'/></e:T><e:T rdf:nodeID='n'/></recordData></r> | [a :T; :p [a :T]]. |
          a.xml | <bibs><bib><dc>x</dc></bib><bib><any> <![CDATA[<e:T NAMES rdf:about='s'/>]]></any></bib></bibs> | :s a :T. | record-skipped
          a.xml | <r NAMES><record><header status='deleted'/><metadata><e:T rdf:about='d'/></metadata></record><record><header/><metadata><e:T rdf:about='s'/></metadata></record></r> | :s a :T. |
          a.xml | <r NAMES><record><header/><metadata><e:T rdf:about='s'/></metadata></record><record><header/></record></r> | :s a :T. | record-skipped
          a.rdf | <rdf:RDF NAMES><e:T rdf:about='s'><e:p>The <i>Odyssey</i></e:p></e:T></rdf:RDF> | :s a :T. | bad-structure bad-structure
          a.ttl | <s> <p> 'Ð’Ð¾Ð¹Ð½Ð°' . | :s :p 'Ð’Ð¾Ð¹Ð½Ð°'. | double-encoding
          a.ttl | <s> <p> 'ç‰©èªž' . | :s :p 'ç‰©èªž'. | double-encoding
          a.ttl | <s> <p> '»Fuß« été\u00a0»' . | :s :p '»Fuß« été\u00a0»'. |
          a.jsonl | {'urn:p': 'cut¶{'urn:p': 2}¶{'@context': 7}¶oops¶{'urn:p': 3} | [] <urn:p> 2 . [] <urn:p> 3 . | syntax-error syntax-error syntax-error
          a.xml | <a xml:base='https://example.org/x/' xml:lang='de'><b xml:base='y/'><e:T NAMES rdf:about='s' e:p='v'/></b><e:T NAMES rdf:about='t'/></a> | <x/y/s> a :T; :p 'v'@de. <x/t> a :T. |
          a.xml | <r><recordData>&lt;broken</recordData><recordData><e:T NAMES/></recordData><recordData/></r> | [] a :T. | record-skipped record-skipped
          a.xml | <OAI-PMH><error code='noRecordsMatch'/></OAI-PMH> | `` | no-records
          a.rdf | <rdf:RDF NAMES><e:T rdf:about='s'><e:p rdf:resource='o'> </e:p></e:T></rdf:RDF> | :s a :T; :p :o. |
          a.nt | `` | `` | empty-input
          """)
  void soAreItsSiblings(String name, String text, String turtle, String codes) {
    assertReads(read(Rdf.reader(), name, text), turtle, codes);
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.nt | <s> <urn:p> <urn:o> .
          a.nt | @prefix : <urn:> .¶:s :p :o .
          a.nt | <urn:s> <urn:p> <urn:o> <urn:g> .
          a.ttl | @BASE <urn:x> . <urn:s> <urn:p> <urn:o> .
          a.ttl | { <urn:s> <urn:p> <urn:o> }
          a.trig | { @prefix : <urn:> . :s :p :o }
          a.rdf | <rdf:RDF NAMES><e:T rdf:nodeID='1'/></rdf:RDF>
          a.rdf | <rdf:RDF NAMES><e:T rdf:ID='a'/><e:U rdf:ID='a'/></rdf:RDF>
          """)
  void whatTheSyntaxForbidsIsReadOnlyLeniently(String name, String text) {
    assertThat(read(Rdf.reader(), name, text)).isNotEmpty();
    assertThatThrownBy(() -> read(Rdf.reader().strict(), name, text))
        .hasMessageStartingWith(name + ":1: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.jsonl | {'urn:p': 1}¶{'urn:p': 'cu | truncated
          a.json | {'@id': 's', 'a': 1, 'b': 1, 'c': 1, 'd': 1, 'e': 1, 'f': 1} | undefined-term
          a.n3 | { <a> <p> <b> } => { <a> <q> <b> } . | not-rdf
          a.n3 | <s> <says> {¶<a> <p> <b> .¶} . | not-rdf
          """)
  void whatCannotBeTrustedIsRefused(String name, String text, String code) {
    assertThatThrownBy(() -> read(Rdf.reader(), name, text)).hasMessageEndingWith("[" + code + "]");
  }

  @Test
  void latin1MayHoldWindowsLettersBesideNonSortingMarks() throws IOException {
    String xml =
        "<?xml version='1.0' encoding='ISO-8859-1'?><e:T"
            + XML_NAMES
            + "><e:p>\u0098L'\u009c\u009cuvre</e:p></e:T>";

    assertReads(
        Rdf.read(Files.write(folder.resolve("a.rdf"), xml.getBytes(ISO_8859_1))),
        "[] a :T; :p \"\u0098L'\u009cœuvre\".",
        "windows-1252");
  }

  @Test
  void anEmptyFileCostsAFolderNothingUnlessThatIsAllItHolds() throws IOException {
    Files.createFile(folder.resolve("a.xml"));
    assertThatThrownBy(() -> Rdf.read(folder)).hasMessageEndingWith("[empty-input]");

    Files.writeString(folder.resolve("b.ttl"), PREFIXES + ":s :p :o .");
    assertReads(Rdf.read(folder), ":s :p :o .", "empty-input");
  }

  @Test
  void relativeIrisAreResolvedAgainstAFileWhoseNameNeedsEscapes() throws IOException {
    Path file =
        Files.writeString(folder.resolve("my file.json"), "{\"@id\": \"#s\", \"urn:p\": 1}");

    assertReads(Rdf.read(file), "<" + file.toUri() + "#s> <urn:p> 1 .", "relative-iri");
  }
}
