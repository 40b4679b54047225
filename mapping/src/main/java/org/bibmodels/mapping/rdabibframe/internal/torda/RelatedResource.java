package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.mapping.internal.bibframe.Relationships.Match;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** Writes one link to a related resource, with the element that fits both of its ends. */
final class RelatedResource {
  // RDA keeps these for Expressions of different Works.
  private static final ImmutableSet<IRI> BETWEEN_WORKS =
      ImmutableSet.of(RDAE.EXPRESSION_OF_DERIVATIVE_WORK, RDAE.EXPRESSION_OF_SOURCE_WORK);

  private final Fact link;
  private final Resource subject;
  private final Outcome best;
  private final Output out;
  private final List<Credit.Done> done = new ArrayList<>();

  /**
   * The link leads from the subject, or from its bf:Relation, and counts as {@code best} at most.
   */
  RelatedResource(Fact link, Resource subject, Outcome best, Output out) {
    this.link = link;
    this.subject = subject;
    this.best = best;
    this.out = out;
  }

  @CanIgnoreReturnValue
  List<Credit.Done> write(RdaRelationship meaning, Relationships table) {
    for (IRI element : meaning.exact()) {
      List<NodeValues.Converted> values =
          values(Elements.range(element).orElse(RDAC.ENTITY), false);
      List<Resource> subjects = Levels.ownOrClosest(out, Elements.domain(element));
      write(subjects, element, values.isEmpty() ? NodeValues.of(link, out) : values, best);
    }
    if (!done.isEmpty()) {
      return done;
    }
    List<Match> candidates = new ArrayList<>();
    meaning.designated().forEach(element -> candidates.add(new Match(element, true)));
    candidates.addAll(table.elementsFor(meaning.direct()));
    boolean sameWork =
        !Collections.disjoint(
            out.plan().counterparts(subject, RDAC.WORK),
            out.plan().counterparts(link.value(), RDAC.WORK));
    if (EditionValues.isOfEdition(subject, link.value(), out)) {
      candidates.replaceAll(
          match ->
              Elements.domain(match.term()).equals(RDAC.WORK)
                  ? new Match(RDAE.RELATED_WORK_OF_EXPRESSION, false)
                  : match);
    }
    candidates.removeIf(match -> sameWork && needsTwoWorks(match.term()));
    // An exact element on a neighbouring entity says more than a broad one here.
    List<Match> exact = candidates.stream().filter(Match::exact).toList();
    List<Match> designated =
        exact.stream().filter(match -> meaning.designated().contains(match.term())).toList();
    if (!tryEach(designated, false)
        && !tryEach(designated, true)
        && !tryEach(exact, false)
        && !tryEach(exact, true)
        && !tryEach(candidates, false)
        && sameWork) {
      out.cover(link, Outcome.GENERALIZED);
    }
    return done;
  }

  private void write(
      List<Resource> subjects, IRI element, List<NodeValues.Converted> values, Outcome outcome) {
    for (Resource each : subjects) {
      values.forEach(
          value ->
              done.add(
                  new Credit.Done(List.of(value.write(out, each, element, outcome)), outcome)));
    }
  }

  private static boolean needsTwoWorks(IRI element) {
    return Elements.domain(element).equals(RDAC.WORK)
        || Elements.range(element).equals(Optional.of(RDAC.WORK))
        || BETWEEN_WORKS.contains(element);
  }

  private boolean tryEach(List<Match> candidates, boolean across) {
    for (Match match : candidates) {
      IRI domain = Elements.domain(match.term());
      List<Resource> subjects =
          across ? Levels.across(out, subject, domain) : ends(subject, domain);
      if (!subjects.isEmpty()) {
        Outcome outcome = match.exact() ? best : Outcome.GENERALIZED;
        write(
            subjects,
            match.term(),
            values(Elements.range(match.term()).orElseThrow(), across),
            outcome);
      }
      if (!done.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** A Hub for translations reaches its members' Expressions, but a link to it is not to them. */
  private List<Resource> ends(Value node, IRI level) {
    return out.plan().counterparts(node, level).stream()
        .filter(id -> level.equals(RDAC.WORK) || id.equals(node))
        .toList();
  }

  private List<NodeValues.Converted> values(IRI range, boolean across) {
    if (link.value() instanceof Resource target && out.plan().isEntity(target)) {
      return (across && !out.plan().classesOf(target).contains(BF.HUB)
              ? Levels.across(out, target, range)
              : ends(target, range))
          .stream().map(id -> new NodeValues.Converted(id, range, List.of(link))).toList();
    }
    if (link.value() instanceof Resource node
        && range.equals(RDAC.NOMEN)
        && Records.in(out).describes(node)) {
      MarkedValues.includeNomen(out, node);
      return List.of(new NodeValues.Converted(node, range, List.of(link)));
    }
    List<NodeValues.Converted> values = NodeValues.of(link, out);
    return !values.isEmpty()
        ? values
        : link.follow(BF.TITLE_PROP).stream()
            .flatMap(title -> Title.allOf(title).stream())
            .flatMap(title -> NodeValues.of(Records.fact(title.link(), out), out).stream())
            .toList();
  }
}
