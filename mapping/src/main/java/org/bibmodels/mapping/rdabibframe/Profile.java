package org.bibmodels.mapping.rdabibframe;

import org.bibmodels.mapping.Strategy;

/** Which BIBFRAME to write, and the default strategies that go with it. */
public enum Profile implements Strategy {
  /**
   * BIBFRAME 3 terms, with Hubs. Where BIBFRAME is less exact than RDA, the output also names the
   * RDA element, so that it converts back intact.
   */
  CURRENT,
  /**
   * BIBFRAME 2.0 terms, as in Zapounidou's mapping of 2020: Expressions are chained, relationships
   * between Works are suppressed, and the others take the nearest direct property.
   */
  CLASSIC
}
