package org.bibmodels.mapping.rdabibframe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.bibmodels.mapping.rdabibframe.Books.book;
import static org.bibmodels.mapping.rdabibframe.Books.groups;
import static org.bibmodels.mapping.rdabibframe.Books.rda;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.RdaPerson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchesTest {
  private static final String BOOKS =
      book("a", "Harbour lights")
          + book("b", "Harbour lights")
          + book("c", "Harbour lights")
          + book("d", "Poems")
          + book("e", "Poems");
  private static final String HEADER = "decision\tfirst id\tsecond id\tmatches format 1\n";

  @TempDir Path folder;

  private static String sheetOf(String turtle, Strategy... strategies) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Matches.find(Turtle.of(turtle), Bibframe.ontology(), strategies).write(out);
    return out.toString(UTF_8);
  }

  private Matches read(String text, Charset charset) throws IOException {
    return Matches.read(Files.writeString(folder.resolve("sheet.tsv"), text, charset));
  }

  private Matches decided(String... rows) throws IOException {
    return read(
        HEADER + Stream.of(rows).map(row -> row.replace(" ", "\turn:x:")).collect(joining("\n")),
        UTF_8);
  }

  @Test
  void theSheetHasJoinsAndNearMissesWithTheirEvidence() throws IOException {
    assertThat(sheetOf(BOOKS, Grouping.keys()).lines())
        .anySatisfy(
            line ->
                assertThat(line)
                    .contains("joined\twork", "the same creator and the title", "urn:x:a\turn:x:b"))
        .anySatisfy(
            line ->
                assertThat(line)
                    .contains("apart\twork", "generic title", "not enough", "urn:x:d\turn:x:e"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "x,=1", "x\\t=1", "x\\n=1"})
  void noCellCanRunAsAFormula(String name) throws IOException {
    String sheet =
        sheetOf(
            book("a", name + " Wren, J.", "Harbour lights", "")
                + book("b", name + " Wren, J.", "Harbour lights", ""),
            Grouping.keys());

    assertThat(sheet).contains("joined").doesNotContainPattern("[\\t\\n,;]\"?[=+@-]");
  }

  @Test
  void decisionsOverruleEvidenceAndLinks() throws IOException {
    Matches decisions = decided("different a c", "same d e");

    assertThat(groups(rda(BOOKS + ":a bf:otherEdition :c .", Grouping.keys(), decisions)))
        .isEqualTo("ab c de");
    assertThat(groups(rda(BOOKS, decisions))).isEqualTo("a b c de");
  }

  @Test
  void decisionsOnAgentsOverruleTheirNamesAndDates() throws IOException {
    String books =
        book("a", "Harbour lights")
            + book("b", "Harbour lights")
            + book("c", "Sparrow, Jack", "Tides", "");

    assertThat(
            rda(books, Grouping.keys(), Agents.CATALOGUE, decided("different aa ba"))
                .all(RdaPerson.TYPE))
        .hasSize(3);
    assertThat(rda(books, Grouping.keys(), decided("same aa ca")).all(RdaPerson.TYPE)).hasSize(1);
  }

  @Test
  void aNewSheetKeepsTheDecisions() throws IOException {
    Matches again =
        read(sheetOf(BOOKS, Grouping.keys(), decided("different a c", "same x y")), UTF_8);

    assertThat(again.decisionCount()).isEqualTo(2);
    assertThat(groups(rda(BOOKS, Grouping.keys(), again))).isEqualTo("ab c d e");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, ','", "windows-1252, ;", "UTF-16, '\t'", "x-UTF-16LE-BOM, '\t'"})
  void aSheetIsReadAsSpreadsheetsSaveIt(String charset, String delimiter) throws IOException {
    String text =
        "Review|||\r\n\r\nSecond ID|Remark|Decision|First_ID\r\n\"urn:x:e\"|\"café, or; \"\"so\"\"\r\nit seems\"| Same |urn:x:d\r\n|||\r\nurn:x:b|||urn:x:a\r\n";

    assertThat(groups(rda(BOOKS, read(text.replace("|", delimiter), Charset.forName(charset)))))
        .isEqualTo("a b c de");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "maybe a b|:2: the decision 'maybe'",
        "same a b,same b c,different a c|:4: it calls two different that the lines [2, 3]",
        "same a|:2: the second id"
      })
  void aDecisionThatCannotBeFollowedIsRefusedWithItsLine(String rows, String message) {
    assertThatExceptionOfType(BibmodelsException.class)
        .isThrownBy(() -> decided(Splitter.on(',').splitToList(rows).toArray(String[]::new)))
        .withMessageContaining(message);
  }

  @Test
  void sortingMayPutDecisionsAboveTheHeadings() throws IOException {
    assertThat(groups(rda(BOOKS, read("same\turn:x:d\turn:x:e\n" + HEADER, UTF_8))))
        .isEqualTo("a b c de");
  }

  @Test
  void aLaterFormatIsRefused() {
    assertThatExceptionOfType(BibmodelsException.class)
        .isThrownBy(() -> read(HEADER.replace("format 1", "format 2"), UTF_8))
        .withMessageContaining("format 2");
  }
}
