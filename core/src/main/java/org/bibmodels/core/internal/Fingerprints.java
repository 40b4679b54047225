package org.bibmodels.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;

/**
 * A hash of each blank node that does not depend on labels or statement order. It covers what lies
 * within a few links of the node, in both directions.
 */
final class Fingerprints {
  private static final int ROUNDS = 8;

  final Dictionary dictionary;
  final int[] subjects;
  final int[] predicates;
  final int[] objects;
  final int size;

  Fingerprints(Dictionary dictionary, int[] subjects, int[] predicates, int[] objects, int size) {
    this.dictionary = dictionary;
    this.subjects = subjects;
    this.predicates = predicates;
    this.objects = objects;
    this.size = size;
  }

  /** By number in the dictionary. Nodes that look alike are told apart by {@link LookAlikes}. */
  long[] ofBlankNodes() {
    long[] hashes = new long[dictionary.size()];
    BitSet blank = new BitSet(hashes.length);
    for (int number = 0; number < hashes.length; number++) {
      if (dictionary.isBlank(number)) {
        blank.set(number);
      } else {
        hashes[number] = quickHash(dictionary.get(number));
      }
    }
    refine(blank, number -> hashes[number], hashes);
    LookAlikes.separate(this, blank, hashes);
    return hashes;
  }

  /** Fills in the hashes of some nodes from those of all other values. */
  void refine(BitSet nodes, IntToLongFunction known, long[] hashes) {
    // What a name or a text adds to a node is the same in every round.
    long[] fixed = new long[hashes.length];
    IntStream.Builder links = IntStream.builder();
    for (int i = 0; i < size; i++) {
      if (nodes.get(subjects[i]) && nodes.get(objects[i])) {
        links.add(i);
      } else if (nodes.get(subjects[i])) {
        fixed[subjects[i]] +=
            outgoing(known.applyAsLong(predicates[i]), known.applyAsLong(objects[i]));
      } else if (nodes.get(objects[i])) {
        fixed[objects[i]] +=
            incoming(known.applyAsLong(predicates[i]), known.applyAsLong(subjects[i]));
      }
    }
    int[] between = links.build().toArray();
    long[] linking =
        IntStream.of(between).mapToLong(i -> known.applyAsLong(predicates[i])).toArray();
    int[] numbers = nodes.stream().toArray();
    long[] sums = new long[hashes.length];
    for (int round = 0; round < ROUNDS; round++) {
      for (int link = 0; link < between.length; link++) {
        int i = between[link];
        sums[subjects[i]] += outgoing(linking[link], hashes[objects[i]]);
        sums[objects[i]] += incoming(linking[link], hashes[subjects[i]]);
      }
      for (int number : numbers) {
        hashes[number] = mix(fixed[number] + sums[number]);
        sums[number] = 0;
      }
    }
  }

  private static long outgoing(long predicate, long object) {
    return mix(predicate * 31 + object);
  }

  private static long incoming(long predicate, long subject) {
    return mix(predicate * 37 - subject);
  }

  private static long quickHash(Value value) {
    return value instanceof Literal text
        ? mix(((long) text.getLabel().hashCode() << 32) + kindOf(text).hashCode())
        : mix(value.stringValue().hashCode());
  }

  /** Of an IRI or a literal. Unlike {@link String#hashCode}, it tells "Aa" from "BB". */
  static long fullHash(Value value) {
    long hash = fullHash(value.stringValue());
    return value instanceof Literal text ? mix(hash) + fullHash(kindOf(text)) : hash;
  }

  private static long fullHash(String text) {
    return Hashing.farmHashFingerprint64().hashBytes(text.getBytes(UTF_8)).asLong();
  }

  private static String kindOf(Literal text) {
    return text.getLanguage().orElse(text.getDatatype().stringValue());
  }

  // The finalizer of SplitMix64.
  static long mix(long value) {
    long bits = value + 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
