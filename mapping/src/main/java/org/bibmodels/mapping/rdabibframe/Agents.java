package org.bibmodels.mapping.rdabibframe;

import org.bibmodels.mapping.Strategy;

/** Which agents of BIBFRAME records are taken for one in RDA. */
public enum Agents implements Strategy {
  /** Those of one name in the records of one Work. The default. */
  WORK,

  /**
   * Also those in the whole catalogue that have one identifier, one name and the same dates, or a
   * body's distinctive name.
   */
  CATALOGUE;

  @Override
  public boolean needsAllRecords() {
    return this == CATALOGUE;
  }
}
