package org.bibmodels.mapping.rdabibframe.internal.matching;

/**
 * Two descriptions that were joined, or nearly.
 *
 * @param against what kept them apart; empty for a join
 */
public record Match(
    Kind kind, Evidence evidence, String firstLabel, String secondLabel, String against) {
  /** What is matched. */
  public enum Kind {
    WORK,
    AGENT
  }

  public boolean isJoin() {
    return against.isEmpty();
  }
}
