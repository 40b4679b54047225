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
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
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
  private final ClaimReader reader;
  private final ClaimWriter writer;
  private final boolean translationsAreWorks;

  public FamilyPlanner(Member from, Member to, boolean writesEvents, boolean translationsAreWorks) {
    this.reader = from.reader();
    this.writer = to.writer(writesEvents);
    this.translationsAreWorks = translationsAreWorks;
  }

  @Override
  public void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    Map<Resource, List<IRI>> kinds = reader.findKinds(data, ontology);
    Input source =
        new Input(
            data, ontology, reader.table, resource -> kinds.getOrDefault(resource, List.of()));
    Structure structure = new Structure(reader, source);
    Ancestry wholes = new Ancestry(each -> Structure.only(structure.wholesOfMember.get(each)));
    Map<Resource, Resource> originals =
        !translationsAreWorks ? originalWorks(structure, wholes, source) : Map.of();
    Ancestry merged = new Ancestry(each -> Optional.ofNullable(originals.get(each)));
    UnaryOperator<Resource> target = each -> merged.rootOf(wholes.rootOf(each));

    kinds.forEach(
        (entity, found) -> {
          Decisions.putKinds(plan, entity, found);
          found.forEach(
              kind ->
                  addCounterpart(
                      entity,
                      kind,
                      kind.equals(found.get(0))
                          ? target.apply(entity)
                          : Identifiers.derive(entity, Ascii.toLowerCase(Kinds.name(kind)), data),
                      source,
                      plan));
        });
    structure
        .worksOfExpression
        .asMap()
        .forEach(
            (expression, works) ->
                plan.decide(expression, Decisions.WORK, works.iterator().next()));
    structure
        .expressionsOfWork
        .keySet()
        .forEach(
            work ->
                structure
                    .onlyExpression(work)
                    .ifPresent(expression -> plan.decide(work, Decisions.EXPRESSION, expression)));
    originals.keySet().forEach(work -> plan.decide(work, Decisions.ORIGINAL, merged.rootOf(work)));
    originals.keySet().stream()
        .map(merged::rootOf)
        .distinct()
        .forEach(original -> noteTitles(original, source, plan));
    if (translationsAreWorks) {
      split(structure, target, data, plan);
    }
  }

  private void addCounterpart(
      Resource entity, IRI kind, Resource id, Input source, Plan.Builder plan) {
    writer
        .kindKept(kind)
        .ifPresent(
            kept -> {
              // The engine takes a stated class for mapped if the entity is read as it, so a lost
              // class is left to the rules.
              boolean isMerged =
                  !id.equals(entity) && source.kinds(entity).size() == 1 && !kind.equals(RDAC.WORK);
              plan.entity(
                      entity,
                      isMerged
                          ? RDFS.RESOURCE
                          : reader.table.classOf(kept).map(Row::term).orElse(RDFS.RESOURCE))
                  .counterpart(entity, id, writer.classFor(kind).orElseThrow());
              writer
                  .companions(id, kind, source.data())
                  .forEach(each -> plan.counterpart(entity, each.id(), each.type()));
            });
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
    found
        .keySet()
        .forEach(
            work ->
                Structure.only(found.get(work))
                    .ifPresent(original -> originals.put(work, original)));
    return originals;
  }

  private void noteTitles(Resource original, Input source, Plan.Builder plan) {
    source.data().about(original).stream()
        .flatMap(
            each ->
                reader
                    .read(
                        original,
                        source.ontology().canonical(each.getPredicate()),
                        each.getObject(),
                        source)
                    .stream())
        .filter(claim -> Kinds.isA(claim.element(), RDAW.TITLE_OF_WORK))
        .forEach(claim -> plan.decide(original, Decisions.hasTitle(claim.value()), claim.value()));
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
    for (Resource expression : structure.worksOfExpression.keySet()) {
      Optional<Resource> work = workOf.apply(expression).filter(families::contains);
      Resource head = writer.memberClass().isPresent() ? expression : lines.rootOf(expression);
      if (work.isPresent() && (writer.memberClass().isPresent() || translated.contains(head))) {
        Resource id = Identifiers.derive(head, "work", data);
        plan.decide(expression, Decisions.NEW_WORK, id)
            .counterpart(
                work.get(),
                id,
                writer.memberClass().or(() -> writer.classFor(RDAC.WORK)).orElseThrow());
      }
    }
  }
}
