package org.bibmodels.mapping.frbr;

import org.bibmodels.mapping.Strategy;

/** How much of FRBRoo or LRMoo to write. */
public enum View implements Strategy {
  /**
   * The entities and the events that made them, which alone can hold creators, dates and places.
   * The default.
   */
  EVENTS,
  /** The entities alone. What only an event could hold is reported as suppressed. */
  STATIC
}
