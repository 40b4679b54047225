package org.bibmodels.core.values;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes parts out of text. */
final class Patterns {
  private Patterns() {}

  static Optional<String> group(Pattern pattern, String text) {
    return group(pattern, text, 1);
  }

  /** A group, if the whole text matches and the group takes part. */
  static Optional<String> group(Pattern pattern, String text, int number) {
    Matcher parts = pattern.matcher(text);
    return parts.matches() ? Optional.ofNullable(parts.group(number)) : Optional.empty();
  }
}
