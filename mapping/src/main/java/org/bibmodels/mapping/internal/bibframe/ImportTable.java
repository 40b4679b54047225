package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The rules of a table that leads from another model to BIBFRAME. Thread-safe. */
public final class ImportTable {
  private static final ImmutableSet<IRI> SHARED_PROPERTIES =
      ImmutableSet.of(RDFS.LABEL, RDF.VALUE, RDF.FIRST, RDF.REST, OWL.SAMEAS);

  public final ImportClasses classes;
  private final ListMultimap<IRI, ImportRow> rows =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final Ontology model;

  public ImportTable(Table table, Ontology model) {
    this.model = model;
    classes = new ImportClasses(table.rows("classes"), model);
    table
        .rows("properties")
        .forEach(row -> rows.put(row.left().term(), new ImportRow(row, classes)));
  }

  /** Maps the statements of one of the table's properties. */
  @FunctionalInterface
  public interface Reader {
    void map(IRI property, Fact fact, Output out);
  }

  public List<Rule> rules() {
    return rules(this::map);
  }

  /** The rules, for a model whose values need reading before they go to their rows. */
  public List<Rule> rules(Reader reader) {
    List<Rule> rules = new ArrayList<>();
    rules.add(Rule.forEntities("structure", RDFS.RESOURCE, (entity, out) -> linkLevels(out)));
    rules.add(Rule.forProperty("classes", RDF.TYPE, classes::map));
    for (IRI property : rows.keySet()) {
      rules.add(
          Rule.forProperty(
              model.abbreviate(property),
              property,
              (fact, out) -> reader.map(property, fact, out)));
    }
    rules.add(
        Rule.forProperties(
            "relators",
            property -> Relator.find(property).isPresent(),
            (fact, out) -> contribute(fact, Relator.find(fact.property()), out)));
    return rules;
  }

  /** Joins the Work, Instance and Item that one flat description becomes. */
  private static void linkLevels(Output out) {
    for (Resource instance : out.counterparts(BF.INSTANCE)) {
      out.counterparts(BF.WORK)
          .forEach(work -> ImportRow.link(work, BF.HAS_INSTANCE, instance, out));
      out.counterparts(BF.ITEM).forEach(item -> ImportRow.link(instance, BF.HAS_ITEM, item, out));
    }
  }

  private void map(IRI property, Fact fact, Output out) {
    map(property, fact, fact.siblings(fact.property()).size() <= 1, out);
  }

  /** Writes a value by the first of a property's rows that fits. */
  public void map(IRI property, Fact fact, boolean isSole, Output out) {
    if (fact.value().isLiteral() && fact.value().stringValue().isBlank()) {
      out.suppress(fact, "empty-values");
      return;
    }
    for (ImportRow each : rows.get(property)) {
      List<Counterpart> subjects = each.subjects(fact, isSole, out);
      if (subjects.isEmpty()) {
        continue;
      }
      if (each.row.right().isNothing()) {
        out.suppress(fact, model.abbreviate(property));
        return;
      }
      if (each.row.is("inline") && inline(fact, each.row.right().term(), subjects, out)) {
        return;
      }
      boolean isWritten = false;
      for (Counterpart subject : subjects) {
        isWritten |= each.write(subject, fact, out);
      }
      if (isWritten) {
        return;
      }
    }
  }

  private boolean inline(Fact fact, IRI place, List<Counterpart> subjects, Output out) {
    // A node that names its BIBFRAME class stays a node.
    for (Fact detail : fact.details()) {
      if (detail.value() instanceof IRI named
          && Bibframe.ontology().isA(named, BF.PROVISION_ACTIVITY)) {
        out.include((Resource) fact.value(), RDFS.RESOURCE, named);
        subjects.forEach(subject -> out.add(subject.id(), place, fact.value()).from(detail));
        return true;
      }
    }
    // Only what is written in the same place: an event's name is no title.
    for (Fact detail : fact.details()) {
      if (rows.get(detail.property()).stream()
          .map(each -> each.row)
          .filter(row -> !row.is("inline") && !row.right().isNothing())
          .anyMatch(row -> row.right().term().equals(place))) {
        map(detail.property(), detail, out);
      }
    }
    return fact.isUsed();
  }

  /** Text without the datatypes that only mark it as unparsed or as a date of some kind. */
  public static Value plain(Value value) {
    return value instanceof Literal text
            && text.getDatatype().stringValue().matches("https?://(bibliotek-o|schema)\\.org/.*")
        ? literal(text.getLabel())
        : value;
  }

  /** Writes a contribution for the agent that a fact leads to. */
  public void contribute(Fact agent, Optional<Relator> role, Output out) {
    contribute(
        out.counterparts().stream().limit(1).map(Counterpart::id).toList(), agent, role, out);
  }

  public void contribute(List<Resource> subjects, Fact agent, Optional<Relator> role, Output out) {
    PropertyPath contribution = PropertyPath.onAny().via(BF.CONTRIBUTION_PROP, BF.CONTRIBUTION);
    for (Resource subject : subjects) {
      role.map(relator -> contribution.where(BF.ROLE_PROP, relator.iri()))
          .orElse(contribution)
          .via(BF.AGENT_PROP, BF.AGENT)
          .write(out, subject, plain(agent.value()))
          .from(agent);
      if (agent.value() instanceof Resource node) {
        classes.describe(node, BF.AGENT, out);
      }
    }
  }

  /** A rule that keeps what the source already says in terms that BIBFRAME shares. */
  public Rule copying() {
    return Rule.fallback("bibframe-terms", this::copy);
  }

  private void copy(Fact fact, Output out) {
    Optional<IRI> property =
        SHARED_PROPERTIES.contains(fact.property())
            ? Optional.of(fact.property())
            : ImportClasses.current(fact.property()).map(Term::iri);
    if (property.isEmpty() || out.counterparts().isEmpty()) {
      return;
    }
    List<Counterpart> linked = out.plan().counterparts(fact.value());
    Value value = linked.isEmpty() ? plain(fact.value()) : linked.get(0).id();
    out.add(out.counterparts().get(0).id(), property.get(), value);
    if (fact.value() instanceof Resource node && !fact.details().isEmpty()) {
      IRI type = classes.classOf(node, out.source(), out.ontology()).orElse(RDFS.RESOURCE);
      out.include(node, RDFS.RESOURCE, type);
    }
  }
}
