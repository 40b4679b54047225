package org.bibmodels.core.values;

import java.util.Optional;
import java.util.regex.Pattern;

/** A series as transcribed, such as {@code Loeb classical library ; 104}. */
public final class SeriesStatement extends TextValue {
  private static final Pattern STATEMENT =
      Pattern.compile("(?s)(.+?)(?:, *(?:ISSN )?(\\d{4}-\\d{3}[\\dX]))?(?:\\s*[;؛；]\\s*(.*))?");

  private SeriesStatement(String text) {
    super(text);
  }

  public static SeriesStatement of(String text) {
    return new SeriesStatement(text);
  }

  public Optional<String> title() {
    return Patterns.group(STATEMENT, Isbd.strip(text()), 1).map(Isbd::strip);
  }

  /** The numbering within the series. */
  public Optional<String> number() {
    return Patterns.group(STATEMENT, Isbd.strip(text()), 3);
  }
}
