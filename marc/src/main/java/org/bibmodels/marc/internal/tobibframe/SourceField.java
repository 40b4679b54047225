package org.bibmodels.marc.internal.tobibframe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.core.values.LanguageCode;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.Subfield;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/**
 * A data field to convert. An 880 stands here as the field that it gives in another script, and
 * describes the same nodes as its partner.
 */
final class SourceField {
  /** A field in one of these scripts is not in the language of an item that is written in Latin. */
  private static final ImmutableSetMultimap<String, String> LANGUAGES_BY_SCRIPT =
      ImmutableSetMultimap.<String, String>builder()
          .putAll("Arab", "ar", "fa", "ur", "ps", "ota", "ku", "sd", "ug")
          .putAll("Hebr", "he", "yi", "lad", "jrb", "arc")
          .putAll("Cyrl", "ru", "uk", "be", "bg", "mk", "sr", "kk", "ky", "mn", "tg", "tt", "cu")
          .putAll("Grek", "el", "grc")
          .putAll("Hani", "zh", "ja", "ko")
          .putAll("Jpan", "ja")
          .putAll("Kore", "ko")
          .putAll("Deva", "hi", "sa", "mr", "ne")
          .putAll("Thai", "th")
          .putAll("Armn", "hy")
          .build();

  private static final ImmutableList<String> SCRIPTS =
      ImmutableList.of(
          "Arab", "Hebr", "Cyrl", "Grek", "Hani", "Deva", "Thai", "Armn", "Geor", "Tibt", "Taml",
          "Beng", "Ethi", "Syrc", "Mong", "Khmr", "Mymr");

  final Field field;

  /** The field that gives the nodes their identity: itself, or the one that an 880 is linked to. */
  final Field partner;

  /** Tells the nodes of this field from those of others in its record. */
  final String identity;

  private final String languageTag;

  /** What the partner has written, if there is an 880; that need not be said again. */
  private @Nullable Set<String> plainTexts;

  private SourceField(Field field, Field partner, String languageTag) {
    this.field = field;
    this.partner = partner;
    this.languageTag = languageTag;
    StringBuilder content =
        new StringBuilder(partner.tag()).append(partner.first()).append(partner.second());
    partner.subfields().forEach(each -> content.append(each.code()).append(each.text().strip()));
    this.identity = digest(content);
  }

  /** The data fields of a record, each 880 straight after its partner. */
  static List<SourceField> allOf(Conversion conversion) {
    Map<String, Field> originals = new LinkedHashMap<>();
    List<SourceField> unlinked = new ArrayList<>();
    for (Field each : conversion.record.fields()) {
      String link = each.tag().equals("880") ? each.text('6') : "";
      if (link.length() >= 3 && MarcTerms.isTag(link.substring(0, 3)) && !link.startsWith("00")) {
        Field original = each.tagged(link.substring(0, 3));
        if (originals.putIfAbsent(original.tag() + occurrenceIn(link), original) != null) {
          unlinked.add(inScript(original, original, conversion));
        }
      }
    }
    List<SourceField> fields = new ArrayList<>();
    for (Field each : conversion.record.fields()) {
      if (!each.isControl() && !each.tag().equals("880")) {
        SourceField plain = new SourceField(each, each, "");
        fields.add(plain);
        Field original =
            originals.isEmpty() || !each.has('6')
                ? null
                : originals.remove(each.tag() + occurrenceIn(each.text('6')));
        if (original != null) {
          SourceField other = inScript(original, each, conversion);
          plain.plainTexts = new HashSet<>();
          other.plainTexts = plain.plainTexts;
          conversion.cover(each.find('6').orElseThrow(), Outcome.MAPPED);
          fields.add(other);
        }
      }
    }
    originals.values().forEach(each -> fields.add(inScript(each, each, conversion)));
    fields.addAll(unlinked);
    return fields;
  }

  static SourceField plain(Field field) {
    return new SourceField(field, field, "");
  }

  private static String occurrenceIn(String link) {
    String rest = link.substring(Math.min(4, link.length()));
    int end = CharMatcher.inRange('0', '9').negate().indexIn(rest);
    return CharMatcher.is('0').trimLeadingFrom(end < 0 ? rest : rest.substring(0, end));
  }

  private static SourceField inScript(Field original, Field partner, Conversion conversion) {
    conversion.cover(original.find('6').orElseThrow(), Outcome.MAPPED);
    String script = scriptOf(Subfield.join(original.subfields()));
    String language = LanguageCode.of(conversion.coded.substring(35, 38)).tag();
    String tag =
        !LANGUAGES_BY_SCRIPT.containsEntry(script, language)
            ? "und-" + script
            : language
                + "-"
                + (language.equals("ja") ? "Jpan" : language.equals("ko") ? "Kore" : script);
    return new SourceField(original, partner, tag);
  }

  private static String scriptOf(String text) {
    Set<Character.UnicodeScript> found =
        text.codePoints()
            .filter(Character::isLetter)
            .mapToObj(Character.UnicodeScript::of)
            .collect(toSet());
    if (found.contains(Character.UnicodeScript.HIRAGANA)
        || found.contains(Character.UnicodeScript.KATAKANA)) {
      return "Jpan";
    } else if (found.contains(Character.UnicodeScript.HANGUL)) {
      return "Kore";
    }
    return SCRIPTS.stream()
        .filter(code -> found.contains(Character.UnicodeScript.forName(code)))
        .findFirst()
        .orElse(Texts.hasNonLatinLetter(text) ? "Zyyy" : "Latn");
  }

  static String digest(CharSequence content) {
    return Long.toString(
        Hashing.farmHashFingerprint64().hashString(content, UTF_8).asLong() >>> 23,
        Character.MAX_RADIX);
  }

  String tag() {
    return field.tag();
  }

  /** Whether it only repeats a field in another script. */
  boolean isSecondScript() {
    return !languageTag.isEmpty() && plainTexts != null;
  }

  Literal literal(String text) {
    if (languageTag.isEmpty() && plainTexts != null) {
      plainTexts.add(text);
    }
    return languageTag.isEmpty() || (plainTexts != null && plainTexts.contains(text))
        ? SimpleValueFactory.getInstance().createLiteral(text)
        : SimpleValueFactory.getInstance().createLiteral(text, languageTag);
  }
}
