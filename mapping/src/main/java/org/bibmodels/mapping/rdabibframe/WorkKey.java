package org.bibmodels.mapping.rdabibframe;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.Set;
import java.util.function.Predicate;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.mapping.rdabibframe.internal.matching.CreatorTitleKey;

/**
 * Recognizes one Work in descriptions that do not link to each other. Must be a pure function.
 *
 * <pre>{@code
 * WorkKey sameAuthority = work -> work.sameAs().stream().map(Value::stringValue).collect(toSet());
 * BibframeToRda.builder().grouping(Grouping.keys(sameAuthority));
 * }</pre>
 */
@FunctionalInterface
public interface WorkKey {
  /**
   * The keys of a description. Those that share a key become one RDA Work, and the report quotes
   * the key as its evidence. No key means no join. If a group's Hubs have keys, the keys of its
   * other members never join it to another group with such Hubs.
   *
   * @param work a {@code bf:Work}, or a {@code bf:Hub} viewed as one
   */
  Set<String> keysOf(BfWork work);

  /** Joins descriptions that agree in either key. */
  default WorkKey plus(WorkKey other) {
    return work -> Sets.union(keysOf(work), other.keysOf(work));
  }

  /** Joins only descriptions that agree in both keys. */
  default WorkKey and(WorkKey other) {
    return work ->
        Sets.cartesianProduct(keysOf(work), other.keysOf(work)).stream()
            .map(both -> String.join(" & ", both))
            .collect(toSet());
  }

  /** This key for the descriptions that have one, and the other for the rest. */
  default WorkKey orElse(WorkKey other) {
    return work -> {
      Set<String> keys = keysOf(work);
      return keys.isEmpty() ? other.keysOf(work) : keys;
    };
  }

  /** This key for some descriptions, and none for the rest. */
  default WorkKey when(Predicate<BfWork> condition) {
    return work -> condition.test(work) ? keysOf(work) : Set.of();
  }

  /**
   * This key with a name in front. The report then says which of several keys made a join, and
   * equal texts from different keys do not join.
   */
  default WorkKey named(String name) {
    return work -> keysOf(work).stream().map(key -> name + ": " + key).collect(toSet());
  }

  /**
   * The primary contributor and the title, without regard to Unicode form, case, diacritics, ISBD
   * punctuation and leading articles. A description with no primary contributor, or with a
   * collective title such as "Poems", has no key.
   */
  static WorkKey creatorAndTitle() {
    return CreatorTitleKey::keysOf;
  }
}
