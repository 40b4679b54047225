package org.bibmodels.core.spi.terms;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The numbers of CIDOC CRM and its extensions. The number alone identifies a term: data leaves out
 * the words after it, and versions reword them.
 */
public final class TermNumbers {
  private static final Pattern NUMBERED =
      Pattern.compile("([A-Z]+\\d+[a-z]?(?:_[A-Z]+\\d+)*)(?:_(.*))?");

  private TermNumbers() {}

  /** {@code P14i} for {@code P14i_performed}; a name without a number as it is. */
  public static String numberOf(String localName) {
    Matcher parts = NUMBERED.matcher(localName);
    return parts.matches() ? parts.group(1) : localName;
  }

  /** The words after the number, if there are any. */
  public static Optional<String> wordsOf(String localName) {
    Matcher parts = NUMBERED.matcher(localName);
    return parts.matches() ? Optional.ofNullable(parts.group(2)) : Optional.empty();
  }
}
