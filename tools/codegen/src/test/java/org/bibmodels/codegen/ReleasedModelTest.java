package org.bibmodels.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's manifest, and the tables that the first release extracted for it, still open. */
class ReleasedModelTest {
  private static final Path STORED = Path.of("src/test/resources/org/bibmodels/codegen/released");
  private static final String USER =
      """
      import org.example.shelf.*;
      import org.example.shelf.codes.Binding;

      public class User implements java.util.function.Supplier<Object> {
        public Object get() {
          ShelfBook book = ShelfAtlas.builder().addTitle("Atlas").addBinding(Binding.HALF_LEATHER)
              .addAuthor(ShelfPerson.builder().addLabel("Mercator").build()).addSource("gift").build();
          return java.util.List.of(book.title().strings(), book.author().get(0).label().strings(),
              book.binding().codes(Binding.class), book.source().strings(), Binding.BOARDS.iri(),
              S.AUTHOR, U.AUTHOR, Shelf.ontology().id());
        }
      }""";

  private static IRI term(String name) {
    return iri("https://example.org/shelf/" + name);
  }

  @Test
  void eachSettingAndColumnKeepsItsMeaning() throws IOException {
    Ontology model =
        Ontology.load(
            STORED.resolve("shelf.properties").toUri().toURL(),
            STORED.resolve("shelf-terms.tsv").toUri().toURL());
    Term author = model.term(term("object/author.en")).orElseThrow();

    assertThat(model.name()).isEqualTo("Shelf");
    assertThat(model.coreClasses()).containsExactly(term("Book"));
    assertThat(author.iri()).isEqualTo(term("P1"));
    assertThat(author.javaName()).isEqualTo("author");
    assertThat(author.label()).isEqualTo("has author");
    assertThat(author.domain()).containsExactly(term("Book"));
    assertThat(author.range()).containsExactly(term("Person"));
    assertThat(author.inverse()).contains(term("P2"));
    assertThat(author.unconstrained()).contains(iri("https://example.org/unconstrained/P1"));
    assertThat(model.isA(term("Atlas"), term("Book"))).isTrue();
    assertThat(model.canonical(term("P5"))).isEqualTo(term("P3"));
    assertThat(model.terms()).filteredOn(Term::isClass).hasSize(3);
    assertThat(model.terms())
        .filteredOn(Term::isDeprecated)
        .extracting(Term::iri)
        .containsExactly(term("P5"));
    assertThat(model.terms())
        .filteredOn(each -> !each.isOriginal())
        .extracting(Term::iri)
        .containsExactly(term("Atlas"));
  }

  @Test
  void aProgramCompilesAndRunsOnTheGeneratedCode(@TempDir Path folder) throws Exception {
    Codegen.main(
        new String[] {
          "generate", STORED.resolve("shelf.properties").toString(), folder.toString()
        });
    Files.writeString(folder.resolve("User.java"), USER);
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    try (Stream<Path> sources = Files.walk(folder)) {
      sources.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
    }
    for (String name : List.of("shelf.properties", "shelf-terms.tsv")) {
      Files.copy(STORED.resolve(name), folder.resolve("org/example/shelf").resolve(name));
    }

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(((Supplier<?>) loader.loadClass("User").getConstructor().newInstance()).get())
          .hasToString(
              "[[Atlas], [Mercator], [HALF_LEATHER], [gift], https://example.org/binding/2,"
                  + " https://example.org/shelf/P1, https://example.org/unconstrained/P1, shelf]");
    }
  }
}
