package org.bibmodels.mapping.internal.bibframe;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableBiMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** BIBFRAME's classes of identifier, LC's codes for their schemes, and their forms in text. */
public final class IdentifierSchemes {
  /** An identifier taken apart. */
  public record Parsed(IRI type, String value, Optional<String> qualifier) {}

  private static final ImmutableBiMap<String, IRI> CLASSES =
      ImmutableBiMap.<String, IRI>builder()
          .put("ansi", BF.ANSI)
          .put("coden", BF.CODEN)
          .put("doi", BF.DOI)
          .put("ean", BF.EAN)
          .put("eidr", BF.EIDR)
          .put("gtin-14", BF.GTIN14_NUMBER)
          .put("hdl", BF.HDL)
          .put("isan", BF.ISAN)
          .put("isbn", BF.ISBN)
          .put("ismn", BF.ISMN)
          .put("isni", BF.ISNI)
          .put("iso", BF.ISO)
          .put("isrc", BF.ISRC)
          .put("issn", BF.ISSN)
          .put("issn-l", BF.ISSN_L)
          .put("issue-number", BF.AUDIO_ISSUE_NUMBER)
          .put("istc", BF.ISTC)
          .put("iswc", BF.ISWC)
          .put("lccn", BF.LCCN)
          .put("local", BF.LOCAL)
          .put("matrix-number", BF.MATRIX_NUMBER)
          .put("music-plate", BF.MUSIC_PLATE)
          .put("music-publisher", BF.MUSIC_PUBLISHER_NUMBER)
          .put("sici", BF.SICI)
          .put("stock-number", BF.STOCK_NUMBER)
          .put("strn", BF.STRN)
          .put("upc", BF.UPC)
          .put("urn", BF.URN)
          .put("videorecording-identifier", BF.VIDEO_RECORDING_NUMBER)
          .buildOrThrow();

  private static final Pattern LABELLED =
      Pattern.compile(
          "(?i)(isbn|issn|ismn|isni|isrc|doi|lccn|ean|upc)(?:-1[03](?=[: ]))?[-: ]+(\\S+)(?:\\s+\\(([^()]+)\\))?\\s*");
  private static final Pattern BARE_ISBN =
      Pattern.compile("(?i)([\\dx-]{10,17})(?:\\s+\\(([^()]+)\\))?\\s*");

  private IdentifierSchemes() {}

  /** The class for a scheme of LC's list of identifiers. */
  public static Optional<IRI> classOf(Value scheme) {
    return LcVocabularies.codeIn("identifiers", scheme).map(CLASSES::get);
  }

  /** LC's IRI for the scheme of a class, or else the class's label. */
  public static Value schemeOf(IRI type) {
    String code = CLASSES.inverse().get(type);
    return code != null
        ? SimpleValueFactory.getInstance().createIRI(LcVocabularies.BASE + "identifiers/", code)
        : literal(Bibframe.ontology().term(type).map(Term::label).orElse(type.getLocalName()));
  }

  /** An identifier that names its scheme, or that is an ISBN by its check digit. */
  public static Optional<Parsed> parse(String text) {
    Matcher labelled = LABELLED.matcher(text);
    if (labelled.matches()) {
      return Optional.of(
          new Parsed(
              requireNonNull(CLASSES.get(Ascii.toLowerCase(labelled.group(1)))),
              labelled.group(2),
              Optional.ofNullable(labelled.group(3))));
    }
    Matcher bare = BARE_ISBN.matcher(text);
    return bare.matches() && isIsbn(Ascii.toUpperCase(bare.group(1).replace("-", "")))
        ? Optional.of(new Parsed(BF.ISBN, bare.group(1), Optional.ofNullable(bare.group(2))))
        : Optional.empty();
  }

  private static boolean isIsbn(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) == 'X' ? 10 : digits.charAt(i) - '0';
      sum += digit * (digits.length() == 10 ? 10 - i : 1 + 2 * (i % 2));
    }
    return (digits.matches("\\d{9}[\\dX]") && sum % 11 == 0)
        || (digits.matches("97[89]\\d{10}") && sum % 10 == 0);
  }
}
