package org.bibmodels.marc.internal;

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
}
