package org.bibmodels.mapping.bibframe1.internal;

import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.bibframe.v1.BF1;
import org.bibmodels.bibframe.v1.Bibframe1;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.ImportClasses;
import org.bibmodels.mapping.internal.bibframe.ImportTable;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Finds BIBFRAME 1.0's Works, Instances and Annotations, and maps the terms that the table leaves
 * out.
 */
public final class Upgrade implements Planner {
  public static final Table TABLE =
      Table.builtIn(Upgrade.class, "bibframe1.txt", Bibframe1.ontology(), Bibframe.ontology());

  private final List<Row> entities;
  private final ImportTable table;

  public Upgrade(Table rows) {
    entities = rows.rows("entities");
    table = new ImportTable(rows, Bibframe1.ontology());
  }

  public List<Rule> rules() {
    Predicate<IRI> isOwn = property -> property.getNamespace().equals(BF1.NAMESPACE);
    return ImmutableList.<Rule>builder()
        .add(Rule.forProperties("match-keys", property -> true, Upgrade::suppressKey))
        .add(Rule.forProperty("classes", RDF.TYPE, this::moveClass))
        .addAll(table.rules())
        .add(Rule.forProperties("unchanged-terms", isOwn, this::keepName))
        .add(table.copying(), Rule.fallback("notes", Upgrade::note))
        .build();
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    for (Resource subject : data.subjects()) {
      Set<IRI> classes = ontology.classesOf(subject, data);
      for (Row row : entities) {
        IRI type = row.left().term();
        if (classes.stream().anyMatch(each -> ontology.isA(each, type))) {
          boolean isLink =
              type.equals(BF1.ANNOTATION) && !data.values(subject, BF1.ANNOTATION_BODY).isEmpty();
          plan.entity(subject, type)
              .counterpart(
                  subject, subject, isLink ? BF.SUPPLEMENTARY_CONTENT : row.right().term());
          break;
        }
      }
    }
  }

  /** The converter of the time marked its sort keys and hashes with private language tags. */
  private static void suppressKey(Fact fact, Output out) {
    if (fact.value() instanceof Literal text && text.getLanguage().orElse("").startsWith("x-bf-")) {
      out.suppress(fact, "match-keys");
    }
  }

  /** Monograph, Serial and the like were classes of Instance, and now are of Work. */
  private void moveClass(Fact fact, Output out) {
    if (fact.value() instanceof IRI stated && out.entityIs(BF1.INSTANCE)) {
      IRI type = table.classes.classFor(stated, out.ontology()).orElse(RDFS.RESOURCE);
      if (Bibframe.ontology().isA(type, BF.WORK)) {
        out.facts(BF1.INSTANCE_OF).stream()
            .flatMap(link -> out.plan().counterparts(link.value(), BF.WORK).stream())
            .forEach(work -> out.add(work, RDF.TYPE, type));
      }
    }
  }

  private void keepName(Fact fact, Output out) {
    Term term =
        ImportClasses.current(iri(BF.NAMESPACE, fact.property().getLocalName())).orElse(null);
    if (term == null) {
      return;
    }
    Value value = fact.value();
    boolean takesText = term.range().contains(RDFS.LITERAL);
    Resource subject = out.counterparts().get(0).id();
    if (takesText ? value.isLiteral() : value.isIRI() || out.plan().isEntity(value)) {
      out.add(subject, term.iri(), value);
    } else if (!takesText && term.range().size() == 1 && !RelationshipType.isDirect(term.iri())) {
      PropertyPath.onAny().via(term.iri(), term.range().get(0)).write(out, subject, value);
    } else {
      return;
    }
    if (value instanceof Resource node && !out.plan().isEntity(node) && !fact.details().isEmpty()) {
      table.classes.describe(node, term.range().stream().findFirst().orElse(RDFS.RESOURCE), out);
    }
  }

  private static void note(Fact fact, Output out) {
    Optional<Term> term = out.ontology().term(fact.property());
    Optional<Literal> text = out.ontology().label(fact.value(), out.source());
    if (term.isPresent() && text.isPresent()) {
      PropertyPath.onAny()
          .via(BF.NOTE_PROP, BF.NOTE)
          .where(BF.NOTE_TYPE, literal(term.get().label()))
          .write(out, out.counterparts().get(0).id(), text.get())
          .generalizing(fact);
    }
  }
}
