package org.bibmodels.mapping.browse;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.core.Description;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.mapping.wemi.Expression;
import org.bibmodels.mapping.wemi.Item;
import org.bibmodels.mapping.wemi.Level;
import org.bibmodels.mapping.wemi.Manifestation;
import org.bibmodels.mapping.wemi.Work;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/**
 * The bibliographic families of a catalogue. A relationship between Expressions, Manifestations or
 * Items joins their Works. Immutable and thread-safe.
 *
 * <pre>{@code
 * for (Family family : FamilyIndex.of(Catalogue.of(dataset)).all()) {
 *   System.out.println(family.progenitor().titles() + " " + family.members().size());
 * }
 * }</pre>
 */
public final class FamilyIndex {
  private final SetMultimap<Level<?>, Relationship> byEnd = LinkedHashMultimap.create();
  private final Map<Work, Family> families = new LinkedHashMap<>();

  private FamilyIndex(Catalogue catalogue) {
    Map<Value, Level<?>> levels = new LinkedHashMap<>();
    Stream.of(
            catalogue.works(),
            catalogue.expressions(),
            catalogue.manifestations(),
            catalogue.items())
        .flatMap(List::stream)
        .forEach(each -> levels.putIfAbsent(each.id(), each));
    List<Level<?>> described = List.copyOf(levels.values());
    levels.putAll(cataloguedUnderTheirHeading(catalogue.works()));
    described.forEach(
        each -> readRelationships(each, requireNonNull(levels.get(each.id())), levels));
    SetMultimap<Work, Relationship> byWork = LinkedHashMultimap.create();
    byEnd.forEach(
        (end, relationship) -> {
          if (relationship.kinship().joinsFamily()) {
            workOf(end).ifPresent(work -> byWork.put(work, relationship));
          }
        });
    for (Work work : catalogue.works()) {
      if (!families.containsKey(work)) {
        Family family = new Family(work, byWork);
        family.members().forEach(member -> families.put(member, family));
      }
    }
  }

  public static FamilyIndex of(Catalogue catalogue) {
    return new FamilyIndex(catalogue);
  }

  /**
   * A study names its subject by creator and title. Such a mention stands for the catalogued Work
   * with that heading or, of several, for the one with more Expressions than any other.
   */
  private static Map<Value, Work> cataloguedUnderTheirHeading(List<Work> works) {
    Map<Value, Work> found = new HashMap<>();
    ListMultimap<String, Work> byHeading = ArrayListMultimap.create();
    for (Work work : works) {
      for (String name : Iterables.limit(Labels.creatorNames(work), 1)) {
        String undated = Texts.fold(name).replaceFirst(" \\d.*", "");
        byHeading.put(undated + "/" + Filing.keyOfAnyTitle(Labels.title(work)), work);
      }
    }
    for (Collection<Work> namesakes : byHeading.asMap().values()) {
      Map<Work, Integer> sizes =
          Maps.toMap(
              Iterables.filter(namesakes, work -> !Labels.isMentioned(work)),
              work -> work.expressions().size());
      int most = sizes.values().stream().max(Comparator.naturalOrder()).orElse(0);
      List<Work> largest = List.copyOf(Maps.filterValues(sizes, size -> size == most).keySet());
      if (largest.size() == 1) {
        namesakes.stream()
            .filter(Labels::isMentioned)
            .forEach(mention -> found.put(mention.id(), largest.get(0)));
      }
    }
    return found;
  }

  private void readRelationships(Level<?> stating, Level<?> subject, Map<Value, Level<?>> levels) {
    Description facts = stating.rda().description();
    for (IRI stated : facts.properties()) {
      IRI element = Rda.ontology().canonical(stated);
      if (Elements.isRelationship(element) && !Elements.isInherent(element)) {
        RelationshipKind kind = RelationshipKind.of(element);
        boolean isSymmetric = Rda.ontology().inverse(element).equals(Optional.of(element));
        for (Value value : facts.values(stated)) {
          Level<?> other = levels.get(value);
          if (other != null && !other.equals(subject)) {
            boolean isForward =
                isSymmetric
                    ? subject.id().stringValue().compareTo(other.id().stringValue()) < 0
                    : kind.forward().equals(element);
            Relationship relationship =
                isForward
                    ? new Relationship(subject, kind, other)
                    : new Relationship(other, kind, subject);
            byEnd.put(subject, relationship);
            byEnd.put(other, relationship);
          }
        }
      }
    }
  }

  /**
   * The one Work that something belongs to. An aggregate has none, or it would join all that it
   * holds.
   */
  static Optional<Work> workOf(Level<?> level) {
    List<? extends Level<?>> above =
        level instanceof Expression text
            ? text.works()
            : level instanceof Manifestation edition
                ? edition.expressions()
                : level instanceof Item copy ? copy.manifestations() : List.of();
    return level instanceof Work work
        ? Optional.of(work)
        : above.size() == 1 ? workOf(above.get(0)) : Optional.empty();
  }

  /** Every family, also those of one Work. */
  public List<Family> all() {
    return families.values().stream().distinct().toList();
  }

  /**
   * The family of a Work.
   *
   * @throws IllegalArgumentException if the Work is of another catalogue
   */
  public Family familyOf(Work work) {
    return Optional.ofNullable(families.get(work))
        .orElseThrow(() -> new IllegalArgumentException(work + " is not of this catalogue"));
  }

  /** The Works that have no kin: no other Work in their family, and at most one Expression. */
  public List<Work> orphans() {
    return all().stream()
        .filter(family -> family.members().size() == 1)
        .map(Family::progenitor)
        .filter(work -> work.expressions().size() < 2)
        .toList();
  }

  /**
   * The relationships of any kind that start or end at a Work, an Expression, a Manifestation or an
   * Item.
   */
  public List<Relationship> relationshipsOf(Level<?> level) {
    return List.copyOf(byEnd.get(level));
  }
}
