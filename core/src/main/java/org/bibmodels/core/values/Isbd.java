package org.bibmodels.core.values;

import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.Literal;

/** Removes the punctuation that cataloguing rules put between fields. */
public final class Isbd {
  private static final CharMatcher SEPARATORS =
      CharMatcher.anyOf("/:;,=").or(CharMatcher.whitespace());
  // An initial, a word with inner stops, an ellipsis or a common abbreviation keeps its full stop.
  private static final Pattern ABBREVIATED =
      Pattern.compile(
          "(?s)(^|.*[\\s.,(\\[-])(\\p{Lu}\\p{M}*|(?i:[js]r|inc|co|corp|ltd|bros|dept|etc|eds?|st|dr|mrs?|ms|govt|print|off|pub|univ|assn|rev|no|vol|pp?|v|aufl|in|ill|mass|calif|md|va|pa|conn|wash))\\.|.*\\.\\p{L}{1,2}\\.|.*\\.\\.\\.");

  private Isbd() {}

  /** Without what separates it from the next field; an abbreviation keeps its full stop. */
  public static String strip(String text) {
    String bare = SEPARATORS.trimTrailingFrom(text).strip();
    return bare.endsWith(".")
            && !ABBREVIATED.matcher(bare.substring(Math.max(0, bare.length() - 20))).matches()
        ? SEPARATORS.trimTrailingFrom(bare.substring(0, bare.length() - 1))
        : bare;
  }

  /** Also without the brackets that mark what the cataloguer supplied. */
  public static String stripBrackets(String text) {
    return strip(CharMatcher.anyOf("[]").removeFrom(text));
  }

  /** As {@link #strip(String)}, in the same language. */
  public static Literal strip(Literal text) {
    return Texts.like(text, strip(text.getLabel()));
  }

  /** Whether text only says that a publisher, place or date is not known. */
  public static boolean isPlaceholder(String text) {
    return Texts.fold(text)
        .matches(
            "|x{4}( x{4})?|s ?[nlad]|n ?[dp]|o ?[jo]|sine (nomine|loco)|(.* )?(not identified|nicht ermittelbar|non identifiee?|no identificad[oa]|tuntematon)");
  }
}
