package org.bibmodels.core.values;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date as a catalogue gives it, such as {@code c1954.} or {@code 1969 [i.e. 1970]}. */
public final class CatalogueDate extends TextValue {
  private static final Pattern DAY =
      Pattern.compile("(\\d{4})-?(0[1-9]|1[0-2])-?(0[1-9]|[12]\\d|3[01])(T.*)?");
  private static final Pattern MONTH = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])");
  private static final Pattern YEAR = Pattern.compile("(?<![\\d.])(1\\d|20)\\d\\d(?!\\d)");
  private static final Pattern SOLE_YEAR = Pattern.compile("\\[?(\\d{4})]?\\.?");
  private static final Pattern SPAN = Pattern.compile("\\D?\\d{4}[-/]\\D?(\\d{4})");

  private CatalogueDate(String text) {
    super(text);
  }

  public static CatalogueDate of(String text) {
    return new CatalogueDate(text);
  }

  /**
   * In ISO 8601: the day or month if the text is one, or else its first year; empty for a decade or
   * an open start.
   */
  public Optional<String> iso() {
    String bare = Isbd.stripBrackets(text());
    Matcher day = DAY.matcher(bare);
    if (day.matches()) {
      return Optional.of(day.group(1) + "-" + day.group(2) + "-" + day.group(3));
    }
    if (MONTH.matcher(bare).matches() || (bare.matches("\\d{4}") && bare.compareTo("2100") < 0)) {
      return Optional.of(bare);
    }
    // "1969 [i.e. 1970]" corrects its first year.
    Matcher year = YEAR.matcher(bare.replaceFirst(".*i\\. ?e\\.", ""));
    return !bare.matches("(-|\\.\\./|\\d{0,3}[Xu-]).*") && year.find()
        ? Optional.of(year.group())
        : Optional.empty();
  }

  /**
   * The year or, of a span, the first. Empty for a coded span from the start of a decade, as {@code
   * 1930/1939} is how MARC bounds an unknown year.
   */
  public Optional<String> year() {
    return iso()
        .map(iso -> iso.substring(0, 4))
        .filter(year -> !(year.endsWith("0") && text().startsWith(year + "/")));
  }

  /** The year, if the text says no more than that. */
  public Optional<String> soleYear() {
    return Patterns.group(SOLE_YEAR, text());
  }

  /** The year in which a span ends. */
  public Optional<String> endYear() {
    return Patterns.group(SPAN, text());
  }
}
