package org.bibmodels.core.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/** One line of a term table, with terms still written as prefixed names. */
public record TermRow(
    String term,
    boolean isClass,
    String javaName,
    String label,
    List<String> parents,
    List<String> domain,
    List<String> range,
    String inverse,
    List<String> aliases,
    String unconstrained,
    String replacement,
    List<String> flags) {

  public static final String HEADER =
      "term\tkind\tjava\tlabel\tparents\tdomain\trange\tinverse\taliases\tunconstrained"
          + "\treplacement\tflags";
  public static final String DEPRECATED = "deprecated";
  public static final String ADDED = "added";

  public static TermRow parse(String line) {
    String[] cells = line.split("\t", -1);
    checkArgument(cells.length == 12, "A term needs 12 tab-separated columns: %s", line);
    return new TermRow(
        cells[0],
        cells[1].equals("class"),
        cells[2],
        cells[3],
        words(cells[4]),
        words(cells[5]),
        words(cells[6]),
        cells[7],
        words(cells[8]),
        cells[9],
        cells[10],
        words(cells[11]));
  }

  public String format() {
    return String.join(
        "\t",
        term,
        isClass ? "class" : "property",
        javaName,
        label,
        String.join(" ", parents),
        String.join(" ", domain),
        String.join(" ", range),
        inverse,
        String.join(" ", aliases),
        unconstrained,
        replacement,
        String.join(" ", flags));
  }

  private static List<String> words(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(" ", -1));
  }
}
