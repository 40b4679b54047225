package org.bibmodels.mapping.internal.bibframe;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Table;

/** The builder of a mapping to BIBFRAME that has no strategies of its own. */
public final class ToBibframeBuilder extends MappingBuilder<ToBibframeBuilder> {
  public static final PropertyPath SOURCE_RECORD =
      PropertyPath.onAny()
          .via(BF.ADMIN_METADATA_PROP, BF.ADMIN_METADATA)
          .shared()
          .then(BF.DERIVED_FROM);

  private final Function<Table, Planner> planner;
  private final Function<Table, List<Rule>> rules;
  private Table table;

  /** Starts with a built-in table; the planner and the rules are made from the rows in force. */
  public ToBibframeBuilder(
      Ontology source,
      Table table,
      Function<Table, Planner> planner,
      Function<Table, List<Rule>> rules) {
    super(source, Bibframe.ontology());
    this.table = table;
    this.planner = planner;
    this.rules = rules;
  }

  @Override
  protected boolean offer(Strategy strategy) {
    if (strategy instanceof Amendment amendment) {
      table = amendment.applyTo(table);
      return true;
    }
    return super.offer(strategy);
  }

  @Override
  protected ToBibframeBuilder self() {
    return this;
  }

  @Override
  protected Planner planner() {
    return planner.apply(table);
  }

  @Override
  protected List<Rule> builtInRules() {
    return rules.apply(table);
  }

  @Override
  protected Optional<PropertyPath> sourceRecord() {
    return Optional.of(SOURCE_RECORD);
  }
}
