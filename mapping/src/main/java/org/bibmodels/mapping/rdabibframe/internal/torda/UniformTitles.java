package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.mapping.internal.CodeList;
import org.eclipse.rdf4j.model.IRI;

/** Takes the title of a Work out of a uniform title that also names a language, version or date. */
final class UniformTitles {
  /** Where converters keep the MARC field, on the Hub or on its title. */
  static final ImmutableList<IRI> MARC_KEYS =
      ImmutableList.of(
          BFLC.MARC_KEY,
          BFLC.TITLE40_MARC_KEY,
          BFLC.TITLE30_MARC_KEY,
          BFLC.TITLE00_MARC_KEY,
          BFLC.TITLE10_MARC_KEY,
          BFLC.TITLE11_MARC_KEY);

  private static final Pattern SUBFIELD = Pattern.compile("\\$(.)([^$]*)");
  private static final Pattern LAST_WORDS =
      Pattern.compile("(.+?)(?:\\. +| +(?=[a-z]{3}\\.?$))([^.]+)\\.?(?: +\\d{4}\\.?)?");
  private static final CharMatcher CLOSING = CharMatcher.anyOf(" .,;:/");

  private UniformTitles() {}

  /** The title subfields of a MARC field such as {@code 1001 $aHomer.$tOdyssey.$lEnglish}. */
  static Optional<String> fromMarcKey(String field) {
    char first = field.contains("$t") ? 't' : field.matches("(?s)(.30|24[03]).*") ? 'a' : ' ';
    StringJoiner title = new StringJoiner(" ");
    for (Matcher subfield = SUBFIELD.matcher(field); subfield.find(); ) {
      char code = subfield.group(1).charAt(0);
      if (title.length() == 0 ? code == first : "dkmnpr".indexOf(code) >= 0) {
        title.add(subfield.group(2).strip());
      }
    }
    return Optional.of(CLOSING.trimTrailingFrom(title.toString())).filter(text -> !text.isEmpty());
  }

  /**
   * A title without the language at its end.
   *
   * @param mayBeCode whether a last word such as "men" or "war" may be taken for a language code
   */
  static String withoutLanguage(String title, boolean mayBeCode) {
    for (int stop = title.indexOf(". "); stop > 0; stop = title.indexOf(". ", stop + 1)) {
      String rest = title.substring(stop + 2).replaceFirst("(\\.| &| and).*", "");
      if ((mayBeCode || rest.length() > 3) && isLanguage(rest)) {
        return title.substring(0, stop);
      }
    }
    Matcher parts = LAST_WORDS.matcher(title);
    return mayBeCode && parts.matches() && isLanguage(parts.group(2))
        ? CLOSING.trimTrailingFrom(parts.group(1))
        : title;
  }

  private static boolean isLanguage(String text) {
    return CodeList.named("LcLanguage").forRda(literal(text)).isPresent();
  }
}
