package org.bibmodels.core.values;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An identifier in text, such as {@code ISSN 0028-0836} or {@code 0-14-044913-2 (pbk.)}. */
public final class StandardNumber extends TextValue {
  private static final String DIGIT_GROUPS = "\\d(?:[ -]?\\d)++(?:[ -]?x)?";
  private static final String END = "(?![^\\s(:;,])";
  // An ISBN has a known length, so that "2 vols" after it is no part of it.
  private static final Pattern LABELLED =
      Pattern.compile(
          "(?is)(?:(?<before>invalid|cancell?ed|incorrect) )?"
              + "\\(?(?<scheme>isbn|issn-l|issn|ismn|isni|isrc|doi|lccn|ean|ian|upc|oclc|ocolc(?=\\) ?(?:oc?[mn])?\\d))"
              + "(?:-1[03](?=[: ]))?(?:\\) ?|[-: #]+)"
              + "(?<number>(?<=isbn.{1,6})(?:97[89](?:[ -]?\\d){10}|\\d(?:[ -]?\\d){8}[ -]?[\\dx])"
              + END
              + "|(?:[a-z]{1,3} )?"
              + DIGIT_GROUPS
              + END
              + "|(?=\\S*\\d)\\S++)(?<remarks>.*)");
  private static final Pattern BARE =
      Pattern.compile("(?is)(?<number>[\\dx-]{10,17})(?<remarks>\\s*\\(.*|\\s*)");
  private static final Pattern DOI =
      Pattern.compile(
          "(?i)(?:https?://(?:dx\\.)?doi\\.org/)?(?<number>10\\.\\d{4,9}/\\S+)(?<remarks>\\s*)");
  private static final Pattern BETWEEN_REMARKS = Pattern.compile("[();]| : |^\\s*[:,]");
  private static final ImmutableMap<String, String> SCHEME_NAMES =
      ImmutableMap.of("ian", "ean", "ocolc", "oclc");
  private static final Pattern LEADING = Pattern.compile("(?s)([\\dXx][\\dXx -]{6,}[\\dXx]).*");
  private static final Pattern OBJECTION =
      Pattern.compile(
          "(?iu)canc(el|inv)|invalid|incorrect|erron|wrong|falsch|ungültig|virh|felaktig|błędny");

  private static final Pattern PRICE =
      Pattern.compile("\\p{Sc} ?\\d|\\d ?\\p{Sc}|\\b[A-Z]{2,3} ?\\d+[.,]\\d\\d\\b");
  private static final String OF_MUSIC = "9790";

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

  /** In lower case, if the text names it, is a DOI, or is an ISBN by its check digit. */
  public Optional<String> scheme() {
    return parts().flatMap(this::schemeOf);
  }

  private Optional<String> schemeOf(Matcher parts) {
    if (parts.pattern().equals(LABELLED)) {
      String name = Ascii.toLowerCase(parts.group("scheme"));
      return Optional.of(SCHEME_NAMES.getOrDefault(name, name));
    }
    return parts.pattern().equals(DOI)
        ? Optional.of("doi")
        : digits()
            .filter(StandardNumber::hasCheckDigit)
            .map(digits -> digits.startsWith(OF_MUSIC) && digits.length() == 13 ? "ismn" : "isbn");
  }

  private Optional<Matcher> parts() {
    return Stream.of(LABELLED, BARE, DOI)
        .map(form -> form.matcher(text()))
        .filter(Matcher::matches)
        .findFirst();
  }

  /** The number without its scheme and its qualifier. */
  public Optional<String> number() {
    return parts().map(parts -> parts.group("number"));
  }

  /**
   * What follows the number, such as a binding, less a price and words that only call it invalid.
   */
  public Optional<String> qualifier() {
    return Optional.of(
            remarks()
                .filter(each -> !isVerdict(each) && !PRICE.matcher(each).find())
                .collect(joining("; ")))
        .filter(words -> !words.isEmpty());
  }

  /** A price that follows the number. */
  public Optional<String> price() {
    return Optional.of(remarks().filter(PRICE.asPredicate()).collect(joining("; ")))
        .filter(words -> !words.isEmpty());
  }

  /** Whether the text calls its number cancelled, invalid or incorrect. */
  public boolean isRejected() {
    return remarks().anyMatch(StandardNumber::isObjection)
        || parts()
            .filter(parts -> parts.pattern().equals(LABELLED) && parts.group("before") != null)
            .isPresent();
  }

  private Stream<String> remarks() {
    return parts().stream()
        .flatMap(parts -> BETWEEN_REMARKS.splitAsStream(parts.group("remarks")))
        .map(String::strip)
        .filter(words -> !Texts.fold(words).isEmpty());
  }

  private static boolean isVerdict(String remark) {
    return Splitter.on(' ')
        .splitToStream(Texts.fold(remark))
        .allMatch(word -> isObjection(word) || word.equals("or"));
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
    return digits()
        .filter(digits -> digits.matches("\\d{7}[\\dX]") && weighted(digits) % 11 == 0)
        .map(digits -> digits.substring(0, 4) + "-" + digits.substring(4));
  }

  /** Whether a status or a qualifier says that a number is cancelled, invalid or incorrect. */
  public static boolean isObjection(String words) {
    return OBJECTION.matcher(words).find();
  }

  /** The ISBN without hyphens, if its check digit is right. */
  public Optional<String> isbn() {
    return digits()
        .filter(
            digits ->
                hasCheckDigit(digits) && !(digits.startsWith(OF_MUSIC) && digits.length() == 13));
  }

  private Optional<String> digits() {
    return number()
        .or(this::leadingDigits)
        .map(number -> Ascii.toUpperCase(CharMatcher.anyOf("- ").removeFrom(number)));
  }

  private static boolean hasCheckDigit(String digits) {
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
