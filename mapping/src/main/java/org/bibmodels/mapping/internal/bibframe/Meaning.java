package org.bibmodels.mapping.internal.bibframe;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Texts;
import org.bibmodels.rda.RDAU;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/**
 * What a relationship is, from whichever of its spellings the data uses.
 *
 * @param direct the nearest direct property
 * @param exact the RDA elements that the data names by IRI
 * @param designated the RDA elements that fit a relationship designator, most abstract level first
 */
public record Meaning(IRI direct, List<IRI> exact, List<IRI> designated) {
  /**
   * The properties that lead to a node for a relationship, and from there to the related resource.
   */
  public static final ImmutableSet<IRI> NODE_PROPERTIES =
      ImmutableSet.of(BF.RELATION_PROP, BFLC.RELATIONSHIP_PROP);

  public static final ImmutableList<IRI> TARGET_PROPERTIES =
      ImmutableList.of(BF.ASSOCIATED_RESOURCE, BF.RELATED_TO);

  // LC's relationship codes that are not simply a property's name in lower case.
  private static final ImmutableMap<String, IRI> CODES =
      ImmutableMap.of(
          "series",
          BF.HAS_SERIES,
          "subseries",
          BF.HAS_SUBSERIES,
          "part",
          BF.HAS_PART,
          "relatedwork",
          BF.RELATED_TO,
          "continuationof",
          BF.CONTINUES,
          "continuedinpart",
          BF.CONTINUES_IN_PART,
          "absorptionof",
          BF.ABSORBED,
          "translatedas",
          BF.TRANSLATION,
          "indexedin",
          BF.INDEX);
  private static final Supplier<Map<String, IRI>> PROPERTIES =
      Suppliers.memoize(Meaning::propertiesByName);
  private static final Supplier<SetMultimap<String, IRI>> DESIGNATORS =
      Suppliers.memoize(Meaning::elementsByDesignator);

  public static Meaning ofProperty(IRI property) {
    return new Meaning(
        property.equals(BFLC.INDEXED_IN) ? BF.INDEX : property, List.of(), List.of());
  }

  /** The meaning of a bf:Relation or a bflc:Relationship. */
  public static Meaning ofRelation(Value relation, Source source) {
    IRI direct = BF.RELATED_TO;
    List<IRI> exact = new ArrayList<>();
    List<IRI> designated = new ArrayList<>();
    for (Value name :
        Iterables.concat(
            source.values(relation, BF.RELATIONSHIP_PROP),
            source.values(relation, BFLC.RELATION_PROP))) {
      Optional<IRI> element = Elements.named(name);
      if (element.isPresent() && !element.get().getNamespace().equals(RDAU.NAMESPACE)) {
        exact.add(element.get());
      } else if (element.isPresent()) {
        Rda.ontology().constrainedForms(element.get()).stream()
            .map(Term::iri)
            .filter(Elements::isRelationship)
            .forEach(designated::add);
      } else {
        Optional<String> word = word(name, source);
        IRI property = word.map(PROPERTIES.get()::get).orElse(null);
        if (property != null && (name.isIRI() || direct.equals(BF.RELATED_TO))) {
          direct = property.equals(BF.RELATED_TO) ? direct : property;
        } else if (word.isPresent()) {
          designated.addAll(DESIGNATORS.get().get(word.get()));
        }
      }
    }
    return reconcile(direct, exact, designated);
  }

  /** A designator may sharpen the coded relationship, but not contradict it. */
  private static Meaning reconcile(IRI direct, List<IRI> exact, List<IRI> designated) {
    boolean vague = direct.equals(BF.RELATED_TO) || direct.equals(BF.OTHER_EDITION);
    List<IRI> fitting =
        designated.stream()
            .filter(
                element ->
                    vague
                        || Bibframe.ontology()
                            .isA(Relationships.propertyFor(element).term(), direct))
            .sorted(
                Comparator.comparing(element -> Elements.LEVELS.indexOf(Elements.domain(element))))
            .toList();
    IRI nearest =
        direct.equals(BF.RELATED_TO)
            ? Stream.concat(exact.stream(), fitting.stream())
                .findFirst()
                .map(element -> Relationships.propertyFor(element).term())
                .orElse(direct)
            : direct;
    return new Meaning(nearest, exact, fitting);
  }

  /** Whether a bf:Relation to a target names an RDA element. */
  public static boolean namesElement(Value relation, Value target, Source source) {
    return source.values(relation, BF.ASSOCIATED_RESOURCE).contains(target)
        && source.values(relation, BF.RELATIONSHIP_PROP).stream()
            .anyMatch(name -> Elements.named(name).isPresent());
  }

  /** Whether both ends are the same Work. */
  public boolean joinsWorks() {
    return direct.equals(BF.TRANSLATION)
        || direct.equals(BF.TRANSLATION_OF)
        || direct.equals(BF.OTHER_EDITION);
  }

  private static Optional<String> word(Value name, Source source) {
    return name instanceof IRI code && code.getNamespace().contains("://id.loc.gov/")
        ? Optional.of(Ascii.toLowerCase(code.getLocalName()))
        : source.label(name).map(label -> Texts.squeeze(label.getLabel()));
  }

  private static Map<String, IRI> propertiesByName() {
    Map<String, IRI> properties = new HashMap<>(CODES);
    Bibframe.ontology().terms().stream()
        .map(term -> Bibframe.ontology().canonical(term.iri()))
        .filter(Relationships::isDirect)
        .forEach(
            property ->
                properties.putIfAbsent(Ascii.toLowerCase(property.getLocalName()), property));
    return properties;
  }

  private static SetMultimap<String, IRI> elementsByDesignator() {
    SetMultimap<String, IRI> elements = LinkedHashMultimap.create();
    Pattern level = Pattern.compile("(work|expression|manifestation|item)$");
    for (Term term : Rda.ontology().terms()) {
      if (!term.isDeprecated()
          && !term.isClass()
          && Elements.isRelationship(term.iri())
          && term.inverse().isPresent()) {
        for (IRI alias : term.aliases()) {
          String name = Ascii.toLowerCase(alias.getLocalName());
          elements.put(name, term.iri());
          elements.put(level.matcher(name).replaceFirst(""), term.iri());
        }
      }
    }
    return elements;
  }
}
