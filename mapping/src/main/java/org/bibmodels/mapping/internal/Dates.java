package org.bibmodels.mapping.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the ISO 8601 date in a catalogue's date. */
public final class Dates {
  private static final Pattern DAY =
      Pattern.compile("(\\d{4})-?(0[1-9]|1[0-2])-?(0[1-9]|[12]\\d|3[01])(T.*)?");
  private static final Pattern MONTH = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])");
  private static final Pattern YEAR = Pattern.compile("(?<![\\d.])(1\\d|20)\\d\\d(?!\\d)");

  private Dates() {}

  /**
   * The day or month if the text is one, or else its first year; empty for a decade or an open
   * start.
   */
  public static Optional<String> iso(String text) {
    String bare = Isbd.stripBrackets(text);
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
}
