package org.bibmodels.marc.internal.builtin;

import org.bibmodels.core.spi.PlainBinder;
import org.bibmodels.mapping.Extension;
import org.bibmodels.mapping.Registry;
import org.bibmodels.marc.internal.MarcTerms;

/** Registers MARC beside BIBFRAME, from where every other model is reached. */
public final class MarcExtension implements Extension {
  @Override
  public void register(Registry.Builder registry) {
    registry
        .model("marc", () -> PlainBinder.of(MarcTerms.ONTOLOGY))
        .mapping("marc", "bibframe", TableBuilder::toBibframe)
        .mapping("bibframe", "marc", TableBuilder::toMarc);
  }
}
