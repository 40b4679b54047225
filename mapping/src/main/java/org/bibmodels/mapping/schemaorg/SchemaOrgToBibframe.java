package org.bibmodels.mapping.schemaorg;

import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.internal.bibframe.ToBibframeBuilder;
import org.bibmodels.mapping.schemaorg.internal.SchemaImport;
import org.bibmodels.schemaorg.SchemaOrg;

/**
 * The mapping from Schema.org to BIBFRAME, also in WorldCat's dialect and the draft terms of 2013.
 * A product model is an Instance and an individual product an Item. A creative work is a Work or,
 * if it has the facts of a publication, an Instance with a Work of its own.
 */
public final class SchemaOrgToBibframe {
  private SchemaOrgToBibframe() {}

  public static Mapping defaults() {
    return builder().build();
  }

  public static MappingBuilder<?> builder() {
    return new ToBibframeBuilder(
        SchemaOrg.ontology(), SchemaImport.TABLE, table -> SchemaImport::plan, SchemaImport::rules);
  }
}
