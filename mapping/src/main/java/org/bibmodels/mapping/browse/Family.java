package org.bibmodels.mapping.browse;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.mapping.wemi.Work;

/**
 * A Work with all that derives from it, describes it, accompanies it or continues it. Immutable.
 */
public final class Family {
  private final Set<Relationship> relationships = new LinkedHashSet<>();
  private final Map<Work, Relationship> ties = new HashMap<>();
  private final List<Work> members;

  Family(Work any, SetMultimap<Work, Relationship> byWork) {
    List<Work> kin = spread(any, byWork, new HashMap<>());
    kin.forEach(work -> relationships.addAll(byWork.get(work)));
    Set<Work> dependent =
        relationships.stream()
            .filter(Relationship::joinsTwoWorks)
            // A subject heading is no reason to put a title that is not in the catalogue first.
            .filter(
                each -> each.kinship() != Kinship.DESCRIPTION || !Labels.isMentioned(each.from()))
            .flatMap(each -> FamilyIndex.workOf(each.to()).stream())
            .collect(toSet());
    Work progenitor =
        kin.size() == 1
            ? any
            : Collections.min(
                kin,
                Comparator.<Work, Boolean>comparing(dependent::contains)
                    .thenComparing(Labels::isMentioned)
                    .thenComparingInt(work -> -byWork.get(work).size() - work.expressions().size())
                    .thenComparing(work -> work.id().stringValue()));
    members = List.copyOf(spread(progenitor, byWork, ties));
  }

  private static List<Work> spread(
      Work start, SetMultimap<Work, Relationship> byWork, Map<Work, Relationship> reachedBy) {
    List<Work> reached = new ArrayList<>(List.of(start));
    for (int i = 0; i < reached.size(); i++) {
      for (Relationship each : byWork.get(reached.get(i))) {
        Stream.of(each.from(), each.to())
            .flatMap(end -> FamilyIndex.workOf(end).stream())
            .filter(other -> !other.equals(start) && reachedBy.putIfAbsent(other, each) == null)
            .forEach(reached::add);
      }
    }
    return reached;
  }

  /**
   * The Work that depends on no other. Of several, or in a cycle, the one with the most
   * relationships and Expressions.
   */
  public Work progenitor() {
    return members.get(0);
  }

  /** The progenitor, and then the others by their distance from it. */
  public List<Work> members() {
    return members;
  }

  /**
   * The relationship by which a member hangs on one that is nearer to the progenitor; nothing for
   * the progenitor.
   */
  public Optional<Relationship> tieOf(Work member) {
    return Optional.ofNullable(ties.get(member));
  }

  /** All that join the family, also those within one Work, such as translations. */
  public List<Relationship> relationships() {
    return List.copyOf(relationships);
  }

  /** The Works, Expressions and editions as a Graphviz graph. */
  public String toDot() {
    return FamilyDot.of(this);
  }

  @Override
  public String toString() {
    return "Family of " + progenitor();
  }
}
