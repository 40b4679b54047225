package org.bibmodels.core.internal;

import java.util.BitSet;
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
      Dictionary dictionary,
      BitSet blankNodes,
      int[] subjects,
      int[] predicates,
      int[] objects,
      int size) {
    long[] hashes = new long[dictionary.size()];
    boolean[] blank = new boolean[hashes.length];
    for (int number = 0; number < hashes.length; number++) {
      blank[number] = blankNodes.get(number);
      hashes[number] = blank[number] ? 0 : ofName(dictionary.get(number));
    }
    long[] sums = new long[hashes.length];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < size; i++) {
        if (blank[subjects[i]]) {
          sums[subjects[i]] += mix(hashes[predicates[i]] * 31 + hashes[objects[i]]);
        }
        if (blank[objects[i]]) {
          sums[objects[i]] += mix(hashes[predicates[i]] * 37 - hashes[subjects[i]]);
        }
      }
      for (int number = 0; number < hashes.length; number++) {
        if (blank[number]) {
          hashes[number] = mix(sums[number]);
          sums[number] = 0;
        }
      }
    }
    return hashes;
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
