package org.bibmodels.core.internal;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Sorts buffered triples into the canonical order of a {@link TripleIndex}, dropping repeats. */
final class IndexLayout {
  private static final int FEW = 128;
  private static final int SUBJECTS_AT_ONCE = 1 << 14;

  private final TripleBuffer buffer;
  private final Dictionary dictionary;
  private long[] fingerprints = {};

  IndexLayout(TripleBuffer buffer) {
    this.buffer = buffer;
    this.dictionary = buffer.dictionary;
  }

  TripleIndex build() {
    int[] predicateOrder = predicateOrder();
    int[] starts = TripleIndex.startsOf(buffer.subjects, buffer.size, dictionary.size());
    long[] pairs = pairsBySubject(starts, predicateOrder);

    int[] subjects = new int[buffer.size];
    int[] predicates = new int[buffer.size];
    int[] objects = new int[buffer.size];
    int[] first = new int[dictionary.size()];
    int[] count = new int[dictionary.size()];
    int size = 0;
    for (int subject = 0; subject < dictionary.size(); subject++) {
      first[subject] = size;
      Arrays.sort(pairs, starts[subject], starts[subject + 1]);
      for (int i = starts[subject]; i < starts[subject + 1]; i++) {
        if (i == starts[subject] || pairs[i] != pairs[i - 1]) {
          subjects[size] = subject;
          predicates[size] = predicateOrder[(int) (pairs[i] >>> 32)];
          objects[size++] = (int) pairs[i];
        }
      }
      count[subject] = size - first[subject];
    }
    if (dictionary.hasBlank()) {
      fingerprints =
          new Fingerprints(dictionary, subjects, predicates, objects, size).ofBlankNodes();
    }
    return inSubjectOrder(predicateOrder, predicates, objects, first, count, size);
  }

  private int[] predicateOrder() {
    BitSet used = new BitSet();
    for (int i = 0; i < buffer.size; i++) {
      used.set(buffer.predicates[i]);
    }
    int[] order = used.stream().toArray();
    sort(order, 0, order.length);
    int type = dictionary.find(RDF.TYPE);
    for (int i = order.length - 1; i > 0; i--) {
      if (order[i] == type) {
        order[i] = order[i - 1];
        order[i - 1] = type;
      }
    }
    return order;
  }

  /** Each triple as its predicate's rank and its object, gathered by subject. */
  private long[] pairsBySubject(int[] starts, int[] predicateOrder) {
    int[] rank = new int[dictionary.size()];
    for (int i = 0; i < predicateOrder.length; i++) {
      rank[predicateOrder[i]] = i;
    }
    int[] next = starts.clone();
    long[] pairs = new long[buffer.size];
    for (int i = 0; i < buffer.size; i++) {
      pairs[next[buffer.subjects[i]]++] =
          (long) rank[buffer.predicates[i]] << 32 | buffer.objects[i];
    }
    return pairs;
  }

  private TripleIndex inSubjectOrder(
      int[] predicateOrder, int[] predicates, int[] objects, int[] first, int[] count, int size) {
    int[] order = subjectOrder(count);
    int[] sortedSubjects = new int[size];
    int[] sortedPredicates = new int[size];
    int[] sortedObjects = new int[size];
    int position = 0;
    for (int subject : order) {
      int end = position + count[subject];
      Arrays.fill(sortedSubjects, position, end, subject);
      System.arraycopy(predicates, first[subject], sortedPredicates, position, count[subject]);
      System.arraycopy(objects, first[subject], sortedObjects, position, count[subject]);
      first[subject] = position;
      position = end;
    }
    List<List<Integer>> shares = Lists.partition(Ints.asList(order), SUBJECTS_AT_ONCE);
    Worker.share(
        shares.size(),
        shares.size() < 2 ? 1 : Runtime.getRuntime().availableProcessors(),
        share -> {
          for (int subject : shares.get(share)) {
            sortObjects(
                sortedPredicates, sortedObjects, first[subject], first[subject] + count[subject]);
          }
        });
    return new TripleIndex(
        dictionary,
        sortedSubjects,
        sortedPredicates,
        sortedObjects,
        order,
        predicateOrder,
        first,
        count);
  }

  private void sortObjects(int[] predicates, int[] objects, int start, int end) {
    for (int run = start, position = start; position < end; run = position) {
      while (position < end && predicates[position] == predicates[run]) {
        position++;
      }
      sort(objects, run, position);
    }
  }

  private int[] subjectOrder(int[] count) {
    int[] named =
        IntStream.range(0, count.length)
            .filter(value -> count[value] > 0 && !dictionary.isBlank(value))
            .toArray();
    sort(named, 0, named.length);
    // Most subjects are blank. Sorting them as plain numbers leaves only the ties to compare in
    // full.
    long[] keys =
        IntStream.range(0, count.length)
            .filter(value -> count[value] > 0 && dictionary.isBlank(value))
            .mapToLong(value -> (fingerprints[value] & -1L << 32) | value)
            .toArray();
    Arrays.sort(keys);
    int[] order = Arrays.copyOf(named, named.length + keys.length);
    for (int i = 0, run = 0; i < keys.length; i++) {
      order[named.length + i] = (int) keys[i];
      if (i + 1 == keys.length || keys[i + 1] >> 32 != keys[i] >> 32) {
        sort(order, named.length + run, named.length + i + 1);
        run = i + 1;
      }
    }
    return order;
  }

  private void sort(int[] values, int from, int to) {
    if (to - from <= FEW) {
      // The properties of a record come nearly in order.
      for (int i = from + 1; i < to; i++) {
        int value = values[i];
        int place = i;
        if (compare(values[i - 1], value) > 0) {
          place = from;
          for (int high = i - 1; place < high; ) {
            int middle = (place + high) >>> 1;
            if (compare(values[middle], value) > 0) {
              high = middle;
            } else {
              place = middle + 1;
            }
          }
        }
        System.arraycopy(values, place, values, place + 1, i - place);
        values[place] = value;
      }
      return;
    }
    Integer[] boxed = new Integer[to - from];
    Arrays.setAll(boxed, i -> values[from + i]);
    Arrays.sort(boxed, this::compare);
    for (int i = 0; i < boxed.length; i++) {
      values[from + i] = boxed[i];
    }
  }

  private int compare(int left, int right) {
    if (!dictionary.isBlank(left) || !dictionary.isBlank(right)) {
      return ValueOrder.compare(dictionary.get(left), dictionary.get(right));
    }
    return Long.compare(fingerprints[left], fingerprints[right]);
  }
}
