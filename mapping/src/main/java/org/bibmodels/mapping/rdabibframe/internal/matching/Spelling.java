package org.bibmodels.mapping.rdabibframe.internal.matching;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.List;
import org.bibmodels.core.values.TitleText;

/** Tells a misspelling from a different title. */
final class Spelling {
  private static final int SHORTEST_TITLE = 10;
  private static final int SHORTEST_WORD = 5;
  private static final CharMatcher NUMERAL = CharMatcher.anyOf("ivxl");

  private Spelling() {}

  /**
   * Whether two folded texts differ only in their spaces, in an article, or in a letter of a longer
   * word that is added or swapped with the next. A changed letter may make Iceland of Ireland.
   */
  static boolean isClose(String one, String other) {
    if (one.equals(other)
        || Math.min(one.length(), other.length()) < SHORTEST_TITLE
        || Math.abs(one.length() - other.length()) > 4) {
      return one.equals(other);
    }
    List<String> own = Splitter.on(' ').splitToList(one);
    List<String> others = Splitter.on(' ').splitToList(other);
    int start = 0;
    int end = 0;
    int shorter = Math.min(own.size(), others.size());
    while (start < shorter && own.get(start).equals(others.get(start))) {
      start++;
    }
    while (start + end < shorter
        && own.get(own.size() - 1 - end).equals(others.get(others.size() - 1 - end))) {
      end++;
    }
    String word = String.join("", own.subList(start, own.size() - end));
    String otherWord = String.join("", others.subList(start, others.size() - end));
    if (CharMatcher.inRange('0', '9').matchesAnyOf(word + otherWord)
        || NUMERAL.matchesAllOf(word + otherWord)) {
      return false;
    }
    return word.equals(otherWord)
        || ((word.isEmpty() || otherWord.isEmpty())
            ? start > 0
                && end > 0
                && TitleText.of(word + otherWord + " x").comparable(List.of()).equals("x")
            : isSameWord(word, otherWord)
                && (word.length() != otherWord.length()
                    || word.chars().sum() == otherWord.chars().sum()));
  }

  static boolean isSameWord(String one, String other) {
    return one.equals(other)
        || (Math.max(one.length(), other.length()) >= SHORTEST_WORD
            && one.charAt(0) == other.charAt(0)
            && differInOneLetter(one, other));
  }

  /** One is added, changed, or swapped with the next. */
  private static boolean differInOneLetter(String one, String other) {
    int start = Strings.commonPrefix(one, other).length();
    int end = Strings.commonSuffix(one.substring(start), other.substring(start)).length();
    String own = one.substring(start, one.length() - end);
    String others = other.substring(start, other.length() - end);
    return Math.max(own.length(), others.length()) <= 1
        || (own.length() == 2 && new StringBuilder(own).reverse().toString().equals(others));
  }
}
