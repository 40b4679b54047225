package org.bibmodels.core.values;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A title, a subtitle or a uniform title. */
public final class TitleText extends TextValue {
  private static final Pattern STATEMENTS =
      Pattern.compile("\\s+[/:=]\\s+(?!\\d).*|\\s+\\[[^]]*].*|,? etc\\.?$");
  private static final Pattern SUBTITLE = Pattern.compile("[^/]*? : (.+?)(?: / .*)?");
  private static final Pattern POSSESSIVE = Pattern.compile("(.{2,60}?)['’]s,? +(?=\\S)");
  private static final Pattern ELIDED_ARTICLE = Pattern.compile("^(\\p{L}{1,2}['’]) ");
  private static final Splitter WORDS = Splitter.on(' ');
  private static final Pattern ARTICLE =
      Pattern.compile(
          "^(the|an?|der|die|das|eine?|l[ae]s?|l|une?|el|los|una|il|lo|gli|os?|as|de[nt]?|het|een|en|ett?|az) (?=.)");

  private static final ImmutableMap<String, PhraseList> LISTS = PhraseList.read("titles.txt");
  private static final Pattern AFTER_COLLECTIVE = Pattern.compile(" (\\d{4}|(of|by) .*)$");

  // Folding would make one language of C, C++ and C#, and one key of B and B flat.
  private static final Pattern SYMBOL =
      Pattern.compile("(?<=\\b\\p{L})(\\+\\+?|#)(?![\\p{L}\\d])|[♯♭]");
  private static final ImmutableMap<String, String> SYMBOLS =
      ImmutableMap.of(
          "+", " plus ", "++", " plus plus ", "#", " sharp ", "♯", " sharp ", "♭", " flat ");

  private static final Pattern BEFORE_WORD = Pattern.compile("[,;:.] +(\\p{L}+)[,:]? +");
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\p{L}{3})[.:] +| +[-–] +");
  private static final Pattern AFTER_CITED_TITLE =
      Pattern.compile("(?<=\\p{L}{3})\\. .*| +[-–/;] .*| +\\(.*");

  private static final Pattern LAST_WORDS =
      Pattern.compile("(.+?)(?:\\. +| +(?=[a-z]{3}\\.?$))([^.]+)\\.?(?: +\\d{4}\\.?)?");
  static final CharMatcher CLOSING = CharMatcher.anyOf(" .,;:/");

  private TitleText(String text) {
    super(text);
  }

  public static TitleText of(String text) {
    return new TitleText(text);
  }

  /**
   * The form to compare: folded and without its article.
   *
   * @param persons the {@linkplain AgentName#comparable comparable} names of its creators if they
   *     are persons; their titles also lose whatever follows ISBD punctuation, and the name in
   *     front, as in "Shakespeare's Hamlet"
   */
  public String comparable(List<String> persons) {
    String own = persons.isEmpty() ? text() : withoutPossessive(withoutStatements(), persons);
    // Folding has dropped any ampersand.
    return ARTICLE
        .matcher(
            Texts.fold(
                SYMBOL
                    .matcher(own)
                    .replaceAll(symbol -> requireNonNull(SYMBOLS.get(symbol.group())))))
        .replaceFirst("")
        .replace(" and ", " ");
  }

  private static String withoutPossessive(String title, List<String> persons) {
    Matcher possessive = POSSESSIVE.matcher(title);
    boolean isCreator =
        possessive.lookingAt()
            && persons.stream()
                .anyMatch(
                    name ->
                        WORDS
                            .splitToList(name)
                            .containsAll(WORDS.splitToList(Texts.fold(possessive.group(1)))));
    return isCreator ? title.substring(possessive.end()) : title;
  }

  /** Whether many compilations have this title, as "Poems". The persons are as for comparing. */
  public boolean isCollective(List<String> persons) {
    String words = comparable(persons);
    return list("collective")
            .include(
                list("extent of collection")
                    .replaceIn(AFTER_COLLECTIVE.matcher(words).replaceFirst(""), ""))
        || list("legislation").occurIn(words)
        || list("selection").occurIn(words)
        || list("selection at the end").include(words.substring(words.lastIndexOf(' ') + 1));
  }

  /**
   * Whether it is collective, or names only a kind of resource, as "Map" and "Annual report" do.
   */
  public boolean isGeneric(List<String> persons) {
    return list("generic").replaceIn(comparable(persons), "").isEmpty()
        || list("periodic").occurIn(comparable(persons))
        || isCollective(persons);
  }

  /**
   * Whether, as a subtitle, it counts or adds further Works, as "three stories" and "and other
   * poems" do.
   */
  public boolean announcesSeveralWorks() {
    String words = Texts.fold(text());
    return list("several").occurIn(words) && list("collective").occurIn(words);
  }

  /** Whether, as a subtitle, it tells of the edition or the genre, as "a novel" does. */
  public boolean describesEdition() {
    return list("edition").occurIn(Texts.fold(text()));
  }

  /**
   * The titles that it may be a longer form of: what precedes an alternative title, or follows a
   * phrase in front.
   */
  public List<TitleText> shorterForms() {
    List<TitleText> forms = new ArrayList<>(0);
    BEFORE_WORD
        .matcher(text())
        .results()
        .filter(word -> list("or").include(Texts.fold(word.group(1))))
        .findFirst()
        .ifPresent(word -> forms.add(of(text().substring(0, word.start()))));
    SENTENCE_END
        .matcher(text())
        .results()
        .findFirst()
        .ifPresent(end -> forms.add(of(text().substring(end.end()))));
    return forms;
  }

  /** The title that a note gives as the original's, as "Translation of: Der Zauberberg." does. */
  public static Optional<TitleText> ofOriginalIn(String note) {
    int colon = note.indexOf(':');
    return colon < 0
            || colon > 50
            || !list("original title").include(Texts.fold(note.substring(0, colon)))
        ? Optional.empty()
        : Optional.of(
            of(AFTER_CITED_TITLE.matcher(note.substring(colon + 1).strip()).replaceFirst("")));
  }

  private static PhraseList list(String name) {
    return requireNonNull(LISTS.get(name), name);
  }

  /** Whether it announces an adaptation or a study, as "a graphic novel" or "retold by" do. */
  public boolean announcesAnotherWork() {
    return list("another work").occurIn(Texts.fold(text()));
  }

  /** The subtitle that ISBD's punctuation shows within it. */
  public Optional<String> subtitle() {
    return Patterns.group(SUBTITLE, text());
  }

  /** Without a space after an elided article, as in "L'amant". */
  public String withElisionClosed() {
    return ELIDED_ARTICLE.matcher(text()).replaceFirst("$1");
  }

  /** Without the subtitle, statement of responsibility or medium that ISBD punctuation adds. */
  public String withoutStatements() {
    return STATEMENTS.matcher(text()).replaceFirst("");
  }

  /**
   * A uniform title without the language at its end.
   *
   * @param isLanguage whether a text is the name or the code of a language
   * @param mayBeCode whether a last word such as "men" or "war" may be taken for a code
   */
  public String withoutLanguage(Predicate<String> isLanguage, boolean mayBeCode) {
    String title = text();
    for (int stop = title.indexOf(". "); stop > 0; stop = title.indexOf(". ", stop + 1)) {
      String rest = title.substring(stop + 2).replaceFirst("(\\.| &| and).*", "");
      if ((mayBeCode || rest.length() > 3) && isLanguage.test(rest)) {
        return title.substring(0, stop);
      }
    }
    Matcher parts = LAST_WORDS.matcher(title);
    return mayBeCode && parts.matches() && isLanguage.test(parts.group(2))
        ? CLOSING.trimTrailingFrom(parts.group(1))
        : title;
  }
}
