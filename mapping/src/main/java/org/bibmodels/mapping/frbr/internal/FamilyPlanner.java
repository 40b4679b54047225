package org.bibmodels.mapping.frbr.internal;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Ascii;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.frbr.frbroo.FRBROO2;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Gives each entity its counterpart, and merges or splits Works as the strategy for translations
 * asks.
 */
public final class FamilyPlanner implements Planner {
  private final Correspondences from;
  private final Correspondences to;
  private final boolean splitsTranslations;

  public FamilyPlanner(Member from, Member to, Table table, boolean splitsTranslations) {
    this.from = Correspondences.of(from, table);
    this.to = Correspondences.of(to, table);
    this.splitsTranslations = splitsTranslations;
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    Map<Resource, List<IRI>> kinds = new LinkedHashMap<>();
    Input source = new Input(data, ontology, from, each -> kinds.getOrDefault(each, List.of()));
    ModelReader reader = from.member.reader(source);
    reader.findKinds(kinds, plan);
    Structure structure = new Structure(reader);
    Ancestry wholes = new Ancestry(each -> Structure.only(structure.wholesOfMember.get(each)));
    Map<Resource, Resource> originals =
        splitsTranslations ? Map.of() : originalWorks(structure, wholes, source);
    Ancestry merged = new Ancestry(each -> Optional.ofNullable(originals.get(each)));
    UnaryOperator<Resource> target = each -> merged.rootOf(wholes.rootOf(each));

    UnaryOperator<Resource> homes =
        each ->
            Structure.only(structure.topsOf(target.apply(each)).map(target).collect(toSet()))
                .orElse(target.apply(each));
    NamedAgents agents = new NamedAgents(reader, homes);
    agents.takeForText(kinds);
    agents.decideKinds(kinds.keySet(), plan);

    for (Resource entity : kinds.keySet()) {
      Decisions.putKinds(plan, entity, source.kinds(entity));
      for (IRI kind : source.kinds(entity)) {
        Resource id =
            kind.equals(source.kind(entity))
                ? target.apply(entity)
                : Identifiers.derive(entity, Ascii.toLowerCase(Kinds.name(kind)), data);
        addCounterpart(entity, kind, id, source, plan);
        if (Kinds.isLevel(kind)) {
          plan.decide(id, Decisions.HOME, homes.apply(entity));
        }
      }
    }
    for (Resource expression : structure.worksOfExpression.keySet()) {
      plan.decide(
          expression,
          Decisions.WORK,
          structure.worksOfExpression.get(expression).iterator().next());
    }
    for (Resource work : structure.expressionsOfWork.keySet()) {
      structure
          .onlyExpression(work)
          .ifPresent(only -> plan.decide(work, Decisions.EXPRESSION, only));
    }
    originals.keySet().forEach(work -> plan.decide(work, Decisions.ORIGINAL, merged.rootOf(work)));
    originals.keySet().stream()
        .map(merged::rootOf)
        .distinct()
        .forEach(original -> noteTitles(original, reader, plan));
    if (splitsTranslations) {
      split(structure, target, data, plan);
    }
  }

  private void addCounterpart(
      Resource entity, IRI kind, Resource id, Input source, Plan.Builder plan) {
    Optional<IRI> type = to.classFor(kind);
    if (type.isEmpty()) {
      return;
    }
    // The engine takes a stated class for mapped if the entity is read as it, so a lost class is
    // left to the rules.
    boolean isMerged =
        !id.equals(entity) && source.kinds(entity).size() == 1 && !kind.equals(RDAC.WORK);
    Optional<IRI> readAs = to.kindKept(kind).filter(kept -> !isMerged).flatMap(from::classFor);
    plan.entity(entity, readAs.orElse(RDFS.RESOURCE)).counterpart(entity, id, type.get());
    if (to.member.is("frbroo") && kind.equals(RDAC.MANIFESTATION)) {
      plan.counterpart(
          entity, FrbrooWriter.publication(id, source), FRBROO2.F24_PUBLICATION_EXPRESSION);
    }
  }

  /** By Work that is the translation of just one other, that other. */
  private static Map<Resource, Resource> originalWorks(
      Structure structure, Ancestry wholes, Input source) {
    SetMultimap<Resource, Resource> found = LinkedHashMultimap.create();
    structure.originals.forEach(
        (translation, original) -> {
          if (source.kind(translation).equals(RDAC.WORK)
              && !wholes.rootOf(translation).equals(wholes.rootOf(original))) {
            found.put(wholes.rootOf(translation), wholes.rootOf(original));
          }
        });
    Map<Resource, Resource> originals = new LinkedHashMap<>();
    for (Resource work : found.keySet()) {
      Structure.only(found.get(work)).ifPresent(original -> originals.put(work, original));
    }
    return originals;
  }

  private static void noteTitles(Resource original, ModelReader reader, Plan.Builder plan) {
    reader.source.data().about(original).stream()
        .flatMap(each -> reader.read(each).stream())
        .filter(each -> Kinds.isA(each.element(), RDAW.TITLE_OF_WORK))
        .forEach(title -> plan.decide(original, Decisions.hasTitle(title.value()), title.value()));
  }

  /** Each translation takes the Expressions that derive from it to a new Work. */
  private void split(
      Structure structure, UnaryOperator<Resource> target, Dataset data, Plan.Builder plan) {
    Function<Resource, Optional<Resource>> workOf =
        expression ->
            Structure.only(
                structure.worksOfExpression.get(expression).stream().map(target).collect(toSet()));
    BiPredicate<Resource, Resource> shareWork =
        (one, other) ->
            workOf.apply(one).isPresent() && workOf.apply(one).equals(workOf.apply(other));
    Set<Resource> translated = new HashSet<>();
    structure.originals.forEach(
        (translation, original) -> {
          Resource one = structure.onlyExpression(translation).orElse(translation);
          if (shareWork.test(one, structure.onlyExpression(original).orElse(original))) {
            translated.add(one);
          }
        });
    Set<Resource> families =
        translated.stream().flatMap(each -> workOf.apply(each).stream()).collect(toSet());
    Ancestry lines =
        new Ancestry(
            each ->
                translated.contains(each)
                    ? Optional.empty()
                    : Structure.only(structure.sources.get(each))
                        .filter(earlier -> shareWork.test(each, earlier)));
    // In FRBRoo, each Expression of such a family has a Work to itself.
    boolean isFrbroo = to.member.is("frbroo");
    IRI type = isFrbroo ? FRBROO2.F14_INDIVIDUAL_WORK : to.classFor(RDAC.WORK).orElseThrow();
    for (Resource expression : structure.worksOfExpression.keySet()) {
      Optional<Resource> work = workOf.apply(expression).filter(families::contains);
      Resource head = isFrbroo ? expression : lines.rootOf(expression);
      if (work.isPresent() && (isFrbroo || translated.contains(head))) {
        Resource id = Identifiers.derive(head, "work", data);
        plan.decide(expression, Decisions.NEW_WORK, id).counterpart(work.get(), id, type);
        plan.decide(id, Decisions.HOME, work.get());
      }
    }
  }
}
