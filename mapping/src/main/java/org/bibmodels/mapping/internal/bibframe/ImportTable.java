package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The rules of a table that leads from another model to BIBFRAME. Thread-safe. */
public final class ImportTable {
  private static final ImmutableSet<IRI> SHARED_PROPERTIES =
      ImmutableSet.of(RDFS.LABEL, RDF.VALUE, RDF.FIRST, RDF.REST, OWL.SAMEAS);

  private static final Pattern MARKING_DATATYPE =
      Pattern.compile(
          "https?://((bibliotek-o|schema)\\.org|purl\\.org/dc|ndl\\.go\\.jp|id\\.kb\\.se)/");

  public final ImportClasses classes;
  private final ListMultimap<IRI, ImportRow> rows =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final Ontology model;

  public ImportTable(Table table, Ontology model) {
    this(table, model, List::of);
  }

  /** A row is for each of the properties that a function gives for its own. */
  public ImportTable(Table table, Ontology model, Function<IRI, List<IRI>> twins) {
    this.model = model;
    classes = new ImportClasses(table.rows("classes"), model);
    table
        .rows("properties")
        .forEach(
            row -> {
              ImportRow read = new ImportRow(row, classes);
              twins.apply(row.left().term()).forEach(property -> rows.put(property, read));
            });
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
    return rules(reader, (fact, out) -> contribute(fact, Relator.find(fact.property()), out));
  }

  /** The rules, with one for the MARC relators that are used as properties. */
  public List<Rule> rules(Reader reader, Rule.FactMapper relators) {
    List<Rule> rules = new ArrayList<>();
    rules.add(Rule.forEntities("structure", RDFS.RESOURCE, (entity, out) -> linkLevels(out)));
    rules.add(
        Rule.forProperty(
            "classes",
            RDF.TYPE,
            (fact, out) -> {
              classes.map(fact, out);
              if (rows.containsKey(RDF.TYPE)) {
                reader.map(RDF.TYPE, fact, out);
              }
            }));
    for (IRI property : Sets.difference(rows.keySet(), Set.of(RDF.TYPE))) {
      rules.add(
          Rule.forProperty(
              model.abbreviate(property),
              property,
              (fact, out) -> reader.map(property, fact, out)));
    }
    rules.add(
        Rule.forProperties("relators", property -> Relator.find(property).isPresent(), relators));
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
        isWritten |= each.write(subject, SourceValue.of(fact), out);
      }
      if (isWritten) {
        return;
      }
    }
  }

  /**
   * Writes each value that the paths of a property's rows lead to, by the first row that fits it.
   */
  public void mapPaths(IRI property, Fact first, Output out) {
    Set<Statement> taken = new HashSet<>();
    for (ImportRow each : rows.get(property)) {
      List<SourceValue> values = each.left.read(first, out);
      boolean isSole =
          each.row.is("sole")
              && values.size() == 1
              && first.siblings(first.property()).stream()
                      .mapToInt(other -> each.left.read(other, out).size())
                      .sum()
                  == 1;
      Set<Statement> takenNow = new HashSet<>();
      for (SourceValue value : values) {
        if (!taken.contains(value.fact().statement())
            && write(each, value, first, isSole, out)
            && !each.row.is("also")) {
          takenNow.add(value.fact().statement());
          takenNow.add(value.start().statement());
        }
      }
      taken.addAll(takenNow);
    }
  }

  private boolean write(ImportRow row, SourceValue value, Fact first, boolean isSole, Output out) {
    List<Counterpart> subjects = row.subjects(value.fact(), isSole, out);
    if (subjects.isEmpty()) {
      return false;
    }
    if (value.value().stringValue().isBlank()) {
      out.suppress(value.fact(), "empty-values");
    } else if (row.row.right().isNothing()) {
      suppress(value.fact(), row.row.word("why").orElse(model.abbreviate(first.property())), out);
    } else if (row.left.isSaidBetter(value, first, out)) {
      out.cover(value.fact(), Outcome.MAPPED);
    } else {
      boolean isWritten = false;
      for (Counterpart subject : subjects) {
        isWritten |= row.write(subject, value, out);
      }
      return isWritten;
    }
    return true;
  }

  /** With what is said of a resource that nothing else refers to, and that is no record. */
  private static void suppress(Fact first, String reason, Output out) {
    Deque<Fact> unread = new ArrayDeque<>(List.of(first));
    for (Fact fact = unread.poll(); fact != null; fact = unread.poll()) {
      out.suppress(fact, reason);
      if (fact.value() instanceof Resource node
          && !out.plan().isEntity(node)
          && out.source().pointingTo(node).size() == 1) {
        unread.addAll(fact.details());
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
            && MARKING_DATATYPE.matcher(text.getDatatype().stringValue()).lookingAt()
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
