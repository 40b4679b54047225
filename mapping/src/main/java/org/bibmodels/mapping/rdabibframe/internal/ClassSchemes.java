package org.bibmodels.mapping.rdabibframe.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.bibframe.LcVocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** The schemes of class numbers, and BIBFRAME's classes for them. */
public final class ClassSchemes {
  private static final ImmutableBiMap<String, IRI> CLASSES =
      ImmutableBiMap.of(
          "lcc", BF.CLASSIFICATION_LCC,
          "ddc", BF.CLASSIFICATION_DDC,
          "udc", BF.CLASSIFICATION_UDC,
          "nlm", BF.CLASSIFICATION_NLM,
          "agricola", BF.CLASSIFICATION_NAL);

  private static final ImmutableMap<String, String> ADDRESSES =
      ImmutableMap.of(
          "//id.loc.gov/authorities/classification",
          "lcc",
          "//dewey.info/",
          "ddc",
          "//udcdata.info/",
          "udc",
          BF.CLASSIFICATION_NAL.stringValue(),
          "agricola");

  // Their codes are subject categories, which MARC and BIBFRAME keep apart from class numbers.
  private static final ImmutableSet<String> OF_CATEGORIES =
      ImmutableSet.of(
          "agricola", "bicssc", "bisacmt", "bisacrt", "bisacsh", "lcco", "lcg", "thema");

  private ClassSchemes() {}

  /**
   * The class for the numbers of a scheme that is given by an IRI or in words; none for any other
   * scheme.
   */
  public static Optional<IRI> classOf(Value scheme) {
    Optional<String> listed =
        LcVocabularies.codeIn("classSchemes", scheme)
            .or(
                () ->
                    ADDRESSES.entrySet().stream()
                        .filter(each -> scheme.stringValue().contains(each.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst());
    Optional<String> code =
        listed.or(
            () ->
                Optional.of(scheme)
                    .filter(Value::isLiteral)
                    .map(
                        words ->
                            Splitter.on(' ').splitToList(Texts.fold(words.stringValue())).get(0)));
    return code.filter(
            each ->
                !OF_CATEGORIES.contains(each) || (listed.isPresent() && CLASSES.containsKey(each)))
        .map(
            each ->
                CLASSES.getOrDefault(
                    CharMatcher.inRange('0', '9').trimTrailingFrom(each), BF.CLASSIFICATION));
  }

  /** The scheme that a subclass of bf:Classification stands for. */
  public static Optional<IRI> schemeOf(IRI type) {
    return Optional.ofNullable(CLASSES.inverse().get(type))
        // AGRICOLA's codes are categories, and the list has no scheme for that library's call
        // numbers.
        .map(
            code ->
                OF_CATEGORIES.contains(code)
                    ? type
                    : iri(LcVocabularies.BASE + "classSchemes/", code));
  }
}
