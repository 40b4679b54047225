package org.bibmodels.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.io.Rdf;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs every mapping case under {@code cases}, and shows that a faulty case cannot pass. */
class CasesTest {
  private static final String HEADER = "# A title is kept.\n# convert: --to bibframe\n";
  private static final String PREFIXES =
      "@prefix : <urn:x:> . @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .\n";
  private static final String BOOK =
      "<urn:x:w> a <http://rdaregistry.info/Elements/c/C10007> ;"
          + " <http://rdaregistry.info/Elements/m/P30156> 'Tides' .";

  @TempDir Path scratch;
  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    Path root = Path.of(System.getProperty("bibmodels.root"));
    return testsUnder(root.resolve(System.getProperty("bibmodels.cases", "cases")).normalize());
  }

  private List<DynamicTest> testsUnder(Path root) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(root)) {
      files = all.filter(Files::isRegularFile).sorted().toList();
    }
    Set<Path> used =
        files.stream()
            .filter(MappingCase::isInput)
            .flatMap(input -> new MappingCase(input).files())
            .collect(toSet());
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : files) {
      String name = root.relativize(file).toString();
      if (MappingCase.isInput(file)) {
        tests.add(dynamicTest(name, file.toUri(), () -> new MappingCase(file).check(scratch)));
      } else if (!used.contains(file) && !file.endsWith("README.md")) {
        tests.add(dynamicTest(name, () -> fail(file + " belongs to no case")));
      }
    }
    assertThat(tests).as("the cases under %s", root).isNotEmpty();
    return tests;
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private void runAll() throws Throwable {
    for (DynamicTest test : testsUnder(folder)) {
      test.getExecutable().execute();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `# convert: --to bibframe`                            | ASK {}             | line 1 must be
          `# Title./# convert: --to "bibframe`                  | ASK {}             | not closed
          `# Title./# convert: --to marc21`                     | ASK {}             | exit status 2
          `# Title./# convert: --to bibframe`                   |                    | add a.rq or a.expected.ttl
          `# Title./# convert: --to bibframe`                   | ASK { ?s ?s ?s }   | the query is false
          `# Title./# convert: --to bibframe`                   | SELECT * {}        | not a boolean query
          `# Title./# convert: --to bibframe/# expect: failure` | ASK {}             | the only expectation
          `# Title./# convert: --to bibframe/# expect: refusal` | ASK {}             | a refusal has no query
          `# Title./# convert: --to bibframe/# expect: refusal` |                    | not refused; exit status 0
          `# Title./# convert: --to marc21/# expect: refusal`   |                    | not refused; exit status 2
          """)
  void aFaultyCaseFails(String header, String query, String message) throws IOException {
    write("a.ttl", header.replace('/', '\n') + "\n" + BOOK);
    if (query != null) {
      write("a.rq", query);
    }

    assertThatThrownBy(this::runAll).hasMessageContaining(message);
  }

  @Test
  void optionalPathsMustMeetInOneNode() {
    CaseGraph twoActors =
        new CaseGraph(
            Rdf.parse(
                PREFIXES
                    + ":a :made [ :by :x ] . :b :made [ :by :y ] . :x :name 'Wren' . :y :name 'Wren' ."));
    String query =
        """
        PREFIX : <urn:x:>
        ASK {
          :a (:made|^:maker)/:part?/:by ?actor .
          :b (:made|^:maker)/:part?/:by ?actor .
          ?actor :name|:nomen/:name ?name FILTER(STR(?name) = "Wren")
          FILTER NOT EXISTS { ?any :by ?other FILTER(?other != ?actor) }
        }
        """;

    assertThat(twoActors.answers(query)).isFalse();
  }

  @Test
  void aFileThatBelongsToNoCaseFails() throws IOException {
    write("a.ttl", HEADER + BOOK);
    write("a.rq", "ASK {}");
    write("b.rq", "ASK {}");

    assertThatThrownBy(this::runAll).hasMessageEndingWith("b.rq belongs to no case");
  }

  @Test
  void aWrongGraphShowsOnlyWhatDiffers() throws IOException {
    write("a.ttl", HEADER + BOOK);
    write(
        "a.expected.ttl",
        PREFIXES + ":w a bf:Instance ; bf:title [ a bf:Title ; bf:mainTitle 'Tide' ] .");

    assertThatThrownBy(this::runAll)
        .message()
        .containsSubsequence("Missing:", "bf:mainTitle \"Tide\"", "Unexpected:", "\"Tides\"")
        .doesNotContain("bf:Instance");
  }
}
