package org.bibmodels.mapping.edm.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.edm.EDM;
import org.bibmodels.edm.ORE;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.bibframe.Editions;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.bibmodels.mapping.rdabibframe.internal.Subclasses;
import org.bibmodels.rda.codes.RdaContentType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * Finds what is online, and decides which EDM resources hold the facts of each BIBFRAME resource.
 */
public final class ObjectPlanner implements Planner {
  /** Of an object: its edm:type. */
  static final String TYPE = "type";

  /** Of an object or a proxy: its Instance. */
  static final String INSTANCE = "instance";

  /** Of a Work or an Instance: that it is only mentioned. */
  static final String STUB = "stub";

  /** Of an information resource: what kind it is. */
  static final String KIND = "kind";

  private static final ImmutableMap<IRI, String> TYPES =
      ImmutableMap.of(
          BF.MOVING_IMAGE,
          "VIDEO",
          BF.AUDIO,
          "SOUND",
          BF.CARTOGRAPHY,
          "IMAGE",
          BF.STILL_IMAGE,
          "IMAGE",
          BF.OBJECT,
          "IMAGE",
          BF.TEXT,
          "TEXT",
          BF.NOTATED_MUSIC,
          "TEXT",
          BF.NOTATED_MOVEMENT,
          "TEXT",
          BF.MANUSCRIPT,
          "TEXT");

  private final boolean keepsWorks;
  private final boolean hasProxies;
  private final boolean isProfile;

  public ObjectPlanner(boolean keepsWorks, boolean hasProxies, boolean isProfile) {
    this.keepsWorks = keepsWorks;
    this.hasProxies = hasProxies;
    this.isProfile = isProfile;
  }

  /** Of an Instance: a resource with one of its addresses. */
  static String addressHolder(int number) {
    return "address-" + number;
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    Source source = new Source(data, ontology);
    Editions editions = new Editions(source, plan);
    Set<Resource> online = new HashSet<>();
    for (Resource edition :
        editions.core.classes.keySet().stream().filter(editions::isEdition).toList()) {
      List<Resource> holders = editions.addressHolders(edition);
      plan.count("instances-not-online", holders.isEmpty() ? 1 : 0);
      for (int i = 0; i < holders.size(); i++) {
        plan.decide(edition, addressHolder(i), holders.get(i));
      }
      if (!holders.isEmpty()) {
        online.add(edition);
        typeOf(edition, editions, source)
            .ifPresent(type -> plan.decide(edition, TYPE, literal(type)));
      }
    }
    if (online.isEmpty() && !editions.core.classes.isEmpty()) {
      plan.problem(
          Problem.warning(
              "nothing-online",
              "no Instance or Item has a web address, and Europeana describes only what is online"));
    }
    editions.core.classes.forEach(
        (entity, type) -> {
          plan.entity(entity, type);
          if (editions.isStub(entity)) {
            plan.decide(entity, STUB, literal(true));
            return;
          }
          if (keepsWorks && editions.core.isWork(entity)) {
            planResource(entity, type, editions, data, plan);
          }
          for (Resource edition : editions.of(entity)) {
            if (online.contains(edition)) {
              planObject(entity, edition, data, plan);
            }
          }
        });
  }

  private static Optional<String> typeOf(Resource edition, Editions editions, Source source) {
    Set<IRI> classes = new HashSet<>(source.types(edition));
    editions.worksOf(edition).forEach(work -> classes.addAll(editions.classesOf(work)));
    // A database or a program whose content is text is shown as text.
    editions.worksOf(edition).stream()
        .flatMap(work -> source.values(work, BF.CONTENT_PROP).stream())
        .filter(content -> Collections.disjoint(classes, TYPES.keySet()))
        .flatMap(content -> CodeList.named("RdaContentType").forRda(content).stream())
        .filter(RdaContentType.class::isInstance)
        .toList()
        .forEach(content -> classes.addAll(Subclasses.ofWork((RdaContentType) content)));
    return TYPES.keySet().stream().filter(classes::contains).findFirst().map(TYPES::get);
  }

  private void planResource(
      Resource work, IRI type, Editions editions, Dataset data, Plan.Builder plan) {
    plan.counterpart(work, work, EDM.INFORMATION_RESOURCE)
        .decide(
            work,
            KIND,
            literal(
                type.equals(BF.HUB)
                    ? (isProfile ? "FRBRWork" : "BFHub")
                    : (isProfile ? "FRBRExpression" : "BFWork")));
    if (isProfile
        && type.equals(BF.WORK)
        && editions.core.expressedBy.get(work).stream()
            .noneMatch(each -> BF.HUB.equals(editions.core.classes.get(each)))) {
      Resource concept = Identifiers.derive(work, "work", data);
      plan.counterpart(work, concept, EDM.INFORMATION_RESOURCE)
          .decide(concept, KIND, literal("FRBRWork"));
    }
  }

  private void planObject(Resource entity, Resource edition, Dataset data, Plan.Builder plan) {
    plan.counterpart(entity, edition, EDM.PROVIDED_CHO).decide(edition, INSTANCE, edition);
    if (hasProxies) {
      Resource proxy = Identifiers.derive(edition, "proxy", data);
      plan.counterpart(entity, proxy, ORE.PROXY).decide(proxy, INSTANCE, edition);
    }
  }
}
