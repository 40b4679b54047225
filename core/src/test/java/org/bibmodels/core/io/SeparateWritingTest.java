package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;

/** Equal data gives equal bytes, and different data never shares a blank node. */
class SeparateWritingTest {
  private static final IRI PROPERTY = iri("urn:x:p");

  /** Trees of blank nodes with many twins, in any order and with labels that other data has too. */
  private static Dataset records(long content, Random spelling) {
    List<Statement> statements = new ArrayList<>();
    List<Integer> labels = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      labels.add(i);
    }
    Collections.shuffle(labels, spelling);
    grow(iri("urn:work"), 4, new Random(content), labels, statements, spelling);
    Collections.shuffle(statements, spelling);
    return Dataset.of(statements);
  }

  private static void grow(
      Resource node,
      int depth,
      Random content,
      List<Integer> labels,
      List<Statement> all,
      Random spelling) {
    for (int i = content.nextInt(3); i >= 0; i--) {
      // These two texts have one hash code.
      Value value =
          depth == 0 || content.nextInt(4) == 0
              ? literal(
                  content.nextBoolean() ? "Aa" : "BB", spelling.nextBoolean() ? "en-gb" : "EN-GB")
              : bnode("b" + labels.remove(labels.size() - 1));
      all.add(Statements.statement(node, PROPERTY, value, null));
      if (value instanceof Resource child) {
        grow(child, depth - 1, content, labels, all, spelling);
      }
    }
  }

  @Property(seed = "12", tries = 300)
  void datasetsThatAreWrittenApartStayApartWhenJoined(
      @ForAll RdfSyntax syntax, @ForAll long first, @ForAll long second, @ForAll Random random) {
    Dataset one = records(first, random);
    Dataset other = records(second, random);
    Assume.that(syntax != RdfSyntax.RDFXML && !one.isIsomorphicTo(other));

    Dataset joined = Rdf.parse(Rdf.toString(one, syntax) + Rdf.toString(other, syntax));

    assertThat(joined.subjects()).hasSize(one.subjects().size() + other.subjects().size() - 1);
  }

  @Property(seed = "12", tries = 300)
  void equalDataGivesEqualBytes(
      @ForAll RdfSyntax syntax, @ForAll long content, @ForAll Random random) {
    assertThat(Rdf.toString(records(content, random), syntax))
        .isEqualTo(Rdf.toString(records(content, random), syntax));
  }

  @Test
  void languageTagsAreHeldInTheirUsualCase() {
    assertThat(Rdf.toString(Rdf.parse("<urn:a> <urn:p> 'x'@SR-latn-rs-X-ab ."), RdfSyntax.NTRIPLES))
        .contains("@sr-Latn-RS-x-ab");
  }

  /** Prints the label of the first blank node that a process reads. */
  static final class FirstLabel {
    public static void main(String[] args) {
      System.out.print(Rdf.parse("[] a <urn:T> .").toModel().subjects());
    }

    private FirstLabel() {}
  }

  private static String firstLabelOfAProcess() throws Exception {
    return new String(
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                FirstLabel.class.getName())
            .start()
            .getInputStream()
            .readAllBytes(),
        UTF_8);
  }

  @Test
  void twoProcessesLabelWhatTheyReadDifferently() throws Exception {
    assertThat(firstLabelOfAProcess()).startsWith("[_:").isNotEqualTo(firstLabelOfAProcess());
  }

  @Test
  void xmlHoldsAnyXmlLiteralAndAnyWhiteSpace() {
    Dataset.Builder data =
        Dataset.builder().addAll(Rdf.read(Path.of("src/test/resources/reading/xmlliteral.ttl")));
    for (String text : List.of("<b class='x'>a</b>", "<x:open>", "]]>", " ", "\r\n")) {
      data.add(iri("urn:a"), PROPERTY, literal(text, RDF.XMLLITERAL));
      data.add(iri("urn:a"), PROPERTY, literal(text));
    }

    assertThat(Rdf.parse(Rdf.toString(data.build(), RdfSyntax.RDFXML)))
        .containsExactlyElementsOf(data.build());
  }

  @Test
  void whatXmlWouldChangeIsRefused() {
    for (Dataset data :
        List.of(
            Dataset.builder().add(iri("urn:a"), RDF.LI, literal("x")).build(),
            Dataset.builder().add(iri("urn:a"), PROPERTY, literal("half \ud800")).build())) {
      assertThatThrownBy(() -> Rdf.toString(data, RdfSyntax.RDFXML))
          .hasMessageEndingWith("[not-expressible]");
    }
  }
}
