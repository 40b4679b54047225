package org.bibmodels.mapping.internal.bibframe;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.table.Row;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The BIBFRAME classes for another model's, from the section {@code classes}. Thread-safe. */
public final class ImportClasses {
  private static final Ontology BIBFRAME = Bibframe.ontology();

  private final Map<IRI, IRI> classes = new HashMap<>();
  private final Map<IRI, Row> rowsByClass = new HashMap<>();

  ImportClasses(List<Row> rows, Ontology model) {
    rows.forEach(row -> rowsByClass.putIfAbsent(model.canonical(row.left().term()), row));
    rows.forEach(
        row -> classes.putIfAbsent(model.canonical(row.left().term()), row.right().term()));
  }

  /** The BIBFRAME class for a class, or for its nearest ancestor. */
  public Optional<IRI> classFor(IRI type, Ontology spellings) {
    for (IRI each : spellings.lineage(type)) {
      Optional<IRI> found =
          Optional.ofNullable(classes.get(each))
              .or(() -> current(each).filter(Term::isClass).map(Term::iri));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The current form of a term that BIBFRAME itself defines. */
  public static Optional<Term> current(IRI name) {
    return BIBFRAME.term(BIBFRAME.canonical(name)).filter(term -> !term.isDeprecated());
  }

  /** The narrowest BIBFRAME class of a node. */
  public Optional<IRI> classOf(Resource node, Dataset data, Ontology spellings) {
    return data.values(node, RDF.TYPE).stream()
        .filter(Value::isIRI)
        .flatMap(type -> classFor((IRI) type, spellings).stream())
        .max(Comparator.comparing(type -> BIBFRAME.lineage(type).size()));
  }

  void map(Fact fact, Output out) {
    if (!(fact.value() instanceof IRI stated)) {
      return;
    }
    IRI type = classFor(stated, out.ontology()).orElse(null);
    if (type == null) {
      return;
    }
    boolean isExact =
        classes.containsKey(out.ontology().canonical(stated)) || current(stated).isPresent();
    Optional<Row> row =
        out.ontology().lineage(stated).stream()
            .map(rowsByClass::get)
            .filter(Objects::nonNull)
            .findFirst();
    row.flatMap(each -> each.term("and")).ifPresent(further -> state(further, fact, isExact, out));
    List<IRI> exceptions = row.map(each -> each.terms("unless")).orElse(List.of());
    if (fact.siblings(RDF.TYPE).stream().noneMatch(other -> exceptions.contains(other.value()))) {
      state(type, fact, isExact, out);
    }
  }

  private static void state(IRI type, Fact fact, boolean isExact, Output out) {
    List<IRI> levels = BIBFRAME.coreClasses();
    Optional<IRI> level = levels.stream().filter(core -> BIBFRAME.isA(type, core)).findFirst();
    for (Counterpart each : out.counterparts()) {
      if (level.isPresent() ? each.type().equals(level.get()) : !levels.contains(each.type())) {
        out.add(each.id(), RDF.TYPE, type)
            .from(fact, isExact ? Outcome.MAPPED : Outcome.GENERALIZED);
      }
    }
  }

  /** Gives a linked node its own class if that is known, and has its facts mapped. */
  public void describe(Resource node, IRI expected, Output out) {
    IRI type =
        classOf(node, out.source(), out.ontology())
            .filter(own -> !BIBFRAME.isA(expected, own) && !BIBFRAME.coreClasses().contains(own))
            // A place that acts is a jurisdiction.
            .filter(own -> !(expected.equals(BF.JURISDICTION) && own.equals(BF.PLACE)))
            .orElse(expected);
    if (BIBFRAME.isA(type, BF.AGENT)) {
      out.add(node, RDF.TYPE, BF.AGENT);
    }
    out.include(node, RDFS.RESOURCE, type);
  }
}
