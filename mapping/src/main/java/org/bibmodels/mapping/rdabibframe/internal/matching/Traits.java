package org.bibmodels.mapping.rdabibframe.internal.matching;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The traits of a description, or of a cluster of them. */
final class Traits {
  /** Keeps the cost of comparing two clusters constant. */
  private static final int MOST_VALUES = 24;

  private static final int MANY_EDITIONS = 8;

  private final Map<Trait, Set<String>> values = new EnumMap<>(Trait.class);

  /** The subtitles of a novel are its publishers', and tell nothing. */
  boolean isLiterary;

  int size = 1;

  void add(Trait trait, String value) {
    Set<String> known = values.computeIfAbsent(trait, unused -> new LinkedHashSet<>(2));
    if (known.size() < MOST_VALUES) {
      known.add(value);
    }
  }

  Traits plus(Traits other) {
    Traits both = new Traits();
    for (Traits each : size >= other.size ? List.of(this, other) : List.of(other, this)) {
      each.values.forEach((trait, known) -> known.forEach(value -> both.add(trait, value)));
    }
    both.isLiterary = isLiterary || other.isLiterary;
    both.size = size + other.size;
    return both;
  }

  /** A Work with many editions has had many subtitles. */
  boolean ignoresSubtitles() {
    return isLiterary || size >= MANY_EDITIONS;
  }

  void set(Trait trait, String value) {
    values.remove(trait);
    add(trait, value);
  }

  Optional<Trait> conflictWith(Traits other, Set<Trait> overruled) {
    for (Map.Entry<Trait, Set<String>> each : values.entrySet()) {
      Trait trait = each.getKey();
      Set<String> others = other.values.get(trait);
      if (others != null
          && !overruled.contains(trait)
          && !(trait == Trait.SUBTITLE && (ignoresSubtitles() || other.ignoresSubtitles()))
          && each.getValue().stream()
              .noneMatch(own -> others.stream().anyMatch(value -> trait.agree(own, value)))) {
        return Optional.of(trait);
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return values + (isLiterary ? "" : " ");
  }
}
