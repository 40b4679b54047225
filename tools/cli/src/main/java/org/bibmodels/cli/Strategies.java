package org.bibmodels.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.IriStrategy;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.RuleFile;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.Unmapped;
import org.bibmodels.mapping.edm.Delivery;
import org.bibmodels.mapping.edm.EdmPattern;
import org.bibmodels.mapping.frbr.Translations;
import org.bibmodels.mapping.frbr.View;
import org.bibmodels.mapping.rdabibframe.Agents;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.Grouping;
import org.bibmodels.mapping.rdabibframe.Marks;
import org.bibmodels.mapping.rdabibframe.Matches;
import org.bibmodels.mapping.rdabibframe.Profile;
import org.bibmodels.mapping.rdabibframe.WorkRelations;
import org.bibmodels.mapping.schemaorg.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a mapping's strategies. */
final class Strategies {
  private static final String NO_DELIVERY =
      "EDM needs both --provider NAME and --rights IRI, the default for records that state no rights";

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
      names = "--marks",
      paramLabel = "all|none",
      converter = Choice.OfMarks.class,
      description =
          "RDA to BIBFRAME: with what serves only the way back to RDA (default), or without.")
  @Nullable Marks marks;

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
      names = "--max-links",
      paramLabel = "N",
      converter = ReadOptions.ToPositive.class,
      description =
          "The most links that pairs may give one Work, and fan-out one relationship (default: 250000).")
  @Nullable Integer mostLinks;

  @Option(
      names = "--grouping",
      paramLabel = "links|keys",
      converter = Choice.OfGrouping.class,
      description =
          "From BIBFRAME and MARC: find Works by links alone (default), or also by identifiers, creators and titles.")
  @Nullable GroupingName grouping;

  @Option(
      names = "--agents",
      paramLabel = "work|catalogue",
      converter = Choice.OfAgents.class,
      description =
          "From BIBFRAME and MARC: join agents within each Work (default), or in the whole catalogue.")
  @Nullable Agents agents;

  @Option(
      names = "--matches",
      paramLabel = "FILE.tsv",
      description =
          "From BIBFRAME and MARC: follow the decisions on a sheet that the command match wrote.")
  @Nullable Path matches;

  @Option(
      names = "--translations",
      paramLabel = "realization|derivation",
      converter = Choice.OfTranslations.class,
      description =
          "In the FRBR family: a translation is a new Expression (default), or a new Work.")
  @Nullable Translations translations;

  @Option(
      names = "--view",
      paramLabel = "events|static",
      converter = Choice.OfView.class,
      description =
          "To FRBRoo and LRMoo: with the events that hold creators, dates and places (default), or without.")
  @Nullable View view;

  @Option(
      names = "--layout",
      paramLabel = "levels|flat",
      converter = Choice.OfLayout.class,
      description =
          "To Schema.org: Works, editions and copies (default), or one nested description for each edition.")
  @Nullable Layout layout;

  @Option(
      names = "--edm-pattern",
      paramLabel = "PATTERN",
      converter = Choice.OfEdmPattern.class,
      description = "To EDM: edition (default), proxy, resource, resource-proxy or frbroo.")
  @Nullable EdmPattern edmPattern;

  @Option(
      names = "--provider",
      paramLabel = "NAME",
      description = "To EDM, required: who delivers the data to Europeana.")
  @Nullable String provider;

  @Option(
      names = "--data-provider",
      paramLabel = "NAME",
      description = "To EDM: the institution that holds the objects (default: the provider).")
  @Nullable String dataProvider;

  @Option(
      names = "--rights",
      paramLabel = "IRI",
      description =
          "To EDM, required: a Creative Commons or RightsStatements.org IRI, for records that state none.")
  @Nullable String rights;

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

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Add, replace or remove rows, as a rule file says.")
  List<Path> ruleFiles = new ArrayList<>();

  /**
   * The mapping between two models.
   *
   * @throws IllegalArgumentException if the options contradict each other or do not apply
   */
  Mapping between(Ontology from, Ontology to) {
    Map<String, Strategy> chosen = chosen();
    checkArgument(
        chosen.isEmpty() || !from.id().equals(to.id()),
        "the input is %s already, so it is only rewritten and no strategy applies",
        to);
    chosen.forEach(
        (option, strategy) ->
            checkArgument(
                Registry.installed().applies(strategy, from, to),
                "%s does not apply from %s to %s%s",
                option,
                from,
                to,
                option.startsWith("--rules")
                    ? "; its lines 'from' and 'to' must name a step on the way"
                    : ""));
    checkArgument(
        chosen.containsKey("--provider") || from.id().equals(to.id()) || !to.id().equals("edm"),
        NO_DELIVERY);
    return Registry.installed().mapping(from, to, chosen.values().toArray(Strategy[]::new));
  }

  /** The files that the options name. */
  List<Path> files() {
    return Stream.concat(ruleFiles.stream(), Stream.ofNullable(matches)).toList();
  }

  /** The strategies by option. */
  Map<String, Strategy> chosen() {
    Map<String, Strategy> chosen = new LinkedHashMap<>();
    BiConsumer<String, @Nullable Strategy> add =
        (option, strategy) -> {
          if (strategy != null) {
            chosen.put(option, strategy);
          }
        };
    add.accept("--profile", profile);
    add.accept("--marks", marks);
    add.accept(
        "--clustering",
        clustering == null
            ? null
            : switch (clustering) {
              case HUB -> Clustering.hub();
              case CHAIN -> Clustering.chain();
              case PAIRS -> mostLinks == null ? Clustering.pairs() : Clustering.pairs(mostLinks);
              case NONE -> Clustering.none();
            });
    add.accept(
        "--work-relations",
        workRelations == null
            ? null
            : switch (workRelations) {
              case HUB -> WorkRelations.onHubs();
              case SUPPRESS -> WorkRelations.suppress();
              case FAN_OUT ->
                  mostLinks == null ? WorkRelations.fanOut() : WorkRelations.fanOut(mostLinks);
            });
    add.accept(
        "--grouping",
        grouping == null
            ? null
            : grouping == GroupingName.KEYS ? Grouping.keys() : Grouping.links());
    add.accept("--agents", agents);
    add.accept("--matches", matches == null ? null : Matches.read(matches));
    add.accept("--translations", translations);
    add.accept("--view", view);
    add.accept("--layout", layout);
    add.accept("--edm-pattern", edmPattern);
    add.accept("--provider", delivery());
    add.accept("--unmapped", unmapped);
    add.accept("--base", base == null ? null : IriStrategy.under(base));
    ruleFiles.forEach(file -> add.accept("--rules " + file, RuleFile.read(file)));
    return chosen;
  }

  private @Nullable Delivery delivery() {
    if (provider == null && dataProvider == null && rights == null) {
      return null;
    }
    if (provider == null || rights == null) {
      throw new IllegalArgumentException(NO_DELIVERY);
    }
    checkArgument(
        rights.matches("https?://\\S+"),
        "--rights takes an IRI, such as http://rightsstatements.org/vocab/InC/1.0/, not '%s'",
        rights);
    return Delivery.of(provider, iri(rights))
        .onBehalfOf(requireNonNullElse(dataProvider, provider));
  }
}
