package org.bibmodels.marc.internal;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.StringJoiner;

/**
 * A subfield, or the whole data of a control field.
 *
 * @param number its place among all those of its record, by which it is accounted for
 */
public record Subfield(char code, String text, int number) {
  /** The code of a control field's data. */
  public static final char NO_CODE = 0;

  /** One that is being made, and has no place in a record yet. */
  public static Subfield of(char code, String text) {
    return new Subfield(code, text, -1);
  }

  public boolean isIn(String codes) {
    return codes.indexOf(code) >= 0;
  }

  /** The texts with a space between them. */
  public static String join(List<Subfield> subfields) {
    if (subfields.size() == 1) {
      return subfields.get(0).text.strip();
    }
    StringJoiner text = new StringJoiner(" ");
    subfields.forEach(each -> text.add(each.text.strip()));
    return text.toString();
  }

  /**
   * As {@link #join}, but a number that ends one text does not run into one that starts the next.
   */
  public static String joinKeepingNumbersApart(List<Subfield> subfields) {
    StringBuilder joined = new StringBuilder();
    for (Subfield each : subfields) {
      String text = each.text.strip();
      boolean wouldRun =
          !joined.isEmpty()
              && !text.isEmpty()
              && Character.isDigit(joined.charAt(joined.length() - 1))
              && Character.isDigit(text.charAt(0));
      joined.append(joined.isEmpty() ? "" : wouldRun ? "; " : " ").append(text);
    }
    return joined.toString();
  }

  /** Brackets may open in one subfield and close in another; the text of each gets its own pair. */
  public String withOwnBrackets(String plain, List<Subfield> all) {
    int depth = 0;
    for (Subfield earlier : all.subList(0, all.indexOf(this))) {
      depth = Math.max(0, depth + opened(earlier.text));
    }
    return plain.isEmpty()
        ? plain
        : (depth > 0 ? "[" : "") + plain + (Math.min(depth, 1) + opened(plain) > 0 ? "]" : "");
  }

  private static int opened(String text) {
    return CharMatcher.is('[').countIn(text) - CharMatcher.is(']').countIn(text);
  }
}
