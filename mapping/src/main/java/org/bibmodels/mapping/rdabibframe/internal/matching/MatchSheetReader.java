package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.google.common.base.Utf8;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;

/**
 * Reads a sheet of matches that a spreadsheet has saved, in whatever order its rows and columns now
 * are.
 */
public final class MatchSheetReader {
  private final Path file;
  private final Map<Decision, Long> lines = new LinkedHashMap<>();

  private MatchSheetReader(Path file) {
    this.file = file;
  }

  public static List<MatchSheet.Row> read(Path file) {
    MatchSheetReader reader = new MatchSheetReader(file);
    try {
      List<MatchSheet.Row> rows = reader.rowsIn(decode(Files.readAllBytes(file)));
      reader.refuseContradictions();
      return rows;
    } catch (NoSuchFileException e) {
      throw reader.refusal(0, "there is no such file");
    } catch (IOException | UncheckedIOException e) {
      throw reader.refusal(0, "it cannot be read: " + Throwables.getRootCause(e).getMessage());
    }
  }

  private static String decode(byte[] bytes) {
    boolean isWide = bytes.length > 3 && (bytes[2] == 0) != (bytes[3] == 0);
    Charset charset =
        isWide
            ? (bytes[2] == 0 ? UTF_16BE : UTF_16LE)
            : Utf8.isWellFormed(bytes) ? UTF_8 : Charset.forName("windows-1252");
    return CharMatcher.anyOf("\ufeff\u001a").removeFrom(new String(bytes, charset));
  }

  private List<MatchSheet.Row> rowsIn(String text) throws IOException {
    // The names of the columns hold no delimiter, so the line that has them shows which is used.
    String header =
        Splitter.on(CharMatcher.anyOf("\r\n"))
            .splitToStream(text)
            .filter(line -> Texts.fold(line).contains("first id"))
            .findFirst()
            .orElseThrow(
                () ->
                    refusal(
                        0,
                        text.startsWith("PK")
                            ? "this is a workbook: save the sheet as text, with tabs or commas"
                            : "no line names the columns decision, first id and second id, as the command match writes them"));
    char delimiter = header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
    SortedMap<Long, CSVRecord> records = new TreeMap<>();
    try (CSVParser parser =
        CSVParser.parse(
            text, CSVFormat.EXCEL.builder().setDelimiter(delimiter).setLenientEof(false).get())) {
      parser.forEach(record -> records.put(parser.getCurrentLineNumber(), record));
    }
    // Sorting may have moved the headings anywhere.
    long headings =
        records.entrySet().stream()
            .filter(
                each ->
                    each.getValue().stream().anyMatch(cell -> Texts.fold(cell).equals("first id")))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(() -> refusal(0, "it needs one column named 'first id'"));
    List<String> names = columnsIn(requireNonNull(records.remove(headings)), headings);
    List<MatchSheet.Row> rows = new ArrayList<>();
    records.forEach(
        (line, record) -> {
          List<String> cells =
              MatchSheet.COLUMNS.stream()
                  .map(names::indexOf)
                  .map(
                      column ->
                          column < 0 || column >= record.size()
                              ? ""
                              : CharMatcher.whitespace().trimFrom(record.get(column)))
                  .toList();
          boolean isTitle =
              line < headings
                  && Stream.of("first id", "second id")
                      .noneMatch(id -> cells.get(MatchSheet.COLUMNS.indexOf(id)).contains(":"));
          rows.add(new MatchSheet.Row(cells, isTitle ? Optional.empty() : decisionIn(cells, line)));
        });
    return rows;
  }

  private List<String> columnsIn(CSVRecord header, long line) {
    List<String> names = header.stream().map(Texts::fold).toList();
    for (String needed : List.of("decision", "first id", "second id")) {
      if (Collections.frequency(names, needed) != 1) {
        throw refusal(line, "it needs one column named '" + needed + "'");
      }
    }
    for (String name : names) {
      if (name.startsWith(MatchSheet.FORMAT_COLUMN)
          && !name.equals(MatchSheet.FORMAT_COLUMN + MatchSheet.FORMAT)) {
        throw refusal(
            line, "it is in " + name + ", and this release reads format " + MatchSheet.FORMAT);
      }
    }
    return names;
  }

  private Optional<Decision> decisionIn(List<String> cells, long line) {
    String word = Texts.fold(cells.get(0));
    if (cells.get(0).isEmpty() || word.equals("decision")) {
      return Optional.empty();
    } else if (!word.equals("same") && !word.equals("different")) {
      throw refusal(
          line,
          "the decision '"
              + cells.get(0)
              + "' is neither same nor different; leave the cell empty for none");
    }
    Decision decision =
        new Decision(
            idIn(cells, "first id", line), idIn(cells, "second id", line), word.equals("same"));
    lines.putIfAbsent(decision, line);
    return Optional.of(decision);
  }

  private IRI idIn(List<String> cells, String column, long line) {
    String text =
        CharMatcher.anyOf("'<")
            .trimLeadingFrom(
                CharMatcher.is('>')
                    .trimTrailingFrom(cells.get(MatchSheet.COLUMNS.indexOf(column))));
    try {
      return iri(text);
    } catch (IllegalArgumentException e) {
      throw refusal(line, "the " + column + " '" + text + "' is no IRI");
    }
  }

  private void refuseContradictions() {
    Partition same = new Partition();
    lines.keySet().stream()
        .filter(Decision::isSame)
        .forEach(each -> same.join(each.first(), each.second()));
    lines.forEach(
        (decision, line) -> {
          if (!decision.isSame() && same.areTogether(decision.first(), decision.second())) {
            List<Long> others =
                lines.entrySet().stream()
                    .filter(
                        each ->
                            each.getKey().isSame()
                                && same.areTogether(each.getKey().first(), decision.first()))
                    .map(Map.Entry::getValue)
                    .limit(10)
                    .toList();
            throw refusal(
                line, "it calls two different that the lines " + others + " make the same");
          }
        });
  }

  private BibmodelsException refusal(long line, String message) {
    return new BibmodelsException(
        Problem.error("bad-matches", message).in(file.toString()).atLine(line));
  }
}
