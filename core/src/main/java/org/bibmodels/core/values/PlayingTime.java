package org.bibmodels.core.values;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How long a recording plays: in words, in ISO 8601, or in MARC's six digits ({@code 013045}). */
public final class PlayingTime extends TextValue {
  private static final Pattern CODED = Pattern.compile("(\\d\\d)([0-5]\\d)([0-5]\\d)");
  private static final Pattern NOT_KNOWN = Pattern.compile("0*|PT[-\\sn|0]*M");

  private PlayingTime(String text) {
    super(text);
  }

  public static PlayingTime of(String text) {
    return new PlayingTime(text);
  }

  /**
   * With MARC's digits as a clock shows them; empty if the code says that the time is not known.
   */
  public Optional<String> readable() {
    String bare = text().strip();
    Matcher coded = CODED.matcher(bare);
    return NOT_KNOWN.matcher(bare).matches()
        ? Optional.empty()
        : Optional.of(coded.matches() ? coded.replaceFirst("$1:$2:$3") : bare);
  }
}
