package org.bibmodels.mapping.frbr;

import org.bibmodels.mapping.Strategy;

/** What a translation is in the output. */
public enum Translations implements Strategy {
  /**
   * A new Expression of the same Work. Works that the input relates as translations become one. The
   * default.
   */
  REALIZATION,
  /** A new Work. In FRBRoo, an Individual Work that is a member of the original's Complex Work. */
  DERIVATION
}
