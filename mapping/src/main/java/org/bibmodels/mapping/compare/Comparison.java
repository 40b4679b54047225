package org.bibmodels.mapping.compare;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Registry;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * A result measured against a gold dataset in the same model. A Work that matches none by its key
 * matches the one with the same Expressions, as conversions often mint its IRI. Immutable.
 *
 * <pre>{@code
 * double share = Comparison.of(result, gold).relationship(BF.TRANSLATION).recall();
 * }</pre>
 */
public final class Comparison {
  private final Ontology model;
  private final Score entities;
  private final Score groupings;
  private final Map<IRI, Score> byClass = new LinkedHashMap<>();
  private final Map<IRI, Score> byProperty = new TreeMap<>(Comparator.comparing(IRI::stringValue));

  private Comparison(Ontology model, Side result, Side gold) {
    this.model = model;
    result.adoptWorks(gold);
    entities = Score.of("entities", result.entities(type -> true), gold.entities(type -> true));
    for (IRI type : model.coreClasses()) {
      byClass.put(
          type, Score.of(label(type), result.entities(type::equals), gold.entities(type::equals)));
    }
    groupings = scoreGroups(result, gold);
    ListMultimap<IRI, String> found = result.relationships();
    ListMultimap<IRI, String> wanted = gold.relationships();
    for (IRI link : Sets.union(found.keySet(), wanted.keySet())) {
      byProperty.put(link, Score.of(label(link), found.get(link), wanted.get(link)));
    }
  }

  /** Compares with entities matched by IRI. */
  public static Comparison of(Dataset result, Dataset gold) {
    return of(result, gold, EntityKey.iri());
  }

  /**
   * Compares with entities matched by a key.
   *
   * @throws BibmodelsException if the two are not in one known model
   */
  public static Comparison of(Dataset result, Dataset gold, EntityKey key) {
    Ontology model = Registry.installed().detect(gold);
    Ontology other = Registry.installed().detect(result);
    if (!other.id().equals(model.id())) {
      String message =
          "the result is %s and the gold dataset %s: convert one of them first"
              .formatted(other, model);
      throw new BibmodelsException(Problem.error("different-models", message));
    }
    return new Comparison(
        model, new Side("result", result, model, key), new Side("gold dataset", gold, model, key));
  }

  private String label(IRI term) {
    return model.term(term).map(Term::label).orElse(term.getLocalName())
        + " ("
        + model.abbreviate(term)
        + ")";
  }

  private static Score scoreGroups(Side result, Side gold) {
    SetMultimap<String, Resource> goldWorks =
        Multimaps.invertFrom(gold.groups, HashMultimap.create());
    long verified = 0;
    for (Collection<String> members : result.groups.asMap().values()) {
      Multiset<Resource> shared = HashMultiset.create();
      members.forEach(each -> goldWorks.get(each).stream().limit(1).forEach(shared::add));
      verified += shared.entrySet().stream().mapToLong(work -> pairs(work.getCount())).sum();
    }
    Score whole = Score.of("", namesOf(result), namesOf(gold));
    return new Score(
        "groupings (pairs of Expressions in one Work)",
        verified,
        pairs(result),
        pairs(gold),
        whole.unverified(),
        whole.missed());
  }

  private static List<String> namesOf(Side side) {
    return Multimaps.asMap(side.groups).values().stream()
        .filter(members -> members.size() > 1)
        .map(members -> new TreeSet<>(members).toString())
        .toList();
  }

  private static long pairs(Side side) {
    return side.groups.asMap().values().stream().mapToLong(members -> pairs(members.size())).sum();
  }

  private static long pairs(long members) {
    return members * (members - 1) / 2;
  }

  public Ontology model() {
    return model;
  }

  /** The members of all the model's core classes together. */
  public Score entities() {
    return entities;
  }

  public Map<IRI, Score> entitiesByClass() {
    return Collections.unmodifiableMap(byClass);
  }

  /**
   * The pairs of Expressions that share a Work, however the model says so. The differences are
   * whole groups.
   */
  public Score groupings() {
    return groupings;
  }

  /**
   * The links between entities. A property stands for its inverse too, and a {@code bf:Relation}
   * counts as its nearest property.
   */
  public Map<IRI, Score> relationships() {
    return Collections.unmodifiableMap(byProperty);
  }

  /** The score of a property or of its inverse, which is all zeros if neither dataset uses it. */
  public Score relationship(IRI property) {
    return Stream.concat(Stream.of(model.canonical(property)), model.inverse(property).stream())
        .map(byProperty::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseGet(() -> Score.of(label(property), List.of(), List.of()));
  }

  /** A table of the scores for people, and up to so many differences of each kind. */
  public String summary(int differences) {
    List<Score> details =
        Stream.of(byClass.values(), List.of(groupings), byProperty.values())
            .flatMap(Collection::stream)
            .filter(each -> each.inResult() + each.inGold() > 0)
            .toList();
    StringBuilder text = new StringBuilder("verified    result      gold  precision   recall\n");
    text.append(entities.row());
    details.forEach(each -> text.append(each.row()));
    text.append("Accuracy, as verified over verified and unverified, is the precision.\n");
    for (Score each : details) {
      list(text, "Only in the result: " + each.label(), each.unverified(), differences);
      list(text, "Only in the gold dataset: " + each.label(), each.missed(), differences);
    }
    return text.toString();
  }

  private static void list(StringBuilder text, String heading, List<String> items, int most) {
    if (!items.isEmpty() && most > 0) {
      text.append('\n')
          .append(heading)
          .append(items.size() > most ? " (" + most + " of " + items.size() + ")" : "")
          .append('\n');
      items.stream().limit(most).forEach(item -> text.append("  ").append(item).append('\n'));
    }
  }

  @Override
  public String toString() {
    return summary(0);
  }
}
