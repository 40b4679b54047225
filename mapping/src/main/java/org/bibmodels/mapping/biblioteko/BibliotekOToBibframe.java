package org.bibmodels.mapping.biblioteko;

import java.util.Map;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.biblioteko.BibliotekO;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.biblioteko.internal.FromBibliotekO;
import org.bibmodels.mapping.biblioteko.internal.Vocabulary;
import org.bibmodels.mapping.internal.bibframe.ToBibframeBuilder;

/** The mapping from bibliotek-o to current BIBFRAME. Works, Instances and Items keep their IRIs. */
public final class BibliotekOToBibframe {
  private BibliotekOToBibframe() {}

  public static Mapping defaults() {
    return builder().build();
  }

  public static MappingBuilder<?> builder() {
    return new ToBibframeBuilder(
        BibliotekO.ontology(),
        Vocabulary.TABLE,
        table ->
            Planner.oneToOne(Map.of(BF.WORK, BF.WORK, BF.INSTANCE, BF.INSTANCE, BF.ITEM, BF.ITEM)),
        table -> new FromBibliotekO(table).rules());
  }
}
