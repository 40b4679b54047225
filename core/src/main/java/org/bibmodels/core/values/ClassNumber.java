package org.bibmodels.core.values;

import java.util.regex.Pattern;

/** A number of the Library of Congress's or of Dewey's classification. */
public final class ClassNumber extends TextValue {
  // Literature is P in the one and 800 in the other.
  private static final Pattern FACTUAL =
      Pattern.compile("[A-OQ-Z][A-Z]{0,2} ?\\d.*|[0-79]\\d\\d.*");

  private static final Pattern LITERARY =
      Pattern.compile("P[QRSTZ] ?\\d.*|8[1-9][1-3].*|\\[?Fic]?");

  private static final Pattern OF_LCC =
      Pattern.compile("(?s)[(\\[]?[A-HJ-NP-VZ][A-Za-z]{0,2} ?(\\d.*)?");
  private static final Pattern OF_DEWEY = Pattern.compile("(?s)\\W?[A-Za-z]{0,2} ?\\d{3}(?!\\d).*");

  private ClassNumber(String text) {
    super(text);
  }

  public static ClassNumber of(String text) {
    return new ClassNumber(text);
  }

  /** Whether it is well-formed, and of any class but literature. */
  public boolean isFactual() {
    return FACTUAL.matcher(text()).matches();
  }

  /** Whether it is that of an author's literary work. */
  public boolean isLiterary() {
    return LITERARY.matcher(text()).matches();
  }

  /**
   * Whether it has the form of the Library of Congress's classes, as a shelf number such as "MLCS
   * 2001/1" has not.
   */
  public boolean mayBeLcc() {
    return OF_LCC.matcher(text().strip()).matches() && !text().strip().equals("LAW");
  }

  /** Whether it has the form of Dewey's classes, as "B" for a biography and "[Fic]" have not. */
  public boolean mayBeDewey() {
    return OF_DEWEY.matcher(text().strip()).matches();
  }
}
