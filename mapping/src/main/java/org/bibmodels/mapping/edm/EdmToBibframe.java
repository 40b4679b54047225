package org.bibmodels.mapping.edm;

import org.bibmodels.edm.Europeana;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.edm.internal.EdmImport;
import org.bibmodels.mapping.internal.bibframe.ToBibframeBuilder;

/**
 * The mapping from EDM, in any of its patterns, to BIBFRAME. Each provided object becomes an
 * Instance with its IRI and a Work, with all that its proxies say. Each provider's aggregation
 * becomes an Item.
 */
public final class EdmToBibframe {
  private EdmToBibframe() {}

  public static Mapping defaults() {
    return builder().build();
  }

  public static MappingBuilder<?> builder() {
    return new ToBibframeBuilder(
        Europeana.ontology(),
        EdmImport.TABLE,
        EdmImport::new,
        table -> new EdmImport(table).rules());
  }
}
