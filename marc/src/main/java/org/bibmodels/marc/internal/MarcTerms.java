package org.bibmodels.marc.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.io.Resources;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;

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

  // Its fields are final, so threads share it without a lock.
  private record Property(String tag, char code, IRI iri) {}

  private static final @Nullable Property[] PROPERTIES = new Property[1 << 17];

  private MarcTerms() {}

  /** Such as {@code marc:245$a}, {@code marc:008} or {@code local:950$a}. */
  public static IRI property(String tag, char code) {
    int key = ((tag.charAt(0) * 10 + tag.charAt(1)) * 10 + tag.charAt(2)) * 131 + code;
    int slot = key & (PROPERTIES.length - 1);
    Property known = PROPERTIES[slot];
    if (known == null || known.code != code || !known.tag.equals(tag)) {
      String name = code == Subfield.NO_CODE ? tag : tag + "$" + code;
      known =
          new Property(
              tag,
              code,
              ONTOLOGY.term(iri(NAMESPACE, name)).map(Term::iri).orElseGet(() -> iri(LOCAL, name)));
      PROPERTIES[slot] = known;
    }
    return known.iri;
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
