package org.bibmodels.mapping;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of each statement of a dataset, by position. The best of several claims counts. */
final class Ledger {
  private static final Outcome[] OUTCOMES = Outcome.values();

  private final byte[] outcomes;
  private final @Nullable String[] strategies;

  Ledger(int size, Outcome initial) {
    outcomes = new byte[size];
    strategies = new String[size];
    Arrays.fill(outcomes, code(initial));
  }

  @SuppressWarnings(
      "EnumOrdinal") // Never stored; a byte for each statement keeps the ledger small.
  private static byte code(Outcome outcome) {
    return (byte) outcome.ordinal();
  }

  Outcome outcome(int position) {
    return OUTCOMES[outcomes[position]];
  }

  /** The strategy that suppressed a statement; of several, the first in the alphabet. */
  String strategy(int position) {
    return requireNonNullElse(strategies[position], "");
  }

  void claim(int position, Outcome outcome, @Nullable String strategy) {
    outcomes[position] = (byte) Math.min(outcomes[position], code(outcome));
    String earlier = strategies[position];
    if (strategy != null
        && !strategy.isEmpty()
        && (earlier == null || strategy.compareTo(earlier) < 0)) {
      strategies[position] = strategy;
    }
  }

  /**
   * The outcomes after a further step. A statement fares no better than the best of what was
   * written for it.
   *
   * @param traces the positions in the next step's input that each statement led to
   */
  Ledger followedBy(Ledger next, ListMultimap<Integer, Integer> traces) {
    Ledger both = new Ledger(outcomes.length, Outcome.UNMAPPED);
    for (int position = 0; position < outcomes.length; position++) {
      List<Integer> successors = traces.get(position);
      if (successors.isEmpty()) {
        both.claim(position, outcome(position), strategies[position]);
      }
      for (int successor : successors) {
        Outcome worse = OUTCOMES[Math.max(outcomes[position], next.outcomes[successor])];
        both.claim(position, worse, next.strategies[successor]);
      }
    }
    return both;
  }
}
