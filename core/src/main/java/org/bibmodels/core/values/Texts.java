package org.bibmodels.core.values;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.text.Normalizer;
import java.util.Locale;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** Brings catalogue text into the forms in which it is compared and quoted. */
public final class Texts {
  // Letters that Unicode does not decompose, and how catalogues without them spell them.
  private static final ImmutableMap<Character, String> PLAIN_LETTERS =
      ImmutableMap.of(
          'ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o", 'ł', "l", 'đ', "d", 'ð', "d", 'þ', "th", 'ı',
          "i", 'ς', "σ");

  private Texts() {}

  /** Lower-case words with single spaces, without diacritics or punctuation. */
  public static String fold(String text) {
    String plain =
        (CharMatcher.ascii().matchesAllOf(text)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKD))
            .toLowerCase(Locale.ROOT);
    StringBuilder folded = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char each = plain.charAt(i);
      if (isDiacritic(each)) {
        continue;
      }
      if (each > 0x7f && PLAIN_LETTERS.containsKey(each)) {
        folded.append(PLAIN_LETTERS.get(each));
      } else if (isPartOfWord(each)) {
        folded.append(each);
      } else if (!folded.isEmpty() && folded.charAt(folded.length() - 1) != ' ') {
        folded.append(' ');
      }
    }
    return folded.toString().stripTrailing();
  }

  /** As {@link #fold}, and without spaces. */
  public static String squeeze(String text) {
    return fold(text).replace(" ", "");
  }

  // The marks of Indic and Japanese scripts tell words apart, so only these are dropped.
  private static boolean isDiacritic(char each) {
    return (each >= 0x02b9 && each <= 0x036f) || (each >= 0xfe20 && each <= 0xfe2f);
  }

  private static boolean isPartOfWord(char each) {
    return isLetterOrMark(each) || Character.isDigit(each) || Character.isSurrogate(each);
  }

  static boolean isLetterOrMark(char each) {
    if (each < 0x80) {
      return (each | 0x20) >= 'a' && (each | 0x20) <= 'z';
    }
    int type = Character.getType(each);
    return Character.isLetter(each)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** Whether text has a letter of another script than the Latin one. */
  public static boolean hasNonLatinLetter(String text) {
    return text.codePoints()
        .anyMatch(
            each ->
                each > 0x36f
                    && Character.isLetter(each)
                    && Character.UnicodeScript.of(each) != Character.UnicodeScript.LATIN
                    && Character.UnicodeScript.of(each) != Character.UnicodeScript.COMMON);
  }

  /** Other text in the language of a literal. */
  public static Literal like(Literal model, String text) {
    ValueFactory values = SimpleValueFactory.getInstance();
    return model
        .getLanguage()
        .map(language -> values.createLiteral(text, language))
        .orElseGet(() -> values.createLiteral(text));
  }

  /** A label as it starts a sentence. */
  public static String capitalized(String label) {
    return label.isEmpty() || label.startsWith("http")
        ? label
        : Character.toUpperCase(label.charAt(0)) + label.substring(1);
  }
}
