package org.bibmodels.marc.internal.tomarc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bibmodels.bibframe.BF;
import org.bibmodels.mapping.Fact;
import org.bibmodels.marc.internal.MarcTerms;
import org.eclipse.rdf4j.model.Resource;

/**
 * What is said of the copies: a field 852 for each, and fields that name their institution in
 * {@code $5}.
 */
final class LocationFields {
  private LocationFields() {}

  static void add(Source source) {
    for (Resource item : source.linked(source.instance, BF.HAS_ITEM)) {
      List<Fact> facts = source.about(item);
      Optional<Text> holder =
          source.about(item, BF.HELD_BY).stream()
              .flatMap(each -> ControlFields.agencyCode(each).stream())
              .findFirst();
      Optional<Text> number =
          source.about(item, BF.ADMIN_METADATA_PROP).stream()
              .flatMap(each -> each.follow(BF.IDENTIFIED_BY).stream())
              .flatMap(each -> Text.namesOf(each).stream())
              .findFirst();
      boolean hasLocalField = addLocalFields(source, facts);
      Draft location = new Draft("852", "  ");
      // Of several pieces, and of one with facts of its own, each has its field 876.
      List<Fact> pieces = source.about(item, BF.IDENTIFIED_BY);
      boolean isOnePiece = pieces.size() == 1 && pieces.get(0).details().size() < 3;
      RowFields.addDetails(
          source,
          location,
          property ->
              property.equals(BF.IDENTIFIED_BY) && !isOnePiece
                  ? List.of()
                  : source.about(item, property));
      int before = source.drafts.size();
      source.add(location);
      facts.forEach(each -> RowFields.of(source, each, true).forEach(source::add));
      NameFields.add(source, facts);
      SubjectHeadings.add(source, facts);
      RelatedWorkFields.add(source, facts);
      List<Draft> added = source.drafts.subList(before, source.drafts.size());
      for (Draft each : added) {
        if (each.tag.startsWith("8")) {
          number
              .filter(text -> added.size() > 1 || each.tag.equals("852"))
              .ifPresent(text -> each.at(Integer.MAX_VALUE).addEach("", '8', List.of(text)));
        } else if (!each.has('5') && MarcTerms.isDefined(each.tag, '5')) {
          holder.ifPresent(code -> each.at(Integer.MAX_VALUE).addEach("", '5', List.of(code)));
        }
      }
      if (location.main.size() == 1
          && location.has('a')
          && added.stream().anyMatch(each -> each.has('5'))) {
        added.remove(location);
      }
      if (hasLocalField || !added.isEmpty()) {
        source.coverLinks(source.instance, item);
      }
    }
  }

  /** A library's own field holds all that its rows say of one copy. */
  private static boolean addLocalFields(Source source, List<Fact> ofCopy) {
    Map<String, Draft> fields = new TreeMap<>();
    for (Fact each : ofCopy) {
      for (Draft draft : RowFields.of(source, each, true)) {
        if (draft.tag.startsWith("9")) {
          fields
              .computeIfAbsent(draft.tag, tag -> new Draft(tag, draft.indicators))
              .main
              .addAll(draft.main);
        }
      }
    }
    fields.values().forEach(source::add);
    return !fields.isEmpty();
  }
}
