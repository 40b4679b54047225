package org.bibmodels.mapping.rdabibframe;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.mapping.rdabibframe.internal.Crosswalk;
import org.bibmodels.mapping.rdabibframe.internal.matching.Decision;
import org.bibmodels.mapping.rdabibframe.internal.matching.Match;
import org.bibmodels.mapping.rdabibframe.internal.matching.Matching;
import org.bibmodels.mapping.rdabibframe.internal.torda.BibframePlanner;
import org.bibmodels.mapping.rdabibframe.internal.torda.BibframeRules;
import org.bibmodels.rda.RDAX;
import org.bibmodels.rda.Rda;

/**
 * The mapping from BIBFRAME 2.0 to 3.0 to RDA. Each group of {@code bf:Work}s becomes one RDA Work
 * and each member an Expression with its own IRI; Instances become Manifestations.
 *
 * <pre>{@code
 * Result result = BibframeToRda.builder().grouping(Grouping.keys()).build().apply(catalogue);
 * }</pre>
 */
public final class BibframeToRda {
  private BibframeToRda() {}

  /** Grouping by links. */
  public static Mapping defaults() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Chooses the strategies. */
  public static final class Builder extends MappingBuilder<Builder> {
    private Table table = Crosswalk.BUILT_IN;
    private Grouping grouping = Grouping.links();
    private Agents agents = Agents.WORK;
    private List<Decision> decisions = List.of();
    private Consumer<Match> listener = match -> {};

    private Builder() {
      super(Bibframe.ontology(), Rda.ontology());
    }

    @CanIgnoreReturnValue
    public Builder grouping(Grouping strategy) {
      grouping = choose(Grouping.class, strategy);
      return this;
    }

    @CanIgnoreReturnValue
    public Builder agents(Agents strategy) {
      agents = choose(Agents.class, strategy);
      return this;
    }

    /** Lets a person's decisions overrule the grouping and the agents. */
    @CanIgnoreReturnValue
    public Builder matches(Matches decided) {
      decisions = choose(Matches.class, decided).decisions();
      return this;
    }

    @Override
    protected boolean offer(Strategy strategy) {
      if (strategy instanceof Grouping chosen) {
        grouping(chosen);
      } else if (strategy instanceof Agents chosen) {
        agents(chosen);
      } else if (strategy instanceof Matches decided) {
        matches(decided);
      } else if (strategy instanceof Matches.Listener chosen) {
        listener = chosen.consumer();
      } else if (strategy instanceof Amendment amendment) {
        table = amendment.applyTo(table);
      } else {
        return super.offer(strategy);
      }
      return true;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected Planner planner() {
      return BibframePlanner.of(
          new Matching(
              grouping.weighsEvidence,
              grouping.key.map(key -> key::keysOf),
              agents == Agents.CATALOGUE,
              decisions,
              listener));
    }

    @Override
    protected List<Rule> builtInRules() {
      return BibframeRules.all(Crosswalk.of(table), carriesUnmapped());
    }

    @Override
    protected Map<String, String> options() {
      Map<String, String> options = new TreeMap<>(Map.of("grouping", grouping.name()));
      if (agents == Agents.CATALOGUE) {
        options.put("agents", "catalogue");
      }
      if (!decisions.isEmpty()) {
        options.put("decisions", String.valueOf(decisions.size()));
      }
      return options;
    }

    @Override
    protected Optional<PropertyPath> sourceRecord() {
      return Optional.of(PropertyPath.onAny().then(RDAX.IDENTIFIER_FOR_RDA_ENTITY));
    }
  }
}
