package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.Problem;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.strategy.Branches;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** The links between Works, Expressions, Manifestations and Items. */
final class Structure {
  private static final ImmutableSet<IRI> EXPRESSING =
      ImmutableSet.of(
          RDAW.EXPRESSION_OF_WORK,
          RDAW.REPRESENTATIVE_EXPRESSION,
          RDAE.WORK_EXPRESSED,
          RDAE.REPRESENTATIVE_EXPRESSION_OF);
  private static final ImmutableSet<IRI> EMBODYING =
      ImmutableSet.of(RDAE.MANIFESTATION_OF_EXPRESSION, RDAM.EXPRESSION_MANIFESTED);
  private static final ImmutableSet<IRI> SKIPPING =
      ImmutableSet.of(RDAW.MANIFESTATION_OF_WORK, RDAM.WORK_MANIFESTED);
  private static final ImmutableSet<IRI> EXEMPLIFYING =
      ImmutableSet.of(RDAM.EXEMPLAR_OF_MANIFESTATION, RDAI.MANIFESTATION_EXEMPLIFIED);

  private final Choices choices;

  Structure(Choices choices) {
    this.choices = choices;
  }

  List<Rule> rules() {
    return List.of(
        Rule.forEntities("clustering", RDAC.WORK, this::cluster),
        Rule.forProperties("clustering", EXPRESSING::contains, this::express),
        Rule.forEntities("levels", RDAC.ENTITY, this::joinLevels),
        Rule.forProperties(
            "instances", EMBODYING::contains, (fact, out) -> link(fact, out, BF.WORK, BF.INSTANCE)),
        Rule.forProperties("instances", SKIPPING::contains, this::skipExpression),
        Rule.forProperties(
            "items", EXEMPLIFYING::contains, (fact, out) -> link(fact, out, BF.INSTANCE, BF.ITEM)),
        Rule.forProperties("misplaced-links", Elements::isInherent, Structure::warnOfMisfit));
  }

  private static void warnOfMisfit(Fact fact, Output out) {
    out.report(
        Problem.warning(
                "misplaced-link",
                Elements.name(fact.property())
                    + " does not lead to the kind of resource that it should; it was kept as a plain relationship")
            .about(fact.subject()));
  }

  static Choices.Members clusterOf(Resource work, Output out) {
    List<Resource> works = out.plan().counterparts(work, BF.WORK);
    boolean standsForItself = works.isEmpty() || Nodes.target(out, work).equals(work);
    return new Choices.Members(
        out.source().describe(work),
        standsForItself ? Optional.of(work) : Optional.empty(),
        works.isEmpty() ? List.of(work) : works);
  }

  private void cluster(Resource work, Output out) {
    Choices.Members cluster = clusterOf(work, out);
    if (cluster.works().equals(List.of(work)) || out.plan().classesOf(work).size() > 1) {
      return;
    }
    Map<Resource, Written> kept = new HashMap<>();
    if (cluster.works().size() == 1) {
      kept.put(cluster.works().get(0), out.add(cluster.works().get(0), RDF.TYPE, BF.WORK));
    }
    BiConsumer<Resource, Resource> write =
        (from, to) -> {
          Written link = out.add(from, BF.HAS_EXPRESSION, to);
          kept.putIfAbsent(from, link);
          kept.put(to, link);
          if (from.equals(work)) {
            out.add(to, BF.EXPRESSION_OF, from);
          }
        };
    RdaPlanner.clusteringOf(work, choices, out.plan())
        .forEach(each -> each.strategy().links().accept(cluster, write));
    BiConsumer<Resource, Fact> cite =
        (expression, fact) -> {
          Outcome outcome = isRepresentative(fact) ? Outcome.GENERALIZED : Outcome.MAPPED;
          out.plan().counterparts(expression, BF.WORK).stream()
              .map(kept::get)
              .filter(Objects::nonNull)
              .forEach(link -> link.from(fact, outcome));
        };
    // Fresh facts, so that the statement rule still sees the entity's own.
    for (Fact fact : out.factsAbout(work)) {
      if (EXPRESSING.contains(fact.property()) && fact.value() instanceof Resource expression) {
        cite.accept(expression, fact);
      }
    }
    for (Statement incoming : out.source().pointingTo(work)) {
      if (EXPRESSING.contains(out.ontology().canonical(incoming.getPredicate()))) {
        out.factsAbout(incoming.getSubject()).stream()
            .filter(fact -> EXPRESSING.contains(fact.property()) && fact.value().equals(work))
            .forEach(fact -> cite.accept(fact.subject(), fact));
      }
    }
  }

  private static boolean hasHub(Value work, Output out) {
    return !out.plan().counterparts(work, BF.HUB).isEmpty();
  }

  private static boolean isRepresentative(Fact fact) {
    return fact.property().equals(RDAW.REPRESENTATIVE_EXPRESSION)
        || fact.property().equals(RDAE.REPRESENTATIVE_EXPRESSION_OF);
  }

  /** The link counts as suppressed unless the clustering has cited it. */
  private void express(Fact fact, Output out) {
    if (out.entityIs(Elements.domain(fact.property()))
        && out.plan()
            .classesOf(fact.value())
            .contains(Elements.range(fact.property()).orElseThrow())) {
      Value work =
          Elements.domain(fact.property()).equals(RDAC.WORK) ? fact.subject() : fact.value();
      out.suppress(
          fact,
          "clustering:" + Branches.nameOf(RdaPlanner.clusteringOf(work, choices, out.plan())));
      if (isRepresentative(fact) && choices.namesElements() && hasHub(work, out)) {
        Origins.markValue(out, fact.subject(), fact.property(), fact.value()).from(fact);
      }
    }
  }

  /** Says what each resource stands for; in the classic profile, only where its links would not. */
  private void markLevels(Resource entity, Output out) {
    out.plan()
        .decision(entity, RdaPlanner.STAND_IN)
        .ifPresent(standIn -> Origins.markResource(out, (Resource) standIn, RDAC.WORK));
    if (out.plan().decision(entity, RdaPlanner.UNEMBODIED).isPresent()
        && (choices.lacksHub(entity, out.plan())
            || out.plan().decision(entity, RdaPlanner.ORPHAN).isPresent())) {
      Origins.markResource(out, entity, RDAC.EXPRESSION);
    }
    if (!choices.current() || out.facts().isEmpty()) {
      return;
    }
    if (!out.counterparts(MADSRDF.AUTHORITY).isEmpty()) {
      Origins.markResource(out, entity, RDAC.NOMEN);
    }
    for (Counterpart each : out.counterparts()) {
      IRI level = Nodes.levelsOf(each.type()).get(0);
      if (out.plan().classesOf(entity).contains(level)) {
        Origins.markResource(out, each.id(), level);
      }
    }
  }

  /** Links the parts of a resource that the data gives as several of the four levels. */
  private void joinLevels(Resource entity, Output out) {
    if (choices.marks()) {
      markLevels(entity, out);
    }
    if (out.plan().classesOf(entity).size() > 1) {
      for (Resource instance : out.counterparts(BF.INSTANCE)) {
        out.counterparts(BF.WORK).forEach(work -> join(out, work, BF.WORK, instance));
        out.counterparts(BF.ITEM).forEach(item -> join(out, instance, BF.INSTANCE, item));
      }
    }
  }

  private static boolean pointsDown(Fact fact) {
    return Elements.LEVELS.indexOf(Elements.domain(fact.property()))
        < Elements.LEVELS.indexOf(Elements.range(fact.property()).orElseThrow());
  }

  private static void link(Fact fact, Output out, IRI upperClass, IRI lowerClass) {
    Value upper = pointsDown(fact) ? fact.subject() : fact.value();
    Value lower = pointsDown(fact) ? fact.value() : fact.subject();
    if (out.plan().classesOf(upper).equals(List.of(RDAC.WORK))) {
      return;
    }
    for (Resource from : out.plan().counterparts(upper, upperClass)) {
      out.plan()
          .counterparts(lower, lowerClass)
          .forEach(to -> join(out, from, upperClass, to).from(fact));
    }
  }

  @CanIgnoreReturnValue
  private static Written join(Output out, Resource upper, IRI upperClass, Resource lower) {
    boolean fromWork = upperClass.equals(BF.WORK);
    out.add(upper, fromWork ? BF.HAS_INSTANCE : BF.HAS_ITEM, lower);
    return out.add(lower, fromWork ? BF.INSTANCE_OF : BF.ITEM_OF, upper);
  }

  private static List<Value> linked(Value entity, IRI element, Output out) {
    return entity instanceof Resource id
        ? PropertyValues.of(out.source().describe(id), out.ontology(), element)
        : List.of();
  }

  /** A direct link from a Work to a Manifestation. */
  private void skipExpression(Fact fact, Output out) {
    Value work = pointsDown(fact) ? fact.subject() : fact.value();
    Value manifestation = pointsDown(fact) ? fact.value() : fact.subject();
    if (!out.plan().classesOf(work).contains(RDAC.WORK)) {
      return;
    }
    for (Resource instance : out.plan().counterparts(manifestation, BF.INSTANCE)) {
      Optional<Resource> through =
          out.plan().classesOf(work).size() > 1
              ? Optional.empty()
              : linked(manifestation, RDAM.EXPRESSION_MANIFESTED, out).stream()
                  .filter(
                      expression ->
                          linked(expression, RDAE.WORK_EXPRESSED, out).contains(work)
                              || linked(expression, RDAE.REPRESENTATIVE_EXPRESSION_OF, out)
                                  .contains(work))
                  .flatMap(expression -> out.plan().counterparts(expression, BF.WORK).stream())
                  .findFirst();
      Optional<Resource> standIn =
          out.plan().decision((Resource) work, RdaPlanner.STAND_IN).map(Resource.class::cast);
      Resource upper =
          through.or(() -> standIn).orElseGet(() -> out.plan().counterparts(work, BF.WORK).get(0));
      join(out, upper, BF.WORK, instance).from(fact);
      if (through.isPresent() && choices.namesElements() && hasHub(work, out)) {
        Origins.markValue(out, instance, RDAM.WORK_MANIFESTED, Nodes.target(out, work));
      }
    }
  }
}
