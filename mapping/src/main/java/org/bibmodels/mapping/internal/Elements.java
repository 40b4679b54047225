package org.bibmodels.mapping.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** What the mappings need to know of RDA's elements. */
public final class Elements {
  /** Work, Expression, Manifestation and Item. */
  public static final ImmutableList<IRI> LEVELS =
      ImmutableList.of(RDAC.WORK, RDAC.EXPRESSION, RDAC.MANIFESTATION, RDAC.ITEM);

  /** The comment on an entity that is known only from another record's mention of it. */
  public static final Literal ONLY_MENTIONED =
      literal("mentioned in another record, not catalogued");

  private static final Ontology RDA = Rda.ontology();
  private static final ImmutableSet<IRI> INHERENT =
      ImmutableSet.of(
          RDAW.EXPRESSION_OF_WORK,
          RDAW.REPRESENTATIVE_EXPRESSION,
          RDAW.MANIFESTATION_OF_WORK,
          RDAE.WORK_EXPRESSED,
          RDAE.REPRESENTATIVE_EXPRESSION_OF,
          RDAE.MANIFESTATION_OF_EXPRESSION,
          RDAM.EXPRESSION_MANIFESTED,
          RDAM.WORK_MANIFESTED,
          RDAM.EXEMPLAR_OF_MANIFESTATION,
          RDAI.MANIFESTATION_EXEMPLIFIED);
  private static final Pattern KIND_OF_AGENT =
      Pattern.compile("CollectiveAgent|CorporateBody|Person|Family");
  private static final Map<List<IRI>, IRI> FITTED = new ConcurrentHashMap<>();
  private static final Map<IRI, IRI> GENERAL = new ConcurrentHashMap<>();

  private static final Map<IRI, Optional<IRI>> RANGES = new ConcurrentHashMap<>();

  private Elements() {}

  /**
   * Whether an entity is marked as {@link #ONLY_MENTIONED}. The first release did so by category.
   */
  public static boolean isOnlyMentioned(Resource entity, Dataset rda) {
    return rda.about(entity).stream().anyMatch(each -> each.getObject().equals(ONLY_MENTIONED));
  }

  /** The element that a value names, in any spelling. */
  public static Optional<IRI> named(Value value) {
    return value instanceof IRI name && name.stringValue().contains("rdaregistry.info/Elements/")
        ? RDA.term(name).filter(term -> !term.isClass()).map(Term::iri)
        : Optional.empty();
  }

  /** The class that an element describes; "RDA entity" if it has none. */
  public static IRI domain(IRI element) {
    List<IRI> domain = RDA.term(element).map(Term::domain).orElse(List.of());
    return domain.isEmpty() ? RDAC.ENTITY : domain.get(0);
  }

  /** The RDA class of an element's values, if it relates two entities. */
  public static Optional<IRI> range(IRI element) {
    Optional<IRI> known = RANGES.get(element);
    if (known != null) {
      return known;
    }
    // Only terms are remembered: other properties come from the data, and have no bound.
    return RDA.term(element).isPresent()
        ? RANGES.computeIfAbsent(element, Elements::findRange)
        : findRange(element);
  }

  private static Optional<IRI> findRange(IRI element) {
    // Some retired elements state no range, and have their parent's.
    for (IRI ancestor : RDA.lineage(element)) {
      List<IRI> range = RDA.term(ancestor).map(Term::range).orElse(List.of());
      if (!range.isEmpty()) {
        return range.stream()
            .filter(each -> each.getNamespace().equals(RDAC.NAMESPACE))
            .findFirst();
      }
    }
    return Optional.empty();
  }

  /** Whether an element is one of the links that make up the structure of the four levels. */
  public static boolean isInherent(IRI element) {
    return INHERENT.contains(element);
  }

  public static boolean isAgent(IRI type) {
    return RDA.isA(type, RDAC.AGENT);
  }

  /** Whether an element relates a Work, Expression, Manifestation or Item to an agent. */
  public static boolean isRole(IRI element) {
    return LEVELS.contains(domain(element))
        && range(element).filter(Elements::isAgent).isPresent()
        && !RDA.isA(element, RDAW.SUBJECT);
  }

  /** Whether an element relates two Works, Expressions, Manifestations or Items. */
  public static boolean isRelationship(IRI element) {
    return LEVELS.contains(domain(element)) && range(element).filter(LEVELS::contains).isPresent();
  }

  /** The label without its verb, such as "translator person". */
  public static String label(IRI element) {
    return withoutVerb(RDA.term(element).map(Term::label).orElse(element.getLocalName()));
  }

  public static String withoutVerb(String label) {
    return label.startsWith("has ") || label.startsWith("is ")
        ? label.substring(label.indexOf(' ') + 1)
        : label;
  }

  /** The readable prefixed name, such as {@code rdam:titleProper}. */
  public static String name(IRI element) {
    String opaque = RDA.abbreviate(element);
    return RDA.term(element)
        .map(term -> opaque.substring(0, opaque.indexOf(':') + 1) + term.javaName())
        .orElse(opaque);
  }

  /** The form of an element for any agent: "author agent" for "author person". */
  public static IRI general(IRI element) {
    return GENERAL.computeIfAbsent(
        element,
        key ->
            RDA.term(key)
                .flatMap(
                    term ->
                        sibling(key, KIND_OF_AGENT.matcher(term.javaName()).replaceAll("Agent")))
                .filter(form -> RDA.isA(key, form))
                .orElse(key));
  }

  /**
   * The form of an element for a kind of entity: "author person" for "author agent" and a person,
   * "subject place" for "subject" and a place. If the element is not open to that kind of agent,
   * the nearest ancestor that is.
   *
   * @param kind the class of the value or, for an agent's own attributes, of the agent
   */
  public static IRI fitted(IRI element, IRI kind) {
    return FITTED.computeIfAbsent(List.of(element, kind), key -> fit(element, kind));
  }

  private static IRI fit(IRI element, IRI kind) {
    Optional<String> kindName =
        RDA.term(kind).map(term -> term.javaName().substring("Rda".length()));
    if (kindName.isEmpty()) {
      return element;
    }
    if (element.equals(RDAW.SUBJECT)) {
      return sibling(element, "subject" + kindName.get()).orElse(element);
    }
    if (!isAgent(kind) || kind.equals(RDAC.AGENT)) {
      return element;
    }
    for (IRI candidate : RDA.lineage(element)) {
      String name = RDA.term(candidate).map(Term::javaName).orElse("");
      Optional<IRI> form =
          sibling(
                  candidate,
                  KIND_OF_AGENT.matcher(name).replaceAll("Agent").replace("Agent", kindName.get()))
              .filter(
                  found ->
                      range(found)
                          .filter(Elements::isAgent)
                          .map(allowed -> RDA.isA(kind, allowed))
                          .orElse(true));
      if (form.isPresent()) {
        return form.get();
      }
    }
    return element;
  }

  private static Optional<IRI> sibling(IRI element, String name) {
    return RDA.term(SimpleValueFactory.getInstance().createIRI(element.getNamespace(), name))
        .map(Term::iri);
  }
}
