package org.bibmodels.marc.internal.table;

import com.google.common.base.Strings;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.mapping.RuleTable;

/**
 * The left side of a row, such as {@code 024.2*$a}: a tag, in which X is any digit; the indicators,
 * in which _ is a blank and * any; and the codes of the subfields that make one value.
 */
public record FieldPattern(String tag, char first, char second, String codes) {
  private static final char ANY = '*';
  private static final Pattern FORM =
      Pattern.compile("(\\p{Alnum}{3})(?:\\.([\\da-z_*])([\\da-z_*]))?(?:\\$(\\p{Alnum}+))?");

  static FieldPattern of(RuleTable.Line line) {
    Matcher parts = FORM.matcher(line.word());
    line.require(
        parts.matches(), "'" + line.word() + "' names no field, as 590$a or 024.2*$az would");
    line.require(
        !parts.group(1).startsWith("00"),
        "a control field has no subfields; the section positions reads 006 to 008");
    String indicators =
        parts.group(2) == null ? "**" : (parts.group(2) + parts.group(3)).replace('_', ' ');
    return new FieldPattern(
        parts.group(1),
        indicators.charAt(0),
        indicators.charAt(1),
        Strings.nullToEmpty(parts.group(4)));
  }

  public boolean isWildcard() {
    return tag.indexOf('X') >= 0;
  }

  boolean coversTag(String other) {
    for (int i = 0; i < tag.length(); i++) {
      if (tag.charAt(i) != other.charAt(i)
          && !(tag.charAt(i) == 'X' && Character.isDigit(other.charAt(i)))) {
        return false;
      }
    }
    return true;
  }

  public boolean coversIndicators(char one, char other) {
    return (first == ANY || first == one) && (second == ANY || second == other);
  }

  /** The indicators to write: its own, and these where it takes any. */
  public String indicators(String otherwise) {
    return ""
        + (first == ANY ? otherwise.charAt(0) : first)
        + (second == ANY ? otherwise.charAt(1) : second);
  }
}
