package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import java.util.ArrayList;
import java.util.List;
import org.bibmodels.mapping.Rule;

/** The rules from RDA to BIBFRAME, in the order in which they are tried. */
public final class RdaRules {
  private RdaRules() {}

  public static List<Rule> all(Choices choices) {
    RelationshipRules relationships = new RelationshipRules(choices);
    AttributeRules attributes = new AttributeRules(choices);
    List<Rule> rules = new ArrayList<>(attributes.rules(choices.rows().added));
    rules.addAll(new Structure(choices).rules());
    rules.addAll(new SubclassRules(choices).rules());
    rules.add(relationships.rule());
    rules.addAll(ClassNumberRules.all());
    rules.add(HeadingRule.components());
    rules.addAll(attributes.rules(choices.rows().attributes));
    rules.add(new ContributionRule(choices).rule());
    rules.addAll(new FallbackRules(choices, relationships).rules());
    rules.add(new HeadingRule(choices).rule());
    return rules;
  }
}
