package org.bibmodels.cli;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Inventory;
import org.bibmodels.rda.Rda;

/** The models by their names on the command line. */
enum ModelName {
  BIBFRAME,
  RDA;

  Binder binder() {
    return this == BIBFRAME ? Bibframe.binder() : Rda.binder();
  }

  static List<Ontology> ontologies() {
    return Stream.of(values()).map(model -> model.binder().ontology()).toList();
  }

  static ModelName detect(Dataset dataset) {
    return valueOf(Ascii.toUpperCase(Inventory.detect(dataset, ontologies()).id()));
  }
}
