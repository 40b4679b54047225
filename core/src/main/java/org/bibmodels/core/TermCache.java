package org.bibmodels.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;

/**
 * Remembers an answer for each term. Thread-safe. Most questions come with one of a few strings,
 * which are recognized without comparing them.
 */
final class TermCache<V> {
  // Final fields make an answer safe to share without a lock.
  private record Answer<V>(String term, V value) {}

  private static final int RECENT = 1 << 12;

  private final Function<IRI, V> question;
  private final Map<IRI, V> known = new ConcurrentHashMap<>();

  @SuppressWarnings("unchecked") // It holds only answers of this cache.
  private final @Nullable Answer<V>[] recent = (Answer<V>[]) new Answer<?>[RECENT];

  TermCache(Function<IRI, V> question) {
    this.question = question;
  }

  @SuppressWarnings("ReferenceEquality") // An equal object is found in the map.
  V get(IRI term) {
    int slot = term.hashCode() & (RECENT - 1);
    Answer<V> last = recent[slot];
    return last != null && last.term() == term.stringValue()
        ? last.value()
        : lookUp(term, slot, last == null);
  }

  private V lookUp(IRI term, int slot, boolean isFree) {
    V value = known.get(term);
    if (value == null) {
      value = question.apply(term);
      if (known.size() < Ontology.CACHE_LIMIT) {
        known.put(term, value);
      }
    }
    // Two terms that share a slot must not have the threads write to it all the time.
    if (isFree || ThreadLocalRandom.current().nextInt(64) == 0) {
      recent[slot] = new Answer<>(term.stringValue(), value);
    }
    return value;
  }
}
