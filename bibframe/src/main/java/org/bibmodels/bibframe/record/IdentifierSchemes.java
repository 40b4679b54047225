package org.bibmodels.bibframe.record;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.StandardNumber;
import org.bibmodels.core.values.Texts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** BIBFRAME's classes of identifier, and the Library of Congress's codes for their schemes. */
public final class IdentifierSchemes {
  private static final String NAMESPACE = "http://id.loc.gov/vocabulary/identifiers/";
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

  private static final ImmutableMap<String, IRI> BY_LABEL =
      Bibframe.ontology().terms().stream()
          .filter(
              term -> Bibframe.ontology().isA(term.iri(), BF.IDENTIFIER) && !term.isDeprecated())
          .collect(
              toImmutableMap(
                  term -> Texts.squeeze(term.label()), Term::iri, (first, second) -> first));

  private IdentifierSchemes() {}

  /** The class for a scheme of that list, or for the label of a class that has no code. */
  public static Optional<IRI> classOf(Value scheme) {
    if (scheme.isLiteral()) {
      return Optional.ofNullable(BY_LABEL.get(Texts.squeeze(scheme.stringValue())));
    }
    return scheme instanceof IRI name
            && name.getNamespace().replace("https:", "http:").equals(NAMESPACE)
        ? Optional.ofNullable(CLASSES.get(name.getLocalName()))
        : Optional.empty();
  }

  /** The class for an identifier whose text shows its scheme. */
  public static Optional<IRI> classOf(StandardNumber number) {
    return number.scheme().map(code -> code.equals("oclc") ? BF.OCLC_NUMBER : CLASSES.get(code));
  }

  /** The IRI for the scheme of a class, or else the class's label. */
  public static Value schemeOf(IRI type) {
    String code = CLASSES.inverse().get(type);
    return code != null
        ? iri(NAMESPACE, code)
        : literal(Bibframe.ontology().term(type).map(Term::label).orElse(type.getLocalName()));
  }
}
