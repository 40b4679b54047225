package org.bibmodels.mapping.wemi;

import java.util.List;
import org.bibmodels.rda.RdaManifestation;

/** An edition: all the carriers that share content and form. */
public final class Manifestation extends Level<RdaManifestation> {
  Manifestation(Catalogue catalogue, RdaManifestation rda) {
    super(catalogue, rda);
  }

  /** Several for an aggregate. */
  public List<Expression> expressions() {
    return catalogue.view(rda().expressionManifested(), Expression::new);
  }

  public List<Item> items() {
    return catalogue.view(rda().exemplarOfManifestation(), Item::new);
  }
}
