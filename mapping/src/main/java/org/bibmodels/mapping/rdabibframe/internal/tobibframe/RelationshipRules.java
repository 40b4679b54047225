package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.mapping.internal.strategy.Branches;
import org.bibmodels.mapping.internal.strategy.Branches.Branch;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Bibliographic relationships: the nearest direct property, and a bf:Relation that is exact. */
final class RelationshipRules {
  private final Choices choices;

  RelationshipRules(Choices choices) {
    this.choices = choices;
  }

  Rule rule() {
    return Rule.forProperties(
        "relationships",
        element ->
            Elements.isRelationship(element)
                || element.equals(RDAW.SUBJECT)
                || element.equals(RDAW.SUBJECT_RDA_ENTITY),
        this::map);
  }

  private void map(Fact fact, Output out) {
    IRI element = fact.property();
    List<IRI> valueClasses = out.plan().classesOf(fact.value());
    boolean toLevel = !valueClasses.isEmpty() && Elements.LEVELS.contains(valueClasses.get(0));
    Relationships.Match direct = directProperty(element);
    if (direct.term().equals(BF.SUBJECT_OF) && toLevel) {
      // BIBFRAME data says this from the other end, and so will the engine.
      return;
    }
    if (direct.term().equals(BF.SUBJECT) && !toLevel) {
      return;
    }
    IRI range =
        Elements.range(element)
            .filter(each -> !toLevel || valueClasses.contains(each))
            .orElseGet(() -> valueClasses.get(0));
    boolean isSubject = direct.term().equals(BF.SUBJECT);
    boolean namesElement =
        isSubject
            ? choices.namesElements()
                && !(element.equals(RDAW.SUBJECT_WORK) && range.equals(RDAC.WORK))
            : choices.current();
    Outcome outcome = direct.exact() || namesElement ? Outcome.MAPPED : Outcome.GENERALIZED;
    BiConsumer<Resource, Resource> link =
        (subject, end) -> {
          Resource object =
              fact.value().isLiteral() ? textNode(out, subject, element, fact.value()) : end;
          if (direct.term().equals(BF.SUBJECT_OF) && !choices.current()) {
            out.add(object, BF.SUBJECT, subject).from(fact, outcome);
          } else {
            out.add(subject, direct.term(), object).from(fact, outcome);
          }
          if (isSubject) {
            repeatSubject(fact, subject, object, namesElement, out);
          } else if (namesElement) {
            name(out, subject, element, object).from(fact, outcome);
          }
        };
    if (!toLevel) {
      Nodes.describe(out, fact.value(), RDFS.RESOURCE);
    }
    Resource other = fact.value() instanceof Resource resource ? resource : RDF.NIL;
    if (out.plan().classesOf(fact.subject()).equals(List.of(RDAC.WORK))
        && range.equals(RDAC.WORK)) {
      linkWorks(fact, other, link, out);
    } else {
      for (Resource subject : ends(out, fact.subject(), Elements.domain(element))) {
        ends(out, other, range).forEach(object -> link.accept(subject, object));
      }
    }
  }

  /** Like any other subject, it is true of each Expression. */
  private static void repeatSubject(
      Fact fact, Resource owner, Resource object, boolean marks, Output out) {
    Set<Resource> owners = new LinkedHashSet<>(List.of(owner));
    if (owner.equals(fact.subject())) {
      owners.addAll(out.plan().counterparts(owner, BF.WORK));
    }
    for (Resource each : owners) {
      out.add(each, BF.SUBJECT, object);
      if (marks) {
        Origins.markValue(out, each, fact.property(), object);
      }
    }
  }

  private Relationships.Match directProperty(IRI element) {
    Relationships.Match direct =
        Elements.isRelationship(element)
            ? choices.rows().relationships.propertyFor(element)
            : new Relationships.Match(BF.SUBJECT, true);
    boolean isArrangement =
        direct.term().equals(BF.ARRANGEMENT_PROP) || direct.term().equals(BF.ARRANGEMENT_OF);
    if (!choices.current() && isArrangement) {
      // In BIBFRAME 2.0, "arrangement" was the order of a collection.
      return new Relationships.Match(
          direct.term().equals(BF.ARRANGEMENT_OF) ? BF.DERIVATIVE_OF : BF.HAS_DERIVATIVE, false);
    }
    return direct;
  }

  private void linkWorks(
      Fact fact, Resource other, BiConsumer<Resource, Resource> link, Output out) {
    Choices.Relation relation =
        new Choices.Relation(
            Structure.clusterOf(fact.subject(), out),
            fact.property(),
            Structure.clusterOf(other, out));
    List<Branch<Choices.RelationLinks>> acting = choices.workRelations().actingOn(relation);
    acting.forEach(each -> each.strategy().link(relation, link));
    if (choices.workRelations().isComposed()) {
      out.count("work-relations: " + Branches.nameOf(acting));
    }
    if (!fact.isUsed()) {
      out.suppress(fact, "work-relations:" + Branches.nameOf(acting));
    }
  }

  private static List<Resource> ends(Output out, Resource entity, IRI level) {
    List<Counterpart> all = out.plan().counterparts(entity);
    List<Counterpart> own = Nodes.forDomain(Nodes.own(entity, all), level);
    List<Counterpart> fitting = own.isEmpty() ? Nodes.forDomain(all, level) : own;
    return all.isEmpty()
        ? List.of(entity)
        : Nodes.own(entity, fitting.isEmpty() ? all : fitting).stream()
            .map(Counterpart::id)
            .toList();
  }

  /** A related resource that RDA only describes in words; it must not pass for a catalogued one. */
  private Resource textNode(Output out, Resource subject, IRI element, Value text) {
    Resource node = Identifiers.blankNode(List.of(subject, element, text));
    out.add(node, RDFS.LABEL, text);
    if (choices.current()) {
      out.add(node, RDF.TYPE, BFLC.UNCONTROLLED);
    }
    return node;
  }

  /** Writes a bf:Relation whose relationship is an RDA element; without marks, its label. */
  @CanIgnoreReturnValue
  Written name(Output out, Resource subject, IRI element, Value object) {
    Resource relation =
        out.addNode(subject, BF.RELATION_PROP, BF.RELATION, List.of(element, object));
    Resource kind = choices.marks() ? element : Identifiers.blankNode(List.of(relation, element));
    out.add(relation, BF.RELATIONSHIP_PROP, kind);
    out.add(kind, RDF.TYPE, BF.RELATIONSHIP);
    out.add(kind, RDFS.LABEL, literal(Elements.label(element)));
    return out.add(relation, BF.ASSOCIATED_RESOURCE, object);
  }
}
