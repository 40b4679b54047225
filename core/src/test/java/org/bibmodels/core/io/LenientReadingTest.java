package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LenientReadingTest {
  private static final String GOOD = "<urn:a> <urn:p> \"before\" .\n";
  private static final String AFTER = "<urn:z> <urn:p> \"after\" .\n";
  private static final String NAMESPACES = " xmlns:rdf='" + RDF.NAMESPACE + "' xmlns:e='urn:'";

  private static String xml(String properties) {
    return "\n <?xml version='1.0'?><rdf:RDF"
        + NAMESPACES
        + "><rdf:Description rdf:about='urn:a'><e:p>before</e:p>\n"
        + properties
        + "\n</rdf:Description><rdf:Description rdf:about='urn:z' e:p='after'/></rdf:RDF>";
  }

  private static String json(String members) {
    return "[{'@id': 'urn:a', 'urn:p': 'before',\n\n"
        .concat(members)
        .concat("},\n{'@id': 'urn:z', 'urn:p': 'after'}]")
        .replace('\'', '"');
  }

  private static Dataset read(RdfReader reader, String name, String text) {
    return reader.add(new ByteArrayInputStream(text.getBytes(UTF_8)), name).toDataset();
  }

  /** A file with one fault on its third line, its code, and what is saved of that line. */
  static Stream<Arguments> faults() {
    List<Arguments> faults = new ArrayList<>();
    for (String name : List.of("a.nt", "a.ttl")) {
      for (List<String> fault :
          List.of(
              List.of(
                  "<urn:a> <urn:q> < http://x/a b[1]#c#d> .",
                  "bad-iri",
                  "<http://x/a%20b%5B1%5D#c%23d>"),
              List.of("<urn:a> <urn:q> <http://x/a http://x/b> .", "bad-iri", ""),
              List.of("<urn:a> <urn:q> \"x\"@en_US .", "bad-language-tag", "'x'@en-US"),
              List.of("<urn:a> <urn:q> \"x\"@e/n .", "bad-language-tag", "'x'"),
              List.of("<urn:a> <urn:q> \"x\\uD800\" .", "bad-character", "'x\\uFFFD'"),
              List.of("<urn:a> <urn:q> \"x\"", "syntax-error", "'x'"),
              List.of("<urn:a> <urn:q> \"unclosed .", "syntax-error", ""),
              List.of("<urn:a> <urn:q> \"C:\\dir\" .", "syntax-error", ""),
              List.of("<urn:a> <urn:q> .", "syntax-error", ""),
              List.of(
                  "urn:a <urn:q \"x\" .",
                  name.equals("a.nt") ? "syntax-error" : "undeclared-prefix",
                  ""),
              List.of("<< <urn:a> <urn:q> 1 >> <urn:q> 1 .", "syntax-error", ""),
              List.of(
                  "<urn:a> <urn:q> <https://www.w3.org/2002/07/owl#Thing> .",
                  "https-namespace",
                  "<http://www.w3.org/2002/07/owl#Thing>"))) {
        for (String end : List.of("\n", "\r\n", "\r")) {
          faults.add(
              Arguments.of(
                  name,
                  (GOOD + "\n" + fault.get(0) + "\n" + AFTER).replace("\n", end),
                  fault.get(1),
                  fault.get(2)));
        }
      }
    }
    faults.addAll(
        List.of(
            Arguments.of(
                "a.ttl",
                GOOD + "\n<urn:a> <urn:q> bf:a, 'x' .\n" + AFTER,
                "undeclared-prefix",
                "'x'"),
            Arguments.of(
                "a.ttl", GOOD + "\n<urn:a> <urn:q> rdf:nil .\n" + AFTER, "undeclared-prefix", "()"),
            Arguments.of(
                "a.ttl", GOOD + "\n<urn:a> <urn:q> 'x\ny' .\n" + AFTER, "syntax-error", "'x\\ny'"),
            Arguments.of(
                "a.ttl",
                GOOD + "<urn:a> <urn:q> 'x' ;\n<urn:b> <urn:q> 'y' ;\n  <urn:q> 'z' .\n" + AFTER,
                "syntax-error",
                "'x'"),
            Arguments.of(
                "a.rdf",
                xml("<e:q>A & B &amp; <![CDATA[&]]></e:q>"),
                "bare-ampersand",
                "'A & B & &'"),
            Arguments.of("a.rdf", xml("<e:q>a&#x1F;b</e:q>"), "bad-character", "'a\\uFFFDb'"),
            Arguments.of(
                "a.rdf", xml("<e:q rdf:resource='http://x/a b'/>"), "bad-iri", "<http://x/a%20b>"),
            Arguments.of(
                "a.rdf", xml("<e:q xml:lang='en_US'>x</e:q>"), "bad-language-tag", "'x'@en-US"),
            Arguments.of(
                "a.rdf", xml("<e:q rdf:resource='urn:b'>x</e:q>"), "bad-structure", "<urn:b>, 'x'"),
            Arguments.of(
                "a.rdf",
                xml("<e:q>stray<rdf:Description rdf:about='urn:b'/></e:q>"),
                "bad-structure",
                "<urn:b>"),
            Arguments.of(
                "a.json",
                json("'urn:q': {'@value': 'x', '@language': 'en_US'}"),
                "bad-language-tag",
                "'x'@en-US"),
            Arguments.of(
                "a.json", json("'urn:q': {'@id': 'http://x/a b'}"), "bad-iri", "<http://x/a%20b>"),
            Arguments.of(
                "a.json", json("'urn:q': 'x', 'urn:q': ['y']"), "duplicate-key", "'x', 'y'"),
            Arguments.of("a.json", json("'title': 'x'"), "undefined-term", "")));
    return faults.stream();
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultCostsAtMostItsOwnStatementAndIsReported(
      String name, String text, String code, String saved) {
    Dataset data = read(Rdf.reader(), name, text);

    assertThat(data)
        .containsExactlyElementsOf(
            Rdf.parse(GOOD + AFTER + (saved.isEmpty() ? "" : "<urn:a> <urn:q> " + saved + " .")));
    assertThat(data.problems().get(0).toString())
        .startsWith(name + ":3: ")
        .endsWith("[" + code + "]");
  }

  @ParameterizedTest
  @MethodSource("faults")
  void strictReadingRefusesIt(String name, String text, String code) {
    assertThatThrownBy(() -> read(Rdf.reader().strict(), name, text))
        .isInstanceOf(BibmodelsException.class)
        .hasMessageStartingWith(name + ":3: ")
        .hasMessageEndingWith("[" + code + "]");
  }

  @Test
  void eachRecordOfAnEnvelopeHasItsOwnBlankNodes() {
    Dataset data =
        read(
            Rdf.reader().strict(),
            "response",
            "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'"
                + NAMESPACES
                + ">"
                + """
        <record><header>1</header><metadata><rdf:RDF><e:T rdf:nodeID='n' e:p='1'/></rdf:RDF></metadata></record>
        <record><header>2</header><metadata><e:T rdf:nodeID='n' e:p='2'/></metadata></record>
        <resumptionToken>more</resumptionToken></OAI-PMH>""");

    assertThat(
            data.isIsomorphicTo(
                Rdf.parse("[ a <urn:T> ; <urn:p> '1' ] . [ a <urn:T> ; <urn:p> '2' ] .")))
        .isTrue();
    assertThat(data.problems()).extracting(Problem::code).containsExactly("partial-harvest");
  }

  @Test
  void relativeIrisTakeTheDeclaredBaseOrTheGivenOne() {
    assertThat(
            read(
                Rdf.reader().base(iri("http://x/dir/")),
                "a.ttl",
                "<#a:b> <p> <../c> . @base <http://y/> . <d> <p> <> ."))
        .containsExactlyElementsOf(
            Rdf.parse(
                "<http://x/dir/#a:b> <http://x/dir/p> <http://x/c> . <http://y/d> <http://y/p> <http://y/> ."));
    assertThat(read(Rdf.reader(), "a.ttl", "<a> <urn:p> <b> .").problems())
        .extracting(Problem::code)
        .containsExactly("relative-iri");
  }

  @Test
  void prefixesMayLookLikeKeywords() {
    assertThat(
            read(
                    Rdf.reader().strict(),
                    "a.trig",
                    "PREFIX base: <urn:> @prefix graphs: <urn:> . base:a base:p 1 . graphs:g { base:a base:p 2 } GRAPH base:h { [] base:p 3 . }")
                .graphNames())
        .containsExactlyInAnyOrder(iri("urn:g"), iri("urn:h"));
  }

  @Test
  void legacyTextIsReadInTheStatedEncoding() {
    Charset greek = Charset.forName("ISO-8859-7");

    assertThat(
            Rdf.reader()
                .encoding(greek)
                .add(new ByteArrayInputStream("<urn:a> <urn:p> 'Όμηρος' .".getBytes(greek)), "a")
                .toDataset())
        .containsExactlyElementsOf(Rdf.parse("<urn:a> <urn:p> 'Όμηρος' ."));
  }

  @Test
  void utf8ThatIsDeclaredAsLatin1IsNotGarbledInSilence() {
    assertThat(
            read(
                    Rdf.reader(),
                    "a.rdf",
                    xml("<e:q>Molière</e:q>").replace("?>", " encoding='ISO-8859-1'?>"))
                .problems())
        .extracting(Problem::code)
        .containsExactly("double-encoding");
  }
}
