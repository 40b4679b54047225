package org.bibmodels.marc.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.stream.LongStream;

/** The fingerprints of the names that records have taken, in 10 to 20 bytes each. */
final class SeenNames {
  private long[] slots = new long[16];
  private int size;

  /** Returns whether the name is new. */
  boolean add(String name) {
    if (size * 5L > slots.length * 4L) {
      long[] old = slots;
      slots = new long[old.length * 2];
      LongStream.of(old).filter(each -> each != 0).forEach(each -> slots[slotOf(each)] = each);
    }
    long fingerprint = Hashing.farmHashFingerprint64().hashBytes(name.getBytes(UTF_8)).asLong() | 1;
    int slot = slotOf(fingerprint);
    if (slots[slot] != 0) {
      return false;
    }
    slots[slot] = fingerprint;
    size++;
    return true;
  }

  private int slotOf(long fingerprint) {
    int slot = (int) (fingerprint >>> 32) & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] != fingerprint) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
