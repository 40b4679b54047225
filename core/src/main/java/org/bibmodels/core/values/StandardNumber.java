package org.bibmodels.core.values;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.Optional;
import java.util.regex.Pattern;

/** An identifier in text, such as {@code ISSN 0028-0836} or {@code 0-14-044913-2 (pbk.)}. */
public final class StandardNumber extends TextValue {
  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)(isbn|issn|ismn|isni|isrc|doi|lccn|ean|upc)(?:-1[03](?=[: ]))?[-: ]+(\\S+)(?:\\s+\\(([^()]+)\\))?\\s*");
  private static final Pattern BARE =
      Pattern.compile("(?i)([\\dx-]{10,17})(?:\\s+\\(([^()]+)\\))?\\s*");
  private static final Pattern LEADING = Pattern.compile("(?s)([\\dXx][\\dXx -]{6,}[\\dXx]).*");
  private static final Pattern OBJECTION =
      Pattern.compile(
          "(?iu)canc(el|inv)|invalid|incorrect|erron|wrong|falsch|ungültig|virh|felaktig|błędny");

  private StandardNumber(String text) {
    super(text);
  }

  public static StandardNumber of(String text) {
    return new StandardNumber(text);
  }

  /** Without the {@code urn:} of an ISBN or an ISSN that is given as a URN. */
  public StandardNumber withoutUrn() {
    return of(text().replaceFirst("(?i)^urn:(?=is[bs]n)", ""));
  }

  /** In lower case, if the text names it or is an ISBN by its check digit. */
  public Optional<String> scheme() {
    return Patterns.group(LABELLED, text())
        .map(Ascii::toLowerCase)
        .or(() -> Patterns.group(BARE, text()).flatMap(number -> isbn()).map(number -> "isbn"));
  }

  /** The number without its scheme and its qualifier. */
  public Optional<String> number() {
    return Patterns.group(LABELLED, text(), 2).or(() -> Patterns.group(BARE, text()));
  }

  /** What follows the number in parentheses. */
  public Optional<String> qualifier() {
    return Patterns.group(LABELLED, text(), 3).or(() -> Patterns.group(BARE, text(), 2));
  }

  /** The digits of an ISBN or an ISSN that the text starts with, as they are written. */
  public Optional<String> leadingDigits() {
    return Patterns.group(LEADING, text());
  }

  /** An LCCN without the spaces that pad it, and without the notes of revision after it. */
  public String asLccn() {
    return Isbd.strip(
        CharMatcher.whitespace()
            .trimAndCollapseFrom(text().replaceFirst("(?<=\\d{6}) */.*", ""), ' '));
  }

  /** The ISSN with its hyphen, if its check digit is right. */
  public Optional<String> issn() {
    return number()
        .or(this::leadingDigits)
        .map(number -> Ascii.toUpperCase(CharMatcher.anyOf("- ").removeFrom(number)))
        .filter(digits -> digits.matches("\\d{7}[\\dX]") && weighted(digits) % 11 == 0)
        .map(digits -> digits.substring(0, 4) + "-" + digits.substring(4));
  }

  /** Whether a status or a qualifier says that a number is cancelled, invalid or incorrect. */
  public static boolean isObjection(String words) {
    return OBJECTION.matcher(words).find();
  }

  /** The ISBN without hyphens, if its check digit is right. */
  public Optional<String> isbn() {
    return number()
        .or(this::leadingDigits)
        .map(number -> Ascii.toUpperCase(CharMatcher.anyOf("- ").removeFrom(number)))
        .filter(StandardNumber::isIsbn);
  }

  private static boolean isIsbn(String digits) {
    return (digits.matches("\\d{9}[\\dX]") && weighted(digits) % 11 == 0)
        || (digits.matches("97[89]\\d{10}") && weighted(digits) % 10 == 0);
  }

  private static int weighted(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) == 'X' ? 10 : digits.charAt(i) - '0';
      sum += digit * (digits.length() == 13 ? 1 + 2 * (i % 2) : digits.length() - i);
    }
    return sum;
  }
}
