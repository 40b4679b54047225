package org.bibmodels.mapping.edm.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.edm.EDM;
import org.bibmodels.edm.ORE;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.Subclasses;
import org.bibmodels.mapping.internal.bibframe.Namesakes;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.WorkClasses;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * Finds what is online, and decides which EDM resources hold the facts of each BIBFRAME resource.
 */
public final class ObjectPlanner implements Planner {
  /** Of an Instance: its edm:type. */
  static final String TYPE = "type";

  /** Of an object or a proxy: its Instance. */
  static final String INSTANCE = "instance";

  /** Of an Instance that is online, or of its proxy: the object. */
  static final String OBJECT = "object";

  /** Of a Work or an Instance: that it is only mentioned. */
  static final String STUB = "stub";

  /** Of an information resource: what kind it is. */
  static final String KIND = "kind";

  private final Table table;
  private final boolean keepsWorks;
  private final boolean hasProxies;
  private final boolean isProfile;

  public ObjectPlanner(Table table, boolean keepsWorks, boolean hasProxies, boolean isProfile) {
    this.table = table;
    this.keepsWorks = keepsWorks;
    this.hasProxies = hasProxies;
    this.isProfile = isProfile;
  }

  /** Of an Instance: a resource that may have its addresses and its rights. */
  static String addressHolder(int number) {
    return "address-" + number;
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    RecordStructure records = Records.structureOf(data, ontology, plan);
    Map<Resource, IRI> online = new HashMap<>();
    Namesakes.planFlat(records, plan);
    for (Resource edition :
        records.classes().keySet().stream().filter(records::isEdition).toList()) {
      List<Resource> holders = records.holdersOfLinks(edition);
      boolean isOnline =
          holders.stream()
              .anyMatch(each -> !records.data().links(each, LinkPurpose.RESOURCE).isEmpty());
      plan.count("instances-not-online", isOnline ? 0 : 1);
      if (isOnline) {
        for (int i = 0; i < holders.size(); i++) {
          plan.decide(edition, addressHolder(i), holders.get(i));
        }
        online.put(edition, ObjectIris.of(edition, records));
        typeOf(edition, records).ifPresent(type -> plan.decide(edition, TYPE, literal(type)));
      }
    }
    if (online.isEmpty() && !records.classes().isEmpty()) {
      plan.problem(
          Problem.warning(
              "nothing-online",
              "no Instance or Item has a web address, and Europeana describes only what is online"));
    }
    records
        .classes()
        .forEach(
            (entity, type) -> {
              plan.entity(entity, type);
              if (records.isStub(entity) && !(keepsWorks && linksToCatalogued(entity, records))) {
                plan.decide(entity, STUB, literal(true));
                return;
              }
              if (keepsWorks && records.isWork(entity)) {
                planResource(entity, type, records, data, plan);
              }
              for (Resource edition : records.editionsOf(entity)) {
                IRI object = online.get(edition);
                if (object != null) {
                  planObject(entity, edition, object, data, plan);
                }
              }
            });
  }

  /** A Hub with links of its own would lose them if it became a line of text. */
  private static boolean linksToCatalogued(Resource stub, RecordStructure records) {
    return stub.isIRI()
        && records.isHub(stub)
        && records.data().relationships(stub).stream()
            .anyMatch(
                link ->
                    link.value() instanceof Resource other
                        && records.isWork(other)
                        && records.data().describes(other)
                        && !records.isStub(other));
  }

  private Optional<String> typeOf(Resource edition, RecordStructure records) {
    Set<IRI> classes = new HashSet<>(records.data().types(edition));
    records.worksOf(edition).forEach(work -> classes.addAll(WorkClasses.of(work, records)));
    // A database or a program whose content is text is shown as text.
    return typeFor(classes)
        .or(
            () ->
                typeFor(
                    records.worksOf(edition).stream()
                        .flatMap(work -> WorkClasses.contentTypes(work, records.data()))
                        .flatMap(content -> Subclasses.ofWork(content).stream())
                        .toList()));
  }

  private Optional<String> typeFor(Collection<IRI> classes) {
    return table.rows("types").stream()
        .filter(row -> classes.contains(row.left().term()))
        .findFirst()
        .map(row -> row.right().text());
  }

  private void planResource(
      Resource work, IRI type, RecordStructure records, Dataset data, Plan.Builder plan) {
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
        && records.expressedBy(work).stream().noneMatch(records::isHub)) {
      Resource concept = Identifiers.derive(work, "work", data);
      plan.counterpart(work, concept, EDM.INFORMATION_RESOURCE)
          .decide(concept, KIND, literal("FRBRWork"));
    }
  }

  private void planObject(
      Resource entity, Resource edition, IRI object, Dataset data, Plan.Builder plan) {
    plan.counterpart(entity, object, EDM.PROVIDED_CHO)
        .decide(object, INSTANCE, edition)
        .decide(edition, OBJECT, object);
    if (hasProxies) {
      Resource proxy = Identifiers.derive(object, "proxy", data);
      plan.counterpart(entity, proxy, ORE.PROXY)
          .decide(proxy, INSTANCE, edition)
          .decide(proxy, OBJECT, object);
    }
  }
}
