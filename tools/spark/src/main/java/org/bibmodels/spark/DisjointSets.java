package org.bibmodels.spark;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import scala.Tuple2;

/** Sets of numbers that can be joined, each known by its least member. */
final class DisjointSets {
  private final Map<Long, Long> parents = new HashMap<>();

  long find(long member) {
    long root = member;
    for (long parent = parents.getOrDefault(root, root);
        parent != root;
        parent = parents.getOrDefault(root, root)) {
      long next = parents.getOrDefault(parent, parent);
      parents.put(root, next);
      root = next;
    }
    return root;
  }

  void join(long one, long other) {
    long left = find(one);
    long right = find(other);
    parents.putIfAbsent(Math.min(left, right), Math.min(left, right));
    parents.put(Math.max(left, right), Math.min(left, right));
  }

  /** Each member that was ever joined, with the least of its set. */
  Iterator<Tuple2<Long, Long>> roots() {
    return List.copyOf(parents.keySet()).stream()
        .map(each -> new Tuple2<>(each, find(each)))
        .iterator();
  }
}
