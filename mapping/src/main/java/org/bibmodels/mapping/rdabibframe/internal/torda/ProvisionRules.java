package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * Sorts out the dates and places of a provision before the attribute table writes them, so that one
 * event has one date, and no placeholder or faulty code passes for a value.
 */
final class ProvisionRules {
  private static final IRI EDTF = iri("http://id.loc.gov/datatypes/edtf");
  private static final ImmutableMap<IRI, IRI> DATES =
      ImmutableMap.of(
          BF.PUBLICATION, RDAM.DATE_OF_PUBLICATION,
          BF.PRODUCTION, RDAM.DATE_OF_PRODUCTION,
          BF.DISTRIBUTION, RDAM.DATE_OF_DISTRIBUTION,
          BF.MANUFACTURE, RDAM.DATE_OF_MANUFACTURE);

  private ProvisionRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.forProperty("provisions", BF.PROVISION_ACTIVITY_PROP, ProvisionRules::map),
        // The month in which a book was expected is part of its cataloguing, not of its history.
        Rule.suppressing("projected-date", BFLC.PROJECTED_PROVISION_DATE));
  }

  private static void map(Fact fact, Output out) {
    Provision provision = Provision.of(fact);
    List<Provision.Part> event =
        Records.eventOf(fact).stream().flatMap(each -> each.dates().stream()).toList();
    boolean isFromRda = MarkReader.isFromRda(out);
    for (Provision.Part date : provision.dates()) {
      Fact stated = Records.fact(date.link(), out);
      if (stated.isUsed() || !(date.value() instanceof Literal text)) {
        continue;
      }
      if (isRestated(date, event, isFromRda)) {
        out.cover(stated, Outcome.MAPPED);
      } else if (!isFromRda) {
        mend(date, text, provision.kind(), event, out);
      }
    }
    if (!isFromRda) {
      provision.agents().forEach(agent -> Records.coverIfRepeated(agent, fact, out));
    }
    for (Provision.Part place : isFromRda ? List.<Provision.Part>of() : provision.places()) {
      if (place.value().isIRI() && (place.isPlaceholder() || place.isFaultyCode())) {
        out.suppress(Records.fact(place.link(), out), Records.PLACEHOLDERS);
        if (place.isFaultyCode()) {
          Records.notUnderstood("country", place, "it was left out", out);
        }
      }
    }
  }

  /**
   * RDA transcribes a date, so a coded one adds nothing; nor do the same digits in another script.
   */
  private static boolean isRestated(
      Provision.Part date, List<Provision.Part> event, boolean isFromRda) {
    boolean isCoded =
        date.link().property().equals(BF.DATE) && CatalogueDate.isCoded((Literal) date.value());
    return event.stream()
        .filter(
            other ->
                other.value() instanceof Literal text
                    && (!CatalogueDate.isCoded(text)
                        || other.link().property().equals(BFLC.SIMPLE_DATE))
                    && !text.equals(date.value()))
        .anyMatch(
            other ->
                isCoded
                    ? (other.asDate().edtf().isPresent()
                            && !outlasts(date.asDate(), other.asDate()))
                        || other.toString().contains(date.toString())
                    : !isFromRda
                        && other.toString().equals(date.toString())
                        && isPlainer(other.value(), date.value()));
  }

  /** The transcribed years of a serial that goes on may be those of an earlier publisher. */
  private static boolean outlasts(CatalogueDate coded, CatalogueDate transcribed) {
    return coded.isSpan() && coded.text().endsWith("/..") && transcribed.endYear().isPresent();
  }

  private static boolean isPlainer(Value one, Value other) {
    return Comparator.<Literal, Boolean>comparing(text -> text.getLanguage().isPresent())
            .thenComparing(Literal::getLabel)
            .compare((Literal) one, (Literal) other)
        < 0;
  }

  private static void mend(
      Provision.Part date, Literal text, IRI kind, List<Provision.Part> event, Output out) {
    Fact stated = Records.fact(date.link(), out);
    Optional<String> meaning = date.asDate().edtf();
    boolean isCoded = CatalogueDate.isCoded(text);
    if (meaning.isPresent()) {
      if (isCoded && Stream.of("9999", "0000", "uuuu", " ").anyMatch(text.getLabel()::contains)) {
        for (Resource edition :
            Levels.across(out, out.facts().get(0).subject(), RDAC.MANIFESTATION)) {
          out.add(edition, requireNonNull(DATES.get(kind)), literal(meaning.get(), EDTF))
              .from(stated);
        }
      }
    } else if (date.isPlaceholder()) {
      if (isCoded || event.stream().anyMatch(other -> other.asDate().edtf().isPresent())) {
        out.suppress(stated, Records.PLACEHOLDERS);
      }
    } else {
      Records.notUnderstood("date", date, "it was kept in a note", out);
      Literal note =
          Texts.like(
              text, kind.getLocalName() + ", " + NoteRules.describe(stated, out).orElseThrow());
      Levels.note(out, out.counterparts().get(0), note).generalizing(stated);
    }
  }
}
