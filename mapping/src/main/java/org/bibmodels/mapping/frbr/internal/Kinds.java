package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAN;
import org.bibmodels.rda.RDAX;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/**
 * The kinds of entity, named by RDA's classes, and RDA's elements that exist once for each kind.
 */
final class Kinds {
  /** Also the kind of any value of which nothing is known. */
  static final IRI CONCEPT = SKOS.CONCEPT;

  static final ImmutableList<IRI> ALL =
      ImmutableList.of(
          RDAC.WORK,
          RDAC.EXPRESSION,
          RDAC.MANIFESTATION,
          RDAC.ITEM,
          RDAC.PERSON,
          RDAC.CORPORATE_BODY,
          RDAC.FAMILY,
          RDAC.COLLECTIVE_AGENT,
          RDAC.AGENT,
          RDAC.PLACE,
          RDAC.TIMESPAN,
          RDAC.NOMEN,
          RDAC.ENTITY,
          CONCEPT);

  /** Says that the value is FRBRoo's finer view of the subject, and no entity of its own. */
  static final IRI HAS_MEMBER = RDFS.MEMBER;

  static final IRI MEMBER_OF = DCTERMS.IS_PART_OF;

  private static final Ontology RDA = Rda.ontology();
  private static final ListMultimap<String, IRI> BY_NAME = byName();

  private Kinds() {}

  private static ListMultimap<String, IRI> byName() {
    ImmutableListMultimap.Builder<String, IRI> terms = ImmutableListMultimap.builder();
    for (Term term : RDA.terms()) {
      if (!term.isDeprecated() && (term.isClass() || !term.domain().isEmpty())) {
        terms.put(term.javaName(), term.iri());
      }
    }
    return terms.build();
  }

  /**
   * RDA's published classes and elements with a Java name, in which {@code *} stands for any kind.
   */
  static List<IRI> matching(String pattern) {
    int star = pattern.indexOf('*');
    return star >= 0
        ? ALL.stream()
            .flatMap(
                kind ->
                    matching(pattern.substring(0, star) + name(kind) + pattern.substring(star + 1))
                        .stream())
            .toList()
        : BY_NAME.get(pattern);
  }

  static boolean isKind(Value value) {
    return value.equals(CONCEPT)
        || (value instanceof IRI name
            && name.getNamespace().equals(RDAC.NAMESPACE)
            && RDA.term(name).isPresent());
  }

  /** The element whose name is a stem and a kind, as in "noteOn" and a Work. */
  static Optional<IRI> element(String stem, IRI kind) {
    return BY_NAME.get(stem + name(kind)).stream().findFirst();
  }

  static String name(IRI kind) {
    return kind.equals(RDAC.ENTITY)
        ? "RdaEntity"
        : RDA.term(kind).map(term -> term.javaName().substring("Rda".length())).orElse("Entity");
  }

  /** The element that says no more than that two entities are related. */
  static IRI related(IRI subjectKind, IRI valueKind) {
    return element("related" + name(valueKind) + "Of", subjectKind)
        .orElse(RDAX.RELATED_ENTITY_OF_RDA_ENTITY);
  }

  static IRI note(IRI kind) {
    return element("noteOn", kind).orElse(SKOS.NOTE);
  }

  /** What gives a thing its name. */
  static IRI naming(IRI kind) {
    return kind.equals(RDAC.NOMEN)
        ? RDAN.NOMEN_STRING
        : kind.equals(CONCEPT) ? SKOS.PREF_LABEL : element("nameOf", kind).orElse(RDFS.LABEL);
  }

  static boolean isLevel(IRI kind) {
    return Elements.LEVELS.contains(kind);
  }

  static boolean isA(IRI term, IRI ancestor) {
    return RDA.isA(term, ancestor);
  }

  static Optional<IRI> inverse(IRI element) {
    return element.equals(HAS_MEMBER)
        ? Optional.of(MEMBER_OF)
        : element.equals(MEMBER_OF) ? Optional.of(HAS_MEMBER) : RDA.inverse(element);
  }

  /** Whether an element has no room for a node. A note may be a term from a published list. */
  static boolean needsText(IRI element, Value node) {
    return Set.of(RDFS.LABEL, SKOS.PREF_LABEL, SKOS.ALT_LABEL, SKOS.NOTE, RDAN.NOMEN_STRING)
            .contains(element)
        || (node.isBNode() && isA(element, RDAX.NOTE_ON_RDA_ENTITY));
  }
}
