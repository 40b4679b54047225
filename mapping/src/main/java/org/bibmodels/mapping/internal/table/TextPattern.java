package org.bibmodels.mapping.internal.table;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/** A regular expression that a row gives as the value of a flag. */
public final class TextPattern {
  private final Pattern pattern;

  private TextPattern(Pattern pattern) {
    this.pattern = pattern;
  }

  /** Refuses the row if the expression is faulty. */
  public static Optional<TextPattern> of(Row row, String flag) {
    try {
      return row.word(flag)
          .map(
              text ->
                  new TextPattern(Pattern.compile(text, Pattern.DOTALL | Pattern.UNICODE_CASE)));
    } catch (PatternSyntaxException e) {
      throw row.refusal("'" + flag + "' takes a regular expression: " + e.getDescription());
    }
  }

  public boolean matches(String text) {
    return pattern.matcher(text).matches();
  }

  /** If the whole text matches: its first group that takes part, or else all of it. */
  public Optional<String> partOf(String text) {
    Matcher parts = pattern.matcher(text);
    return !parts.matches()
        ? Optional.empty()
        : Optional.of(
            IntStream.rangeClosed(1, parts.groupCount())
                .mapToObj(parts::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(text));
  }

  public List<String> split(String text) {
    return Splitter.on(pattern).trimResults().omitEmptyStrings().splitToList(text);
  }
}
