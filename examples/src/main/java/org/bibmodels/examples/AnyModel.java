package org.bibmodels.examples;

import java.io.PrintStream;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.mapping.wemi.Work;

/** Code that does not care which model it was given. */
public final class AnyModel {
  private AnyModel() {}

  public static Result toBibframe(Dataset catalogue) {
    return Registry.installed().convert(catalogue, Bibframe.ontology(), Clustering.chain());
  }

  public static void list(Dataset catalogue, PrintStream out) {
    for (Work work : Catalogue.of(catalogue).works()) {
      out.println(
          work.titles()
              + " by "
              + work.creators().strings()
              + " in "
              + work.manifestations().size()
              + " editions");
    }
  }
}
