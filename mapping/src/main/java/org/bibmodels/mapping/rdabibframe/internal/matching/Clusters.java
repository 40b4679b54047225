package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.rdf4j.model.Resource;

/** Joins descriptions by their evidence, the weightiest first, unless their clusters conflict. */
final class Clusters {
  /** A cluster that is so much larger than its rival is what a doubtful description belongs to. */
  private static final int DOMINANT = 4;

  private static final int MOST_RIVALS = 8;

  private final Match.Kind kind;
  private final Partition sets;
  private final Map<Resource, Profile> profiles = new HashMap<>();
  private final Map<Resource, Traits> traits = new HashMap<>();
  private final List<Match> matches = new ArrayList<>();

  private Clusters(Match.Kind kind, Partition sets, List<? extends Profile> all) {
    this.kind = kind;
    this.sets = sets;
    for (Profile each : all) {
      profiles.put(each.id, each);
      traits.merge(sets.find(each.id), each.traits, Traits::plus);
    }
  }

  /**
   * Returns the joins, and a near miss for each two clusters that had evidence and stayed apart.
   */
  static List<Match> join(
      Match.Kind kind, Partition sets, List<? extends Profile> profiles, List<Evidence> evidence) {
    Clusters clusters = new Clusters(kind, sets, profiles);
    evidence.stream()
        .collect(groupingBy(each -> -each.weight(), TreeMap::new, toList()))
        .values()
        .forEach(clusters::joinAll);
    Set<Set<Resource>> told = new HashSet<>();
    return clusters.matches.stream()
        .filter(
            each ->
                each.isJoin()
                    || (!sets.areTogether(each.evidence().first(), each.evidence().second())
                        && told.add(
                            Set.of(
                                sets.find(each.evidence().first()),
                                sets.find(each.evidence().second())))))
        .toList();
  }

  private void joinAll(List<Evidence> equallyGood) {
    Set<Evidence> doubtful = doubtfulAmong(equallyGood);
    for (Evidence each : equallyGood) {
      if (sets.areTogether(each.first(), each.second())) {
        continue;
      }
      String against =
          objectionTo(each)
              .orElse(
                  doubtful.contains(each)
                      ? "it fits another as well, which conflicts with this one"
                      : "");
      if (against.isEmpty()) {
        Traits both = traitsOf(each.first()).plus(traitsOf(each.second()));
        sets.join(each.first(), each.second());
        traits.put(sets.find(each.first()), both);
      }
      matches.add(
          new Match(
              kind,
              each,
              requireNonNull(profiles.get(each.first())).label(),
              requireNonNull(profiles.get(each.second())).label(),
              against));
    }
  }

  private Optional<String> objectionTo(Evidence evidence) {
    return sets.areKeptApart(evidence.first(), evidence.second())
        ? Optional.of("a decision or a relationship keeps them apart")
        : traitsOf(evidence.first())
            .conflictWith(traitsOf(evidence.second()), evidence.overruled())
            .map(trait -> trait.conflict)
            .or(
                () ->
                    evidence.weight() < Evidence.ENOUGH
                        ? Optional.of("that is not enough")
                        : Optional.empty());
  }

  /**
   * The evidence that would tie one cluster to either of two that conflict, and so tells neither.
   */
  private Set<Evidence> doubtfulAmong(List<Evidence> equallyGood) {
    Map<Resource, ListMultimap<Resource, Evidence>> neighbours = new HashMap<>();
    for (Evidence each : equallyGood) {
      Resource first = sets.find(each.first());
      Resource second = sets.find(each.second());
      if (!first.equals(second) && each.overruled().isEmpty() && objectionTo(each).isEmpty()) {
        neighbours.computeIfAbsent(first, unused -> LinkedListMultimap.create()).put(second, each);
        neighbours.computeIfAbsent(second, unused -> LinkedListMultimap.create()).put(first, each);
      }
    }
    Set<Evidence> doubtful = new HashSet<>();
    for (Resource centre : neighbours.keySet()) {
      ListMultimap<Resource, Evidence> around = requireNonNull(neighbours.get(centre));
      Set<Trait> overruled =
          traitsOf(centre).ignoresSubtitles() ? Set.of(Trait.SUBTITLE) : Set.of();
      List<Resource> largest =
          around.keySet().stream()
              .sorted(Comparator.comparingInt(root -> -traitsOf(root).size))
              .limit(MOST_RIVALS)
              .toList();
      for (Resource one : around.keySet()) {
        if (largest.stream()
            .anyMatch(
                rival ->
                    traitsOf(one).size < DOMINANT * traitsOf(rival).size
                        && traitsOf(one).conflictWith(traitsOf(rival), overruled).isPresent())) {
          doubtful.addAll(around.get(one));
        }
      }
    }
    return doubtful;
  }

  private Traits traitsOf(Resource member) {
    return requireNonNull(traits.get(sets.find(member)));
  }
}
