package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RdfTest {
  private static final String AWKWARD =
      """
      @prefix ex: <https://example.org/> .
      @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
      ex:a ex:p "Ὀδύσσεια"@grc, "two\\nlines \\"quoted\\" <&> 𝄞", "01"^^xsd:integer, "19XX"^^xsd:gYear, "1.50"^^xsd:decimal, " padded " ;
        ex:list ( "x" [ ex:p ex:a ] ) ; ex:shared _:s ; ex:empty [] .
      ex:b ex:shared _:s .
      _:s ex:p "shared" .
      _:c1 ex:p _:c2 . _:c2 ex:p _:c1 . _:self ex:p _:self .
      """;
  private static final String RDF_XML =
      "<rdf:RDF xmlns:rdf='"
          + RDF.NAMESPACE
          + "' xmlns:e='urn:e:'>\n"
          + "<rdf:Description rdf:about='urn:a'><e:p>%s</e:p></rdf:Description></rdf:RDF>";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everySyntaxReturnsWhatWasWritten(RdfSyntax syntax) throws IOException {
    Dataset data = Rdf.parse(AWKWARD);
    for (String ending : List.of("", ".gz")) {
      Path file = folder.resolve("data." + syntax.extensions().get(0) + ending);
      Rdf.write(data, file);
      Path unnamed = Files.copy(file, folder.resolve("unnamed" + ending.length()));

      assertThat(Models.legacyIsomorphic(Rdf.read(file).toModel(), data.toModel())).isTrue();
      assertThat(Rdf.read(unnamed).isIsomorphicTo(data)).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NQUADS", "TRIG", "JSONLD"})
  void graphNamesSurvive(RdfSyntax syntax) {
    Dataset data = Rdf.parse("<urn:g> { <urn:a> <urn:p> 'x' } <urn:b> <urn:p> 'y' .");

    assertThat(Rdf.parse(Rdf.toString(data, syntax)).toModel())
        .containsExactlyInAnyOrderElementsOf(data.toModel());
  }

  @Test
  void aLongListIsWrittenWithoutOverflowingTheStack() {
    Dataset data =
        Rdf.parse(
            "<urn:a> <urn:p> ("
                + IntStream.range(0, 20_000).mapToObj(i -> " " + i).collect(joining())
                + ") .");

    assertThat(Rdf.parse(Rdf.toString(data, RdfSyntax.TURTLE)).isIsomorphicTo(data)).isTrue();
  }

  @Test
  void blankNodeLabelsBelongToTheirFile() throws IOException {
    Files.writeString(folder.resolve("one.nt"), "_:b <urn:p> \"1\" .\n");
    Files.writeString(folder.resolve("two.nt"), "_:b <urn:p> \"2\" .\n");
    Files.writeString(folder.resolve("notes.txt"), "not RDF");
    Dataset data = Rdf.read(folder);

    assertThat(data.subjects()).hasSize(2);
    assertThat(data.problems()).extracting(Problem::code).containsExactly("file-skipped");
  }

  @Test
  void readsEveryMemberOfAnArchive() throws IOException {
    Path archive = folder.resolve("records.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (String text : List.of("one", "two")) {
        zip.putNextEntry(new ZipEntry("a folder/" + text + ".rdf"));
        zip.write(RDF_XML.replace("%s", text).getBytes(UTF_8));
      }
    }

    assertThat(Rdf.read(archive).values(iri("urn:a"), iri("urn:e:p")))
        .containsExactly(literal("one"), literal("two"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsByteOrderMarks(String encoding) throws IOException {
    Path file =
        Files.write(
            folder.resolve("data.ttl"),
            "\ufeff<urn:a> <urn:p> 'Voß' .".getBytes(Charset.forName(encoding)));

    assertThat(Rdf.read(file).values(iri("urn:a"), iri("urn:p"))).containsExactly(literal("Voß"));
  }

  @Test
  void readsXmlInItsDeclaredEncoding() throws IOException {
    String text = "<?xml version='1.0' encoding='ISO-8859-1'?>" + RDF_XML.replace("%s", "Voß");

    assertThat(
            Rdf.read(Files.write(folder.resolve("data.rdf"), text.getBytes(ISO_8859_1)))
                .values(iri("urn:a"), iri("urn:e:p")))
        .containsExactly(literal("Voß"));
  }

  static Stream<Arguments> badInputs() {
    String good = "<urn:a> <urn:p> \"x\" .\n";
    return Stream.of(
        Arguments.of("a.nt", good + "<urn:a> <urn:p> \"x\"", "truncated", 2, "cut short"),
        Arguments.of("a.ttl", good + "<urn:a> <urn:p> \"x\"", "truncated", 2, "cut short"),
        Arguments.of("a.trig", "<urn:g> { " + good, "truncated", 2, "cut short"),
        Arguments.of(
            "a.rdf", RDF_XML.substring(0, RDF_XML.length() - 12), "truncated", 2, "cut short"),
        Arguments.of(
            "a.jsonld", "{\"@id\": \"urn:a\",\n\"urn:p\": \"x", "truncated", 2, "cut short"),
        Arguments.of(
            "a.jsonld", "{\"@id\": \"urn:a\",\n\"urn:p\": [1,", "truncated", 2, "cut short"),
        Arguments.of(
            "a.json", "{\"title\": \"x\"}", "undefined-term", 1, "no @context defines 'title'"),
        Arguments.of("a.csv", "title,author\nEmma,Austen\n", "syntax-error", 1, "Turtle"),
        Arguments.of("a.mrc", "00714cam a2200205 a 4500001", "not-rdf", 0, "bibmodels-marc"),
        Arguments.of(
            "a.xml", "<mods><title>x</title></mods>", "not-rdf", 0, "<mods>, holds no rdf:RDF"),
        Arguments.of("a.nt", good + "<urn:a> <urn:p> \"Voß\" .", "bad-encoding", 2, "0xDF"),
        Arguments.of("a.rdf", RDF_XML.replace("%s", "<unclosed>"), "syntax-error", 2, "RDF/XML"),
        Arguments.of(
            "a.rdf",
            "<!DOCTYPE r [<!ENTITY x SYSTEM 'other.txt'>]>" + RDF_XML.replace("%s", "&x;"),
            "syntax-error",
            1,
            "external entity x"),
        Arguments.of("a.jsonld", "{\n\"@id\": }", "syntax-error", 2, "JSON-LD"),
        Arguments.of(
            "a.jsonld",
            "{\"@context\": \"https://context.invalid/c\", \"name\": \"x\"}",
            "remote-context",
            0,
            "https://context.invalid/c"),
        Arguments.of("a.rdf", " \n", "empty-input", 0, "empty"),
        Arguments.of("a.rdf", "<!DOCTYPE html><html></html>", "not-rdf", 0, "HTML"),
        Arguments.of(
            "a.xml", "<record xmlns='urn:m'><leader>x</leader></record>", "not-rdf", 0, "MARC"));
  }

  @ParameterizedTest
  @MethodSource("badInputs")
  void badInputNamesFileLineAndCause(String name, String text, String code, int line, String cause)
      throws IOException {
    Path file = Files.write(folder.resolve(name), text.getBytes(ISO_8859_1));

    assertThatThrownBy(() -> Rdf.read(file))
        .isInstanceOfSatisfying(
            BibmodelsException.class,
            failure -> {
              assertThat(failure.problem().message()).contains(cause);
              assertThat(failure.problem().code()).isEqualTo(code);
              assertThat(failure.problem().file()).contains(file.toString());
              assertThat(failure.problem().line().orElse(0)).isEqualTo(line);
            });
  }

  @Test
  void aTruncatedGzipFileIsRefused() throws IOException {
    Path file = folder.resolve("data.nt.gz");
    Rdf.write(Rdf.parse(AWKWARD), file);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));

    assertThatThrownBy(() -> Rdf.read(file)).hasMessageContaining("cut short");
  }

  @Test
  void aSuppliedContextStandsInForARemoteOne() throws IOException {
    Path context =
        Files.writeString(folder.resolve("context.json"), "{\"@context\": {\"name\": \"urn:p\"}}");
    Path file =
        Files.writeString(
            folder.resolve("a.jsonld"),
            "{\"@context\": \"https://context.invalid/c\", \"@id\": \"urn:a\", \"name\": \"x\"}");

    assertThat(
            Rdf.reader()
                .jsonLdContext("https://context.invalid/c", context)
                .add(file)
                .toDataset()
                .values(iri("urn:a"), iri("urn:p")))
        .containsExactly(literal("x"));
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out.rdf"), "earlier");

    assertThatThrownBy(() -> Rdf.write(Rdf.parse("<urn:a> <urn:e:p> '\\u0001' ."), file))
        .hasMessageContaining("U+0001");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("out.rdf");
  }
}
