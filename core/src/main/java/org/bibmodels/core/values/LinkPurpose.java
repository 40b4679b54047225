package org.bibmodels.core.values;

import java.util.regex.Pattern;

/** What a link in a record leads to. Later releases may tell more purposes apart. */
public enum LinkPurpose {
  /** The resource itself. */
  RESOURCE,
  /** Something about the resource, such as its table of contents, its cover or a review. */
  SUPPLEMENT;

  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)\\W*(electronic resource|online)\\W*");
  private static final Pattern OF_SUPPLEMENT =
      Pattern.compile(
          "(?i)\\W*(table of contents|publisher.{0,2} description|contributor biograph|sample text|book review|cover( image| art|$)|inhaltsverzeichnis|inhaltstext|klappentext).*");

  /** The purpose that the text of a link shows. */
  public static LinkPurpose ofCaption(String caption) {
    return OF_SUPPLEMENT.matcher(caption).matches() ? SUPPLEMENT : RESOURCE;
  }

  /** Whether the text of a link only says that it is one. */
  public static boolean isPlaceholder(String caption) {
    return PLACEHOLDER.matcher(caption).matches();
  }
}
