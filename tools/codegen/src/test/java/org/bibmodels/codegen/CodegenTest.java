package org.bibmodels.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodegenTest {
  private static final String MANIFEST =
      """
      format = 1
      id = toy
      name = Toy
      package = org.example.toy
      class = Toy
      namespaces = t
      t.iri = https://example.org/toy/
      t.typePrefix = Toy
      t.root = ToyResource
      sources = toy.ttl
      """;

  private static final List<String> AXIOMS =
      List.of(
          "t:Text a owl:Class .",
          "t:Image a owl:Class .",
          "t:Title a owl:Class .",
          "t:Map a owl:Class ; rdfs:subClassOf t:Text, t:Image ; rdfs:label 'ends */ a comment, $L' .",
          "t:title a owl:ObjectProperty ; rdfs:comment 'Suggested use - With Text or Image', 'Suggested value - Title' .",
          "t:class a owl:DatatypeProperty .",
          "t:P2 a owl:DatatypeProperty ; rdfs:label 'has scale' ; rdfs:domain t:Map .",
          "t:P1 a owl:DatatypeProperty ; rdfs:label 'has scale' ; rdfs:domain t:Image ; owl:deprecated true .");

  @TempDir Path folder;

  private List<Term> generate(List<String> axioms) throws IOException {
    Files.writeString(
        folder.resolve("toy.ttl"),
        "@prefix t: <https://example.org/toy/> . @prefix owl: <"
            + OWL.NAMESPACE
            + "> . @prefix rdfs: <"
            + RDFS.NAMESPACE
            + "> .\n"
            + String.join("\n", axioms));
    String manifest = Files.writeString(folder.resolve("toy.properties"), MANIFEST).toString();
    Codegen.main(new String[] {"extract", manifest, folder.toString()});
    Codegen.main(new String[] {"generate", manifest, folder.resolve("java").toString()});
    return Ontology.load(
            Path.of(manifest).toUri().toURL(), folder.resolve("toy-terms.tsv").toUri().toURL())
        .terms();
  }

  private static IRI toy(String name) {
    return iri("https://example.org/toy/" + name);
  }

  @Test
  void clashesAreSettledByRuleNotByOrder() throws IOException {
    List<Term> rows = generate(AXIOMS);

    assertThat(rows)
        .extracting(Term::iri, Term::javaName)
        .contains(
            tuple(toy("P2"), "scale"), tuple(toy("P1"), "scaleP1"), tuple(toy("class"), "tClass"));
    assertThat(generate(Lists.reverse(AXIOMS))).isEqualTo(rows);
  }

  @Test
  void suggestionsGiveDomainAndRange() throws IOException {
    assertThat(generate(AXIOMS))
        .extracting(Term::iri, Term::domain, Term::range)
        .contains(tuple(toy("title"), List.of(toy("Text"), toy("Image")), List.of(toy("Title"))));
  }

  @Test
  void multipleInheritanceCompiles() throws IOException, ReflectiveOperationException {
    generate(AXIOMS);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    try (Stream<Path> sources = Files.walk(folder.resolve("java"))) {
      sources.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
    }

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(loader.loadClass("org.example.toy.ToyMap").getInterfaces())
          .extracting(Class::getSimpleName)
          .containsExactly("ToyImage", "ToyText");
      assertThat(loader.loadClass("org.example.toy.T").getField("TITLE_PROP").get(null))
          .isEqualTo(iri("https://example.org/toy/title"));
    }
  }

  @Test
  void aClassThatLeavesTheOntologyLeavesTheOutput() throws IOException {
    generate(AXIOMS);
    generate(AXIOMS.subList(0, 2));

    assertThat(folder.resolve("java/org/example/toy/ToyText.java")).exists();
    assertThat(folder.resolve("java/org/example/toy/ToyMap.java")).doesNotExist();
  }
}
