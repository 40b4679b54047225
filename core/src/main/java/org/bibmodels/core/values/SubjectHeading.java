package org.bibmodels.core.values;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A subject heading, such as {@code Defoe, Daniel, 1661?-1731--Criticism and interpretation}. */
public final class SubjectHeading extends TextValue {
  // The third dash of "1936---Biography" ends the dates.
  private static final Pattern SUBDIVISION =
      Pattern.compile("(?<=\\S) *(?:--(?!-)|—) *(?=[^\\s?\\]])");

  private static final Pattern OF_DERIVATIVE =
      Pattern.compile(
          "(?is).*-- *(musical settings|(\\w+ )?adaptations|parodies[^-]*|translations[^-]*|quotations|autographs|bookplates)\\W*");

  private SubjectHeading(String text) {
    super(text);
  }

  public static SubjectHeading of(String text) {
    return new SubjectHeading(text);
  }

  public boolean isSubdivided() {
    return SUBDIVISION.matcher(text()).find();
  }

  /**
   * Whether it says that a resource is made from the works that it names, and is not about them.
   */
  public boolean namesSource() {
    return OF_DERIVATIVE.matcher(text()).matches();
  }

  /** The name, title or term before any subdivision. */
  public String mainHeading() {
    Matcher dashes = SUBDIVISION.matcher(text());
    return Isbd.strip(dashes.find() ? text().substring(0, dashes.start()) : text());
  }

  /** The main heading and each subdivision, as they are written. */
  public List<String> parts() {
    return Splitter.on(SUBDIVISION).splitToList(text());
  }
}
