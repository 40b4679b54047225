package org.bibmodels.core.values;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A title, with the article at its start that a catalogue does not file. */
public final class FilingTitle extends TextValue {
  private static final ImmutableMap<String, String> ARTICLES =
      ImmutableMap.<String, String>builder()
          .put("en", "the|an?")
          .put("fr", "l[ae]|les|l|une?")
          .put("de", "der|die|das|eine?")
          .put("es", "el|la|los|las|una?")
          .put("it", "il|l[oae]|i|gli|l|un[oa]?")
          .put("pt", "[oa]s?|uma?")
          .put("nl", "de|het|een")
          .put("sv", "den?|det|en|ett")
          .put("da", "den?|det|en|et")
          .put("no", "den?|det|en|ei|et")
          .put("hu", "az?|egy")
          .buildOrThrow();

  private static final ImmutableMap<String, Pattern> STARTS =
      ImmutableMap.<String, Pattern>builder()
          .putAll(Maps.transformValues(ARTICLES, FilingTitle::startingWith))
          .put("ar", Pattern.compile("(?i)[\\p{P}\\s]*[ae]l-"))
          .put("he", Pattern.compile("(?i)[\\p{P}\\s]*h[ae]-"))
          .buildOrThrow();

  private static final Pattern ANY_ARTICLE =
      Pattern.compile("^(" + String.join("|", ARTICLES.values()) + ") ");
  private static final Pattern SHORT_WORD =
      Pattern.compile("[\\p{P}\\s]*(\\p{L}{1,5}[\\p{P}\\sʼ]+)?");

  private FilingTitle(String text) {
    super(text);
  }

  public static FilingTitle of(String text) {
    return new FilingTitle(text);
  }

  private static Pattern startingWith(String articles) {
    // "A to Z" and "A is for apple" start with a letter's name.
    return Pattern.compile(
        "(?i)[\\p{P}\\s]*(?!a (to|is|&|b) )("
            + articles
            + ")(\\s+|(?<=l|un)['’])[\\p{P}\\s]*(?=\\S)");
  }

  /** How many characters an article of one of the languages takes, with the marks around it. */
  public int nonFilingLength(Collection<String> languages) {
    for (String language : languages) {
      Pattern article = STARTS.get(LanguageCode.of(language).tag());
      Matcher start = article == null ? null : article.matcher(text());
      if (start != null && start.lookingAt()) {
        return start.end();
      }
    }
    return 0;
  }

  /**
   * Whether so many characters at the start are at most one short word with the marks around it.
   */
  public boolean maySkip(int length) {
    return length >= 0
        && length < text().length()
        && SHORT_WORD.matcher(text().substring(0, length)).matches();
  }

  /** The {@linkplain Texts#fold folded} title without an article of any language. */
  public String foldedWithoutArticle() {
    return ANY_ARTICLE.matcher(Texts.fold(text())).replaceFirst("");
  }
}
