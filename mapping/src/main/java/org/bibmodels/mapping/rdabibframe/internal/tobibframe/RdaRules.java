package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import java.util.ArrayList;
import java.util.List;
import org.bibmodels.mapping.Rule;

/** The rules from RDA to BIBFRAME, in the order in which they are tried. */
public final class RdaRules {
  private RdaRules() {}

  public static List<Rule> all(Choices choices) {
    RelationshipRules relationships = new RelationshipRules(choices);
    List<Rule> rules = new ArrayList<>(new Structure(choices, relationships).rules());
    rules.addAll(new SubclassRules(choices).rules());
    rules.add(relationships.rule());
    rules.addAll(new AttributeRules(choices).rules());
    rules.add(new ContributionRule(choices).rule());
    rules.addAll(new Leftovers(choices, relationships).rules());
    return rules;
  }
}
