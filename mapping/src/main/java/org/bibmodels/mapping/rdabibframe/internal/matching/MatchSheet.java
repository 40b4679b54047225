package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** The sheet on which matches are reviewed. */
public final class MatchSheet {
  static final int FORMAT = 1;
  static final String FORMAT_COLUMN = "matches format ";
  static final ImmutableList<String> COLUMNS =
      ImmutableList.of(
          "decision",
          "proposal",
          "kind",
          "first",
          "second",
          "for",
          "against",
          "weight",
          "first id",
          "second id");

  /** A spreadsheet runs a cell that starts with one of these, also in their wide forms. */
  private static final CharMatcher FORMULA = CharMatcher.anyOf("=+-@＝＋－＠");

  private static final CharMatcher BREAK =
      CharMatcher.javaIsoControl().or(CharMatcher.whitespace());

  /** The cells are those of {@link #COLUMNS}. */
  public record Row(List<String> cells, Optional<Decision> decision) {
    public boolean isJoin() {
      return decision.isEmpty() && cells.get(1).equals("joined");
    }

    private Set<String> ids() {
      return new HashSet<>(cells.subList(COLUMNS.indexOf("first id"), COLUMNS.size()));
    }
  }

  private MatchSheet() {}

  /**
   * The rows that were decided, and then the others, the least certain first. A blank node cannot
   * be named, and is left out.
   */
  public static List<Row> rowsOf(List<Row> decided, List<Match> found) {
    Set<Set<String>> settled = decided.stream().map(Row::ids).collect(toSet());
    Stream<Row> open =
        found.stream()
            .filter(each -> each.evidence().first().isIRI() && each.evidence().second().isIRI())
            .sorted(
                Comparator.comparing(Match::kind)
                    .thenComparing(each -> !each.isJoin())
                    .thenComparingInt(each -> each.evidence().weight() * (each.isJoin() ? 1 : -1)))
            .map(MatchSheet::rowOf)
            .filter(row -> !settled.contains(row.ids()));
    return Stream.concat(decided.stream(), open).toList();
  }

  private static Row rowOf(Match match) {
    Evidence evidence = match.evidence();
    return new Row(
        List.of(
            "",
            match.isJoin() ? "joined" : "apart",
            Ascii.toLowerCase(match.kind().name()),
            match.firstLabel(),
            match.secondLabel(),
            evidence.reason(),
            match.against(),
            String.valueOf(evidence.weight()),
            evidence.first().stringValue(),
            evidence.second().stringValue()),
        Optional.empty());
  }

  public static void write(List<Row> rows, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    CSVFormat format = CSVFormat.TDF.builder().setRecordSeparator('\n').get();
    // Without the mark, Excel takes the file for the system's own encoding.
    text.write('\ufeff');
    format.printRecord(
        text, Stream.concat(COLUMNS.stream(), Stream.of(FORMAT_COLUMN + FORMAT)).toArray());
    for (Row row : rows) {
      format.printRecord(
          text,
          Streams.mapWithIndex(
                  row.cells.stream(),
                  (cell, column) ->
                      Strings.isNullOrEmpty(cell)
                          ? null
                          : asText(cell, column < COLUMNS.indexOf("first id")))
              .toArray());
    }
    text.flush();
  }

  /**
   * A spreadsheet may be told to split at commas and semicolons too, so a description is guarded
   * there as well.
   */
  private static String asText(String cell, boolean isDescription) {
    String plain = BREAK.trimAndCollapseFrom(cell, ' ');
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      boolean startsCell = i == 0 || (isDescription && ",;".indexOf(plain.charAt(i - 1)) >= 0);
      text.append(startsCell && FORMULA.matches(plain.charAt(i)) ? "'" : "")
          .append(plain.charAt(i));
    }
    return text.toString();
  }
}
