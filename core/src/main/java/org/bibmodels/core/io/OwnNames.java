package org.bibmodels.core.io;

import java.util.HashMap;
import java.util.Map;

/** Finds a name such as {@code #Work} that several records each mean as their own. */
final class OwnNames {
  private static final int MOST_REMEMBERED = 10_000;

  private final Map<String, Long> firstUsers = new HashMap<>();
  private long record;

  void startRecord() {
    record++;
  }

  /** Whether an earlier record had this IRI for a name of its own. */
  boolean isTaken(String reference, String resolved) {
    if (!reference.isEmpty() && !reference.startsWith("#")) {
      return false;
    }
    if (firstUsers.size() < MOST_REMEMBERED) {
      firstUsers.putIfAbsent(resolved, record);
    }
    return firstUsers.getOrDefault(resolved, record) != record;
  }
}
