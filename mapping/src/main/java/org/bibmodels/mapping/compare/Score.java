package org.bibmodels.mapping.compare;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.List;
import java.util.Locale;

/** How far a result and a gold dataset agree on one kind of thing. Immutable. */
public final class Score {
  private final String label;
  private final long verified;
  private final long inResult;
  private final long inGold;
  private final List<String> unverified;
  private final List<String> missed;

  Score(
      String label,
      long verified,
      long inResult,
      long inGold,
      Iterable<String> unverified,
      Iterable<String> missed) {
    this.label = label;
    this.verified = verified;
    this.inResult = inResult;
    this.inGold = inGold;
    this.unverified = ImmutableList.sortedCopyOf(unverified);
    this.missed = ImmutableList.sortedCopyOf(missed);
  }

  static Score of(String label, List<String> found, List<String> wanted) {
    Multiset<String> result = HashMultiset.create(found);
    Multiset<String> gold = HashMultiset.create(wanted);
    return new Score(
        label,
        Multisets.intersection(result, gold).size(),
        result.size(),
        gold.size(),
        Multisets.difference(result, gold),
        Multisets.difference(gold, result));
  }

  /** What was counted, for people. */
  public String label() {
    return label;
  }

  /** The number that both have. */
  public long verified() {
    return verified;
  }

  public long inResult() {
    return inResult;
  }

  public long inGold() {
    return inGold;
  }

  /** The share of the result that the gold dataset verifies; 1 if the result has none. */
  public double precision() {
    return inResult == 0 ? 1 : (double) verified / inResult;
  }

  /** The share of the gold dataset that the result has; 1 if the gold dataset has none. */
  public double recall() {
    return inGold == 0 ? 1 : (double) verified / inGold;
  }

  /** Zapounidou's measure: verified over verified and unverified, which equals the precision. */
  public double accuracy() {
    return precision();
  }

  /** What only the result has, for people. */
  public List<String> unverified() {
    return unverified;
  }

  /** What only the gold dataset has, for people. */
  public List<String> missed() {
    return missed;
  }

  /** Its line in a table of scores. */
  String row() {
    return String.format(
        Locale.ROOT,
        "%,8d  %,8d  %,8d  %8.1f%%  %6.1f%%  %s\n",
        verified,
        inResult,
        inGold,
        100 * precision(),
        100 * recall(),
        label);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s: %,d of %,d verified, of %,d in the gold dataset",
        label,
        verified,
        inResult,
        inGold);
  }
}
