package org.bibmodels.marc.internal.tomarc;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.LcCarrier;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.LinkPurpose;
import org.bibmodels.core.values.WebAddresses;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Field 856. */
final class AddressFields {
  private static final ImmutableMap<IRI, String> SUPPLEMENTS =
      ImmutableMap.of(
          BF.TABLE_OF_CONTENTS_PROP,
          "Table of contents",
          BF.COVER_ART_PROP,
          "Cover image",
          BF.SUPPLEMENTARY_CONTENT_PROP,
          "");

  private AddressFields() {}

  static void add(Source source) {
    boolean isOnline =
        source.about(source.instance, BF.CARRIER_PROP).stream()
            .anyMatch(each -> each.value().equals(LcCarrier.ONLINE_RESOURCE.iri()));
    addOwn(source, source.instance, '0', false);
    if (source.out.source().classCounts().containsKey(BFLC.SECONDARY_INSTANCE)) {
      for (Resource work : source.works) {
        String start = source.out.counterparts(MarcTerms.RECORD).get(0).stringValue() + "-";
        boolean isSoleEdition = source.out.plan().counterparts(work).size() == 1;
        for (Resource other : source.linked(work, BF.HAS_INSTANCE)) {
          if ((isSoleEdition || other.stringValue().startsWith(start))
              && source.data.is(other, BFLC.SECONDARY_INSTANCE)
              && addOwn(source, other, isOnline ? '0' : '1', true)) {
            source.coverLinks(work, other);
            Stream.of(RDF.TYPE, BF.MEDIA_PROP, BF.CARRIER_PROP)
                .flatMap(property -> source.about(other, property).stream())
                .forEach(source::cover);
          }
        }
      }
    }
    for (Fact each : source.all()) {
      if (SUPPLEMENTS.containsKey(each.property()) && Text.namesOf(each).isEmpty()) {
        List<Fact> addresses =
            each.value().isIRI()
                    && each.details().isEmpty()
                    && !each.value().stringValue().startsWith(Vocabularies.BASE)
                ? List.of(each)
                : each.follow(BF.ELECTRONIC_LOCATOR);
        Draft draft = draftOf(addresses, '2', each::follow);
        if (!draft.main.isEmpty()
            && draft.main.stream().allMatch(part -> part.code() == 'u')
            && !requireNonNull(SUPPLEMENTS.get(each.property())).isEmpty()) {
          draft.at(-1).add('3', requireNonNull(SUPPLEMENTS.get(each.property())), List.of());
        }
        source.add(draft);
      }
    }
  }

  /**
   * Returns whether the resource has an address. Those of a secondary Instance have its notes and
   * its title.
   */
  @CanIgnoreReturnValue
  static boolean addOwn(Source source, Resource resource, char relationship, boolean isOnlyLink) {
    Function<IRI, List<Fact>> details =
        property -> isOnlyLink ? source.about(resource, property) : List.of();
    Draft draft = draftOf(source.about(resource, BF.ELECTRONIC_LOCATOR), relationship, details);
    if (!draft.main.isEmpty()) {
      RowFields.addDetails(source, draft, details::apply);
      for (Text access :
          details.apply(BF.USAGE_AND_ACCESS_POLICY_PROP).stream()
              .flatMap(each -> Text.namesOf(each).stream())
              .toList()) {
        if (Vocabularies.ACCESS.contains(access.value()) && !draft.has('7')) {
          draft.add(
              '7', String.valueOf(Vocabularies.ACCESS.indexOf(access.value())), access.sources());
        }
      }
    }
    source.add(draft);
    return !draft.main.isEmpty();
  }

  private static Draft draftOf(
      List<Fact> locators, char relationship, Function<IRI, List<Fact>> node) {
    Draft draft = new Draft("856", "4" + relationship);
    for (Fact locator : locators) {
      Stream.concat(
              Stream.of(locator),
              locator.details().stream()
                  .filter(each -> locator.value().isBNode() && !each.property().equals(RDF.TYPE)))
          .filter(each -> WebAddresses.of(each.value()).isPresent())
          .findFirst()
          .ifPresent(address -> draft.add('u', address.value().stringValue(), List.of(address)));
    }
    if (draft.main.isEmpty()) {
      return draft;
    }
    draft.indicators =
        draft.main.get(0).text().value().startsWith("ftp") ? "1" + relationship : draft.indicators;
    List<Subfield> keyed =
        node.apply(BFLC.MARC_KEY).stream()
            .flatMap(key -> Field.ofKey(key.value().stringValue()).stream())
            .flatMap(field -> field.all("3y").stream())
            .toList();
    node.apply(BF.TITLE_PROP).stream()
        .flatMap(each -> Title.allOf(each).stream())
        .filter(title -> !LinkPurpose.isPlaceholder(title.toString()))
        .findFirst()
        .ifPresent(title -> draft.at(-1).add('3', title.toString(), title.sources()));
    for (Text note :
        node.apply(BF.NOTE_PROP).stream().flatMap(each -> Text.namesOf(each).stream()).toList()) {
      char code =
          keyed.stream()
              .filter(
                  each ->
                      Isbd.stripSeparators(each.text()).equals(note.value())
                          && !(each.code() == '3' && draft.has('3')))
              .map(Subfield::code)
              .findFirst()
              .orElse('z');
      draft
          .at(code == '3' ? -1 : 0)
          .add(code, note.value(), note.citing(node.apply(BFLC.MARC_KEY)).sources());
    }
    return draft.at(0);
  }
}
