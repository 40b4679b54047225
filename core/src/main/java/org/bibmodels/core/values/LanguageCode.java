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
  // The codes that MARC has withdrawn, with their successors.
  private static final Map<String, String> OBSOLETE =
      Splitter.on(' ')
          .withKeyValueSeparator(':')
          .split(
              "cam:khm esp:epo eth:gez far:fao fri:fry gae:gla gag:glg gal:orm gua:grn int:ina iri:gle kus:kos"
                  + " lan:oci lap:smi max:glv mla:mlg mol:rum sao:smo scc:srp scr:hrv sho:sna snh:sin sso:sot"
                  + " swz:ssw tag:tgl taj:tgk tar:tat tru:chk tsw:tsn");
  private static final Map<String, String> TAGS = new HashMap<>();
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

  /**
   * The shortest tag for the language, without any script or region; for a withdrawn MARC code, its
   * successor's.
   */
  public String tag() {
    String primary = Ascii.toLowerCase(text().replace("%20", " ").strip());
    if (primary.length() > 3) {
      primary = primary.replaceFirst("^([a-z]{2,3})([-_][a-z0-9_-]+|\\.)$", "$1");
    }
    String current = OBSOLETE.getOrDefault(primary, primary);
    return TAGS.getOrDefault(current, current);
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
