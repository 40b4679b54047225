package org.bibmodels.mapping.wemi;

import java.util.List;
import org.bibmodels.rda.RdaItem;

/** One copy of a Manifestation. */
public final class Item extends Level<RdaItem> {
  Item(Catalogue catalogue, RdaItem rda) {
    super(catalogue, rda);
  }

  /** Several for copies that are bound together. */
  public List<Manifestation> manifestations() {
    return catalogue.view(rda().manifestationExemplified(), Manifestation::new);
  }
}
