package org.bibmodels.core.values;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A code of MARC or ISO 639, or a tag of BCP 47. */
public final class LanguageCode extends TextValue {
  // ISO 639-2 has two codes for these languages, and MARC uses the one that the JDK does not.
  private static final String BIBLIOGRAPHIC =
      "alb:sq arm:hy baq:eu bur:my chi:zh cze:cs dut:nl fre:fr geo:ka ger:de gre:el ice:is mac:mk mao:mi may:ms per:fa rum:ro slo:sk tib:bo wel:cy";
  private static final Map<String, String> TAGS = new HashMap<>(Map.of("scc", "sr", "scr", "hr"));
  private static final Map<String, String> CODES = new HashMap<>();

  static {
    for (String tag : Locale.getISOLanguages()) {
      Locale language = Locale.forLanguageTag(tag);
      TAGS.put(language.getISO3Language(), language.toLanguageTag());
      CODES.put(tag, language.getISO3Language());
    }
    Splitter.on(' ')
        .withKeyValueSeparator(':')
        .split(BIBLIOGRAPHIC)
        .forEach(
            (code, tag) -> {
              TAGS.put(code, tag);
              CODES.put(tag, code);
            });
  }

  private LanguageCode(String text) {
    super(text);
  }

  public static LanguageCode of(String text) {
    return new LanguageCode(text);
  }

  /** The shortest tag for the language, without any script or region. */
  public String tag() {
    String primary = Ascii.toLowerCase(text()).replaceFirst("^([a-z]{2,3})[-_][a-z0-9_-]+$", "$1");
    return TAGS.getOrDefault(primary, primary);
  }

  /** MARC's code for the language; any other text in lower case. */
  public String marcCode() {
    return CODES.getOrDefault(tag(), tag());
  }

  /** Whether a script or a region follows the language, as in {@code en-GB}. */
  public boolean hasSubtags() {
    return text().matches("[a-z]{2,3}-.*");
  }
}
