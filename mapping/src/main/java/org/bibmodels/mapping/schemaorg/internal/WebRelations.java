package org.bibmodels.mapping.schemaorg.internal;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.SchemaOrg;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Writes a resource's contributors, its subjects and the works that it is related to. */
record WebRelations(Table table, WebNodes nodes, boolean hasLevels) {
  private static final ImmutableSet<IRI> HAVE_AUTHORS =
      ImmutableSet.of(
          SCHEMA.BOOK, SCHEMA.MANUSCRIPT, SCHEMA.ARTICLE, SCHEMA.CHAPTER, SCHEMA.PERIODICAL);

  /** The strategy that leaves out what is true of one library's copy, and is said of all. */
  static final String OF_ONE_COPY = "copy-specific";

  void addTo(FlatRules rules) {
    FlatRules.checkRelationships(table);
    for (Row row : table.rows("roles")) {
      row.require(
          Relator.find(row.left().term()).isPresent(), row.left().text() + " is no MARC relator");
    }
    rules.addContributors(this::contributor);
    rules.add(BF.SUBJECT, this::subject);
    rules.addRelationships(this::relationship);
  }

  private void contributor(Contributor agent, FlatResource to) {
    if (Credits.isOfCopy(agent) && !to.out().entityIs(BF.ITEM)) {
      to.out().suppress(Records.fact(agent.contribution(), to.out()), OF_ONE_COPY);
      return;
    }
    if (Credits.isOfCopy(agent) || Credits.isBystander(agent)) {
      to.sayRole(agent, SCHEMA.DESCRIPTION);
      return;
    }
    IRI type = nodes.agentClass(agent, SCHEMA.THING);
    List<Relator> roles = Credits.relatorsOf(agent);
    if (roles.isEmpty()) {
      IRI ofPrimary =
          HAVE_AUTHORS.contains(WebPlanner.classOf(to)) ? SCHEMA.AUTHOR : SCHEMA.CREATOR;
      WebNodes.say(agent, to, agent.isPrimary() ? ofPrimary : SCHEMA.CONTRIBUTOR, type, true);
    }
    for (Relator role : roles) {
      table.rows("roles").stream()
          .filter(row -> row.left().term().equals(role.iri()) && WebPlanner.fits(row, to))
          .filter(row -> mayBe(row.right().term(), type))
          .findFirst()
          .ifPresentOrElse(
              row -> WebNodes.say(agent, to, row.right().term(), type, !row.loose()),
              () ->
                  WebNodes.say(
                      agent,
                      to,
                      Credits.isCreator(agent, role) ? SCHEMA.CREATOR : SCHEMA.CONTRIBUTOR,
                      type,
                      false));
    }
  }

  /** Whether a role is open to a class of agent: only a person is an illustrator. */
  private static boolean mayBe(IRI role, IRI type) {
    List<IRI> range = SchemaOrg.ontology().term(role).map(Term::range).orElse(List.of());
    return type.equals(SCHEMA.THING)
        || range.isEmpty()
        || range.stream().anyMatch(each -> SchemaOrg.ontology().isA(type, each));
  }

  private void subject(RecordValue subject, FlatResource to) {
    if (to.out().plan().isEntity(subject.value())) {
      to.say(subject, SCHEMA.ABOUT, other(subject, SCHEMA.CREATIVE_WORK, to), true);
      return;
    }
    boolean isPlace = subject.is(BF.PLACE) || subject.is(MADSRDF.GEOGRAPHIC);
    IRI type =
        subject.value() instanceof Resource node && Records.in(to.out()).isSubdivided(node)
            ? SCHEMA.DEFINED_TERM
            : nodes.agentClass(
                subject,
                isPlace ? SCHEMA.PLACE : subject.is(BF.AGENT) ? SCHEMA.THING : SCHEMA.DEFINED_TERM);
    WebNodes.say(subject, to, SCHEMA.ABOUT, type, true);
  }

  private void relationship(Relationship work, FlatResource to) {

    IRI direct = RdaRelationship.of(work.type()).direct();
    Row row = FlatRules.rowFor(direct, table.rows("relationships")).orElse(null);
    if (row == null
        || (work.value().isBNode()
            && work.text().isEmpty()
            && !to.out().plan().isEntity(work.value()))) {
      return;
    }
    boolean isExact = row.left().term().equals(direct) && !row.loose();
    if (!row.is("reverse")) {
      boolean isSeries = Bibframe.ontology().isA(direct, BF.HAS_SERIES);
      Resource other =
          other(work, isSeries ? SCHEMA.CREATIVE_WORK_SERIES : SCHEMA.CREATIVE_WORK, to);
      List<Resource> ends =
          row.right().term().equals(SCHEMA.IS_PART_OF)
              ? WebNumbering.partsOf(other, work, to)
              : List.of(other);
      ends.forEach(end -> to.say(work, row.right().term(), end, isExact));
      return;
    }
    for (Counterpart each : to.out().plan().counterparts(work.value())) {
      FlatResource derivative = to.at(each.id());
      derivative.say(
          work, row.right().term(), hasLevels ? to.id() : mentionWithin(derivative), isExact);
    }
  }

  /** The entity in hand as another description mentions it. */
  private static Resource mentionWithin(FlatResource other) {
    Optional<Literal> title =
        Title.best(other.out().facts(BF.TITLE_PROP)).flatMap(Title::plainText);
    return WebNodes.mention(
        other.entity(), title, other.entity().isBNode(), other, SCHEMA.CREATIVE_WORK);
  }

  /** The related resource itself where the output has it, or else a mention. */
  private Resource other(RecordValue work, IRI type, FlatResource to) {
    List<Counterpart> counterparts =
        hasLevels ? to.out().plan().counterparts(work.value()) : List.of();
    if (counterparts.isEmpty()) {
      return WebNodes.mention(work, to, type);
    }
    if (!type.equals(SCHEMA.CREATIVE_WORK)) {
      to.out().add(counterparts.get(0).id(), RDF.TYPE, type);
    }
    return counterparts.get(0).id();
  }
}
