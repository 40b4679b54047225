package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Counterpart;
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
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** The links between Works, Expressions, Manifestations and Items. */
final class StructureRules {

  private static final ImmutableSet<IRI> DOWNWARD =
      ImmutableSet.of(BF.HAS_EXPRESSION, BF.HAS_INSTANCE, BF.HAS_ITEM);

  private final Relationships table;

  StructureRules(Relationships table) {
    this.table = table;
  }

  List<Rule> all() {
    return List.of(
        Records.withoutAddedAggregates(),
        Rule.forEntities("expressions", BF.WORK, StructureRules::express),
        Rule.forEntities("expressions", BF.HUB, StructureRules::express),
        Rule.forProperties(
            "expressions",
            Set.of(BF.HAS_EXPRESSION, BF.EXPRESSION_OF)::contains,
            this::coverGrouping),
        Rule.forProperties(
            "instances", Set.of(BF.HAS_INSTANCE, BF.INSTANCE_OF)::contains, this::embody),
        Rule.forProperties("items", Set.of(BF.HAS_ITEM, BF.ITEM_OF)::contains, this::exemplify),
        Rule.forEntities("mentions", BF.WORK, StructureRules::flagMention),
        Rule.forEntities("mentions", BF.HUB, StructureRules::flagMention),
        Rule.forEntities("mentions", BF.INSTANCE, StructureRules::flagMention));
  }

  static WorkRoles.Role roleOf(Resource node, Output out) {
    return WorkRoles.Role.valueOf(
        out.plan().decision(node, BibframePlanner.ROLE).orElseThrow().stringValue());
  }

  private static void express(Resource node, Output out) {
    WorkRoles.Role role = roleOf(node, out);
    for (Resource work : out.counterparts(RDAC.WORK)) {
      if (role.isExpression()) {
        link(out, work, RDAW.EXPRESSION_OF_WORK, node);
      } else if (role == WorkRoles.Role.HUB && node.isIRI() && !node.equals(work)) {
        out.add(work, OWL.SAMEAS, node);
      }
    }
  }

  private static Value upper(Fact link) {
    return DOWNWARD.contains(link.property()) ? link.subject() : link.value();
  }

  private static Value lower(Fact link) {
    return DOWNWARD.contains(link.property()) ? link.value() : link.subject();
  }

  private void coverGrouping(Fact fact, Output out) {
    for (Resource work : out.counterparts(RDAC.WORK)) {
      if (out.plan().counterparts(fact.value(), RDAC.WORK).contains(work)) {
        if (lower(fact) instanceof Resource lower && roleOf(lower, out).isExpression()) {
          link(out, work, RDAW.EXPRESSION_OF_WORK, lower).from(fact);
        } else {
          out.cover(fact, Outcome.MAPPED);
        }
        return;
      }
    }
    if (lower(fact) instanceof Resource lower
        && out.plan().decision(lower, BibframePlanner.AGGREGATE).isPresent()) {
      for (Resource whole : out.plan().counterparts(lower, RDAC.WORK)) {
        for (Resource part : out.plan().counterparts(upper(fact), RDAC.WORK)) {
          out.add(whole, RDAW.PART_WORK, part).generalizing(fact);
        }
      }
    }
    misfit(fact, out);
  }

  private void embody(Fact fact, Output out) {
    List<Counterpart> upper = out.plan().counterparts(upper(fact));
    for (Resource manifestation : out.plan().counterparts(lower(fact), RDAC.MANIFESTATION)) {
      if (!upper.isEmpty() && upper.get(0).type().equals(RDAC.EXPRESSION)) {
        link(out, upper.get(0).id(), RDAE.MANIFESTATION_OF_EXPRESSION, manifestation).from(fact);
      } else if (!upper.isEmpty() && upper.get(0).type().equals(RDAC.WORK)) {
        link(out, upper.get(0).id(), RDAW.MANIFESTATION_OF_WORK, manifestation).from(fact);
      }
    }
    misfit(fact, out);
  }

  private void exemplify(Fact fact, Output out) {
    if (lower(fact) instanceof Resource item
        && out.plan().decision(item, BibframePlanner.ADDRESS).isPresent()) {
      out.cover(fact, Outcome.GENERALIZED);
    }
    for (Resource manifestation : out.plan().counterparts(upper(fact), RDAC.MANIFESTATION)) {
      for (Resource item : out.plan().counterparts(lower(fact), RDAC.ITEM)) {
        link(out, manifestation, RDAM.EXEMPLAR_OF_MANIFESTATION, item).from(fact);
      }
    }
    misfit(fact, out);
  }

  @CanIgnoreReturnValue
  private static Written link(Output out, Resource upper, IRI element, Resource lower) {
    out.add(upper, element, lower);
    return out.add(lower, Rda.ontology().inverse(element).orElseThrow(), upper);
  }

  /** A link to the wrong kind of thing still says that the two are related. */
  private void misfit(Fact fact, Output out) {
    if (!fact.isUsed()) {
      out.report(
          Problem.warning(
                  "misplaced-link",
                  out.ontology().abbreviate(fact.property())
                      + " does not lead to the kind of resource that it should; it was kept as a plain relationship")
              .about(fact.subject()));
      new RelatedResource(fact, fact.subject(), Outcome.GENERALIZED, out)
          .write(new RdaRelationship(BF.RELATED_TO, List.of(), List.of()), table);
    }
  }

  private static void flagMention(Resource node, Output out) {
    Value highest = out.plan().decision(node, BibframePlanner.STUB).orElse(null);
    for (Counterpart each : out.counterparts()) {
      if (highest != null && (!each.type().equals(RDAC.WORK) || highest.equals(RDAC.WORK))) {
        out.add(each.id(), RDFS.COMMENT, Elements.ONLY_MENTIONED);
      }
    }
  }
}
