package org.bibmodels.core.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;

/** Numbers RDF values from 0, holding one object for each distinct value. */
public final class Dictionary {
  static final String NO_QUOTED_TRIPLES = "RDF-star quoted triples are not supported: %s";

  private Value[] values;
  private int[] hashes;
  // Open addressing. A slot's low bits hold a number plus one, and its other bits are the hash's.
  private int[] slots;
  private final BitSet blank;
  private int size;

  Dictionary(int expected) {
    values = new Value[expected + 8];
    hashes = new int[values.length];
    slots = new int[Integer.highestOneBit(values.length) * 4];
    blank = new BitSet();
  }

  public Dictionary(Dictionary other) {
    values = other.values.clone();
    hashes = other.hashes.clone();
    slots = other.slots.clone();
    blank = (BitSet) other.blank.clone();
    size = other.size;
  }

  public int size() {
    return size;
  }

  public Value get(int number) {
    return values[number];
  }

  /** Tells a blank node without a trip to its object. */
  public boolean isBlank(int number) {
    return blank.get(number);
  }

  boolean hasBlank() {
    return !blank.isEmpty();
  }

  /** The number of a value, or -1. */
  public int find(Value value) {
    int own = NumberedValues.numberOf(value);
    return own >= 0 && own < size && isOwn(own, value)
        ? own
        : numberIn(slots[slotOf(value, spread(hashOf(value)))]);
  }

  /** The number of a value, which is added if it is new. */
  public int intern(Value value) {
    int hash = hashOf(value);
    int slot = slotOf(value, spread(hash));
    if (slots[slot] != 0) {
      return numberIn(slots[slot]);
    }
    checkArgument(!value.isTriple(), NO_QUOTED_TRIPLES, value);
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
      hashes = Arrays.copyOf(hashes, values.length);
    }
    values[size] = NumberedValues.of(value, hash, size);
    hashes[size] = hash;
    if (value.isBNode()) {
      blank.set(size);
    }
    slots[slot] = entryFor(size++);
    if (size * 5L > slots.length * 3L) {
      grow();
    }
    return size - 1;
  }

  /** A literal's own hash is its label's, and one label may come with hundreds of datatypes. */
  private static int hashOf(Value value) {
    return value.isLiteral()
        ? value.hashCode() + ((Literal) value).getDatatype().hashCode()
        : value.hashCode();
  }

  private int entryFor(int number) {
    return (spread(hashes[number]) & ~(slots.length - 1)) | (number + 1);
  }

  private int numberIn(int entry) {
    return (entry & (slots.length - 1)) - 1;
  }

  private int slotOf(Value value, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (int found = slots[slot]; found != 0; found = slots[slot]) {
      if (((found ^ hash) & ~mask) == 0 && values[numberIn(found)].equals(value)) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  @SuppressWarnings("ReferenceEquality") // Most lookups are of this dictionary's own objects.
  private boolean isOwn(int number, Value value) {
    return values[number] == value;
  }

  private void grow() {
    slots = new int[slots.length * 2];
    int mask = slots.length - 1;
    for (int number = 0; number < size; number++) {
      int slot = spread(hashes[number]) & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = entryFor(number);
    }
  }

  private static int spread(int hash) {
    int mixed = hash * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }
}
