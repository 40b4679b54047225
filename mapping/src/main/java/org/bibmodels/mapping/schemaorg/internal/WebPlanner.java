package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.bibframe.Editions;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * Decides which Schema.org resources stand for each BIBFRAME resource, and of which class they are.
 */
public final class WebPlanner implements Planner {
  /** Of a counterpart: its subclass of CreativeWork. */
  static final String CLASS = "class";

  /** Of a secondary Instance: that it only gives an address. */
  static final String ADDRESS = "address";

  // The first that a Work has decides.
  private static final ImmutableMap<IRI, IRI> CLASSES =
      ImmutableMap.<IRI, IRI>builder()
          .put(BF.SERIES, SCHEMA.CREATIVE_WORK_SERIES)
          .put(BF.SERIAL, SCHEMA.PERIODICAL)
          .put(BF.MOVING_IMAGE, SCHEMA.MOVIE)
          .put(BF.MUSIC_AUDIO, SCHEMA.MUSIC_ALBUM)
          .put(BF.AUDIO, SCHEMA.AUDIO_OBJECT)
          .put(BF.NOTATED_MUSIC, SCHEMA.SHEET_MUSIC)
          .put(BF.CARTOGRAPHY, SCHEMA.MAP)
          .put(BF.STILL_IMAGE, SCHEMA.VISUAL_ARTWORK)
          .put(BF.DATASET, SCHEMA.DATASET)
          .put(BF.MULTIMEDIA, SCHEMA.SOFTWARE_APPLICATION)
          .put(BF.MANUSCRIPT, SCHEMA.MANUSCRIPT)
          .put(BF.COLLECTION, SCHEMA.COLLECTION)
          .put(BF.INTEGRATING, SCHEMA.CREATIVE_WORK)
          .put(BF.TEXT, SCHEMA.BOOK)
          .buildOrThrow();

  private final boolean hasLevels;

  public WebPlanner(boolean hasLevels) {
    this.hasLevels = hasLevels;
  }

  static Optional<IRI> classFor(IRI workClass) {
    return Optional.ofNullable(CLASSES.get(workClass));
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    Source source = new Source(data, ontology);
    Editions editions = new Editions(source, plan);
    Map<Resource, IRI> classes = new HashMap<>();
    Function<Resource, IRI> classOfWork =
        work ->
            classes.computeIfAbsent(
                work,
                key ->
                    CLASSES.keySet().stream()
                        .filter(editions.classesOf(key)::contains)
                        .findFirst()
                        .map(CLASSES::get)
                        .orElse(SCHEMA.CREATIVE_WORK));
    editions.core.classes.forEach(
        (entity, type) -> {
          plan.entity(entity, type);
          Collection<Resource> instances =
              type.equals(BF.ITEM) ? source.linked(entity, BF.ITEM_OF) : List.of(entity);
          Collection<Resource> works =
              editions.core.isWork(entity)
                  ? List.of(entity)
                  : instances.stream().flatMap(each -> editions.worksOf(each).stream()).toList();
          plan.decide(
              entity,
              CLASS,
              works.stream()
                  .map(classOfWork)
                  .filter(each -> !each.equals(SCHEMA.CREATIVE_WORK))
                  .findFirst()
                  .orElse(SCHEMA.CREATIVE_WORK));
          boolean isAddress = !editions.addressedBy(entity).isEmpty();
          if (isAddress) {
            plan.decide(entity, ADDRESS, literal(true));
          }
          if (hasLevels) {
            (isAddress ? editions.addressedBy(entity) : Set.of(entity))
                .forEach(
                    id ->
                        plan.counterpart(
                            entity,
                            id,
                            type.equals(BF.INSTANCE)
                                ? SCHEMA.PRODUCT_MODEL
                                : type.equals(BF.ITEM)
                                    ? SCHEMA.INDIVIDUAL_PRODUCT
                                    : SCHEMA.CREATIVE_WORK));
          } else {
            // A Work that is in no edition would otherwise be lost, unless it only groups others.
            boolean standsAlone =
                type.equals(BF.WORK) && editions.of(entity).isEmpty() && !editions.isStub(entity);
            (standsAlone ? List.of(entity) : editions.of(entity))
                .forEach(id -> plan.counterpart(entity, id, SCHEMA.CREATIVE_WORK));
          }
        });
  }
}
