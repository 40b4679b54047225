package org.bibmodels.core.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.IntToLongFunction;

/**
 * Orders blank nodes that have the same fingerprint, such as those of a title that is stated twice.
 * Which twin comes first does not matter, as long as the nodes that hang on it come first too, so
 * they are numbered by a walk along their links.
 */
final class LookAlikes {
  private record Link(long kind, int node) {}

  private LookAlikes() {}

  static void separate(Fingerprints graph, BitSet blank, long[] hashes) {
    int[] firstAlike = new int[hashes.length];
    BitSet tied = ties(blank, hashes, firstAlike);
    if (tied.isEmpty()) {
      return;
    }
    Dictionary values = graph.dictionary;
    IntToLongFunction known =
        number -> blank.get(number) ? hashes[number] : Fingerprints.fullHash(values.get(number));
    long[] finer = new long[hashes.length];
    graph.refine(tied, known, finer);
    Comparator<Integer> order =
        Comparator.<Integer>comparingLong(node -> hashes[node])
            .thenComparingLong(node -> finer[node])
            .thenComparing(node -> values.get(node).stringValue());

    ListMultimap<Integer, Link> links = ArrayListMultimap.create();
    BitSet isLinkedTo = new BitSet();
    for (int i = 0; i < graph.size; i++) {
      if (tied.get(graph.subjects[i]) && tied.get(graph.objects[i])) {
        long kind = known.applyAsLong(graph.predicates[i]);
        links.put(graph.subjects[i], new Link(kind, graph.objects[i]));
        links.put(graph.objects[i], new Link(~kind, graph.subjects[i]));
        isLinkedTo.set(graph.objects[i]);
      }
    }
    Deque<Integer> next = new ArrayDeque<>();
    tied.stream()
        .boxed()
        .sorted(Comparator.<Integer, Boolean>comparing(isLinkedTo::get).thenComparing(order))
        .forEach(next::add);
    int[] met = new int[hashes.length];
    for (Integer node = next.poll(); node != null; node = next.poll()) {
      if (tied.get(node)) {
        tied.clear(node);
        links.get(node).stream()
            .filter(link -> tied.get(link.node()))
            .sorted(Comparator.comparingLong(Link::kind).thenComparing(Link::node, order))
            .forEach(link -> next.push(link.node()));
        hashes[node] += met[firstAlike[node]]++;
      }
    }
  }

  private static BitSet ties(BitSet blank, long[] hashes, int[] firstAlike) {
    BitSet tied = new BitSet();
    // Open addressing; a slot holds a number plus one.
    int[] slots = new int[Integer.highestOneBit(blank.cardinality() + 1) * 4];
    for (int node = blank.nextSetBit(0); node >= 0; node = blank.nextSetBit(node + 1)) {
      int slot = (int) hashes[node] & (slots.length - 1);
      while (slots[slot] != 0 && hashes[slots[slot] - 1] != hashes[node]) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        slots[slot] = node + 1;
      } else {
        tied.set(node);
        tied.set(slots[slot] - 1);
      }
      firstAlike[node] = slots[slot] - 1;
    }
    return tied;
  }
}
