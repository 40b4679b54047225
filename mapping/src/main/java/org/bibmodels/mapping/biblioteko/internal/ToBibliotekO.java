package org.bibmodels.mapping.biblioteko.internal;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.biblioteko.BIB;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.bibframe.CoreResources;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.Detail;
import org.bibmodels.mapping.internal.bibframe.Details;
import org.bibmodels.mapping.internal.bibframe.Field;
import org.bibmodels.mapping.internal.bibframe.Meaning;
import org.bibmodels.mapping.internal.bibframe.Relationships;
import org.bibmodels.mapping.internal.bibframe.Source;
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
    new CoreResources(new Source(data, ontology), plan)
        .classes.forEach(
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
            (fact, out) -> rewrite(fact, out, detail -> title(fact, detail, out))),
        Rule.forProperties(
            "activities",
            Set.of(BF.CONTRIBUTION_PROP, BF.PROVISION_ACTIVITY_PROP)::contains,
            (fact, out) -> rewrite(fact, out, detail -> activity(fact, detail, out))),
        Rule.forProperties(
            "content-and-carrier",
            Set.of(BF.CONTENT_PROP, BF.CARRIER_PROP, BF.MEDIA_PROP)::contains,
            ToBibliotekO::code),
        Rule.forProperties(
            "annotations", Vocabulary.MOTIVATIONS::containsKey, ToBibliotekO::annotation),
        Rule.forProperties(
            "relationships",
            property ->
                Meaning.NODE_PROPERTIES.contains(property) || Relationships.isDirect(property),
            ToBibliotekO::relationship),
        Rule.forProperties(
            "other-terms",
            property -> PROPERTIES.containsKey(property) || isKept(property),
            ToBibliotekO::copy));
  }

  /**
   * Takes the link as well as its details, so that the old pattern is not copied beside the new.
   */
  private static void rewrite(Fact link, Output out, Consumer<Detail> writer) {
    for (Detail detail : Details.of(link, out)) {
      writer.accept(detail);
      out.cover(link, Outcome.MAPPED);
    }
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

  private static void title(Fact title, Detail detail, Output out) {
    detail
        .text()
        .ifPresent(
            whole -> {
              Resource node =
                  out.addNode(
                      title.subject(),
                      detail.field() == Field.TITLE ? BIB.HAS_PREFERRED_TITLE : BF.TITLE_PROP,
                      BF.TITLE,
                      List.of(whole));
              detail
                  .tags()
                  .forEach(tag -> classFor(tag).ifPresent(type -> out.add(node, RDF.TYPE, type)));
              Written written = out.add(node, RDF.VALUE, whole);
              detail.citeIn(written, Outcome.MAPPED);
              title.follow(RDFS.LABEL).stream()
                  .filter(label -> label.value().equals(whole))
                  .forEach(written::from);
              int rank = 0;
              for (Fact part : detail.facts()) {
                IRI type = Vocabulary.TITLE_ELEMENTS.get(part.property());
                if (type != null) {
                  Resource element =
                      out.addNode(node, DCTERMS.HAS_PART, type, List.of(part.value()));
                  out.add(element, RDF.VALUE, part.value());
                  out.add(element, Vocabulary.RANK, literal(++rank));
                }
              }
            });
  }

  private static void activity(Fact fact, Detail detail, Output out) {
    List<Relator> roles = Credits.roles(detail);
    List<IRI> types =
        detail.field() != Field.CONTRIBUTOR
            ? Vocabulary.PROVISIONS.keySet().stream()
                .filter(detail::is)
                .map(Vocabulary.PROVISIONS::get)
                .toList()
            : roles.stream().flatMap(role -> Vocabulary.activityFor(role).stream()).toList();
    Outcome outcome = types.size() < roles.size() ? Outcome.GENERALIZED : Outcome.MAPPED;
    for (IRI type :
        types.isEmpty()
            ? List.of(Credits.isCreator(detail) ? BIB.CREATOR_ACTIVITY : BIB.CONTRIBUTOR_ACTIVITY)
            : types) {
      Resource activity =
          out.addNode(fact.subject(), BIB.HAS_ACTIVITY, type, List.of(fact.value()));
      IRI property =
          detail.field() == Field.DATE
              ? DCTERMS.DATE
              : detail.field() == Field.PLACE ? BIB.AT_LOCATION : BIB.HAS_AGENT;
      if (detail.value() instanceof Literal text && detail.field() != Field.DATE) {
        Resource node =
            out.addNode(
                activity,
                property,
                detail.field() == Field.PLACE ? Vocabulary.LOCATION : FOAF.AGENT,
                List.of(text));
        detail.citeIn(
            out.add(node, detail.field() == Field.PLACE ? RDFS.LABEL : FOAF.NAME, legacy(text)),
            outcome);
      } else {
        detail.citeIn(
            out.add(
                activity,
                property,
                detail.value() instanceof Literal text ? legacy(text) : detail.value()),
            outcome);
        include(detail.value(), out);
      }
    }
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
          Source.of(out).is(node, BF.AGENT) ? BF.AGENT : RDFS.RESOURCE,
          Source.of(out).is(node, BF.AGENT) ? FOAF.AGENT : RDFS.RESOURCE);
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
    for (Detail detail : Details.of(fact, out)) {
      for (IRI direct :
          detail.field() == Field.RELATION
              ? detail.tags().stream().filter(Relationships::isDirect).toList()
              : List.<IRI>of()) {
        boolean isRda =
            Stream.of(
                    BF.HAS_DERIVATIVE,
                    BF.DERIVATIVE_OF,
                    BF.HAS_EQUIVALENT,
                    BF.PRECEDED_BY,
                    BF.SUCCEEDED_BY)
                .anyMatch(each -> Bibframe.ontology().isA(direct, each));
        Optional<IRI> unconstrained =
            Relationships.elementsFor(direct).stream()
                .filter(match -> isRda && match.exact())
                .flatMap(
                    match ->
                        Rda.ontology().term(match.term()).flatMap(Term::unconstrained).stream())
                .findFirst();
        IRI property =
            unconstrained.orElse(
                PROPERTIES.getOrDefault(direct, isKept(direct) ? direct : BF.RELATED_TO));
        detail.citeIn(
            out.add(fact.subject(), property, detail.value()),
            property.equals(BF.RELATED_TO) && !direct.equals(property)
                ? Outcome.GENERALIZED
                : Outcome.MAPPED);
        include(detail.value(), out);
      }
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
