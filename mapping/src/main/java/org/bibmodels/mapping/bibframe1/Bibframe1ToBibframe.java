package org.bibmodels.mapping.bibframe1;

import org.bibmodels.bibframe.v1.Bibframe1;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.bibframe1.internal.Upgrade;
import org.bibmodels.mapping.internal.bibframe.ToBibframeBuilder;

/**
 * The upgrade from BIBFRAME 1.0 to current BIBFRAME. Authorities become agents, places and topics,
 * holdings Items, and other Annotations summaries, reviews, cover art or administrative metadata.
 * All keep their IRIs.
 */
public final class Bibframe1ToBibframe {
  private Bibframe1ToBibframe() {}

  public static Mapping defaults() {
    return builder().build();
  }

  public static MappingBuilder<?> builder() {
    return new ToBibframeBuilder(
        Bibframe1.ontology(), Upgrade.TABLE, Upgrade::new, table -> new Upgrade(table).rules());
  }
}
