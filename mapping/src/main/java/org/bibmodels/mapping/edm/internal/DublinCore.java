package org.bibmodels.mapping.edm.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.edm.EDM;
import org.bibmodels.edm.ORE;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Texts;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.Detail;
import org.bibmodels.mapping.internal.bibframe.Field;
import org.bibmodels.mapping.internal.bibframe.OwnTitles;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Writes the details of a description in the Dublin Core terms that EDM uses. */
final class DublinCore {
  private static final ImmutableMap<Field, IRI> TEXTS =
      ImmutableMap.<Field, IRI>builder()
          .put(Field.VARIANT_TITLE, DCTERMS.ALTERNATIVE)
          .put(Field.SUMMARY, DC.DESCRIPTION)
          .put(Field.CONTENTS, DCTERMS.TABLE_OF_CONTENTS)
          .put(Field.EXTENT, DCTERMS.EXTENT)
          .put(Field.LANGUAGE, DC.LANGUAGE)
          .put(Field.ORIGIN_DATE, DCTERMS.CREATED)
          .put(Field.PERIOD_COVERED, DCTERMS.TEMPORAL)
          .put(Field.MATERIAL, DCTERMS.MEDIUM)
          .put(Field.PROVENANCE, DCTERMS.PROVENANCE)
          .put(Field.RIGHTS, DC.RIGHTS)
          .buildOrThrow();
  private static final ImmutableMap<Field, IRI> LOOSE_TEXTS =
      ImmutableMap.<Field, IRI>builder()
          .put(Field.NOTE, DC.DESCRIPTION)
          .put(Field.RESPONSIBILITY, DC.DESCRIPTION)
          .put(Field.EDITION, DC.DESCRIPTION)
          .put(Field.PROVISION_STATEMENT, DC.DESCRIPTION)
          .put(Field.AWARD, DC.DESCRIPTION)
          .put(Field.DIMENSIONS, DCTERMS.EXTENT)
          .put(Field.DURATION, DCTERMS.EXTENT)
          .put(Field.COPYRIGHT_DATE, DC.DATE)
          .put(Field.CLASSIFICATION, DC.SUBJECT)
          .put(Field.SHELF_MARK, DC.IDENTIFIER)
          .buildOrThrow();
  private static final ImmutableSet<Field> PROSE =
      Sets.immutableEnumSet(
          Field.SUMMARY, Field.CONTENTS, Field.NOTE, Field.PROVENANCE, Field.RIGHTS, Field.AWARD);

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

  static void write(Detail detail, Output out) {
    Resource entity = detail.owner();
    // What a secondary Instance says of its address is on the web resource.
    if (out.entityIs(BF.INSTANCE) && !out.counterparts(EDM.PROVIDED_CHO).contains(entity)) {
      if (detail.field() == Field.TITLE || detail.field() == Field.NOTE) {
        detail.facts().forEach(fact -> out.cover(fact, Outcome.GENERALIZED));
      }
      return;
    }
    List<Resource> resources = out.counterparts(EDM.INFORMATION_RESOURCE);
    Set<Resource> holders =
        new LinkedHashSet<>(
            detail.field() == Field.RELATION ? resources.stream().limit(1).toList() : resources);
    // Europeana requires these of the object itself.
    if (resources.isEmpty()
        || detail.field() == Field.LANGUAGE
        || detail.field() == Field.CONTENT
        || detail.field() == Field.TITLE) {
      holders.addAll(objects(out));
    }
    holders.forEach(holder -> write(detail, holder, out));
  }

  private static void write(Detail detail, Resource holder, Output out) {
    switch (detail.field()) {
      case TITLE -> title(detail, holder, out);
      case CONTRIBUTOR ->
          entity(
              detail,
              holder,
              Credits.isCreator(detail) ? DC.CREATOR : DC.CONTRIBUTOR,
              EDM.AGENT,
              Outcome.GENERALIZED,
              out);
      case PROVIDER -> {
        if (!detail.suppressIfPlaceholder(out)) {
          entity(
              detail,
              holder,
              detail.is(BF.PUBLICATION) ? DC.PUBLISHER : DC.CONTRIBUTOR,
              EDM.AGENT,
              detail.is(BF.PUBLICATION) ? Outcome.MAPPED : Outcome.GENERALIZED,
              out);
        }
      }
      case DATE -> {
        if (!detail.suppressIfPlaceholder(out)) {
          text(
              detail,
              holder,
              detail.is(BF.PUBLICATION)
                  ? DCTERMS.ISSUED
                  : detail.is(BF.PRODUCTION) ? DCTERMS.CREATED : DC.DATE,
              Outcome.MAPPED,
              out);
        }
      }
      case SUBJECT -> subject(detail, holder, out);
      case PLACE_COVERED -> entity(detail, holder, DCTERMS.SPATIAL, EDM.PLACE, Outcome.MAPPED, out);
      case GENRE -> entity(detail, holder, EDM.HAS_TYPE, SKOS.CONCEPT, Outcome.MAPPED, out);
      case CONTENT -> code(detail, holder, DC.TYPE, "RdaContentType", out);
      case CARRIER -> code(detail, holder, DC.FORMAT, "RdaCarrierType", out);
      case IDENTIFIER -> identifier(detail, holder, out);
      case SAME_AS -> {
        if (detail.value().isIRI()) {
          detail.citeIn(
              out.add(holder, out.entityIs(BF.INSTANCE) ? OWL.SAMEAS : DC.RELATION, detail.value()),
              out.entityIs(BF.INSTANCE) ? Outcome.MAPPED : Outcome.GENERALIZED);
        }
      }
      case RELATION -> EdmRelations.write(detail, holder, out);
      default -> {
        Optional.ofNullable(TEXTS.get(detail.field()))
            .ifPresent(property -> text(detail, holder, property, Outcome.MAPPED, out));
        Optional.ofNullable(LOOSE_TEXTS.get(detail.field()))
            .ifPresent(property -> text(detail, holder, property, Outcome.GENERALIZED, out));
      }
    }
  }

  /**
   * An object has its Instance's title. The Work's is an alternative, unless it is the only one or
   * adds nothing.
   */
  private static void title(Detail detail, Resource holder, Output out) {
    Optional<Value> instance =
        out.plan()
            .decision(holder, ObjectPlanner.INSTANCE)
            .filter(found -> !out.entityIs(BF.INSTANCE));
    OwnTitles.Standing standing =
        instance
            .map(found -> OwnTitles.standingOf(detail, (Resource) found, out))
            .orElse(OwnTitles.Standing.ONLY);
    if (standing == OwnTitles.Standing.REPEATED) {
      detail.facts().forEach(fact -> out.cover(fact, Outcome.MAPPED));
      return;
    }
    text(
        detail,
        holder,
        standing == OwnTitles.Standing.ONLY ? DC.TITLE : DCTERMS.ALTERNATIVE,
        Outcome.MAPPED,
        out);
  }

  private static void subject(Detail detail, Resource holder, Output out) {
    boolean isPlace = detail.is(BF.PLACE) && !detail.is(MADSRDF.COMPLEX_SUBJECT);
    boolean isPeriod = detail.is(BF.TEMPORAL);
    entity(
        detail,
        holder,
        isPlace ? DCTERMS.SPATIAL : isPeriod ? DCTERMS.TEMPORAL : DC.SUBJECT,
        isPlace
            ? EDM.PLACE
            : isPeriod
                ? EDM.TIME_SPAN
                : detail.is(BF.AGENT) && !detail.is(MADSRDF.COMPLEX_SUBJECT)
                    ? EDM.AGENT
                    : SKOS.CONCEPT,
        Outcome.MAPPED,
        out);
  }

  /** A named node is linked to and described beside the object; anything else is text. */
  private static void entity(
      Detail detail, Resource holder, IRI property, IRI type, Outcome outcome, Output out) {
    if (!(detail.value() instanceof IRI name)
        || (out.plan().isEntity(name) && detail.text().isPresent())) {
      text(detail, holder, property, outcome, out);
      return;
    }
    detail.citeIn(out.add(holder, property, name), outcome);
    detail
        .plainText()
        .ifPresent(
            label -> {
              out.add(name, RDF.TYPE, type);
              out.add(name, SKOS.PREF_LABEL, label);
            });
  }

  private static void code(Detail detail, Resource holder, IRI property, String list, Output out) {
    CodeList.named(list)
        .forRda(detail.value())
        .ifPresentOrElse(
            code ->
                detail.citeIn(
                    out.add(holder, property, literal(code.label(), "en")), Outcome.MAPPED),
            () -> text(detail, holder, property, Outcome.MAPPED, out));
  }

  /** Dublin Core has no place for a scheme but the text. */
  private static void identifier(Detail detail, Resource holder, Output out) {
    if (!detail.is(BF.STATUS_PROP)) {
      String scheme =
          Stream.of(BF.ISBN, BF.ISSN, BF.ISMN, BF.DOI, BF.LCCN, BF.OCLC_NUMBER)
              .filter(detail::is)
              .findFirst()
              .map(type -> Ascii.toUpperCase(type.getLocalName().replace("Number", "")) + " ")
              .orElse("");
      detail
          .plainText()
          .ifPresent(
              text ->
                  detail.citeIn(
                      out.add(holder, DC.IDENTIFIER, literal(scheme + text.getLabel())),
                      scheme.isEmpty() ? Outcome.GENERALIZED : Outcome.MAPPED));
    }
  }

  static void text(Detail detail, Resource holder, IRI property, Outcome outcome, Output out) {
    (PROSE.contains(detail.field())
            ? detail.text().map(text -> Texts.like(text, text.getLabel()))
            : detail.plainText())
        .filter(text -> !text.getLabel().isBlank())
        .ifPresent(text -> detail.citeIn(out.add(holder, property, text), outcome));
  }
}
