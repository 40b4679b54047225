package org.bibmodels.marc;

import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.marc.internal.builtin.TableBuilder;

/**
 * BIBFRAME to MARC 21: a record for each Instance, with its Work and its Items. {@link Marc#write}
 * writes the result.
 */
public final class BibframeToMarc {
  private BibframeToMarc() {}

  public static Mapping defaults() {
    return builder().build();
  }

  public static MappingBuilder<?> builder() {
    return TableBuilder.toMarc();
  }
}
