package org.bibmodels.core.values;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The heading of a person or a body, such as {@code Zola, Émile, 1840-1902}. */
public final class AgentName extends TextValue {
  private static final Pattern ADDITIONS =
      Pattern.compile(
          "\\([^)]*\\)|(\\b(b|d|n|m|fl|ca|born|died|active|approximately)\\.? *)?\\d.*");
  private static final Pattern LIFE = Pattern.compile("(?s)(.+?),? *\\(?(\\d{4})-(\\d{4})?\\)?");
  private static final Pattern NOT_OF_BIRTH =
      Pattern.compile("(?is).*\\b(active|fl|approximately|ca|or)\\.?");
  private static final Pattern YEAR = Pattern.compile("\\d{3,4}");

  private AgentName(String text) {
    super(text);
  }

  public static AgentName of(String text) {
    return new AgentName(text);
  }

  /** The form to compare: no punctuation and, for a person, no dates or fuller forms. */
  public String comparable(boolean isPerson) {
    return Texts.fold(isPerson ? ADDITIONS.matcher(text()).replaceAll(" ") : text());
  }

  /** The name alone, if certain years of birth and perhaps death follow it. */
  public Optional<String> withoutLifeDates() {
    return Patterns.group(LIFE, text())
        .filter(name -> !NOT_OF_BIRTH.matcher(name).matches())
        .map(Isbd::strip);
  }

  public Optional<String> birthYear() {
    return withoutLifeDates().flatMap(name -> Patterns.group(LIFE, text(), 2));
  }

  public Optional<String> deathYear() {
    return withoutLifeDates().flatMap(name -> Patterns.group(LIFE, text(), 3));
  }

  /** The first year of any kind, which tells namesakes apart. */
  public Optional<String> firstYear() {
    return YEAR.matcher(text()).results().findFirst().map(MatchResult::group);
  }
}
