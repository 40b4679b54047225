package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Bibliographic relationships, as direct properties, bf:Relations or bflc:Relationships. */
final class RelationRules {

  // RDA keeps these for Expressions of different Works.
  private static final ImmutableSet<IRI> BETWEEN_WORKS =
      ImmutableSet.of(RDAE.EXPRESSION_OF_DERIVATIVE_WORK, RDAE.EXPRESSION_OF_SOURCE_WORK);

  private RelationRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.forProperties("relationships", Relationship::leadsToNode, RelationRules::mapNode),
        Rule.forProperties(
            "relationships",
            property ->
                RelationshipType.isDirect(property)
                    || property.equals(BF.SUBJECT)
                    || property.equals(BF.SUBJECT_OF),
            RelationRules::mapDirect));
  }

  static void citeWhole(Written written, Fact link, Outcome outcome) {
    written.from(link, outcome);
    link.details()
        .forEach(detail -> written.from(detail, link.value().isIRI() ? Outcome.MAPPED : outcome));
  }

  private static void mapNode(Fact relation, Output out) {
    for (Relationship relationship : Relationship.allOf(relation)) {
      Fact target = Records.fact(relationship.link(), out);
      if (target.isUsed()) {
        continue;
      }
      RdaRelationship meaning = RdaRelationship.of(relationship.type());
      List<Fact> names =
          Lists.transform(relationship.type().names(), name -> Records.fact(name, out));
      for (Credit.Done done : relate(target, relation.subject(), meaning, Outcome.MAPPED, out)) {
        for (Fact name : names) {
          boolean understood =
              !meaning.designated().isEmpty()
                  || !meaning.exact().isEmpty()
                  || (name.value().isIRI() && !name.value().stringValue().contains("/entities/"))
                  || (names.size() == 1 && !meaning.direct().equals(BF.RELATED_TO));
          citeWhole(done.written(), name, understood ? done.outcome() : Outcome.GENERALIZED);
        }
      }
    }
  }

  private static void mapDirect(Fact fact, Output out) {
    if (fact.isUsed()) {
      return;
    }
    if (isSaidExactly(fact, out)) {
      out.cover(fact, Outcome.MAPPED);
    } else if (!fact.property().equals(BF.SUBJECT)
        && !fact.property().equals(BF.SUBJECT_OF)
        && Elements.LEVELS.contains(out.counterparts().get(0).type())) {
      relate(fact, RdaRelationship.of(RelationshipType.of(fact)), Outcome.MAPPED, out);
    }
  }

  /** Whether a bf:Relation beside a direct link names the RDA element for it. */
  private static boolean isSaidExactly(Fact fact, Output out) {
    if (out.plan().decision(RDF.NIL, BibframePlanner.NAMES_ELEMENTS).isEmpty()) {
      return false;
    }
    List<Statement> mentions = out.source().pointingTo(fact.value());
    // Either end may have thousands of links; look from the one with fewer.
    Stream<Fact> relations =
        mentions.size() < out.facts().size()
            ? mentions.stream()
                .flatMap(mention -> out.source().pointingTo(mention.getSubject()).stream())
                .filter(owner -> owner.getSubject().equals(fact.subject()))
                .map(out::fact)
                .filter(owner -> owner.property().equals(BF.RELATION_PROP))
            : fact.siblings(BF.RELATION_PROP).stream();
    return relations
        .filter(
            relation ->
                relation.follow(BF.ASSOCIATED_RESOURCE).stream()
                    .anyMatch(target -> target.value().equals(fact.value())))
        .flatMap(relation -> RelationshipType.of(relation).designators().stream())
        .flatMap(name -> Elements.named(name).stream())
        .anyMatch(
            element ->
                !fact.property().equals(BF.SUBJECT) || Rda.ontology().isA(element, RDAW.SUBJECT));
  }

  static void relate(Fact link, RdaRelationship meaning, Outcome best, Output out) {
    relate(link, link.subject(), meaning, best, out);
  }

  @CanIgnoreReturnValue
  private static List<Credit.Done> relate(
      Fact link, Resource subject, RdaRelationship meaning, Outcome best, Output out) {
    List<Credit.Done> done = new ArrayList<>();
    for (IRI element : meaning.exact()) {
      List<Resource> subjects = Levels.own(out, Elements.domain(element));
      List<NodeValues.Converted> values =
          values(link, Elements.range(element).orElse(RDAC.ENTITY), false, out);
      write(
          subjects.isEmpty() ? Levels.own(out, RDAC.ENTITY) : subjects,
          element,
          values.isEmpty() ? NodeValues.of(link, out) : values,
          best,
          done,
          out);
    }
    if (!done.isEmpty()) {
      return done;
    }
    List<Relationships.Match> candidates = new ArrayList<>();
    meaning.designated().forEach(element -> candidates.add(new Relationships.Match(element, true)));
    candidates.addAll(Relationships.BUILT_IN.elementsFor(meaning.direct()));
    // An exact element on a neighbouring entity says more than a broad one here.
    List<Relationships.Match> exact =
        candidates.stream().filter(Relationships.Match::exact).toList();
    if (!tryEach(exact, link, subject, false, best, done, out)
        && !tryEach(exact, link, subject, true, best, done, out)
        && !tryEach(candidates, link, subject, false, best, done, out)
        && isSameWork(subject, link.value(), out)) {
      out.cover(link, Outcome.GENERALIZED);
    }
    return done;
  }

  private static boolean isSameWork(Resource subject, Value other, Output out) {
    return !Collections.disjoint(
        out.plan().counterparts(subject, RDAC.WORK), out.plan().counterparts(other, RDAC.WORK));
  }

  private static boolean tryEach(
      List<Relationships.Match> candidates,
      Fact link,
      Resource subject,
      boolean across,
      Outcome best,
      List<Credit.Done> done,
      Output out) {
    boolean sameWork = isSameWork(subject, link.value(), out);
    for (Relationships.Match match : candidates) {
      IRI domain = Elements.domain(match.term());
      IRI range = Elements.range(match.term()).orElseThrow();
      if (sameWork
          && (domain.equals(RDAC.WORK)
              || range.equals(RDAC.WORK)
              || BETWEEN_WORKS.contains(match.term()))) {
        continue;
      }
      List<Resource> subjects =
          across ? Levels.across(out, subject, domain) : ends(subject, domain, out);
      if (!subjects.isEmpty()) {
        write(
            subjects,
            match.term(),
            values(link, range, across, out),
            match.exact() ? best : Outcome.GENERALIZED,
            done,
            out);
      }
      if (!done.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** A Hub for translations reaches its members' Expressions, but a link to it is not to them. */
  private static List<Resource> ends(Value node, IRI level, Output out) {
    return out.plan().counterparts(node, level).stream()
        .filter(id -> level.equals(RDAC.WORK) || id.equals(node))
        .toList();
  }

  private static List<NodeValues.Converted> values(
      Fact link, IRI range, boolean across, Output out) {
    if (link.value() instanceof Resource target && out.plan().isEntity(target)) {
      return (across && !out.plan().classesOf(target).contains(BF.HUB)
              ? Levels.across(out, target, range)
              : ends(target, range, out))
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

  private static void write(
      List<Resource> subjects,
      IRI element,
      List<NodeValues.Converted> values,
      Outcome outcome,
      List<Credit.Done> done,
      Output out) {
    for (Resource subject : subjects) {
      values.forEach(
          value -> done.add(new Credit.Done(value.write(out, subject, element, outcome), outcome)));
    }
  }
}
