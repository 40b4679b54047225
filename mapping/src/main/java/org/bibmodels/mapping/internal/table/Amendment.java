package org.bibmodels.mapping.internal.table;

/** The strategy by which a rule file reaches a mapping's builder. See {@link Table}. */
public interface Amendment {
  /** The table with the file's changes. Refuses, as {@code bad-rule}, those that do not fit it. */
  Table applyTo(Table inForce);
}
