package org.bibmodels.mapping.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.core.Code;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** MARC's language codes and BCP 47's tags. */
public final class Languages {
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

  private Languages() {}

  public static String tagOf(Code language) {
    return TAGS.getOrDefault(language.code(), language.code());
  }

  /** The language that an IRI, a MARC or ISO code, a BCP 47 tag or an English name stands for. */
  public static Optional<Code> find(Value value) {
    CodeList list = CodeList.named("LcLanguage");
    String text =
        value instanceof IRI name && name.getNamespace().matches("(?i).*(language|iso639).*")
            ? name.getLocalName()
            : value.stringValue().strip();
    String primary = Ascii.toLowerCase(text).replaceFirst("^([a-z]{2,3})[-_][a-z0-9_-]+$", "$1");
    return list.forBibframe(value)
        .or(
            () ->
                list.forBibframe(
                    literal(CODES.getOrDefault(TAGS.getOrDefault(primary, primary), primary))));
  }
}
