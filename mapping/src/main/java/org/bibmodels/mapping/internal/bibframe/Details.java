package org.bibmodels.mapping.internal.bibframe;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Languages;
import org.bibmodels.mapping.internal.Roles;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Reads BIBFRAME's facts as details, for the models that are flatter. */
public final class Details {
  private static final ImmutableMap<IRI, Field> PLAIN =
      ImmutableMap.<IRI, Field>builder()
          .put(BF.RESPONSIBILITY_STATEMENT, Field.RESPONSIBILITY)
          .put(BF.EDITION_STATEMENT, Field.EDITION)
          .put(BF.PROVISION_ACTIVITY_STATEMENT, Field.PROVISION_STATEMENT)
          .put(BF.PUBLICATION_STATEMENT, Field.PROVISION_STATEMENT)
          .put(BF.COPYRIGHT_DATE, Field.COPYRIGHT_DATE)
          .put(BF.ORIGIN_DATE, Field.ORIGIN_DATE)
          .put(BF.DATE, Field.ORIGIN_DATE)
          .put(BF.ORIGIN_PLACE, Field.ORIGIN_PLACE)
          .put(BF.SUBJECT, Field.SUBJECT)
          .put(BF.CLASSIFICATION_PROP, Field.CLASSIFICATION)
          .put(BF.GENRE_FORM_PROP, Field.GENRE)
          .put(BF.GEOGRAPHIC_COVERAGE_PROP, Field.PLACE_COVERED)
          .put(BF.TEMPORAL_COVERAGE, Field.PERIOD_COVERED)
          .put(BF.INTENDED_AUDIENCE_PROP, Field.AUDIENCE)
          .put(BF.CONTENT_PROP, Field.CONTENT)
          .put(BF.CARRIER_PROP, Field.CARRIER)
          .put(BF.EXTENT_PROP, Field.EXTENT)
          .put(BF.DIMENSIONS, Field.DIMENSIONS)
          .put(BF.DURATION, Field.DURATION)
          .put(BF.BASE_MATERIAL_PROP, Field.MATERIAL)
          .put(BF.SUMMARY_PROP, Field.SUMMARY)
          .put(BF.TABLE_OF_CONTENTS_PROP, Field.CONTENTS)
          .put(BF.NOTE_PROP, Field.NOTE)
          .put(BF.CREDITS, Field.NOTE)
          .put(BF.HISTORY_OF_WORK, Field.NOTE)
          .put(BF.AWARDS, Field.AWARD)
          .put(BF.CUSTODIAL_HISTORY, Field.PROVENANCE)
          .put(BF.USAGE_AND_ACCESS_POLICY_PROP, Field.RIGHTS)
          .put(BF.HELD_BY, Field.HOLDER)
          .put(BF.SHELF_MARK_PROP, Field.SHELF_MARK)
          .put(OWL.SAMEAS, Field.SAME_AS)
          .put(RDFS.LABEL, Field.LABEL)
          .buildOrThrow();
  private static final ImmutableMap<IRI, Field> PROVISION =
      ImmutableMap.of(
          BFLC.SIMPLE_AGENT,
          Field.PROVIDER,
          BF.AGENT_PROP,
          Field.PROVIDER,
          BFLC.SIMPLE_PLACE,
          Field.PLACE,
          BF.PLACE_PROP,
          Field.PLACE,
          BFLC.SIMPLE_DATE,
          Field.DATE,
          BF.DATE,
          Field.DATE);
  private static final ImmutableList<IRI> LABELS =
      ImmutableList.of(
          RDFS.LABEL,
          MADSRDF.AUTHORITATIVE_LABEL,
          SKOS.PREF_LABEL,
          BF.CLASSIFICATION_PORTION,
          RDF.VALUE,
          BFLC.AAP,
          BF.CODE);

  private Details() {}

  /** A rule for each group of properties, which hands their details to a writer. */
  public static List<Rule> rules(BiConsumer<Detail, Output> writer) {
    Rule.FactMapper mapper =
        (fact, out) -> of(fact, out).forEach(detail -> writer.accept(detail, out));
    List<Rule> rules = new ArrayList<>();
    for (IRI property :
        Iterables.concat(
            List.of(
                BF.TITLE_PROP,
                BF.CONTRIBUTION_PROP,
                BF.PROVISION_ACTIVITY_PROP,
                BF.IDENTIFIED_BY,
                BF.LANGUAGE_PROP,
                BF.SERIES_STATEMENT,
                BF.SERIES_ENUMERATION),
            PLAIN.keySet())) {
      rules.add(Rule.forProperty(Bibframe.ontology().abbreviate(property), property, mapper));
    }
    rules.add(
        Rule.forProperties(
            "relationships",
            property ->
                Meaning.NODE_PROPERTIES.contains(property) || Relationships.isDirect(property),
            mapper));
    return rules;
  }

  public static List<Detail> of(Fact fact, Output out) {
    IRI property = fact.property();
    if (out.ontology().isA(property, BF.TITLE_PROP)) {
      return TitleDetails.of(fact);
    }
    if (property.equals(BF.CONTRIBUTION_PROP)) {
      return contribution(fact);
    }
    if (property.equals(BF.PROVISION_ACTIVITY_PROP)) {
      return provision(fact);
    }
    if (out.ontology().isA(property, BF.IDENTIFIED_BY)) {
      return identifier(fact);
    }
    if (property.equals(BF.LANGUAGE_PROP)) {
      return language(fact);
    }
    if (property.equals(BF.SERIES_STATEMENT)
        || property.equals(BF.SERIES_ENUMERATION)
        || Meaning.NODE_PROPERTIES.contains(property)
        || Relationships.isDirect(property)) {
      return RelationDetails.of(fact, out);
    }
    return out.ontology().lineage(property).stream()
        .map(PLAIN::get)
        .filter(Objects::nonNull)
        .limit(1)
        .map(field -> named(field, fact))
        .toList();
  }

  /** The resource that a fact leads to, if it has an IRI or a title. */
  public static Optional<Detail> related(Fact link) {
    return Optional.of(named(Field.RELATION, link))
        .filter(detail -> detail.value().isIRI() || detail.text().isPresent());
  }

  /** The entity in hand as another description would mention it. */
  public static Detail itself(Resource entity, Output out) {
    return new Detail(
        Field.RELATION,
        entity,
        out.facts(BF.TITLE_PROP).stream()
            .flatMap(title -> TitleDetails.of(title).stream())
            .min(Comparator.comparing(Detail::field))
            .flatMap(Detail::text),
        Set.of(),
        List.of());
  }

  /** A value with the name that the data gives it. */
  static Detail named(Field field, Fact fact) {
    if (fact.value() instanceof Literal text) {
      return new Detail(field, text, Optional.of(text), Set.of(), List.of(fact));
    }
    List<Fact> read = new ArrayList<>(List.of(fact));
    Optional<Literal> text = Optional.empty();
    for (IRI property : LABELS) {
      for (Fact label : fact.follow(property)) {
        if (label.value() instanceof Literal found
            && (text.isEmpty() || text.get().getLabel().equals(found.getLabel()))) {
          text = text.or(() -> Optional.of(found));
          read.add(label);
        }
      }
    }
    if (text.isEmpty() || field == Field.RELATION) {
      for (Detail title :
          fact.follow(BF.TITLE_PROP).stream()
              .flatMap(each -> TitleDetails.of(each).stream())
              .sorted(Comparator.comparing(Detail::field))
              .limit(1)
              .toList()) {
        text = title.text();
        read.addAll(title.facts());
      }
    }
    return new Detail(field, fact.value(), text, types(fact), read);
  }

  static Set<IRI> types(Fact fact) {
    return iris(fact.follow(RDF.TYPE)).stream()
        .map(Bibframe.ontology()::canonical)
        .collect(toImmutableSet());
  }

  private static List<IRI> iris(List<Fact> facts) {
    return facts.stream().map(Fact::value).filter(Value::isIRI).map(IRI.class::cast).toList();
  }

  private static List<Detail> contribution(Fact contribution) {
    List<IRI> tags =
        new ArrayList<>(
            contribution.valueIs(BF.PRIMARY_CONTRIBUTION)
                ? List.of(BF.PRIMARY_CONTRIBUTION)
                : List.of());
    List<Fact> read = new ArrayList<>();
    for (Fact role : contribution.follow(BF.ROLE_PROP)) {
      Detail name = named(Field.NOTE, role);
      Relator.find(role.value())
          .or(() -> Elements.named(role.value()).map(Roles::relatorFor))
          .or(() -> name.text().flatMap(text -> Roles.relatorNamed(text.getLabel())))
          .ifPresent(
              relator -> {
                tags.add(relator.iri());
                read.addAll(name.facts());
              });
    }
    return contribution.follow(BF.AGENT_PROP).stream()
        .map(agent -> named(Field.CONTRIBUTOR, agent).tagged(tags).citing(read))
        .toList();
  }

  private static List<Detail> provision(Fact activity) {
    IRI kind =
        Stream.of(BF.PUBLICATION, BF.PRODUCTION, BF.DISTRIBUTION, BF.MANUFACTURE)
            .filter(activity::valueIs)
            .findFirst()
            .orElse(BF.PUBLICATION);
    return activity.details().stream()
        .filter(fact -> PROVISION.containsKey(fact.property()))
        .map(
            fact ->
                named(requireNonNull(PROVISION.get(fact.property())), fact).tagged(List.of(kind)))
        .toList();
  }

  /** One that is cancelled or invalid has bf:status among its tags. */
  private static List<Detail> identifier(Fact identifier) {
    List<Fact> statuses = identifier.follow(BF.STATUS_PROP);
    boolean isInvalid =
        statuses.stream()
            .anyMatch(
                status ->
                    (status.value() + " " + named(Field.NOTE, status).text())
                        .matches("(?is).*(canc|invalid|incorrect).*"));
    List<Detail> values =
        identifier.follow(RDF.VALUE).stream().map(value -> named(Field.IDENTIFIER, value)).toList();
    return (values.isEmpty() ? List.of(named(Field.IDENTIFIER, identifier)) : values)
        .stream()
            .map(
                detail ->
                    detail
                        .tagged(types(identifier))
                        .tagged(isInvalid ? List.of(BF.STATUS_PROP) : List.of())
                        .citing(isInvalid ? statuses : List.of()))
            .toList();
  }

  /** The language of an original or a summary is not the resource's. */
  private static List<Detail> language(Fact language) {
    boolean isOfOtherPart =
        Stream.concat(language.follow(BF.PART).stream(), language.follow(RDF.TYPE).stream())
            .map(each -> each.value().stringValue())
            .anyMatch(
                part ->
                    part.matches(
                        "(?i).*(original|intermediate|summary|abstract|table of contents|accompanying|resourceComponents/(?!(str|stx|sung)$)).*"));
    if (isOfOtherPart) {
      return List.of();
    }
    return Stream.concat(Stream.of(language), language.follow(RDF.VALUE).stream())
        .map(fact -> named(Field.LANGUAGE, fact))
        .flatMap(
            detail ->
                Languages.find(detail.value())
                    .or(() -> detail.text().flatMap(Languages::find))
                    .map(
                        code ->
                            new Detail(
                                Field.LANGUAGE,
                                code.iri(),
                                Optional.of(literal(code.code())),
                                Set.of(),
                                detail.facts()))
                    .stream())
        .findFirst()
        .map(List::of)
        .orElseGet(() -> List.of(named(Field.LANGUAGE, language)));
  }
}
