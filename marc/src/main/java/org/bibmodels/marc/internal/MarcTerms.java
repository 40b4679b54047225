package org.bibmodels.marc.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.io.Resources;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;

/** The terms in which a record is held as statements: a property for each tag and subfield code. */
public final class MarcTerms {
  public static final Ontology ONTOLOGY =
      Ontology.load(
          Resources.getResource(MarcTerms.class, "marc.properties"),
          Resources.getResource(MarcTerms.class, "marc-terms.tsv"));

  private static final String NAMESPACE = "urn:bibmodels:marc:1#";
  private static final String LOCAL = "urn:bibmodels:marc:1/local#";

  public static final IRI RECORD = iri(NAMESPACE, "Record");
  public static final IRI HOLDINGS = iri(NAMESPACE, "Holdings");
  public static final IRI HOLDINGS_OF = iri(NAMESPACE, "holdingsOf");

  private static final int MOST_CACHED = 20_000;
  private static final Map<Long, IRI> PROPERTIES = new ConcurrentHashMap<>();

  private MarcTerms() {}

  /** Such as {@code marc:245$a}, {@code marc:008} or {@code local:950$a}. */
  public static IRI property(String tag, char code) {
    long key = code;
    for (int i = 0; i < tag.length(); i++) {
      key = key * 131 + tag.charAt(i);
    }
    IRI known = PROPERTIES.get(key);
    if (known == null) {
      String name = code == Subfield.NO_CODE ? tag : tag + "$" + code;
      known = ONTOLOGY.term(iri(NAMESPACE, name)).map(Term::iri).orElseGet(() -> iri(LOCAL, name));
      if (PROPERTIES.size() < MOST_CACHED) {
        PROPERTIES.put(key, known);
      }
    }
    return known;
  }

  /** Whether the format defines a subfield, or a control field. */
  public static boolean isDefined(String tag, char code) {
    return property(tag, code).stringValue().startsWith(NAMESPACE);
  }

  public static boolean isTag(String text) {
    return text.length() == 3
        && isCode(text.charAt(0))
        && isCode(text.charAt(1))
        && isCode(text.charAt(2));
  }

  public static boolean isCode(char code) {
    return code < 128 && Character.isLetterOrDigit(code);
  }
}
