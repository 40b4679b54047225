package org.bibmodels.marc.internal.builtin;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.RuleTable;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.table.Crosswalk;
import org.bibmodels.marc.internal.tobibframe.MarcRules;
import org.bibmodels.marc.internal.tomarc.RecordRules;

/** Builds a mapping in either direction from the table, as rule files leave it. */
public final class TableBuilder extends MappingBuilder<TableBuilder> {
  private final Planner planner;
  private final Function<Crosswalk, List<Rule>> rules;
  private RuleTable table = Crosswalk.BUILT_IN.get();

  private TableBuilder(
      Ontology source, Ontology target, Planner planner, Function<Crosswalk, List<Rule>> rules) {
    super(source, target);
    this.planner = planner;
    this.rules = rules;
  }

  @Override
  protected TableBuilder self() {
    return this;
  }

  @Override
  protected boolean offer(Strategy strategy) {
    Optional<RuleTable> amended = table.amendedBy(strategy);
    table = amended.orElse(table);
    return amended.isPresent() || super.offer(strategy);
  }

  @Override
  protected Planner planner() {
    return planner;
  }

  @Override
  protected List<Rule> builtInRules() {
    return rules.apply(Crosswalk.of(table));
  }

  public static TableBuilder toBibframe() {
    return new TableBuilder(
        MarcTerms.ONTOLOGY, Bibframe.ontology(), MarcRules::plan, MarcRules::rules);
  }

  public static TableBuilder toMarc() {
    return new TableBuilder(
        Bibframe.ontology(), MarcTerms.ONTOLOGY, RecordRules::plan, RecordRules::rules);
  }
}
