package org.bibmodels.mapping.biblioteko.internal;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.biblioteko.BIB;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.FlatResource;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.mapping.rdabibframe.internal.Subclasses;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.codes.RdaContentType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.FOAF;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * Writes bibliotek-o: its own patterns where it has them, and otherwise the BIBFRAME 2.0 terms that
 * it keeps.
 */
public final class ToBibliotekO {
  private static final ImmutableMap<IRI, IRI> CLASSES =
      ImmutableMap.<IRI, IRI>builder()
          .put(BF.PERSON, FOAF.PERSON)
          .put(BF.ORGANIZATION, FOAF.ORGANIZATION)
          .put(BF.JURISDICTION, FOAF.ORGANIZATION)
          .put(BF.MEETING, BIB.MEETING)
          .put(BF.AGENT, FOAF.AGENT)
          .put(BF.PLACE, Vocabulary.LOCATION)
          .put(BF.GEOGRAPHIC_COVERAGE, Vocabulary.LOCATION)
          .put(BF.TOPIC, SKOS.CONCEPT)
          .put(BF.HUB, BF.WORK)
          .put(BF.OCLC_NUMBER, BIB.OCLC_IDENTIFIER)
          .put(BF.MULTIMEDIA, BIB.SOFTWARE)
          .put(BF.MICROFORM, BIB.MICROFORM)
          .put(BF.MUSIC_AUDIO, BIB.PERFORMED_MUSIC)
          .put(BF.ABBREVIATED_TITLE, BIB.ABBREVIATED_TITLE)
          .put(BF.KEY_TITLE, BIB.KEY_TITLE)
          .put(BF.PARALLEL_TITLE, BIB.PARALLEL_TITLE)
          .put(BF.VARIANT_TITLE, BF.TITLE)
          .buildOrThrow();
  private static final ImmutableMap<IRI, IRI> PROPERTIES =
      ImmutableMap.<IRI, IRI>builder()
          .put(BF.SUBJECT, DCTERMS.SUBJECT)
          .put(BF.LANGUAGE_PROP, DCTERMS.LANGUAGE)
          .put(BF.DATE, DCTERMS.DATE)
          .put(BF.ORIGIN_DATE, DCTERMS.DATE)
          .put(BF.HAS_PART, DCTERMS.HAS_PART)
          .put(BF.PART_OF, DCTERMS.IS_PART_OF)
          .put(BF.AGENT_PROP, BIB.HAS_AGENT)
          .put(BF.PLACE_PROP, BIB.AT_LOCATION)
          .put(BF.SOURCE_PROP, BIB.HAS_SOURCE)
          .put(BF.ASSIGNER, BIB.HAS_SOURCE)
          .put(BF.HELD_BY, BIB.HELD_BY)
          .put(BF.GRANTING_INSTITUTION, BIB.GRANTED_BY)
          .put(BF.GEOGRAPHIC_COVERAGE_PROP, BIB.COVERS)
          .put(BF.TEMPORAL_COVERAGE, BIB.COVERS)
          .put(BF.COVER_ART_PROP, BIB.HAS_COVER_ART)
          .put(BF.PUBLICATION_STATEMENT, BF.PROVISION_ACTIVITY_STATEMENT)
          .put(MADSRDF.AUTHORITATIVE_LABEL, RDFS.LABEL)
          .put(RDFS.LABEL, RDFS.LABEL)
          .put(RDF.VALUE, RDF.VALUE)
          .put(OWL.SAMEAS, OWL.SAMEAS)
          .buildOrThrow();

  private ToBibliotekO() {}

  public static void plan(Dataset data, Ontology ontology, Plan.Builder plan) {
    Records.structureOf(data, ontology, plan)
        .classes()
        .forEach(
            (entity, type) ->
                plan.entity(entity, type)
                    .counterpart(entity, entity, type.equals(BF.HUB) ? BF.WORK : type));
  }

  public static List<Rule> rules() {
    return List.of(
        Rule.forProperty("classes", RDF.TYPE, ToBibliotekO::type),
        Rule.forProperty(
            "titles",
            BF.TITLE_PROP,
            (fact, out) -> Title.allOf(fact).forEach(text -> title(fact, text, out))),
        Rule.forProperties(
            "activities",
            Set.of(BF.CONTRIBUTION_PROP, BF.PROVISION_ACTIVITY_PROP)::contains,
            ToBibliotekO::activities),
        Rule.forProperties(
            "content-and-carrier",
            Set.of(BF.CONTENT_PROP, BF.CARRIER_PROP, BF.MEDIA_PROP)::contains,
            ToBibliotekO::code),
        Rule.forProperties(
            "annotations", Vocabulary.MOTIVATIONS::containsKey, ToBibliotekO::annotation),
        Rule.forProperties(
            "relationships",
            property -> Relationship.isStatedBy(property),
            ToBibliotekO::relationship),
        Rule.forProperties(
            "other-terms",
            property -> PROPERTIES.containsKey(property) || isKept(property),
            ToBibliotekO::copy));
  }

  private static boolean isKept(IRI term) {
    return term.getNamespace().equals(BF.NAMESPACE) && Vocabulary.MODEL.term(term).isPresent();
  }

  private static Optional<IRI> classFor(IRI type) {
    return Bibframe.ontology().lineage(type).stream()
        .flatMap(
            each ->
                Optional.ofNullable(CLASSES.get(each))
                    .or(() -> Optional.of(each).filter(ToBibliotekO::isKept))
                    .stream())
        .findFirst();
  }

  private static void type(Fact fact, Output out) {
    if (fact.value() instanceof IRI stated) {
      classFor(stated)
          .ifPresent(
              type ->
                  out.add(fact.subject(), RDF.TYPE, type)
                      .from(
                          fact,
                          CLASSES.containsKey(stated) || type.equals(stated)
                              ? Outcome.MAPPED
                              : Outcome.GENERALIZED));
    }
  }

  private static void title(Fact title, Title text, Output out) {
    Literal whole = text.text().orElseThrow();
    Resource node =
        out.addNode(
            title.subject(),
            text.isVariant() ? BF.TITLE_PROP : BIB.HAS_PREFERRED_TITLE,
            BF.TITLE,
            List.of(whole));
    RecordValue.of(title)
        .classes()
        .forEach(each -> classFor(each).ifPresent(type -> out.add(node, RDF.TYPE, type)));
    Written written = out.add(node, RDF.VALUE, whole);
    Records.cite(text, written, Outcome.MAPPED, out);
    title.follow(RDFS.LABEL).stream()
        .filter(label -> label.value().equals(whole))
        .forEach(written::from);
    // Taken, so that the old pattern is not copied beside the new.
    out.cover(title, Outcome.MAPPED);
    int rank = 0;
    for (StatementPath part : text.sources()) {
      IRI type = Vocabulary.TITLE_ELEMENTS.get(part.property());
      if (type != null) {
        Resource element = out.addNode(node, DCTERMS.HAS_PART, type, List.of(part.value()));
        out.add(element, RDF.VALUE, part.value());
        out.add(element, Vocabulary.RANK, literal(++rank));
      }
    }
  }

  private static void activities(Fact fact, Output out) {
    if (fact.property().equals(BF.PROVISION_ACTIVITY_PROP)) {
      Provision provision = Provision.of(fact);
      IRI type = requireNonNull(Vocabulary.PROVISIONS.get(provision.kind()));
      provision.agents().forEach(agent -> activity(fact, type, BIB.HAS_AGENT, agent, true, out));
      provision.places().forEach(place -> activity(fact, type, BIB.AT_LOCATION, place, true, out));
      provision.dates().forEach(date -> activity(fact, type, DCTERMS.DATE, date, true, out));
      return;
    }
    for (Contributor agent : Contributor.allOf(fact)) {
      List<Relator> roles = Credits.relatorsOf(agent);
      List<IRI> types =
          roles.stream().flatMap(role -> Vocabulary.activityFor(role).stream()).toList();
      IRI general = Credits.isCreator(agent) ? BIB.CREATOR_ACTIVITY : BIB.CONTRIBUTOR_ACTIVITY;
      for (IRI type : types.isEmpty() ? List.of(general) : types) {
        activity(fact, type, BIB.HAS_AGENT, agent, types.size() == roles.size(), out);
      }
    }
  }

  private static void activity(
      Fact fact, IRI type, IRI property, RecordValue part, boolean isExact, Output out) {
    FlatResource activity =
        new FlatResource(
            out.addNode(fact.subject(), BIB.HAS_ACTIVITY, type, List.of(fact.value())),
            fact.subject(),
            out);
    boolean isPlace = property.equals(BIB.AT_LOCATION);
    if (part.value() instanceof Literal text && !property.equals(DCTERMS.DATE)) {
      Resource node =
          out.addNode(
              activity.id(), property, isPlace ? Vocabulary.LOCATION : FOAF.AGENT, List.of(text));
      activity.at(node).say(part, isPlace ? RDFS.LABEL : FOAF.NAME, legacy(text), isExact);
    } else {
      activity.say(
          part,
          property,
          part.value() instanceof Literal text ? legacy(text) : part.value(),
          isExact);
      include(part.value(), out);
    }
    out.cover(fact, Outcome.MAPPED);
  }

  /** Transcribed text is marked as not yet parsed. */
  private static Literal legacy(Literal text) {
    return text.getDatatype().equals(XSD.STRING)
        ? literal(text.getLabel(), Vocabulary.LEGACY_TEXT)
        : text;
  }

  private static void include(Value value, Output out) {
    if (value instanceof Resource node && !out.source().about(node).isEmpty()) {
      out.include(
          node,
          Records.in(out).is(node, BF.AGENT) ? BF.AGENT : RDFS.RESOURCE,
          Records.in(out).is(node, BF.AGENT) ? FOAF.AGENT : RDFS.RESOURCE);
    }
  }

  private static void code(Fact fact, Output out) {
    boolean isContent = fact.property().equals(BF.CONTENT_PROP);
    CodeList.named(
            isContent
                ? "RdaContentType"
                : fact.property().equals(BF.CARRIER_PROP) ? "RdaCarrierType" : "RdaMediaType")
        .forRda(fact.value())
        .ifPresent(
            code ->
                Vocabulary.classNamed(code.label(), isContent ? BF.WORK : BF.INSTANCE)
                    .or(
                        () ->
                            code instanceof RdaContentType content
                                ? Subclasses.ofWork(content).stream()
                                    .findFirst()
                                    .filter(
                                        type ->
                                            Subclasses.contentOf(type).equals(Optional.of(content)))
                                    .flatMap(ToBibliotekO::classFor)
                                : Optional.empty())
                    .ifPresent(type -> out.add(fact.subject(), RDF.TYPE, type)));
  }

  private static void annotation(Fact fact, Output out) {
    for (Fact text : fact.value().isLiteral() ? List.of(fact) : fact.follow(RDFS.LABEL)) {
      Resource annotation =
          out.addNode(
              fact.subject(),
              BIB.IS_TARGET_OF,
              Vocabulary.ANNOTATION,
              List.of(fact.property(), text.value()));
      out.add(
          annotation,
          Vocabulary.MOTIVATED_BY,
          Vocabulary.MOTIVATIONS.getOrDefault(
              fact.property(), requireNonNull(Vocabulary.MOTIVATIONS.get(BF.NOTE_PROP))));
      out.add(
              out.addNode(annotation, Vocabulary.HAS_BODY, Vocabulary.TEXTUAL_BODY, List.of()),
              RDF.VALUE,
              text.value())
          .from(text)
          .from(fact);
    }
  }

  /**
   * bibliotek-o takes RDA's unconstrained properties for derivative, equivalent and sequential
   * relationships.
   */
  private static void relationship(Fact fact, Output out) {
    for (Relationship detail : Relationship.allOf(fact)) {
      IRI direct = RdaRelationship.of(detail.type()).direct();
      boolean isRda =
          Stream.of(
                  BF.HAS_DERIVATIVE,
                  BF.DERIVATIVE_OF,
                  BF.HAS_EQUIVALENT,
                  BF.PRECEDED_BY,
                  BF.SUCCEEDED_BY)
              .anyMatch(each -> Bibframe.ontology().isA(direct, each));
      Optional<IRI> unconstrained =
          Relationships.BUILT_IN.elementsFor(direct).stream()
              .filter(match -> isRda && match.exact())
              .flatMap(
                  match -> Rda.ontology().term(match.term()).flatMap(Term::unconstrained).stream())
              .findFirst();
      IRI property =
          unconstrained.orElse(
              PROPERTIES.getOrDefault(direct, isKept(direct) ? direct : BF.RELATED_TO));
      Records.cite(
          detail,
          out.add(fact.subject(), property, detail.value()),
          Records.outcome(!property.equals(BF.RELATED_TO) || direct.equals(property)),
          out);
      include(detail.value(), out);
    }
  }

  private static void copy(Fact fact, Output out) {
    IRI property =
        out.ontology().lineage(fact.property()).stream()
            .flatMap(
                each ->
                    Optional.ofNullable(PROPERTIES.get(each))
                        .or(() -> Optional.of(each).filter(ToBibliotekO::isKept))
                        .stream())
            .findFirst()
            .orElseThrow();
    out.add(
        fact.subject(),
        property.equals(RDFS.LABEL) && out.entityIs(BF.AGENT) ? FOAF.NAME : property,
        fact.value());
    include(fact.value(), out);
  }
}
