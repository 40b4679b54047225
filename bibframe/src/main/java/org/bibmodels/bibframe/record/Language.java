package org.bibmodels.bibframe.record;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.LanguageCode;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** A language of a resource's content. */
public final class Language extends RecordValue {
  private static final Pattern SHORT_NAME = Pattern.compile("[A-Z][a-z]{1,2}");
  private static final Pattern CODE_LIST = Pattern.compile("(?i)language|iso639");
  private static final Map<String, LcLanguage> BY_NAME = new HashMap<>();

  static {
    for (LcLanguage language : LcLanguage.values()) {
      BY_NAME.putIfAbsent(key(language.label()), language);
      BY_NAME.putIfAbsent(language.code(), language);
    }
  }

  private final Optional<LcLanguage> code;

  private Language(StatementPath statement) {
    super(RecordValue.of(statement), List.of());
    code = find(value()).or(() -> text().flatMap(Language::find));
  }

  /** The language in a {@code bf:language} statement, unless it is of an original or a summary. */
  public static List<Language> allOf(StatementPath statement) {
    return ResourcePart.of(statement).isPresent() ? List.of() : List.of(of(statement));
  }

  /** The language in a {@code bf:language} statement, whatever it is the language of. */
  public static Language of(StatementPath statement) {
    return Stream.concat(Stream.of(statement), statement.follow(RDF.VALUE).stream())
        .map(Language::new)
        .min(Comparator.comparing(language -> language.code.isEmpty()))
        .orElseThrow();
  }

  /** The language that an IRI, a MARC or ISO code, a BCP 47 tag or an English name stands for. */
  public static Optional<LcLanguage> find(Value value) {
    String text =
        value instanceof IRI name && CODE_LIST.matcher(name.getNamespace()).find()
            ? name.getLocalName()
            : value.stringValue().strip();
    // Mon is the name of a language, and "mon" the code of another.
    if (value.isLiteral() && SHORT_NAME.matcher(text).matches()) {
      return Stream.of(LcLanguage.values()).filter(each -> each.label().equals(text)).findFirst();
    }
    return Stream.of(value.isLiteral() ? text : "", LanguageCode.of(text).marcCode())
        .map(name -> BY_NAME.get(key(name)))
        .filter(Objects::nonNull)
        .findFirst()
        .filter(found -> !value.isBNode());
  }

  /** Whether a text is MARC's code or English name for a language. */
  public static boolean isName(String text) {
    return BY_NAME.containsKey(key(text));
  }

  // Names of groups of languages are given with and without the plural.
  private static String key(String name) {
    String word = Texts.squeeze(name);
    return word.length() > 3 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
  }

  /** Whether it is made to look like one of MARC's codes, but is none, as {@code N/A} is. */
  public boolean isFaultyCode() {
    return code.isEmpty() && value().stringValue().contains("://id.loc.gov/vocabulary/languages/");
  }

  public Optional<LcLanguage> code() {
    return code;
  }

  /** The English name if the language is known, as records often give only its IRI. */
  @Override
  public Optional<Literal> plainText() {
    return code.map(known -> literal(known.label())).or(super::plainText);
  }
}
