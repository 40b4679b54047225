package org.bibmodels.mapping.rdabibframe;

import java.util.Optional;
import org.bibmodels.mapping.Strategy;

/** Which {@code bf:Work}s are taken for Expressions of one RDA Work. Immutable. */
public final class Grouping implements Strategy {
  final boolean weighsEvidence;
  final Optional<WorkKey> key;

  private Grouping(boolean weighsEvidence, Optional<WorkKey> key) {
    this.weighsEvidence = weighsEvidence;
    this.key = key;
  }

  /**
   * Those joined by {@code hasExpression}, {@code translation} or {@code otherEdition}, in either
   * direction and in any spelling. The default.
   */
  public static Grouping links() {
    return new Grouping(false, Optional.empty());
  }

  /**
   * Those joined by links, and those whose identifiers, creators and titles agree while nothing
   * else conflicts.
   */
  public static Grouping keys() {
    return new Grouping(true, Optional.empty());
  }

  /** Those joined by links or by the given key. */
  public static Grouping keys(WorkKey key) {
    return links().plus(key);
  }

  /** Those that this grouping joins, and those that share a key, whatever speaks against them. */
  public Grouping plus(WorkKey other) {
    return new Grouping(
        weighsEvidence, key.map(own -> own.plus(other)).or(() -> Optional.of(other)));
  }

  @Override
  public boolean needsAllRecords() {
    return weighsEvidence || key.isPresent();
  }

  /** The name in reports. */
  public String name() {
    return key.isEmpty()
        ? (weighsEvidence ? "keys" : "links")
        : weighsEvidence ? "keys plus custom" : "keys (custom)";
  }

  @Override
  public String toString() {
    return name();
  }
}
