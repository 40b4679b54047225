package org.bibmodels.mapping.schemaorg;

import org.bibmodels.mapping.Strategy;

/** How many levels Schema.org output has. */
public enum Layout implements Strategy {
  /**
   * A Work is a creative work, an Instance also a product model, and an Item an individual product.
   * The default.
   */
  LEVELS,
  /**
   * One self-contained description for each edition, as a web page embeds it. See {@link
   * EmbeddedJsonLd}.
   */
  FLAT
}
