package org.bibmodels.mapping.sources;

import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.sources.internal.Sources;

/**
 * The mapping from Dublin Core with BIBO to BIBFRAME. Each record becomes an Instance with its IRI,
 * and has a Work of its own. A publisher's profile, such as lobid's, is in the {@link
 * org.bibmodels.mapping.Registry}.
 */
public final class DublinCoreToBibframe {
  private DublinCoreToBibframe() {}

  public static Mapping defaults() {
    return builder().build();
  }

  public static MappingBuilder<?> builder() {
    return Sources.ofDublinCore();
  }
}
