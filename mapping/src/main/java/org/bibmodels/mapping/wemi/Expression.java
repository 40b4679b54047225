package org.bibmodels.mapping.wemi;

import java.util.List;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.rda.RdaAgent;
import org.bibmodels.rda.RdaExpression;
import org.eclipse.rdf4j.model.Value;

/** One text, performance or other realization of a Work. */
public final class Expression extends Level<RdaExpression> {
  Expression(Catalogue catalogue, RdaExpression rda) {
    super(catalogue, rda);
  }

  /** One in sound data, but data may give none or several. */
  public List<Work> works() {
    return catalogue.view(rda().workExpressed(), Work::new);
  }

  /** Translators, editors, performers and the like. */
  public PropertyValues<RdaAgent> creators() {
    return catalogue.named(RdaExpression.TYPE, id()).creatorAgentOfExpression();
  }

  /**
   * Codes or text; {@link PropertyValues#strings} names a code in English unless the data names it.
   */
  public PropertyValues<Value> languages() {
    return catalogue.named(RdaExpression.TYPE, id()).languageOfExpression();
  }

  public List<Manifestation> manifestations() {
    return catalogue.view(rda().manifestationOfExpression(), Manifestation::new);
  }
}
