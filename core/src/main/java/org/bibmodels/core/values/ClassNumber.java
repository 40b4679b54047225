package org.bibmodels.core.values;

import java.util.regex.Pattern;

/** A number of the Library of Congress's or of Dewey's classification. */
public final class ClassNumber extends TextValue {
  // Literature is P in the one and 800 in the other.
  private static final Pattern FACTUAL =
      Pattern.compile("[A-OQ-Z][A-Z]{0,2} ?\\d.*|[0-79]\\d\\d.*");

  private static final Pattern LITERARY =
      Pattern.compile("P[QRSTZ] ?\\d.*|8[1-9][1-3].*|\\[?Fic]?");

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
}
