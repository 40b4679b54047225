package org.bibmodels.mapping.bibframe1.internal;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.v1.BF1;
import org.bibmodels.bibframe.v1.Bibframe1;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.ImportTable;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Finds BIBFRAME 1.0's Works, Instances and Annotations, and maps the terms that the table leaves
 * out.
 */
public final class Upgrade implements Planner {
  private static final Supplier<ImportTable> TABLE =
      Suppliers.memoize(
          () -> new ImportTable(Bibframe1.ontology(), Upgrade.class, "bibframe1.txt"));
  private static final ImmutableMap<IRI, IRI> ENTITIES =
      ImmutableMap.<IRI, IRI>builder()
          .put(BF1.INSTANCE, BF.INSTANCE)
          .put(BF1.WORK, BF.WORK)
          .put(BF1.HELD_MATERIAL, BF.ITEM)
          .put(BF1.SUMMARY, BF.SUMMARY)
          .put(BF1.REVIEW, BF.REVIEW)
          .put(BF1.COVER_ART, BF.COVER_ART)
          .put(BF1.TABLE_OF_CONTENTS, BF.TABLE_OF_CONTENTS)
          .put(BF1.ANNOTATION, BF.ADMIN_METADATA)
          .buildOrThrow();

  public static List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    // The converter of the time marked its sort keys and hashes with private language tags.
    rules.add(
        Rule.forProperties(
            "match-keys",
            property -> true,
            (fact, out) -> {
              if (fact.value() instanceof Literal text
                  && text.getLanguage().orElse("").startsWith("x-bf-")) {
                out.suppress(fact, "match-keys");
              }
            }));
    rules.add(Rule.forProperty("classes", RDF.TYPE, Upgrade::moveClass));
    rules.addAll(TABLE.get().rules());
    rules.add(
        Rule.forProperties(
            "unchanged-terms",
            property -> property.getNamespace().equals(BF1.NAMESPACE),
            Upgrade::keepName));
    rules.add(TABLE.get().copying());
    rules.add(Rule.fallback("notes", Upgrade::note));
    return rules;
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    for (Resource subject : data.subjects()) {
      Set<IRI> classes = ontology.classesOf(subject, data);
      ENTITIES.keySet().stream()
          .filter(type -> classes.stream().anyMatch(each -> ontology.isA(each, type)))
          .findFirst()
          .ifPresent(
              type -> {
                boolean isLink =
                    type.equals(BF1.ANNOTATION)
                        && !data.values(subject, BF1.ANNOTATION_BODY).isEmpty();
                plan.entity(subject, type)
                    .counterpart(
                        subject,
                        subject,
                        isLink ? BF.SUPPLEMENTARY_CONTENT : requireNonNull(ENTITIES.get(type)));
              });
    }
  }

  /** Monograph, Serial and the like were classes of Instance, and now are of Work. */
  private static void moveClass(Fact fact, Output out) {
    if (fact.value() instanceof IRI stated && out.entityIs(BF1.INSTANCE)) {
      TABLE
          .get()
          .classFor(stated, out.ontology())
          .filter(type -> Bibframe.ontology().isA(type, BF.WORK))
          .ifPresent(
              type ->
                  out.facts(BF1.INSTANCE_OF)
                      .forEach(
                          link ->
                              out.plan()
                                  .counterparts(link.value(), BF.WORK)
                                  .forEach(work -> out.add(work, RDF.TYPE, type))));
    }
  }

  private static void keepName(Fact fact, Output out) {
    ImportTable.current(iri(BF.NAMESPACE, fact.property().getLocalName()))
        .flatMap(Bibframe.ontology()::term)
        .ifPresent(
            term -> {
              boolean takesText = term.range().contains(RDFS.LITERAL);
              Resource subject = out.counterparts().get(0).id();
              if (takesText
                  ? fact.value().isLiteral()
                  : fact.value().isIRI() || out.plan().isEntity(fact.value())) {
                out.add(subject, term.iri(), fact.value());
              } else if (!takesText
                  && term.range().size() == 1
                  && !Relationships.isDirect(term.iri())) {
                PropertyPath.onAny()
                    .via(term.iri(), term.range().get(0))
                    .write(out, subject, fact.value());
              } else {
                return;
              }
              if (!takesText
                  && fact.value() instanceof Resource node
                  && !out.plan().isEntity(node)
                  && !fact.details().isEmpty()) {
                TABLE
                    .get()
                    .describe(node, term.range().stream().findFirst().orElse(RDFS.RESOURCE), out);
              }
            });
  }

  private static void note(Fact fact, Output out) {
    out.ontology()
        .term(fact.property())
        .ifPresent(
            term ->
                out.ontology()
                    .label(fact.value(), out.source())
                    .ifPresent(
                        text ->
                            PropertyPath.onAny()
                                .via(BF.NOTE_PROP, BF.NOTE)
                                .where(BF.NOTE_TYPE, literal(term.label()))
                                .write(out, out.counterparts().get(0).id(), text)
                                .generalizing(fact)));
  }
}
