package org.bibmodels.mapping.internal.bibframe;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAU;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/**
 * A relationship of a record as RDA knows it.
 *
 * @param direct the nearest direct property
 * @param exact the RDA elements that the data names by IRI
 * @param designated the RDA elements that fit a relationship designator, most abstract level first
 */
public record RdaRelationship(IRI direct, List<IRI> exact, List<IRI> designated) {
  private static final Supplier<SetMultimap<String, IRI>> DESIGNATORS =
      Suppliers.memoize(RdaRelationship::elementsByDesignator);

  public static RdaRelationship of(RelationshipType type) {
    List<IRI> exact = new ArrayList<>(0);
    List<IRI> designated = new ArrayList<>(0);
    for (Value name : type.designators()) {
      IRI element = Elements.named(name).orElse(null);
      if (element == null) {
        Set<IRI> named = DESIGNATORS.get().get(name.stringValue());
        designated.addAll(
            named.isEmpty() ? atLevelNamed(name.stringValue(), type.property()) : named);
      } else if (element.getNamespace().equals(RDAU.NAMESPACE)) {
        Rda.ontology().constrainedForms(element).stream()
            .map(Term::iri)
            .filter(Elements::isRelationship)
            .forEach(designated::add);
      } else {
        exact.add(element);
      }
    }
    return reconcile(type.property(), exact, designated);
  }

  /**
   * A designator that RDA no longer has, as "contained in (manifestation)", still names its level.
   */
  private static List<IRI> atLevelNamed(String designator, IRI direct) {
    return designator.endsWith("manifestation") && !direct.equals(BF.RELATED_TO)
        ? Relationships.BUILT_IN.elementsFor(direct).stream()
            .map(Relationships.Match::term)
            .filter(element -> Elements.domain(element).equals(RDAC.MANIFESTATION))
            .limit(1)
            .toList()
        : List.of();
  }

  /** A designator may sharpen the coded relationship, but not contradict it. */
  private static RdaRelationship reconcile(IRI direct, List<IRI> exact, List<IRI> designated) {
    boolean vague = direct.equals(BF.RELATED_TO) || direct.equals(BF.OTHER_EDITION);
    List<IRI> fitting =
        designated.stream()
            .filter(
                element ->
                    vague
                        || Bibframe.ontology()
                            .isA(Relationships.BUILT_IN.propertyFor(element).term(), direct))
            .sorted(
                Comparator.comparing(element -> Elements.LEVELS.indexOf(Elements.domain(element))))
            .toList();
    IRI nearest =
        direct.equals(BF.RELATED_TO)
            ? Stream.concat(exact.stream(), fitting.stream())
                .findFirst()
                .map(element -> Relationships.BUILT_IN.propertyFor(element).term())
                .orElse(direct)
            : direct;
    return new RdaRelationship(nearest, exact, fitting);
  }

  /** Whether both ends are the same Work. */
  public boolean joinsWorks() {
    return RelationshipType.isWithinWork(direct);
  }

  private static SetMultimap<String, IRI> elementsByDesignator() {
    SetMultimap<String, IRI> elements = LinkedHashMultimap.create();
    for (Term term : Rda.ontology().terms()) {
      if (!term.isDeprecated()
          && !term.isClass()
          && Elements.isRelationship(term.iri())
          && term.inverse().isPresent()) {
        for (IRI alias : term.aliases()) {
          String name = Ascii.toLowerCase(alias.getLocalName());
          elements.put(name, term.iri());
          Stream.of("work", "expression", "manifestation", "item")
              .filter(name::endsWith)
              .forEach(
                  level ->
                      elements.put(name.substring(0, name.length() - level.length()), term.iri()));
        }
      }
    }
    return elements;
  }
}
