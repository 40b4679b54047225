package org.bibmodels.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.stream.Stream;
import org.bibmodels.mapping.IriStrategy;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.MappingBuilder;
import org.bibmodels.mapping.Unmapped;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.Grouping;
import org.bibmodels.mapping.rdabibframe.Profile;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.mapping.rdabibframe.WorkRelations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a mapping's strategies. */
final class Strategies {
  enum ClusteringName {
    HUB,
    CHAIN,
    PAIRS,
    NONE
  }

  enum WorkRelationsName {
    HUB,
    SUPPRESS,
    FAN_OUT
  }

  enum GroupingName {
    LINKS,
    KEYS
  }

  @Option(
      names = "--profile",
      paramLabel = "current|classic",
      converter = Choice.OfProfile.class,
      description = "To BIBFRAME: BIBFRAME 3 that converts back intact (default), or BIBFRAME 2.0.")
  @Nullable Profile profile;

  @Option(
      names = "--clustering",
      paramLabel = "hub|chain|pairs|none",
      converter = Choice.OfClustering.class,
      description =
          "To BIBFRAME: how the Expressions of one Work stay together (default: hub; classic: chain).")
  @Nullable ClusteringName clustering;

  @Option(
      names = "--work-relations",
      paramLabel = "hub|suppress|fan-out",
      converter = Choice.OfWorkRelations.class,
      description =
          "To BIBFRAME: where relationships between Works go (default: hub; classic or without Hubs: suppress).")
  @Nullable WorkRelationsName workRelations;

  @Option(
      names = "--grouping",
      paramLabel = "links|keys",
      converter = Choice.OfGrouping.class,
      description = "To RDA: find Works by links alone (default), or also by creator and title.")
  @Nullable GroupingName grouping;

  @Option(
      names = "--unmapped",
      paramLabel = "drop|carry",
      converter = Choice.OfUnmapped.class,
      description = "Leave out statements that have no counterpart (default), or copy them.")
  @Nullable Unmapped unmapped;

  @Option(
      names = "--base",
      paramLabel = "IRI",
      description =
          "Mint the IRIs of Works, Expressions, Manifestations and Items under this base.")
  @Nullable String base;

  /**
   * The mapping into a model from the other one.
   *
   * @throws IllegalArgumentException if the options contradict each other or do not apply
   */
  Mapping into(ModelName target) {
    MappingBuilder<?> builder = target == ModelName.BIBFRAME ? toBibframe() : toRda();
    if (base != null) {
      builder.iris(IriStrategy.under(base));
    }
    return builder.unmapped(requireNonNullElse(unmapped, Unmapped.DROP)).build();
  }

  boolean anyChosen() {
    return Stream.of(profile, clustering, workRelations, grouping, unmapped, base)
        .anyMatch(Objects::nonNull);
  }

  private RdaToBibframe.Builder toBibframe() {
    checkArgument(grouping == null, "--grouping applies only with --to rda");
    RdaToBibframe.Builder builder =
        RdaToBibframe.builder().profile(requireNonNullElse(profile, Profile.CURRENT));
    if (clustering != null) {
      builder.clustering(
          switch (clustering) {
            case HUB -> Clustering.hub();
            case CHAIN -> Clustering.chain();
            case PAIRS -> Clustering.pairs();
            case NONE -> Clustering.none();
          });
    }
    if (workRelations != null) {
      builder.workRelations(
          switch (workRelations) {
            case HUB -> WorkRelations.onHubs();
            case SUPPRESS -> WorkRelations.suppress();
            case FAN_OUT -> WorkRelations.fanOut();
          });
    }
    return builder;
  }

  private BibframeToRda.Builder toRda() {
    checkArgument(
        profile == null && clustering == null && workRelations == null,
        "--profile, --clustering and --work-relations apply only with --to bibframe");
    return BibframeToRda.builder()
        .grouping(grouping == GroupingName.KEYS ? Grouping.keys() : Grouping.links());
  }
}
