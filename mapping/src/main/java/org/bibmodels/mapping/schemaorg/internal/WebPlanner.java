package org.bibmodels.mapping.schemaorg.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.ComponentPart;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.values.HostCitation;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.Namesakes;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.WorkClasses;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.SchemaOrg;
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

  private final Table table;
  private final boolean hasLevels;

  public WebPlanner(Table table, boolean hasLevels) {
    for (Row row : table.rows("classes")) {
      row.require(
          !Bibframe.ontology().isA(row.left().term(), BF.INSTANCE)
              && !Bibframe.ontology().isA(row.left().term(), BF.ITEM),
          "only the class of a Work decides here");
    }
    this.table = table;
    this.hasLevels = hasLevels;
  }

  static IRI classOf(FlatResource resource) {
    return (IRI) resource.out().plan().decision(resource.id(), CLASS).orElseThrow();
  }

  /** Whether a property is meant for the class that a resource has, as an ISBN is for a Book. */
  static boolean mayHave(FlatResource resource, IRI property) {
    return !Collections.disjoint(
        SchemaOrg.ontology().term(property).orElseThrow().domain(),
        SchemaOrg.ontology().lineage(classOf(resource)));
  }

  /** Whether a row is for the class that a resource has. */
  static boolean fits(Row row, FlatResource resource) {
    return !row.is("as")
        || !Collections.disjoint(row.terms("as"), SchemaOrg.ontology().lineage(classOf(resource)));
  }

  /**
   * A text that is cited within a host is no book, and what has an ISSN and no class is a serial.
   */
  private IRI classOf(Resource work, RecordStructure records) {
    BibframeData data = records.data();
    Set<IRI> classes = WorkClasses.of(work, records);
    IRI type = classFor(classes);
    if (!classes.contains(BF.MONOGRAPH)) {
      Optional<ComponentPart> part =
          data.values(work, BF.GENRE_FORM_PROP).stream()
              .flatMap(genre -> data.label(genre).stream())
              .flatMap(genre -> ComponentPart.named(genre.getLabel()).stream())
              .findFirst();
      if (part.isPresent()) {
        return classOfPart(part.get(), type);
      }
    }
    if (type.equals(SCHEMA.BOOK)) {
      for (Relationship host : data.relationships(work)) {
        for (RecordValue citation : host.citations(data)) {
          HostCitation place = HostCitation.of(citation.toString());
          boolean isInSerial =
              place.issue().isPresent()
                  || host.identifiers().stream().anyMatch(id -> id.hasScheme(BF.ISSN));
          if (place.issue().isPresent() || place.pagination().isPresent()) {
            return isInSerial || place.volume().isPresent() ? SCHEMA.ARTICLE : SCHEMA.CHAPTER;
          }
        }
      }
    }
    return type.equals(SCHEMA.CREATIVE_WORK)
            && records.isStub(work)
            && data.values(work, BF.IDENTIFIED_BY).stream().anyMatch(each -> data.is(each, BF.ISSN))
        ? SCHEMA.CREATIVE_WORK_SERIES
        : type;
  }

  private static IRI classOfPart(ComponentPart part, IRI ifWhole) {
    if (!ifWhole.equals(SCHEMA.BOOK) && !ifWhole.equals(SCHEMA.CREATIVE_WORK)) {
      return ifWhole.equals(SCHEMA.MUSIC_ALBUM) ? SCHEMA.MUSIC_RECORDING : ifWhole;
    }
    return switch (part) {
      case ARTICLE -> SCHEMA.ARTICLE;
      case CHAPTER -> SCHEMA.CHAPTER;
      case OTHER -> SCHEMA.CREATIVE_WORK;
    };
  }

  /** Whether an Instance is a further carrier beside a main one, which may be of any kind. */
  static boolean accompanies(Resource instance, BibframeData data) {
    return data.is(instance, BFLC.SECONDARY_INSTANCE)
        && data.linked(instance, BF.INSTANCE_OF).stream()
            .anyMatch(
                work -> !data.mainAmong(data.linked(work, BF.HAS_INSTANCE)).contains(instance));
  }

  private IRI classFor(Set<IRI> classes) {
    return table.rows("classes").stream()
        .filter(row -> classes.contains(row.left().term()))
        .findFirst()
        .map(row -> row.right().term())
        .orElse(SCHEMA.CREATIVE_WORK);
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    RecordStructure records = Records.structureOf(data, ontology, plan);
    Namesakes.planFlat(records, plan);
    Map<Resource, IRI> classes = new HashMap<>();
    Function<Resource, IRI> classOfWork =
        work -> classes.computeIfAbsent(work, key -> classOf(key, records));
    records
        .classes()
        .forEach(
            (entity, type) -> {
              plan.entity(entity, type);
              Collection<Resource> instances =
                  type.equals(BF.ITEM)
                      ? records.data().linked(entity, BF.ITEM_OF)
                      : List.of(entity);
              Collection<Resource> works =
                  records.isWork(entity)
                      ? List.of(entity)
                      : instances.stream().flatMap(each -> records.worksOf(each).stream()).toList();
              plan.decide(
                  entity,
                  CLASS,
                  works.stream()
                      .filter(
                          work ->
                              !records.addressedBy(entity).isEmpty()
                                  || !accompanies(entity, records.data()))
                      .map(classOfWork)
                      .filter(each -> !each.equals(SCHEMA.CREATIVE_WORK))
                      .findFirst()
                      .orElse(SCHEMA.CREATIVE_WORK));
              boolean isAddress = !records.addressedBy(entity).isEmpty();
              if (isAddress) {
                plan.decide(entity, ADDRESS, literal(true));
              }
              if (hasLevels) {
                (isAddress ? records.addressedBy(entity) : Set.of(entity))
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
                // A Work that is in no edition would otherwise be lost, unless it only groups
                // others.
                boolean standsAlone =
                    type.equals(BF.WORK)
                        && records.editionsOf(entity).isEmpty()
                        && !records.isStub(entity);
                (standsAlone ? List.of(entity) : records.editionsOf(entity))
                    .forEach(id -> plan.counterpart(entity, id, SCHEMA.CREATIVE_WORK));
              }
            });
  }
}
