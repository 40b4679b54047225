package org.bibmodels.core.values;

import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The size of a resource, such as {@code xii, 345 p.} */
public final class Extent extends TextValue {
  private static final Pattern PAGES =
      Pattern.compile("(\\d{1,5})\\]?\\s*(p|pp|pages|s|Seiten|sivua)\\b", Pattern.CASE_INSENSITIVE);

  private Extent(String text) {
    super(text);
  }

  public static Extent of(String text) {
    return new Extent(text);
  }

  /** The number of pages, if exactly one is given. */
  public OptionalInt pages() {
    int[] counts =
        PAGES
            .matcher(text())
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .toArray();
    return counts.length == 1 ? OptionalInt.of(counts[0]) : OptionalInt.empty();
  }
}
