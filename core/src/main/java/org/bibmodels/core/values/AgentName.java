package org.bibmodels.core.values;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The heading of a person or a body, such as {@code Zola, Émile, 1840-1902}. */
public final class AgentName extends TextValue {
  private static final Pattern FULLER_FORM = Pattern.compile("\\([^)]*\\)");
  private static final String BORN = "b\\.|born|geb\\.|n\\.|née?|f\\.|syntynyt|s\\.|ur\\.";
  private static final String DIED = "d\\.|died|gest\\.|m\\.|mort|kuollut|k\\.|zm\\.";
  private static final String VAGUE =
      "fl\\.?|active|pub\\.|reigned|r\\.|ca\\.?|circa|approximately|noin|ehkä|um|or|ou|oder|v(?=\\d)";
  private static final String OTHER_ERA = "(?:A\\. ?H|AH|H|هـ?|ق|ش)\\.?(?!\\p{L})";
  private static final String AFTER_NUMBER =
      "(?:st|nd|rd|th)\\b|cent(?:ury|uries)?\\b\\.?|B\\. ?C\\.?(?:E\\.)?|A\\. ?D\\.?|[vn]\\. ?Chr\\.?|luvulla|"
          + OTHER_ERA
          + "|(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\\.?(?= ?[\\d-])";
  private static final String WORD = "(?<!\\p{L})(?:" + BORN + "|" + DIED + "|" + VAGUE + ")";
  // The dates with the words that qualify them, as in "d. ca. 777" and "1497?-1572".
  private static final Pattern DATES =
      Pattern.compile(
          "(?:"
              + WORD
              + " ?|(?<= )- ?)*+(?<![\\d\\p{Lu}])\\d(?:[\\d?/\\p{Pd} ]++|l(?=\\d)|, (?="
              + WORD
              + ")|"
              + AFTER_NUMBER
              + "|"
              + WORD
              + "(?= ?[\\da-z]| ?$))*+");
  private static final Pattern SHOWS_DATE = Pattern.compile("\\d{3}|cent|B\\. ?C|A\\. ?D|Chr");
  private static final String CERTAIN = "(\\d{3,4})(?: [A-Z][a-z]+\\.?(?: \\d\\d?)?)?";
  private static final Pattern BIRTH =
      Pattern.compile(
          "(?:(?:" + BORN + ") ?(?=\\d+$)|(?=.*\\p{Pd}))" + CERTAIN + " ?(?:\\p{Pd}.*)?");
  private static final Pattern DEATH =
      Pattern.compile(
          "(?:(?:.*, )?(?:" + DIED + ")|(?!fl|active|pub|.*cent).*\\p{Pd}) ?" + CERTAIN + "-?");
  private static final Pattern NOT_OF_LIFE =
      Pattern.compile("B\\. ?C\\b|v\\. ?Chr|\\breigned\\b|\\br\\. ?\\d|\\d ?" + OTHER_ERA);
  private static final Pattern YEAR = Pattern.compile("\\d{3,4}");

  private static final String LIFE_DATE =
      "(?:(?:approximately |ca\\. )?(?:\\d{3,4}\\??(?: or \\d{1,4})?|\\d{1,4} (?:B\\. ?C|A\\. ?D)\\.))?";
  private static final Pattern LIFE_SPAN =
      Pattern.compile("(?=.*\\d)" + LIFE_DATE + "-" + LIFE_DATE);

  private static final Pattern CENTURY =
      Pattern.compile(".*?\\b([1-9]\\d?)(?:st|nd|rd|th)\\b.*\\bcent.*");

  private static final ImmutableMap<String, PhraseList> LISTS = PhraseList.read("names.txt");

  private AgentName(String text) {
    super(text);
  }

  public static AgentName of(String text) {
    return new AgentName(text);
  }

  /** The form to compare: no punctuation and, for a person, no dates or fuller forms. */
  public String comparable(boolean isPerson) {
    return Texts.fold(
        isPerson ? FULLER_FORM.matcher(withoutLifeDates().orElse(text())).replaceAll(" ") : text());
  }

  /** A person's name alone, if the heading has dates of life or of activity, however uncertain. */
  public Optional<String> withoutLifeDates() {
    return dates()
        .map(
            dates -> {
              String before = text().substring(0, dates.start()).stripTrailing();
              String after = CharMatcher.anyOf(". ").trimLeadingFrom(text().substring(dates.end()));
              if (before.endsWith("(") && after.startsWith(")")) {
                before = before.substring(0, before.length() - 1);
                after = after.substring(1);
              }
              boolean isJoined = after.isEmpty() || ",)".indexOf(after.charAt(0)) >= 0;
              return Isbd.strip(
                  CharMatcher.anyOf(", ،").trimTrailingFrom(before)
                      + (isJoined ? "" : " ")
                      + after);
            })
        .filter(name -> !name.isEmpty());
  }

  /** In four digits, if it is certain and of our era. */
  public Optional<String> birthYear() {
    return year(BIRTH);
  }

  /** In four digits, if it is certain and of our era. */
  public Optional<String> deathYear() {
    return year(DEATH);
  }

  private Optional<String> year(Pattern event) {
    return dates()
        .flatMap(dates -> Patterns.group(event, dates.group().strip()))
        .filter(year -> !NOT_OF_LIFE.matcher(text()).find())
        .map(year -> Strings.padStart(year, 4, '0'))
        .filter(year -> year.compareTo("2100") < 0);
  }

  /**
   * The heading with a person's dates after it, unless it has dates already.
   *
   * @param dates as in a heading: {@code 1840-1910}, {@code 1964-} or {@code -1910}
   */
  public Optional<AgentName> withLifeDates(String dates) {
    return dates().isPresent() || !LIFE_SPAN.matcher(dates).matches() || text().isBlank()
        ? Optional.empty()
        : Optional.of(of(Isbd.strip(text()) + ", " + dates));
  }

  Optional<MatchResult> dates() {
    if (CharMatcher.inRange('0', '9').matchesNoneOf(text())) {
      return Optional.empty();
    }
    Matcher found = DATES.matcher(text());
    return found
        .results()
        .filter(dates -> dates.start() > 0 && SHOWS_DATE.matcher(dates.group()).find())
        .findFirst();
  }

  /** The first year of any kind, which tells namesakes apart; {@code 12XX} for the 13th century. */
  public Optional<String> firstYear() {
    return YEAR.matcher(text())
        .results()
        .findFirst()
        .map(MatchResult::group)
        .or(
            () ->
                Patterns.group(CENTURY, text())
                    .map(century -> (Integer.parseInt(century) - 1) + "XX"));
  }

  /**
   * Whether, in an imprint, it says that the agent only distributes, as "Distributed by Wiley"
   * does.
   */
  public boolean namesDistributor() {
    String words = Texts.fold(text());
    return list("distributor").occurIn(words)
        && !list("publisher").occurIn(words)
        && !text().contains(";");
  }

  /**
   * Whether, as a body's, it is short or made of common words alone, as "Department of Health" is.
   */
  public boolean isCommonForBody() {
    String words = Texts.fold(text());
    return CharMatcher.is(' ').countIn(words) < 2 || list("body").replaceIn(words, "").isEmpty();
  }

  private static PhraseList list(String name) {
    return requireNonNull(LISTS.get(name), name);
  }

  /** Whether a statement of responsibility has the name of this heading, in either order. */
  public boolean isNamedIn(String statement) {
    List<String> parts =
        Splitter.on(',')
            .splitToStream(withoutLifeDates().orElse(text()).replaceFirst("\\(.*", ""))
            .map(Texts::squeeze)
            .toList();
    String words = Texts.squeeze(statement);
    return !String.join("", parts).isEmpty()
        && (words.contains(String.join("", parts))
            || words.contains(String.join("", Lists.reverse(parts))));
  }
}
