package org.bibmodels.mapping.sources.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Classification;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.Link;
import org.bibmodels.bibframe.record.Note;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.dc.BIBO;
import org.bibmodels.dc.DC_RDAU;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.mapping.internal.bibframe.Namesakes;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Writes the values of a BIBFRAME record in Dublin Core and BIBO. */
public final class DocumentRules {
  private final Table table;

  public DocumentRules(Table table) {
    this.table = table;
  }

  public List<Rule> all() {
    FlatRules values = new FlatRules(DocumentRules::holders);
    values.addRows(table.rows("values"), rows -> (value, to) -> write(value, rows.get(0), to));
    values.add(
        BF.TITLE_PROP,
        Title::allOf,
        (title, to) -> to.sayTitle(title, to.id(), DCTERMS.TITLE, DCTERMS.ALTERNATIVE));
    values.addContributors(DocumentRules::contributor);
    values.add(BF.PROVISION_ACTIVITY_PROP, List::of, DocumentRules::provision);
    values.add(BF.IDENTIFIED_BY, Identifier::allOf, this::identifier);
    values.add(BF.LANGUAGE_PROP, Language::allOf, DocumentRules::language);
    values.add(BF.SUBJECT, (subject, to) -> named(subject, DCTERMS.SUBJECT, DC.SUBJECT, to));
    values.add(BF.CLASSIFICATION_PROP, FlatRules::validClasses, DocumentRules::classification);
    FlatRules.checkRelationships(table);
    values.addRelationships(this::relationship);
    return ImmutableList.<Rule>builder()
        .add(Rule.forEntities("classes", RDFS.RESOURCE, DocumentRules::classify))
        .add(Rule.forEntities("addresses", RDFS.RESOURCE, DocumentRules::locate))
        .add(Rule.suppressing("administrative-metadata", BF.ADMIN_METADATA_PROP))
        .add(Records.withoutMarks(), Records.withoutAddedAggregates())
        .add(
            Rule.forProperties(
                "structure",
                RelationshipType::isStructure,
                (link, out) -> out.cover(link, Outcome.GENERALIZED)))
        .addAll(values.build())
        .build();
  }

  /** What is said of a copy, or of a mere address, is not said of the edition. */
  private static List<Resource> holders(Fact fact, Output out) {
    return out.entityIs(BF.ITEM)
            || out.plan().decision(fact.subject(), DocumentPlanner.ADDRESS).isPresent()
        ? List.of()
        : Lists.transform(out.counterparts(), Counterpart::id);
  }

  private static void classify(Resource entity, Output out) {
    for (Counterpart each : out.counterparts()) {
      Written written =
          out.add(
              each.id(),
              RDF.TYPE,
              out.plan().decision(each.id(), DocumentPlanner.CLASS).orElse(BIBO.DOCUMENT));
      out.facts(RDF.TYPE).forEach(written::generalizing);
      out.plan()
          .decision(each.id(), DocumentPlanner.TYPE)
          .ifPresent(type -> out.add(each.id(), DCTERMS.TYPE, type));
    }
  }

  private static void locate(Resource entity, Output out) {
    for (Link link : Records.in(out).links(entity)) {
      for (Counterpart each : out.counterparts()) {
        if (link.purpose() == LinkPurpose.BROKEN) {
          out.suppress(Records.fact(link.link(), out), "broken-links");
        } else {
          boolean isResource = link.purpose() == LinkPurpose.RESOURCE;
          Written written =
              isResource
                  ? out.add(each.id(), BIBO.URI, literal(link.url().stringValue()))
                  : out.add(
                      each.id(), link.isPicture() ? FOAF.DEPICTION : DCTERMS.RELATION, link.url());
          Records.cite(link, written, Records.outcome(isResource), out);
        }
      }
    }
  }

  private static void write(RecordValue value, Row row, FlatResource to) {
    IRI property = row.right().term();
    if (!(value instanceof Note) && !value.link().follow(BFLC.APPLICABLE_INSTITUTION).isEmpty()) {
      to.out().suppress(Records.fact(value.link(), to.out()), "of-one-copy");
    } else if (row.is("date")) {
      value
          .text()
          .map(CatalogueDate::of)
          .flatMap(CatalogueDate::edtf)
          .ifPresent(date -> to.say(value, property, literal(date), !row.loose()));
    } else if (row.is("codes")) {
      CodeList.of(row)
          .orElseThrow()
          .forRda(value.value())
          .ifPresent(code -> to.say(value, property, code.iri(), !row.loose()));
    } else if (value.plainText().isEmpty() && value.value().isIRI() && row.is("link")) {
      to.say(value, property, value.value(), !row.loose());
    } else if (row.is("prose")) {
      to.sayProse(value, property, !row.loose());
    } else {
      to.sayText(value, property, !row.loose());
    }
  }

  private static void contributor(Contributor agent, FlatResource to) {
    if (Credits.isOfCopy(agent) || Credits.isBystander(agent)) {
      to.sayRole(agent, Credits.isOfCopy(agent) ? DCTERMS.PROVENANCE : DCTERMS.DESCRIPTION);
      return;
    }
    Optional<Literal> name = agent.plainText();
    if (!agent.value().isIRI() && name.isEmpty()) {
      return;
    }
    Output out = to.out();
    IRI type =
        agent.is(BF.PERSON)
            ? FOAF.PERSON
            : agent.is(BF.ORGANIZATION) ? FOAF.ORGANIZATION : FOAF.AGENT;
    Resource node =
        Namesakes.keptFor(agent.value(), out.plan()) instanceof IRI own
            ? own
            : Identifiers.blankNode(List.of(to.id(), type, name.orElseThrow()));
    out.add(node, RDF.TYPE, type);
    name.ifPresent(text -> to.at(node).name(agent, FOAF.NAME, text));
    List<Relator> roles = Credits.relatorsOf(agent);
    to.say(
        agent,
        Credits.isCreator(agent) ? DCTERMS.CREATOR : DCTERMS.CONTRIBUTOR,
        node,
        !roles.isEmpty());
    roles.stream()
        .filter(role -> role != Relator.CREATOR)
        .forEach(role -> to.say(agent, role.iri(), node, true));
  }

  private static void provision(Fact fact, FlatResource to) {
    Provision provision = Provision.of(fact);
    boolean isPublication = provision.kind().equals(BF.PUBLICATION);
    for (Provision.Part agent : to.agentsIn(fact)) {
      if (isPublication) {
        named(agent, DCTERMS.PUBLISHER, DC.PUBLISHER, to);
      } else if (agent.plainText().isPresent()) {
        to.say(
            agent,
            DCTERMS.DESCRIPTION,
            literal(provision.kind().getLocalName() + ": " + agent),
            false);
      }
    }
    if (isPublication) {
      to.known(provision.places())
          .forEach(place -> to.sayText(place, DC_RDAU.PLACE_OF_PUBLICATION, true));
    }
    if (isPublication || provision.kind().equals(BF.PRODUCTION)) {
      to.dateIn(fact)
          .ifPresent(
              date ->
                  to.say(
                      date,
                      isPublication ? DCTERMS.ISSUED : DCTERMS.CREATED,
                      literal(date.asDate().edtf().orElseThrow()),
                      true));
    }
  }

  /** DCMI's terms take a resource, and its elements take text. */
  private static void named(RecordValue value, IRI term, IRI element, FlatResource to) {
    if (Namesakes.keptFor(value.value(), to.out().plan()) instanceof IRI name
        && !to.out().plan().isEntity(name)) {
      to.say(value, term, name, true);
      to.at(name).sayText(value, RDFS.LABEL, true);
    } else {
      to.sayText(value, element, true);
    }
  }

  private void identifier(Identifier identifier, FlatResource to) {
    Optional<Row> row =
        table.rows("identifiers").stream()
            .filter(each -> identifier.hasScheme(each.left().term()))
            .findFirst();
    if (identifier.isValid()) {
      to.sayText(
          identifier,
          row.map(each -> each.right().term()).orElse(DCTERMS.IDENTIFIER),
          row.isPresent());
    }
  }

  private static void language(Language language, FlatResource to) {
    language
        .code()
        .map(known -> literal(known.code()))
        .or(language::plainText)
        .filter(text -> to.understands(language))
        .ifPresent(text -> to.say(language, DC.LANGUAGE, text, true));
  }

  private static void classification(Classification number, FlatResource to) {
    if (number.tellsSubject()) {
      to.sayText(number, DC.SUBJECT, false);
    }
  }

  private void relationship(Relationship other, FlatResource to) {
    IRI direct = RdaRelationship.of(other.type()).direct();
    FlatRules.rowFor(direct, table.rows("relationships"))
        .ifPresent(
            row -> {
              IRI property = row.right().term();
              boolean isExact = row.left().term().equals(direct) && !row.loose();
              List<Resource> editions =
                  to.out().plan().counterparts(other.value(), DCTERMS.BIBLIOGRAPHIC_RESOURCE);
              // Of several editions of the other Work, the data does not say which is meant.
              if (editions.size() == 1 && !editions.contains(to.id())) {
                to.say(other, property, editions.get(0), isExact);
              } else if (other.text().isPresent()) {
                to.sayText(other, property, isExact);
              } else if (other.value().isIRI() && !to.out().plan().isEntity(other.value())) {
                to.say(other, property, other.value(), isExact);
              }
            });
  }
}
