package org.bibmodels.core.io;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** In an envelope of any make, finds the elements that hold no record where their like do. */
final class EmptyHolders {
  private record Open(String path, long line, long recordsBefore) {}

  private static final int MOST_PATHS = 10_000;

  private final Deque<Open> open = new ArrayDeque<>();
  private final Set<String> holders = new HashSet<>();
  private final Map<String, Long> firstLines = new LinkedHashMap<>();
  private final Multiset<String> empty = HashMultiset.create();

  void start(String name, long line, long records) {
    open.push(new Open((open.isEmpty() ? "" : open.element().path()) + "/" + name, line, records));
  }

  void end(long records) {
    Open ended = open.pop();
    if (records > ended.recordsBefore()) {
      holders.add(ended.path());
    } else if (firstLines.size() < MOST_PATHS || empty.contains(ended.path())) {
      firstLines.putIfAbsent(ended.path(), ended.line());
      empty.add(ended.path());
    }
  }

  void report(Reading reading) {
    firstLines.forEach(
        (path, line) -> {
          if (holders.contains(path)) {
            reading.line = line;
            reading.repaired(
                "record-skipped",
                "no RDF is in " + empty.count(path) + " of the elements " + Reading.excerpt(path),
                "skipped them");
          }
        });
  }
}
