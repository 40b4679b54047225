package org.bibmodels.mapping.edm.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.Classification;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.Code;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.PlayingTime;
import org.bibmodels.edm.EDM;
import org.bibmodels.edm.ORE;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.FlatRules;
import org.bibmodels.mapping.internal.bibframe.Namesakes;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Writes the values of a record in the Dublin Core terms that EDM uses. */
final class DublinCore {
  private static final ImmutableSet<IRI> REQUIRED_OF_OBJECT =
      ImmutableSet.of(BF.LANGUAGE_PROP, BF.CONTENT_PROP, BF.TITLE_PROP);

  private DublinCore() {}

  /** The proxies if the pattern has them, or else the provided objects. */
  static List<Resource> objects(List<Counterpart> counterparts) {
    IRI type =
        counterparts.stream().anyMatch(each -> each.type().equals(ORE.PROXY))
            ? ORE.PROXY
            : EDM.PROVIDED_CHO;
    return counterparts.stream()
        .filter(each -> each.type().equals(type))
        .map(Counterpart::id)
        .toList();
  }

  static List<Resource> objects(Output out) {
    return objects(out.counterparts());
  }

  static List<Rule> rules(Table table) {
    FlatRules rules = new FlatRules(DublinCore::holders);
    rules.addRows(table.rows("values"), rows -> (value, to) -> write(value, rows.get(0), to));
    rules.add(BF.TITLE_PROP, Title::allOf, DublinCore::title);
    rules.addContributors(DublinCore::contributor);
    rules.add(BF.PROVISION_ACTIVITY_PROP, List::of, DublinCore::provision);
    rules.add(BF.IDENTIFIED_BY, Identifier::allOf, DublinCore::identifier);
    rules.add(BF.LANGUAGE_PROP, Language::allOf, DublinCore::language);
    rules.add(BF.SUBJECT, DublinCore::subject);
    rules.add(OWL.SAMEAS, DublinCore::sameAs);
    FlatRules.checkRelationships(table);
    rules.addRelationships((work, to) -> EdmRelations.write(work, table, to));
    // EDM has no place for these, but a program may name their rules to replace them.
    List.of(
            BF.ORIGIN_PLACE,
            BF.INTENDED_AUDIENCE_PROP,
            BF.HELD_BY,
            BF.SERIES_ENUMERATION,
            RDFS.LABEL)
        .forEach(property -> rules.add(property, (value, to) -> {}));
    return rules.build();
  }

  static boolean isOnlyAddress(Resource entity, Output out) {
    return out.entityIs(BF.INSTANCE) && out.plan().decision(entity, ObjectPlanner.OBJECT).isEmpty();
  }

  private static Collection<Resource> holders(Fact fact, Output out) {
    if (isOnlyAddress(fact.subject(), out)) {
      return List.of();
    }
    List<Resource> resources = out.counterparts(EDM.INFORMATION_RESOURCE);
    boolean isRelationship =
        Relationship.isStatedBy(fact.property()) || fact.property().equals(BF.SERIES_STATEMENT);
    Set<Resource> holders =
        new LinkedHashSet<>(isRelationship ? resources.stream().limit(1).toList() : resources);
    boolean isRequired =
        REQUIRED_OF_OBJECT.contains(fact.property()) && !fact.valueIs(BF.VARIANT_TITLE);
    if (resources.isEmpty() || isRequired) {
      holders.addAll(objects(out));
    }
    return holders;
  }

  private static void write(RecordValue value, Row row, FlatResource to) {
    IRI property = row.right().term();
    Optional<Code> code =
        row.word("codes").flatMap(list -> CodeList.named(list).forRda(value.value()));
    if (code.isPresent()) {
      to.say(value, property, literal(code.get().label(), "en"), !row.loose());
    } else if (row.is("node")) {
      entity(value, property, row.term("node").orElseThrow(), !row.loose(), to);
    } else if (value.link().property().equals(BF.DURATION)) {
      PlayingTime.of(value.toString())
          .readable()
          .ifPresent(time -> to.say(value, property, literal(time), false));
    } else if (value instanceof Classification number && !number.tellsSubject()) {
      to.sayText(number, DC.IDENTIFIER, false);
    } else if (Bibframe.ontology().isA(value.link().property(), BF.DATE)
        && Isbd.isPlaceholder(value.toString())) {
      to.out().suppress(Records.fact(value.link(), to.out()), Records.PLACEHOLDERS);
    } else if (row.is("prose")) {
      to.sayProse(value, property, !row.loose());
    } else {
      to.sayText(value, property, !row.loose());
    }
  }

  private static void title(Title title, FlatResource to) {
    Value instance = to.out().plan().decision(to.id(), ObjectPlanner.INSTANCE).orElse(to.entity());
    to.sayTitle(title, (Resource) instance, DC.TITLE, DCTERMS.ALTERNATIVE);
  }

  private static void contributor(Contributor agent, FlatResource to) {
    if (Credits.isOfCopy(agent) || Credits.isBystander(agent)) {
      to.sayRole(agent, Credits.isOfCopy(agent) ? DCTERMS.PROVENANCE : DC.DESCRIPTION);
    } else {
      entity(agent, Credits.isCreator(agent) ? DC.CREATOR : DC.CONTRIBUTOR, EDM.AGENT, false, to);
    }
  }

  private static void provision(Fact fact, FlatResource to) {
    Provision provision = Provision.of(fact);
    boolean isPublication = provision.kind().equals(BF.PUBLICATION);
    for (Provision.Part agent : to.agentsIn(fact)) {
      if (isPublication) {
        entity(agent, DC.PUBLISHER, EDM.AGENT, true, to);
      } else if (agent.plainText().isPresent()) {
        to.say(
            agent, DC.DESCRIPTION, literal(provision.kind().getLocalName() + ": " + agent), false);
      }
    }
    IRI property =
        isPublication
            ? DCTERMS.ISSUED
            : provision.kind().equals(BF.PRODUCTION) ? DCTERMS.CREATED : DC.DATE;
    to.dateIn(fact)
        .ifPresent(
            date -> to.say(date, property, literal(date.asDate().edtf().orElseThrow()), true));
  }

  private static void language(Language language, FlatResource to) {
    language
        .code()
        .map(known -> literal(known.code()))
        .or(language::plainText)
        .filter(text -> to.understands(language))
        .ifPresent(text -> to.say(language, DC.LANGUAGE, text, true));
  }

  private static void subject(RecordValue subject, FlatResource to) {
    boolean isSimple =
        !(subject.value() instanceof Resource node && Records.in(to.out()).isSubdivided(node));
    if (subject.is(BF.PLACE) && isSimple) {
      entity(subject, DCTERMS.SPATIAL, EDM.PLACE, true, to);
    } else if (subject.is(BF.TEMPORAL) && isSimple) {
      entity(subject, DCTERMS.TEMPORAL, EDM.TIME_SPAN, true, to);
    } else {
      entity(
          subject,
          DC.SUBJECT,
          subject.is(BF.AGENT) && isSimple ? EDM.AGENT : SKOS.CONCEPT,
          true,
          to);
    }
  }

  private static void sameAs(RecordValue same, FlatResource to) {
    boolean isObject = to.out().entityIs(BF.INSTANCE);
    if (same.value().isIRI()) {
      to.say(same, isObject ? OWL.SAMEAS : DC.RELATION, same.value(), isObject);
    }
  }

  /** A named node is linked to and described beside the object; anything else is text. */
  private static void entity(
      RecordValue value, IRI property, IRI type, boolean isExact, FlatResource to) {
    if (!(Namesakes.keptFor(value.value(), to.out().plan()) instanceof IRI name)
        || (to.out().plan().isEntity(name) && value.text().isPresent())) {
      to.sayText(value, property, isExact);
      return;
    }
    to.say(value, property, name, isExact);
    if (value.plainText().isPresent()) {
      to.out().add(name, RDF.TYPE, type);
      to.at(name).sayText(value, SKOS.PREF_LABEL, isExact);
      value.otherNames().forEach(other -> to.at(name).sayText(other, SKOS.ALT_LABEL, isExact));
    }
  }

  /** Dublin Core has no place for a scheme but the text. */
  private static void identifier(Identifier identifier, FlatResource to) {
    String scheme =
        Stream.of(BF.ISBN, BF.ISSN, BF.ISMN, BF.DOI, BF.LCCN, BF.OCLC_NUMBER)
            .filter(identifier::hasScheme)
            .findFirst()
            .map(type -> Ascii.toUpperCase(type.getLocalName().replace("Number", "")) + " ")
            .orElse("");
    identifier
        .plainText()
        .filter(text -> identifier.isValid())
        .ifPresent(
            text ->
                to.say(
                    identifier,
                    DC.IDENTIFIER,
                    literal(scheme + text.getLabel()),
                    !scheme.isEmpty()));
  }
}
