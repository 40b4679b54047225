package org.bibmodels.mapping.wemi;

import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.rda.RdaAgent;
import org.bibmodels.rda.RdaWork;

/** The content of a creation, apart from any wording of it. */
public final class Work extends Level<RdaWork> {
  Work(Catalogue catalogue, RdaWork rda) {
    super(catalogue, rda);
  }

  /**
   * Authors, composers and the like; {@link PropertyValues#strings} gives their names. One that the
   * data gives as text is an agent with that label. A Work that is only mentioned has the agent of
   * its heading.
   */
  public PropertyValues<RdaAgent> creators() {
    return catalogue.named(RdaWork.TYPE, id()).creatorAgentOfWork();
  }

  public List<Expression> expressions() {
    return catalogue.view(rda().expressionOfWork(), Expression::new);
  }

  /** Those of its Expressions, and those that the data links straight to the Work. */
  public List<Manifestation> manifestations() {
    return Stream.concat(
            expressions().stream().flatMap(each -> each.manifestations().stream()),
            catalogue.view(rda().manifestationOfWork(), Manifestation::new).stream())
        .distinct()
        .toList();
  }
}
