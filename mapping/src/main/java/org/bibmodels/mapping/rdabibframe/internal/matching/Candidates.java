package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * Chooses the pairs to weigh among descriptions that share a key, so that their number grows
 * linearly.
 */
final class Candidates<P extends Profile> {
  private static final int MOST_FOR_ALL_PAIRS = 24;
  private static final int NEIGHBOURS = 4;

  private final BiFunction<P, P, Optional<Evidence>> weighing;
  private final Set<Long> seen = new HashSet<>();
  private final SortedMap<Long, Evidence> found = new TreeMap<>();

  Candidates(BiFunction<P, P, Optional<Evidence>> weighing) {
    this.weighing = weighing;
  }

  /**
   * Of those that read alike one stands for all. Among many kinds, each meets only its neighbours
   * and the commonest.
   */
  void addAmong(Collection<P> sharing) {
    if (sharing.size() < 2) {
      return;
    }
    List<List<P>> alike =
        new ArrayList<>(
            sharing.stream()
                .collect(groupingBy(Profile::signature, TreeMap::new, toList()))
                .values());
    P commonest = Collections.max(alike, Comparator.comparingInt(List::size)).get(0);
    int reach = alike.size() <= MOST_FOR_ALL_PAIRS ? alike.size() : NEIGHBOURS;
    for (int i = 0; i < alike.size(); i++) {
      List<P> same = alike.get(i);
      for (int k = 1; k < same.size(); k++) {
        add(same.get(k - 1), same.get(k));
      }
      alike
          .subList(i + 1, Math.min(alike.size(), i + 1 + reach))
          .forEach(others -> add(same.get(0), others.get(0)));
      add(commonest, same.get(0));
    }
  }

  void add(P one, P other) {
    P first = one.rank < other.rank ? one : other;
    P second = one.rank < other.rank ? other : one;
    // Mixed, as the hash of a Long would be the same for many pairs of neighbours.
    long pair = (long) first.rank << 32 | second.rank;
    if (one.rank != other.rank && seen.add(pair * 0x9E3779B97F4A7C15L)) {
      weighing.apply(first, second).ifPresent(evidence -> found.put(pair, evidence));
    }
  }

  /** In the order of the descriptions. */
  List<Evidence> evidence() {
    return List.copyOf(found.values());
  }
}
