package org.bibmodels.mapping.rdabibframe.internal.torda;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Bibliographic relationships, as direct properties, bf:Relations or bflc:Relationships. */
final class RelationRules {

  private final Relationships table;

  RelationRules(Relationships table) {
    this.table = table;
  }

  List<Rule> all() {
    return List.of(
        Rule.forProperties("relationships", Relationship::leadsToNode, this::mapNode),
        Rule.forProperties(
            "relationships",
            property ->
                RelationshipType.isDirect(property)
                    || property.equals(BF.SUBJECT)
                    || property.equals(BF.SUBJECT_OF),
            this::mapDirect));
  }

  private void mapNode(Fact relation, Output out) {
    for (Relationship relationship : Relationship.allOf(relation)) {
      Fact target = Records.fact(relationship.link(), out);
      if (target.isUsed()) {
        continue;
      }
      RdaRelationship meaning = RdaRelationship.of(relationship.type());
      List<Fact> names =
          Lists.transform(relationship.type().names(), name -> Records.fact(name, out));
      RelatedResource related =
          new RelatedResource(target, relation.subject(), Outcome.MAPPED, out);
      for (Credit.Done done : related.write(meaning, table)) {
        for (Fact name : names) {
          boolean understood =
              !meaning.designated().isEmpty()
                  || !meaning.exact().isEmpty()
                  || (name.value().isIRI() && !name.value().stringValue().contains("/entities/"))
                  || (names.size() == 1 && !meaning.direct().equals(BF.RELATED_TO));
          (understood ? done : new Credit.Done(done.written(), Outcome.GENERALIZED)).cite(name);
        }
      }
    }
  }

  private void mapDirect(Fact fact, Output out) {
    if (fact.isUsed()) {
      return;
    }
    if (isSaidExactly(fact, out)) {
      out.cover(fact, Outcome.MAPPED);
    } else if (!fact.property().equals(BF.SUBJECT)
        && !fact.property().equals(BF.SUBJECT_OF)
        && Levels.isLevel(out)) {
      new RelatedResource(fact, fact.subject(), Outcome.MAPPED, out)
          .write(RdaRelationship.of(RelationshipType.of(fact)), table);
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
}
