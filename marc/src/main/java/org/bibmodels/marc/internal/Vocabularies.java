package org.bibmodels.marc.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** The lists of the Library of Congress whose IRIs are a base and a MARC code. */
public final class Vocabularies {
  public static final String BASE = "http://id.loc.gov/vocabulary/";

  /** The thesauri that the second indicator of a subject names. */
  public static final ImmutableBiMap<Character, IRI> THESAURI =
      ImmutableBiMap.of(
          '0', iri("http://id.loc.gov/authorities/subjects"),
          '1', iri("http://id.loc.gov/authorities/childrensSubjects"),
          '2', term("subjectSchemes", "mesh"),
          '3', term("subjectSchemes", "nal"),
          '5', term("subjectSchemes", "cash"),
          '6', term("subjectSchemes", "rvm"));

  /** The subfields that subdivide a heading. */
  public static final ImmutableBiMap<Character, IRI> SUBDIVISIONS =
      ImmutableBiMap.of(
          'v',
          MADSRDF.GENRE_FORM,
          'x',
          MADSRDF.TOPIC,
          'y',
          MADSRDF.TEMPORAL,
          'z',
          MADSRDF.GEOGRAPHIC);

  /** The subfields of a hierarchical place name. */
  public static final ImmutableBiMap<Character, IRI> PLACES =
      ImmutableBiMap.of(
          'a',
          MADSRDF.COUNTRY,
          'b',
          MADSRDF.STATE,
          'c',
          MADSRDF.COUNTY,
          'd',
          MADSRDF.CITY,
          'f',
          MADSRDF.CITY_SECTION,
          'g',
          MADSRDF.REGION,
          'h',
          MADSRDF.EXTRATERRESTRIAL_AREA);

  /** The second indicator of field 264. */
  public static final ImmutableBiMap<Character, IRI> PROVISIONS =
      ImmutableBiMap.of(
          '0', BF.PRODUCTION, '1', BF.PUBLICATION, '2', BF.DISTRIBUTION, '3', BF.MANUFACTURE);

  public static final ImmutableMap<IRI, IRI> PROVISION_STATEMENTS =
      ImmutableMap.of(
          BF.PRODUCTION,
          BF.PRODUCTION_STATEMENT,
          BF.PUBLICATION,
          BF.PUBLICATION_STATEMENT,
          BF.DISTRIBUTION,
          BF.DISTRIBUTION_STATEMENT,
          BF.MANUFACTURE,
          BF.MANUFACTURE_STATEMENT);

  /** The access status of field 856, by its code. */
  public static final ImmutableList<String> ACCESS =
      ImmutableList.of("open access", "restricted access");

  public static final IRI EDTF = iri("http://id.loc.gov/datatypes/edtf");

  private Vocabularies() {}

  public static IRI term(String list, String code) {
    return SimpleValueFactory.getInstance().createIRI(BASE + list + "/" + code);
  }

  /** Whether a text can be the end of such an IRI. */
  public static boolean isCode(String text) {
    return !text.isEmpty()
        && text.chars().allMatch(each -> each == '-' || MarcTerms.isCode((char) each));
  }

  /** The code of a value in the list with a namespace, whether by {@code http} or {@code https}. */
  public static Optional<String> codeIn(String namespace, Value value) {
    return value instanceof IRI name
            && name.getNamespace()
                .replace("https:", "http:")
                .equals(namespace.replace("https:", "http:"))
        ? Optional.of(name.getLocalName())
        : Optional.empty();
  }

  /** The kind of material by which positions 18 to 34 of the 008 are read. */
  public static String materialOf(char type, char level) {
    return switch (type) {
      case 'a' -> "bis".indexOf(level) >= 0 ? "serial" : "book";
      case 't' -> "book";
      case 's' -> "serial";
      case 'c', 'd', 'i', 'j' -> "music";
      case 'e', 'f' -> "map";
      case 'g', 'k', 'o', 'r' -> "visual";
      case 'm' -> "computer";
      case 'p' -> "mixed";
      default -> "";
    };
  }

  /** Where the 008 has the form of item. */
  public static int formPosition(String material) {
    return material.equals("map") || material.equals("visual") ? 29 : 23;
  }
}
