package org.bibmodels.marc;

import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.marc.internal.builtin.TableBuilder;

/**
 * MARC 21 to current BIBFRAME, shaped as the Library of Congress shapes it. A record becomes a Work
 * and an Instance, with a secondary Instance for each link and further format, and an Item for each
 * copy.
 */
public final class MarcToBibframe {
  private MarcToBibframe() {}

  public static Mapping defaults() {
    return builder().build();
  }

  public static MappingBuilder<?> builder() {
    return TableBuilder.toBibframe();
  }
}
