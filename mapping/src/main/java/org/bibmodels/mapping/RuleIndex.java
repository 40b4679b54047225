package org.bibmodels.mapping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;

/** The rules of a mapping, arranged by what they apply to. Thread-safe. */
final class RuleIndex {
  final List<Rule> all;
  final List<Rule.ForFacts> fallbacks = new ArrayList<>();
  final List<Rule.ForEntities> forEntities = new ArrayList<>();

  private final List<Rule.ForFacts> forFacts = new ArrayList<>();
  private final Ontology ontology;
  private final Map<IRI, List<List<Rule.ForFacts>>> byProperty = new ConcurrentHashMap<>();

  RuleIndex(List<Rule> rules, Ontology ontology) {
    this.all = rules;
    this.ontology = ontology;
    for (Rule rule : rules) {
      if (rule instanceof Rule.ForEntities entityRule) {
        forEntities.add(entityRule);
      } else {
        Rule.ForFacts factRule =
            rule instanceof PathRule path ? path.compile() : (Rule.ForFacts) rule;
        (factRule.isFallback ? fallbacks : forFacts).add(factRule);
      }
    }
  }

  /** Runs share the index, unless their data declares terms that other data does not have. */
  RuleIndex under(Ontology ofData) {
    return ofData.localTerms().isEmpty() ? this : new RuleIndex(all, ofData);
  }

  /** The property's own rules, then those of each ancestor, nearest first. */
  List<List<Rule.ForFacts>> tiers(IRI property) {
    if (forFacts.isEmpty()) {
      return List.of();
    }
    List<List<Rule.ForFacts>> known = byProperty.get(property);
    return known != null ? known : byProperty.computeIfAbsent(property, this::collect);
  }

  private List<List<Rule.ForFacts>> collect(IRI property) {
    List<List<Rule.ForFacts>> tiers = new ArrayList<>();
    Set<Rule> seen = new HashSet<>();
    for (IRI each : ontology.lineage(property)) {
      tiers.add(
          forFacts.stream()
              .filter(rule -> rule.reads.test(each, ontology) && seen.add(rule))
              .toList());
    }
    return tiers;
  }
}
