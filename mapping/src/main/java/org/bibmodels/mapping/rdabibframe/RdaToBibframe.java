package org.bibmodels.mapping.rdabibframe;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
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
import org.bibmodels.mapping.internal.bibframe.ToBibframeBuilder;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.mapping.rdabibframe.internal.Crosswalk;
import org.bibmodels.mapping.rdabibframe.internal.tobibframe.Choices;
import org.bibmodels.mapping.rdabibframe.internal.tobibframe.RdaPlanner;
import org.bibmodels.mapping.rdabibframe.internal.tobibframe.RdaRules;
import org.bibmodels.rda.Rda;
import org.jspecify.annotations.Nullable;

/**
 * The mapping from RDA to BIBFRAME. Each pair of a Work and an Expression becomes a {@code bf:Work}
 * with the Expression's IRI, each Manifestation an Instance and each Item an Item.
 *
 * <pre>{@code
 * Mapping mapping = RdaToBibframe.builder()
 *     .clustering(Clustering.chain())
 *     .workRelations(WorkRelations.suppress())
 *     .build();
 * }</pre>
 */
public final class RdaToBibframe {
  private RdaToBibframe() {}

  /** The current profile: Hubs, relationships between Hubs, and nothing lost on the way back. */
  public static Mapping defaults() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Chooses the strategies. Those left unchosen follow the profile and the others. */
  public static final class Builder extends MappingBuilder<Builder> {
    private Table table = Crosswalk.BUILT_IN;
    private Profile profile = Profile.CURRENT;
    private Marks marks = Marks.ALL;
    private @Nullable Clustering clustering;
    private @Nullable WorkRelations workRelations;

    private Builder() {
      super(Rda.ontology(), Bibframe.ontology());
    }

    @CanIgnoreReturnValue
    public Builder profile(Profile choice) {
      profile = choose(Profile.class, choice);
      return this;
    }

    /** By default {@link Marks#ALL}. */
    @CanIgnoreReturnValue
    public Builder marks(Marks choice) {
      marks = choose(Marks.class, choice);
      return this;
    }

    /** By default {@code hub}, or {@code chain} in the classic profile. */
    @CanIgnoreReturnValue
    public Builder clustering(Clustering strategy) {
      clustering = choose(Clustering.class, strategy);
      return this;
    }

    /**
     * By default {@code onHubs} in the current profile with Hubs, and otherwise {@code suppress}.
     */
    @CanIgnoreReturnValue
    public Builder workRelations(WorkRelations strategy) {
      workRelations = choose(WorkRelations.class, strategy);
      return this;
    }

    @Override
    protected boolean offer(Strategy strategy) {
      if (strategy instanceof Profile chosen) {
        profile(chosen);
      } else if (strategy instanceof Marks chosen) {
        marks(chosen);
      } else if (strategy instanceof Clustering chosen) {
        clustering(chosen);
      } else if (strategy instanceof WorkRelations chosen) {
        workRelations(chosen);
      } else if (strategy instanceof Amendment amendment) {
        table = amendment.applyTo(table);
      } else {
        return super.offer(strategy);
      }
      return true;
    }

    private Choices choices() {
      boolean current = profile == Profile.CURRENT;
      Clustering clusters =
          requireNonNullElse(clustering, current ? Clustering.hub() : Clustering.chain());
      WorkRelations relations =
          requireNonNullElse(
              workRelations,
              current && clusters.makesHubs() ? WorkRelations.onHubs() : WorkRelations.suppress());
      checkArgument(
          clusters.makesHubs() || !relations.needsHubs(),
          "Work relations '%s' need Hubs, but clustering '%s' makes none: choose clustering 'hub', or work relations 'suppress' or 'fan-out'",
          relations.name(),
          clusters.name());
      return new Choices(
          Crosswalk.of(table),
          current,
          marks == Marks.ALL,
          ComposedClustering.of(clusters)
              .adapted(
                  each ->
                      new Choices.Clusterer(
                          each.makesHubs(), (members, link) -> each.link(cluster(members), link)),
                  Builder::cluster),
          ComposedRelations.of(relations)
              .adapted(
                  each ->
                      (relation, link) ->
                          each.link(
                              cluster(relation.from()),
                              relation.element(),
                              cluster(relation.to()),
                              link),
                  relation ->
                      new ComposedRelations.Relation(
                          cluster(relation.from()), relation.element(), cluster(relation.to()))));
    }

    private static Cluster cluster(Choices.Members members) {
      return Cluster.of(members.source(), members.hub(), members.works());
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected Planner planner() {
      return RdaPlanner.of(choices().clustering());
    }

    @Override
    protected List<Rule> builtInRules() {
      return RdaRules.all(choices());
    }

    @Override
    protected Map<String, String> options() {
      return ImmutableMap.<String, String>builder()
          .put("profile", Ascii.toLowerCase(profile.name()))
          .put("clustering", choices().clustering().name())
          .put("work-relations", choices().workRelations().name())
          .putAll(marks == Marks.NONE ? Map.of("marks", "none") : Map.of())
          .buildOrThrow();
    }

    @Override
    protected Optional<PropertyPath> sourceRecord() {
      return Optional.of(ToBibframeBuilder.SOURCE_RECORD);
    }
  }
}
