package org.bibmodels.core.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.Literal;

/** Removes the punctuation and the marks that cataloguing rules put around text, in any script. */
public final class Isbd {
  private static final CharMatcher SPACE =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u200e\u200f")).precomputed();
  private static final CharMatcher SEPARATORS =
      CharMatcher.anyOf("/:;,=،؛、，：；／＝").or(SPACE).precomputed();
  private static final CharMatcher FULL_STOPS = CharMatcher.anyOf(".．。۔");
  // MARC's controls around what does not file, and those that set the direction of a field.
  private static final CharMatcher CONTROLS =
      CharMatcher.anyOf("\u0088\u0089\u0098\u009c")
          .or(CharMatcher.inRange('\u202a', '\u202e'))
          .precomputed();
  // An article or a prefix, and not a quotation in guillemets.
  private static final Pattern NON_SORTING =
      Pattern.compile(
          "(?:<<|¬)((?:\\p{L}\\p{M}*){1,5}['’ʼ-]? ?|\\p{Ll}{1,3} \\p{Ll}{1,3})(?:>>|¬)");
  private static final Pattern FILING_POINT = Pattern.compile("^(\\p{L}{1,4}['’ ])@(?=\\p{L})");
  private static final Pattern ADDRESS = Pattern.compile("(?s).*(://|www\\.)\\S*");
  private static final String OLD_CATALOG = "[from old catalog]";

  private static final ImmutableSet<String> ABBREVIATIONS =
      words(
          "jr sr inc co cos corp ltd bros cie dept etc usw ed edn eds edns éd édn éds édns st dr mr mrs ms esq govt pub publ univ"
              + " assn soc inst rev enl no nos nr vol vols pp bd ser suppl abt aufl ausg verl repub uppl izd vyd wyd"
              + " arr cent fl ca op cm mm ft approx hrg rept sess natl misc"
              + " ges buchges verlagsges anst verlagsanst buchh buchhandl verlagsbuchh hrsg darst kt");
  // In lower case, many of these are words.
  private static final ImmutableSet<String> CAPITALIZED_ABBREVIATIONS =
      words(
          "Print Off Pr Ala Ariz Ark Calif Colo Conn Del Fla Ga Ill Ind Kan Kans Ky La Mass Md Me Mich Minn Miss Mo"
              + " Mont Neb Nebr Nev Okla Or Ore Pa Tenn Tex Va Vt Wash Wis Wisc Wyo Ont Que Alta Eng Vic Qld");
  private static final Pattern INITIAL = Pattern.compile("\\p{Lu}\\p{M}*|\\p{Ll}");
  private static final Pattern INCHES = Pattern.compile("(?s).*\\d in\\.");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "|[xu]{4}( [xu9]{4})?|0000|9999|s ?[nlade]|n ?[dp]|o ?[jov]|б ?[имг]|b ?[mwr]|د ?[نمت]|ח ?מו ?ל"
              + "|s l s n|sine (nomine|loco|anno)|unknown|undated|no (date|place)|(publisher|place|date) unknown"
              + "|(.* )?(not identified|nicht ermittelbar|non identifiee?|no identificad[oa]|non identificat[oa]"
              + "|tuntematon|okan[dt])|.{0,4}(不明|不详|不詳|미상)");

  private Isbd() {}

  /** Without what separates it from the next field; an abbreviation keeps its full stop. */
  public static String strip(String text) {
    String bare = stripSeparators(text);
    if (bare.isEmpty()
        || !FULL_STOPS.matches(bare.charAt(bare.length() - 1))
        || endsInAbbreviation(bare)) {
      return bare;
    }
    return stripSeparators(bare.substring(0, bare.length() - 1));
  }

  /**
   * An initial, a word with inner stops, an ellipsis or a common abbreviation keeps its full stop.
   */
  private static boolean endsInAbbreviation(String text) {
    int stop = text.length() - 1;
    int start = stop;
    while (start > 0 && Texts.isLetterOrMark(text.charAt(start - 1))) {
      start--;
    }
    if (text.charAt(stop) != '.' || start == stop) {
      return text.endsWith("...");
    }
    String word = text.substring(start, stop);
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    if ((before == '.' && word.length() <= 2)
        || (text.startsWith(".-", start - 2) && word.length() <= 5)) {
      return true;
    }
    return (before <= ' ' || ".,([&-".indexOf(before) >= 0)
        && (ABBREVIATIONS.contains(Ascii.toLowerCase(word))
            || CAPITALIZED_ABBREVIATIONS.contains(word)
            || ((word.length() == 1 || !Character.isLetter(word.charAt(1)))
                && INITIAL.matcher(word).matches())
            || (word.equals("in") && INCHES.matcher(text).matches()));
  }

  private static ImmutableSet<String> words(String list) {
    return ImmutableSet.copyOf(Splitter.on(' ').split(list));
  }

  /** As {@link #strip(String)}, in the same language. */
  public static Literal strip(Literal text) {
    return Texts.like(text, strip(text.getLabel()));
  }

  /**
   * As {@link #strip(String)}, but with any full stop: for sentences, and for statements that may
   * end in an abbreviation of any language, as an edition statement does.
   */
  public static String stripSeparators(String text) {
    String bare = SPACE.trimFrom(mayHaveMarks(text) ? withoutMarks(text) : text);
    if (bare.endsWith(OLD_CATALOG) || bare.endsWith(" --")) {
      bare = bare.substring(0, bare.length() - (bare.endsWith("]") ? OLD_CATALOG.length() : 3));
    }
    if (bare.length() > 2 && bare.charAt(1) == ' ' && SEPARATORS.matches(bare.charAt(0))) {
      bare = SPACE.trimLeadingFrom(bare.substring(1));
    }
    String stripped = SEPARATORS.trimTrailingFrom(bare);
    // The stroke that ends a web address is part of it.
    return bare.startsWith("/", stripped.length()) && ADDRESS.matcher(stripped).matches()
        ? stripped + "/"
        : stripped;
  }

  private static boolean mayHaveMarks(String text) {
    for (byte each : text.getBytes(ISO_8859_1)) {
      // A character beyond Latin-1 has become a question mark.
      if (each < 0 || (each >= '<' && each <= '@')) {
        return true;
      }
    }
    return false;
  }

  private static String withoutMarks(String text) {
    String plain = CONTROLS.removeFrom(text);
    if (plain.contains("<<") || plain.indexOf('¬') >= 0) {
      plain = NON_SORTING.matcher(plain).replaceAll("$1");
    }
    return plain.indexOf('@') < 0 ? plain : FILING_POINT.matcher(plain).replaceFirst("$1");
  }

  /**
   * Also without the brackets around what the cataloguer supplied, or one whose partner is in
   * another field. Those of an addition stay: {@code Lipsiae [Leipzig]}.
   */
  public static String stripBrackets(String text) {
    String bare = strip(text);
    int open = bare.indexOf('[');
    int close = bare.indexOf(']');
    boolean isAddition = open >= 0 && close > open && (open > 0 || close < bare.length() - 1);
    return isAddition || (open < 0 && close < 0)
        ? bare
        : strip(CharMatcher.anyOf("[]").removeFrom(bare));
  }

  /** Whether text only says that a publisher, place or date is not known. */
  public static boolean isPlaceholder(String text) {
    return PLACEHOLDER.matcher(Texts.fold(text)).matches();
  }
}
