package org.bibmodels.core.internal;

import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;

/**
 * A hash of each value that does not depend on blank node labels or statement order. A blank node's
 * hash covers what lies within a few links of it, in both directions.
 */
final class Fingerprints {
  private static final int ROUNDS = 8;

  private Fingerprints() {}

  static long[] of(
      Dictionary dictionary, int[] subjects, int[] predicates, int[] objects, int size) {
    long[] hashes = new long[dictionary.size()];
    for (int number = 0; number < hashes.length; number++) {
      hashes[number] = dictionary.isBlank(number) ? 0 : ofName(dictionary.get(number));
    }
    // What a name or a text adds to a blank node is the same in every round.
    long[] fixed = new long[hashes.length];
    IntStream.Builder links = IntStream.builder();
    for (int i = 0; i < size; i++) {
      if (dictionary.isBlank(subjects[i]) && dictionary.isBlank(objects[i])) {
        links.add(i);
      } else if (dictionary.isBlank(subjects[i])) {
        fixed[subjects[i]] += outgoing(hashes[predicates[i]], hashes[objects[i]]);
      } else if (dictionary.isBlank(objects[i])) {
        fixed[objects[i]] += incoming(hashes[predicates[i]], hashes[subjects[i]]);
      }
    }
    int[] betweenBlanks = links.build().toArray();
    long[] sums = new long[hashes.length];
    for (int round = 0; round < ROUNDS; round++) {
      System.arraycopy(fixed, 0, sums, 0, sums.length);
      for (int i : betweenBlanks) {
        sums[subjects[i]] += outgoing(hashes[predicates[i]], hashes[objects[i]]);
        sums[objects[i]] += incoming(hashes[predicates[i]], hashes[subjects[i]]);
      }
      for (int number = 0; number < hashes.length; number++) {
        if (dictionary.isBlank(number)) {
          hashes[number] = mix(sums[number]);
        }
      }
    }
    return hashes;
  }

  private static long outgoing(long predicate, long object) {
    return mix(predicate * 31 + object);
  }

  private static long incoming(long predicate, long subject) {
    return mix(predicate * 37 - subject);
  }

  private static long ofName(Value value) {
    if (value instanceof Literal text) {
      String kind = text.getLanguage().orElse(text.getDatatype().stringValue());
      return mix(((long) text.getLabel().hashCode() << 32) + kind.hashCode());
    }
    return mix(value.stringValue().hashCode());
  }

  // The finalizer of SplitMix64.
  private static long mix(long value) {
    long bits = value + 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
