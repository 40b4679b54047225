package org.bibmodels.mapping.sources.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.bibframe.Namesakes;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.WorkClasses;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;

/** Makes each edition one document, which holds the facts of its Works too. */
public final class DocumentPlanner implements Planner {
  /** Of a document: its class in BIBO, and its type in DCMI's list. */
  static final String CLASS = "class";

  static final String TYPE = "type";

  /** Of a secondary Instance: that it only gives an address. */
  static final String ADDRESS = "address";

  private final Table table;

  public DocumentPlanner(Table table) {
    this.table = table;
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    RecordStructure records = Records.structureOf(data, ontology, plan);
    Namesakes.planFlat(records, plan);
    records
        .classes()
        .forEach(
            (entity, type) -> {
              plan.entity(entity, type);
              if (!records.addressedBy(entity).isEmpty()) {
                plan.decide(entity, ADDRESS, literal(true));
              }
              // A Work that is in no edition would otherwise be lost.
              boolean standsAlone =
                  type.equals(BF.WORK)
                      && records.editionsOf(entity).isEmpty()
                      && !records.isStub(entity);
              for (Resource document : standsAlone ? List.of(entity) : records.editionsOf(entity)) {
                plan.counterpart(entity, document, DCTERMS.BIBLIOGRAPHIC_RESOURCE);
                if (document.equals(entity)) {
                  classify(
                      document,
                      standsAlone ? Set.of(entity) : records.worksOf(entity),
                      records,
                      plan);
                }
              }
            });
  }

  private void classify(
      Resource document, Set<Resource> works, RecordStructure records, Plan.Builder plan) {
    BibframeData data = records.data();
    Set<IRI> classes = new HashSet<>();
    if (!data.is(document, BFLC.SECONDARY_INSTANCE)) {
      works.forEach(work -> classes.addAll(WorkClasses.of(work, records)));
    }
    // A text that is cited within a host is no book.
    if (works.stream()
        .flatMap(work -> data.relationships(work).stream())
        .anyMatch(host -> !host.citations(data).isEmpty())) {
      classes.remove(BF.MONOGRAPH);
    }
    for (String section : List.of("classes", "types")) {
      table.rows(section).stream()
          .filter(
              row -> classes.contains(row.left().term()) && classes.containsAll(row.terms("with")))
          .findFirst()
          .ifPresent(
              row ->
                  plan.decide(
                      document, section.equals("classes") ? CLASS : TYPE, row.right().term()));
    }
  }
}
