package org.bibmodels.mapping;

/**
 * A choice that a mapping offers, such as a clustering. A {@link Registry} hands each strategy to
 * the mapping on the route that has its kind.
 */
public interface Strategy {
  /** Whether it compares records that have no link, and so cannot work on each record alone. */
  default boolean needsAllRecords() {
    return false;
  }
}
