package org.bibmodels.mapping.internal.bibframe;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;

/** The builder of a mapping to BIBFRAME that has no strategies of its own. */
public final class ToBibframeBuilder extends MappingBuilder<ToBibframeBuilder> {
  public static final PropertyPath SOURCE_RECORD =
      PropertyPath.onAny()
          .via(BF.ADMIN_METADATA_PROP, BF.ADMIN_METADATA)
          .shared()
          .then(BF.DERIVED_FROM);

  private final Planner planner;
  private final Supplier<List<Rule>> rules;

  public ToBibframeBuilder(Ontology source, Planner planner, Supplier<List<Rule>> rules) {
    super(source, Bibframe.ontology());
    this.planner = planner;
    this.rules = rules;
  }

  @Override
  protected ToBibframeBuilder self() {
    return this;
  }

  @Override
  protected Planner planner() {
    return planner;
  }

  @Override
  protected List<Rule> builtInRules() {
    return rules.get();
  }

  @Override
  protected Optional<PropertyPath> sourceRecord() {
    return Optional.of(SOURCE_RECORD);
  }
}
