package org.bibmodels.mapping.schemaorg.internal;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Dates;
import org.bibmodels.mapping.internal.Languages;
import org.bibmodels.mapping.internal.Urls;
import org.bibmodels.mapping.internal.bibframe.Detail;
import org.bibmodels.mapping.internal.bibframe.Details;
import org.bibmodels.mapping.internal.bibframe.Field;
import org.bibmodels.mapping.internal.bibframe.OwnTitles;
import org.bibmodels.schemaorg.SCHEMA;
import org.bibmodels.schemaorg.codes.BookFormatType;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** Writes the details of a description in Schema.org's terms. */
final class WebDetails {
  private static final ImmutableMap<Field, IRI> TEXTS =
      ImmutableMap.<Field, IRI>builder()
          .put(Field.VARIANT_TITLE, SCHEMA.ALTERNATE_NAME)
          .put(Field.RESPONSIBILITY, SCHEMA.CREDIT_TEXT)
          .put(Field.PERIOD_COVERED, SCHEMA.TEMPORAL_COVERAGE)
          .put(Field.MATERIAL, SCHEMA.MATERIAL)
          .put(Field.AWARD, SCHEMA.AWARD)
          .put(Field.SERIES_NUMBER, SCHEMA.POSITION)
          .put(Field.DIMENSIONS, SCHEMA.SIZE)
          .buildOrThrow();
  private static final ImmutableMap<Field, IRI> PROSE =
      ImmutableMap.of(
          Field.SUMMARY,
          SCHEMA.ABSTRACT,
          Field.RIGHTS,
          SCHEMA.CONDITIONS_OF_ACCESS,
          Field.NOTE,
          SCHEMA.DESCRIPTION,
          Field.CONTENTS,
          SCHEMA.DESCRIPTION,
          Field.PROVENANCE,
          SCHEMA.DESCRIPTION);
  // The narrowest first.
  private static final ImmutableMap<IRI, IRI> RELATIONS =
      ImmutableMap.<IRI, IRI>builder()
          .put(BF.TRANSLATION_OF, SCHEMA.TRANSLATION_OF_WORK)
          .put(BF.TRANSLATION, SCHEMA.WORK_TRANSLATION)
          .put(BF.DERIVATIVE_OF, SCHEMA.IS_BASED_ON)
          .put(BF.REPRODUCTION_OF, SCHEMA.IS_BASED_ON)
          .put(BF.HAS_SERIES, SCHEMA.IS_PART_OF)
          .put(BF.PART_OF, SCHEMA.IS_PART_OF)
          .put(BF.HAS_PART, SCHEMA.HAS_PART)
          .put(BF.REFERENCES, SCHEMA.CITATION)
          .buildOrThrow();
  private static final Pattern PAGES =
      Pattern.compile("(\\d{1,5})\\]?\\s*(p|pp|pages|s|Seiten|sivua)\\b", Pattern.CASE_INSENSITIVE);
  private static final Pattern SPAN = Pattern.compile("\\D?\\d{4}[-/]\\D?(\\d{4})");
  private static final Pattern NUMBER = Pattern.compile("(?s)([\\dXx][\\dXx -]{7,}[\\dXx]).*");

  private final boolean hasLevels;

  WebDetails(boolean hasLevels) {
    this.hasLevels = hasLevels;
  }

  void write(Detail detail, Output out) {
    Resource entity = detail.owner();
    // A secondary Instance's title and carrier are those of the address, and a flat edition has no
    // copies.
    if (out.plan().decision(entity, WebPlanner.ADDRESS).isPresent()
        || (!hasLevels && out.entityIs(BF.ITEM))) {
      return;
    }
    for (Counterpart each : out.counterparts()) {
      new Writing(detail, entity, each.id(), out).write();
    }
  }

  private final class Writing {
    private final Detail detail;
    private final Resource entity;
    private final Resource subject;
    private final Output out;

    Writing(Detail detail, Resource entity, Resource subject, Output out) {
      this.detail = detail;
      this.entity = entity;
      this.subject = subject;
      this.out = out;
    }

    void write() {
      switch (detail.field()) {
        case TITLE -> title();
        case LABEL -> {
          if (out.facts(BF.TITLE_PROP).isEmpty() && entity.equals(subject)) {
            text(subject, SCHEMA.NAME, Outcome.MAPPED);
          }
        }
        case CONTRIBUTOR ->
            WebRoles.of(detail, type())
                .forEach(
                    role ->
                        thing(
                            subject,
                            role.property(),
                            WebNodes.agentClass(detail, SCHEMA.THING),
                            role.exact() ? Outcome.MAPPED : Outcome.GENERALIZED));
        case PROVIDER, PLACE, DATE -> provision();
        case PROVISION_STATEMENT -> text(event(BF.PUBLICATION), SCHEMA.DESCRIPTION, Outcome.MAPPED);
        case COPYRIGHT_DATE ->
            detail
                .text()
                .flatMap(text -> Dates.iso(text.getLabel()))
                .ifPresent(
                    date ->
                        say(
                            subject,
                            SCHEMA.COPYRIGHT_YEAR,
                            literal(date.substring(0, 4), XSD.INTEGER),
                            Outcome.MAPPED));
        case ORIGIN_DATE -> date(subject, SCHEMA.DATE_CREATED);
        case ORIGIN_PLACE -> thing(subject, SCHEMA.LOCATION_CREATED, SCHEMA.PLACE, Outcome.MAPPED);
        case IDENTIFIER, SHELF_MARK -> identifier();
        case SUBJECT -> about();
        case CLASSIFICATION ->
            detail
                .plainText()
                .ifPresent(
                    code ->
                        say(
                            typed(SCHEMA.ABOUT, SCHEMA.CATEGORY_CODE, code),
                            SCHEMA.CODE_VALUE,
                            code,
                            Outcome.GENERALIZED));
        case GENRE ->
            detail
                .plainText()
                .<Value>map(text -> text)
                .or(() -> Urls.of(detail.value()))
                .ifPresent(genre -> say(subject, SCHEMA.GENRE, genre, Outcome.MAPPED));
        case PLACE_COVERED -> thing(subject, SCHEMA.SPATIAL_COVERAGE, SCHEMA.PLACE, Outcome.MAPPED);
        case AUDIENCE -> thing(subject, SCHEMA.AUDIENCE_PROP, SCHEMA.AUDIENCE, Outcome.MAPPED);
        case LANGUAGE ->
            Languages.find(detail.value())
                .ifPresentOrElse(
                    language ->
                        say(
                            subject,
                            SCHEMA.IN_LANGUAGE,
                            literal(Languages.tagOf(language)),
                            Outcome.MAPPED),
                    () -> thing(subject, SCHEMA.IN_LANGUAGE, SCHEMA.LANGUAGE, Outcome.MAPPED));
        case CONTENT -> {
          if (!type().equals(SCHEMA.CREATIVE_WORK)) {
            say(subject, RDF.TYPE, type(), Outcome.GENERALIZED);
          }
        }
        case EDITION ->
            text(
                subject,
                type().equals(SCHEMA.BOOK) ? SCHEMA.BOOK_EDITION : SCHEMA.VERSION,
                Outcome.MAPPED);
        case CARRIER -> carrier();
        case EXTENT -> extent();
        case HOLDER -> holder();
        case SAME_AS -> {
          if (entity.equals(subject)) {
            Urls.of(detail.value())
                .ifPresent(url -> say(subject, SCHEMA.SAME_AS, url, Outcome.MAPPED));
          }
        }
        case RELATION -> relation();
        default -> {
          Optional.ofNullable(TEXTS.get(detail.field()))
              .ifPresent(property -> text(subject, property, Outcome.MAPPED));
          Optional.ofNullable(PROSE.get(detail.field()))
              .ifPresent(
                  property ->
                      detail
                          .text()
                          .ifPresent(
                              text ->
                                  say(
                                      subject,
                                      property,
                                      text,
                                      property.equals(SCHEMA.DESCRIPTION)
                                          ? Outcome.GENERALIZED
                                          : Outcome.MAPPED)));
        }
      }
    }

    private IRI type() {
      return (IRI) out.plan().decision(subject, WebPlanner.CLASS).orElseThrow();
    }

    private void say(Resource owner, IRI property, Value value, Outcome outcome) {
      detail.citeIn(out.add(owner, property, value), outcome);
    }

    private void text(Resource owner, IRI property, Outcome outcome) {
      detail.plainText().ifPresent(text -> say(owner, property, text, outcome));
    }

    private void thing(Resource owner, IRI property, IRI type, Outcome outcome) {
      WebNodes.thing(subject, detail, type, out)
          .ifPresent(node -> say(owner, property, node, outcome));
    }

    private Resource typed(IRI property, IRI type, Value... identity) {
      return out.addNode(subject, property, type, List.of(identity));
    }

    private void title() {
      OwnTitles.Standing standing =
          entity.equals(subject)
              ? OwnTitles.Standing.ONLY
              : OwnTitles.standingOf(detail, subject, out);
      if (standing == OwnTitles.Standing.REPEATED) {
        detail.facts().forEach(fact -> out.cover(fact, Outcome.MAPPED));
        return;
      }
      text(
          subject,
          standing == OwnTitles.Standing.ONLY ? SCHEMA.NAME : SCHEMA.ALTERNATE_NAME,
          Outcome.MAPPED);
    }

    /** Schema.org has no event but publication, so the others say what they are. */
    private Resource event(IRI activity) {
      Resource event = typed(SCHEMA.PUBLICATION, SCHEMA.PUBLICATION_EVENT, activity);
      if (!activity.equals(BF.PUBLICATION)) {
        out.add(event, SCHEMA.NAME, literal(activity.getLocalName()));
        out.add(event, SCHEMA.ADDITIONAL_TYPE, activity);
      }
      return event;
    }

    private void provision() {
      if (detail.suppressIfPlaceholder(out)) {
        return;
      }
      IRI activity =
          Stream.of(BF.PRODUCTION, BF.DISTRIBUTION, BF.MANUFACTURE)
              .filter(detail::is)
              .findFirst()
              .orElse(BF.PUBLICATION);
      boolean isPublication = activity.equals(BF.PUBLICATION);
      if (detail.field() == Field.PROVIDER) {
        thing(
            isPublication ? subject : event(activity),
            isPublication ? SCHEMA.PUBLISHER : SCHEMA.ORGANIZER,
            WebNodes.agentClass(detail, SCHEMA.ORGANIZATION),
            Outcome.MAPPED);
      } else if (detail.field() == Field.PLACE) {
        thing(event(activity), SCHEMA.LOCATION, SCHEMA.PLACE, Outcome.MAPPED);
      } else if (isPublication || activity.equals(BF.PRODUCTION)) {
        date(subject, isPublication ? SCHEMA.DATE_PUBLISHED : SCHEMA.DATE_CREATED);
      } else {
        date(event(activity), SCHEMA.START_DATE);
      }
    }

    /** A span gives its start, and a date that ISO 8601 cannot say stays text. */
    private void date(Resource owner, IRI property) {
      detail
          .plainText()
          .ifPresent(
              text -> {
                Optional<String> iso = Dates.iso(text.getLabel());
                say(
                    owner,
                    property,
                    literal(iso.orElse(text.getLabel())),
                    iso.orElse(text.getLabel()).equals(text.getLabel())
                        ? Outcome.MAPPED
                        : Outcome.GENERALIZED);
                Matcher span = SPAN.matcher(text.getLabel());
                if (span.matches() && property.equals(SCHEMA.DATE_PUBLISHED)) {
                  out.add(event(BF.PUBLICATION), SCHEMA.END_DATE, literal(span.group(1)));
                }
              });
    }

    private void identifier() {
      boolean isValid = !detail.is(BF.STATUS_PROP);
      detail
          .plainText()
          .ifPresent(
              text -> {
                Matcher number = NUMBER.matcher(text.getLabel());
                if (isValid && (detail.is(BF.ISBN) || detail.is(BF.ISSN)) && number.matches()) {
                  say(
                      subject,
                      detail.is(BF.ISBN) ? SCHEMA.ISBN : SCHEMA.ISSN,
                      literal(
                          detail.is(BF.ISBN)
                              ? CharMatcher.anyOf("- ").removeFrom(number.group(1))
                              : number.group(1)),
                      number.group(1).equals(text.getLabel())
                          ? Outcome.MAPPED
                          : Outcome.GENERALIZED);
                  return;
                }
                String scheme =
                    detail.field() == Field.SHELF_MARK
                        ? "Shelf mark"
                        : detail.tags().stream()
                            .filter(
                                tag ->
                                    !tag.equals(BF.IDENTIFIER)
                                        && Bibframe.ontology().isA(tag, BF.IDENTIFIER))
                            .findFirst()
                            .flatMap(Bibframe.ontology()::term)
                            .map(Term::label)
                            .orElse("");
                Literal kind = literal(isValid ? scheme : ("Invalid " + scheme).strip());
                Resource node = typed(SCHEMA.IDENTIFIER, SCHEMA.PROPERTY_VALUE, kind, text);
                if (!kind.getLabel().isEmpty()) {
                  out.add(node, SCHEMA.PROPERTY_ID, kind);
                }
                say(node, SCHEMA.VALUE, text, Outcome.MAPPED);
              });
    }

    private void about() {
      if (out.plan().isEntity(detail.value())) {
        say(subject, SCHEMA.ABOUT, other(SCHEMA.CREATIVE_WORK), Outcome.MAPPED);
        return;
      }
      boolean isPlace = detail.is(BF.PLACE) || detail.is(MADSRDF.GEOGRAPHIC);
      thing(
          subject,
          SCHEMA.ABOUT,
          detail.is(MADSRDF.COMPLEX_SUBJECT)
              ? SCHEMA.DEFINED_TERM
              : WebNodes.agentClass(
                  detail,
                  isPlace
                      ? SCHEMA.PLACE
                      : detail.is(BF.AGENT) ? SCHEMA.THING : SCHEMA.DEFINED_TERM),
          Outcome.MAPPED);
    }

    private void carrier() {
      if (type().equals(SCHEMA.BOOK)
          && CodeList.named("RdaCarrierType")
              .forBibframe(detail.value())
              .equals(Optional.of(LcCarrier.ONLINE_RESOURCE))) {
        say(subject, SCHEMA.BOOK_FORMAT, BookFormatType.E_BOOK.iri(), Outcome.MAPPED);
      }
    }

    private void extent() {
      text(subject, SCHEMA.MATERIAL_EXTENT, Outcome.MAPPED);
      List<String> counts =
          detail.text().stream()
              .flatMap(text -> PAGES.matcher(text.getLabel()).results())
              .map(match -> match.group(1))
              .toList();
      if (counts.size() == 1 && type().equals(SCHEMA.BOOK)) {
        out.add(
            subject,
            SCHEMA.NUMBER_OF_PAGES,
            literal(String.valueOf(Integer.parseInt(counts.get(0))), XSD.INTEGER));
      }
    }

    private void holder() {
      WebNodes.thing(subject, detail, SCHEMA.ORGANIZATION, out)
          .ifPresent(
              library ->
                  say(
                      typed(SCHEMA.OFFERS, SCHEMA.OFFER, library),
                      SCHEMA.OFFERED_BY,
                      library,
                      Outcome.MAPPED));
    }

    /** The related resource itself where the output has it, or else a mention. */
    private Resource other(IRI type) {
      List<Counterpart> counterparts =
          hasLevels ? out.plan().counterparts(detail.value()) : List.of();
      if (counterparts.isEmpty()) {
        return WebNodes.mention(subject, detail, type, out);
      }
      if (!type.equals(SCHEMA.CREATIVE_WORK)) {
        out.add(counterparts.get(0).id(), RDF.TYPE, type);
      }
      return counterparts.get(0).id();
    }

    private void relation() {
      if (detail.value().isBNode()
          && detail.text().isEmpty()
          && !out.plan().isEntity(detail.value())) {
        return;
      }
      Optional<IRI> matched = RELATIONS.keySet().stream().filter(detail::is).findFirst();
      if (matched.isPresent()) {
        boolean isExact =
            detail.tags().contains(matched.get()) && !matched.get().equals(BF.REPRODUCTION_OF);
        say(
            subject,
            requireNonNull(RELATIONS.get(matched.get())),
            other(detail.is(BF.HAS_SERIES) ? SCHEMA.CREATIVE_WORK_SERIES : SCHEMA.CREATIVE_WORK),
            isExact ? Outcome.MAPPED : Outcome.GENERALIZED);
      } else if (detail.is(BF.HAS_DERIVATIVE) || detail.is(BF.HAS_REPRODUCTION)) {
        // Schema.org says this only from the other end.
        for (Counterpart derivative : out.plan().counterparts(detail.value())) {
          say(
              derivative.id(),
              SCHEMA.IS_BASED_ON,
              hasLevels
                  ? subject
                  : WebNodes.mention(
                      derivative.id(), Details.itself(entity, out), SCHEMA.CREATIVE_WORK, out),
              detail.tags().contains(BF.HAS_DERIVATIVE) ? Outcome.MAPPED : Outcome.GENERALIZED);
        }
      }
    }
  }
}
