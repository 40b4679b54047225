package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Set;

/**
 * What can tell two descriptions apart. Two clusters conflict if both have values of a trait, and
 * no two agree.
 */
public enum Trait {
  LIFE_DATES("different life dates"),
  AUTHORITY("different numbers in one authority file"),
  FORENAME("different forenames"),
  KIND("different kinds"),
  DERIVATION("one is an adaptation or a study"),
  COMPILATION("one is a compilation"),
  UNIFORM_TITLE("different uniform titles"),
  PART("different parts"),
  /** Of a person's book, whose editions may reword it or leave it out. */
  SUBTITLE("unrelated subtitles"),
  /** Of a report, whose series may differ in nothing else. */
  EXACT_SUBTITLE("different subtitles"),
  SERIES_NUMBER("different numbers in one series"),
  /** Of an article, whose title may be that of a column. */
  ISSUE("articles of different years");

  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  final String conflict;

  Trait(String conflict) {
    this.conflict = conflict;
  }

  /** A value that is comparable only within a scope, such as a language or a series. */
  static String scoped(String scope, String value) {
    return scope + ": " + value;
  }

  boolean agree(String one, String other) {
    int scope = one.indexOf(": ") + 2;
    boolean isScoped =
        this == AUTHORITY || this == FORENAME || this == SERIES_NUMBER || this == SUBTITLE;
    if (one.equals(other) || (isScoped && !other.startsWith(one.substring(0, scope)))) {
      return true;
    }
    return switch (this) {
      case LIFE_DATES -> LifeDates.of(one).allow(LifeDates.of(other));
      case UNIFORM_TITLE -> Spelling.isClose(one, other);
      case DERIVATION -> !one.isEmpty() && !other.isEmpty() && overlap(one, other);
      case SUBTITLE -> overlap(one.substring(scope), other.substring(scope));
      case EXACT_SUBTITLE -> Spelling.isClose(one, other);
      default -> false;
    };
  }

  /**
   * Whether most of the longer words of the shorter text are in the other, and their numbers do not
   * differ.
   */
  private static boolean overlap(String one, String other) {
    Set<String> own = WORDS.splitToStream(one).filter(word -> word.length() > 3).collect(toSet());
    Set<String> others =
        WORDS.splitToStream(other).filter(word -> word.length() > 3).collect(toSet());
    boolean numbersDiffer =
        DIGIT.matchesAnyOf(one)
            && DIGIT.matchesAnyOf(other)
            && !DIGIT.retainFrom(one).equals(DIGIT.retainFrom(other));
    return !numbersDiffer
        && !own.isEmpty()
        && !others.isEmpty()
        && 3
                * own.stream()
                    .filter(
                        word -> others.stream().anyMatch(each -> Spelling.isSameWord(word, each)))
                    .count()
            >= 2L * Math.min(own.size(), others.size());
  }
}
