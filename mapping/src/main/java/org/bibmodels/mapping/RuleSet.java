package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Predicate;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;

/**
 * Rules between two models under one name, to be used in several mappings. As a strategy, a set
 * goes to the step of a route that joins its models. The report's options name it. Immutable.
 *
 * <pre>{@code
 * RuleSet holdings = RuleSet.of("holdings", Rda.ontology(), Bibframe.ontology(), shelfMark, noOwners);
 * Registry.installed().convert(catalogue, SchemaOrg.ontology(), holdings);
 * }</pre>
 */
public final class RuleSet implements Strategy {
  private final String name;
  private final Ontology source;
  private final Ontology target;
  private final List<Rule> rules;

  private RuleSet(String name, Ontology source, Ontology target, List<Rule> rules) {
    this.name = name;
    this.source = source;
    this.target = target;
    this.rules = rules;
  }

  /** A set whose rules are tried in this order. */
  public static RuleSet of(String name, Ontology source, Ontology target, Rule... rules) {
    checkArgument(!name.isBlank(), "A rule set needs a name");
    return new RuleSet(name, source, target, List.of(rules));
  }

  public String name() {
    return name;
  }

  public List<Rule> rules() {
    return rules;
  }

  /** This set with {@link Rule#whenEntity} on each rule. */
  public RuleSet whenEntity(Predicate<Description> condition) {
    return new RuleSet(
        name, source, target, rules.stream().map(each -> each.whenEntity(condition)).toList());
  }

  boolean isBetween(Ontology from, Ontology to) {
    return source.id().equals(from.id()) && target.id().equals(to.id());
  }

  @Override
  public String toString() {
    return name;
  }
}
