package org.bibmodels.mapping.rdabibframe;

import static java.util.Objects.requireNonNull;

import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.rdabibframe.internal.torda.BibframePlanner;

/** Which {@code bf:Work}s are taken for Expressions of one RDA Work. Immutable. */
public final class Grouping implements Strategy {
  private final String name;
  private final WorkKey key;
  private final boolean joins;

  private Grouping(String name, WorkKey key, boolean joins) {
    this.name = name;
    this.key = key;
    this.joins = joins;
  }

  /**
   * Those joined by {@code hasExpression}, {@code translation} or {@code otherEdition}, in either
   * direction and in any spelling. The default.
   */
  public static Grouping links() {
    return new Grouping("links", WorkKey.creatorAndTitle(), false);
  }

  /** Those joined by links or by {@link WorkKey#creatorAndTitle()}. */
  public static Grouping keys() {
    return new Grouping("keys", WorkKey.creatorAndTitle(), true);
  }

  /** Those joined by links or by the given key. */
  public static Grouping keys(WorkKey key) {
    return new Grouping("keys (custom)", requireNonNull(key), true);
  }

  /** The name in reports. */
  public String name() {
    return name;
  }

  Planner planner() {
    return BibframePlanner.of(key::keysOf, joins);
  }

  @Override
  public String toString() {
    return name;
  }
}
