package org.bibmodels.mapping.sources.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Finds the resources that the section {@code records} names, and gives each flat record a Work of
 * its own.
 */
final class RecordPlanner implements Planner {
  private final List<Row> rows;

  RecordPlanner(Table table) {
    rows = table.rows("records");
    rows.forEach(
        row ->
            row.require(
                !row.is("flat")
                    || (!row.right().isNothing() && row.right().term().equals(BF.INSTANCE)),
                "a flat record is a bf:Instance"));
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    for (Resource subject : data.subjects()) {
      Set<IRI> terms = termsOf(subject, data, ontology);
      rowFor(subject, terms, data, ontology)
          .ifPresent(
              row -> {
                IRI type = row.right().term();
                Optional<IRI> core =
                    ontology.coreClasses().stream().filter(terms::contains).findFirst();
                plan.entity(
                        subject,
                        row.is("flat")
                            ? core.orElse(ontology.coreClasses().get(0))
                            : ontology.canonical(row.left().term()))
                    .counterpart(subject, subject, type);
                if (row.is("flat")) {
                  plan.counterpart(subject, Identifiers.derive(subject, "work", data), BF.WORK);
                }
              });
    }
  }

  /** Its classes and its properties, with their ancestors. */
  private static Set<IRI> termsOf(Resource subject, Dataset data, Ontology ontology) {
    Set<IRI> terms = new HashSet<>();
    for (Statement each : data.about(subject)) {
      terms.addAll(
          ontology.lineage(
              each.getPredicate().equals(RDF.TYPE) && each.getObject() instanceof IRI type
                  ? type
                  : each.getPredicate()));
    }
    return terms;
  }

  private Optional<Row> rowFor(Resource subject, Set<IRI> terms, Dataset data, Ontology ontology) {
    return rows.stream()
        .filter(row -> terms.contains(ontology.canonical(row.left().term())))
        .filter(
            row ->
                row.term("with")
                    .map(property -> terms.contains(ontology.canonical(property)))
                    .orElse(true))
        .filter(row -> !row.is("named") || subject.isIRI())
        .filter(row -> !row.is("unlinked") || data.pointingTo(subject).isEmpty())
        .filter(
            row ->
                row.term("of")
                    .map(property -> leadsToInstance(subject, property, data, ontology))
                    .orElse(true))
        .findFirst()
        .filter(row -> !row.right().isNothing());
  }

  private static boolean leadsToInstance(
      Resource subject, IRI property, Dataset data, Ontology ontology) {
    return data.values(subject, property).stream()
        .anyMatch(
            value ->
                value instanceof Resource other
                    && termsOf(other, data, ontology).contains(BF.INSTANCE));
  }
}
