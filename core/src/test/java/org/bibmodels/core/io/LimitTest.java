package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The module's tests run in a 256 MB heap. */
class LimitTest {
  private static final String RDF_XML =
      "<rdf:RDF xmlns:rdf='" + RDF.NAMESPACE + "' xmlns:e='urn:'><e:T rdf:about='urn:a'>";
  private static final String END = "</e:T></rdf:RDF>";

  private static Dataset read(RdfReader reader, String name, String text) {
    return reader.add(new ByteArrayInputStream(text.getBytes(UTF_8)), name).toDataset();
  }

  private static void assertExceeds(String limit, ThrowableAssert.ThrowingCallable reading) {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256 << 20);
    assertThatThrownBy(reading)
        .isInstanceOf(BibmodelsException.class)
        .hasMessageContaining("--limit " + limit)
        .hasMessageEndingWith("[limit-exceeded]");
  }

  private static String nested(String name, int depth) {
    return switch (name) {
      case "a.ttl" ->
          "<urn:a> <urn:p> " + "[ <urn:p> ".repeat(depth) + "1" + " ]".repeat(depth) + " .";
      case "list.ttl" -> "<urn:a> <urn:p> " + "( ".repeat(depth) + "1" + " )".repeat(depth) + " .";
      case "a.rdf" -> RDF_XML + "<e:p><e:T>".repeat(depth) + "</e:T></e:p>".repeat(depth) + END;
      case "resource.rdf" ->
          RDF_XML + "<e:p rdf:parseType='Resource'>".repeat(depth) + "</e:p>".repeat(depth) + END;
      default -> "{\"urn:p\":".repeat(depth + 1) + "1" + "}".repeat(depth + 1);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.ttl", "list.ttl", "a.rdf", "resource.rdf", "a.jsonld"})
  void nesting(String name) {
    int limit = Limit.NESTING.defaultValue();

    assertThat(read(Rdf.reader(), name, nested(name, limit))).hasSizeGreaterThan(limit);
    assertExceeds("nesting", () -> read(Rdf.reader(), name, nested(name, limit + 1)));
    assertThat(read(Rdf.reader().limit(Limit.NESTING, limit + 1), name, nested(name, limit + 1)))
        .hasSizeGreaterThan(limit);
  }

  static Stream<Arguments> aroundALiteral() {
    return Stream.of(
        Arguments.of("a.nt", "<urn:a> <urn:p> \"", "\" .\n"),
        Arguments.of("a.ttl", "<urn:a> <urn:p> '''", "''' ."),
        Arguments.of("a.rdf", RDF_XML + "<e:p>", "</e:p>" + END),
        Arguments.of("attribute.rdf", RDF_XML + "<e:p e:q='", "'/>" + END),
        Arguments.of("a.jsonld", "{\"urn:p\": \"", "\"}"));
  }

  @ParameterizedTest
  @MethodSource("aroundALiteral")
  void literalLength(String name, String before, String after) {
    int limit = Limit.LITERAL_LENGTH.defaultValue();
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'x';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            Arrays.fill(buffer, offset, offset + length, (byte) 'x');
            return length;
          }
        };

    assertThat(
            read(Rdf.reader(), name, before + "x".repeat(limit) + after).stream()
                .map(each -> each.getObject().stringValue().length()))
        .contains(limit);
    assertExceeds(
        "literal-length", () -> read(Rdf.reader(), name, before + "x".repeat(limit + 1) + after));
    assertExceeds(
        "literal-length",
        () ->
            Rdf.reader()
                .add(
                    new SequenceInputStream(
                        new ByteArrayInputStream(before.getBytes(UTF_8)), endless),
                    name));
  }

  @Test
  void entityExpansion() {
    IntFunction<String> using =
        times ->
            "<!DOCTYPE r [<!ENTITY k '"
                + "x".repeat(1000)
                + "'>]>"
                + RDF_XML
                + "<e:p>"
                + "&k;".repeat(times)
                + "</e:p>"
                + END;
    String nothingOften =
        IntStream.range(1, 12)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(
                joining(
                    "",
                    "<!DOCTYPE r [<!ENTITY e0 ''>",
                    "]>" + RDF_XML + "<e:p e:q='&e11;'/>" + END));

    assertThat(read(Rdf.reader(), "a.rdf", using.apply(5_100))).hasSize(2);
    assertExceeds("entity-expansion", () -> read(Rdf.reader(), "a.rdf", using.apply(5_200)));
    assertThat(
            read(
                Rdf.reader().limit(Limit.ENTITY_EXPANSION, 6_000_000), "a.rdf", using.apply(5_200)))
        .hasSize(2);
    assertExceeds("entity-expansion", () -> read(Rdf.reader(), "a.rdf", nothingOften));
  }

  @Test
  void aLargeFileMayUseEntitiesThroughout() {
    assertThat(
            read(
                Rdf.reader(),
                "a.rdf",
                "<!DOCTYPE r [<!ENTITY n 'http://example.org/a/long/namespace/'>]>"
                    + RDF_XML
                    + "<e:p rdf:resource='&n;a'/>".repeat(300_000)
                    + END))
        .hasSize(2);
  }

  private static InputStream packedBlankLines(int megabytes, boolean asZip) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = asZip ? new ZipOutputStream(packed) : new GZIPOutputStream(packed)) {
      if (out instanceof ZipOutputStream archive) {
        archive.putNextEntry(new ZipEntry("a.nt"));
      }
      out.write("<urn:a> <urn:p> <urn:b> .".getBytes(UTF_8));
      for (int i = 0; i < megabytes; i++) {
        out.write((" ".repeat((1 << 20) - 1) + "\n").getBytes(UTF_8));
      }
    }
    return new ByteArrayInputStream(packed.toByteArray());
  }

  // Blank text packs a thousandfold, so the limit falls at about 32 MB.
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void archiveExpansion(boolean asZip) throws IOException {
    assertThat(Rdf.reader().add(packedBlankLines(30, asZip), "a.nt.gz").toDataset()).hasSize(1);
    assertExceeds(
        "archive-expansion", () -> Rdf.reader().add(packedBlankLines(34, asZip), "a.nt.gz"));
    assertThat(
            Rdf.reader()
                .limit(Limit.ARCHIVE_EXPANSION, 2000)
                .add(packedBlankLines(34, asZip), "a.nt.gz")
                .toDataset())
        .hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void aLongRingOfBlankNodesIsWrittenAndReadBack(RdfSyntax syntax) {
    Dataset.Builder ring = Dataset.builder().add(iri("urn:a"), RDF.VALUE, bnode("n0"));
    IntStream.range(0, 10_000)
        .forEach(i -> ring.add(bnode("n" + i), RDF.VALUE, bnode("n" + (i + 1) % 10_000)));

    assertThat(Rdf.parse(Rdf.toString(ring.build(), syntax)).describe(iri("urn:a")).statements())
        .hasSize(10_001);
  }
}
