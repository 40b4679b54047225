package org.bibmodels.mapping.schemaorg;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.mapping.schemaorg.internal.WebPlanner;
import org.bibmodels.mapping.schemaorg.internal.WebRules;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.SchemaOrg;

/** The mapping from BIBFRAME to Schema.org. Resources keep their IRIs. */
public final class BibframeToSchemaOrg {
  private BibframeToSchemaOrg() {}

  /** The layout with levels. */
  public static Mapping defaults() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Chooses the strategies. */
  public static final class Builder extends MappingBuilder<Builder> {
    private Table table =
        Table.builtIn(
            WebRules.class, "to-schemaorg.txt", Bibframe.ontology(), SchemaOrg.ontology());
    private Layout layout = Layout.LEVELS;

    private Builder() {
      super(Bibframe.ontology(), SchemaOrg.ontology());
    }

    @CanIgnoreReturnValue
    public Builder layout(Layout strategy) {
      layout = choose(Layout.class, strategy);
      return this;
    }

    @Override
    protected boolean offer(Strategy strategy) {
      if (strategy instanceof Amendment amendment) {
        table = amendment.applyTo(table);
        return true;
      }
      if (strategy instanceof Layout chosen) {
        layout(chosen);
        return true;
      }
      return super.offer(strategy);
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected Planner planner() {
      return new WebPlanner(table, layout == Layout.LEVELS);
    }

    @Override
    protected List<Rule> builtInRules() {
      return new WebRules(table, layout == Layout.LEVELS).all();
    }

    @Override
    protected Map<String, String> options() {
      return Map.of("layout", Ascii.toLowerCase(layout.name()));
    }

    @Override
    protected Optional<PropertyPath> sourceRecord() {
      return Optional.of(PropertyPath.onAny().then(SCHEMA.SAME_AS));
    }
  }
}
