package org.bibmodels.mapping.browse;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.Problem;
import org.bibmodels.core.values.CatalogueDate;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.report.Json;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.mapping.wemi.Expression;
import org.bibmodels.mapping.wemi.Level;
import org.bibmodels.mapping.wemi.Manifestation;
import org.bibmodels.mapping.wemi.Work;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * The JSON that the explorer's scripts read. Headings and rows of description are numbered, as
 * editions share most of them.
 */
final class ExplorerData {
  private final FamilyIndex families;
  private final Map<Level<?>, Integer> entries = new LinkedHashMap<>();
  private final Map<Level<?>, Integer> editions = new LinkedHashMap<>();
  private final Map<String, Integer> headingKeys = new HashMap<>();
  private final List<String> headings = new ArrayList<>();
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final Map<List<Object>, Integer> rows = new LinkedHashMap<>();

  private final Multimap<Resource, String> reasons = LinkedHashMultimap.create();

  private ExplorerData(Catalogue catalogue) {
    for (Problem each : catalogue.report().problems()) {
      if (each.code().equals("works-joined")) {
        each.resource()
            .ifPresent(
                member ->
                    reasons.put(
                        member, each.message().substring(each.message().indexOf(" by ") + 1)));
      }
    }
    families = FamilyIndex.of(catalogue);
    WorkIndex works = WorkIndex.of(catalogue);
    Stream.<Level<?>>concat(works.byTitle().stream(), withoutWork(catalogue))
        .forEach(each -> entries.put(each, entries.size()));
    Filing.headings(
            Stream.concat(works.byAuthor().keySet().stream(), works.bySubject().keySet().stream()))
        .values()
        .forEach(this::numberOfHeading);
  }

  /** What the data ties to no Work must still be found, so it is listed as one. */
  static Stream<Manifestation> withoutWork(Catalogue catalogue) {
    Set<Manifestation> placed =
        catalogue.works().stream().flatMap(work -> work.manifestations().stream()).collect(toSet());
    return catalogue.manifestations().stream().filter(each -> !placed.contains(each));
  }

  /** Whether a Work's edition is shown as one. */
  static boolean isShown(Manifestation edition) {
    return !Labels.isMentioned(edition) && !isAddress(edition);
  }

  static String of(Catalogue catalogue) {
    ExplorerData data = new ExplorerData(catalogue);
    List<Object> works = data.entries.keySet().stream().<Object>map(data::entry).toList();
    List<Object> editions =
        data.editions.keySet().stream()
            .<Object>map(each -> data.edition((Manifestation) each))
            .toList();
    return Json.TERSE.write(
        ImmutableMap.of(
            "works",
            works,
            "editions",
            editions,
            "rows",
            data.rows.keySet(),
            "texts",
            data.texts.keySet(),
            "headings",
            data.headings));
  }

  private Map<String, Object> entry(Level<?> level) {
    Map<String, Object> entry =
        new LinkedHashMap<>(
            ImmutableMap.of("title", Labels.title(level), "words", WorkIndex.wordsOf(level)));
    if (!(level instanceof Work work)) {
      entry.put("editions", List.of(numberOf(level, editions)));
      return entry;
    }
    entry.put("creator", numbered(Labels.creatorNames(work)));
    entry.put("subject", numbered(Labels.of(work, RDAW.SUBJECT)));
    entry.put("mentioned", Labels.isMentioned(work));
    Multiset<String> joins = TreeMultiset.create();
    Stream.concat(
            Stream.concat(Stream.of(work.id()), work.expressions().stream().map(Level::id)),
            work.rda().sameAs().stream().filter(Value::isResource).map(Resource.class::cast))
        .forEach(member -> joins.addAll(reasons.get(member)));
    if (!joins.isEmpty()) {
      entry.put(
          "joined",
          joins.entrySet().stream()
              .map(each -> each.getCount() + " joined " + each.getElement())
              .toList());
    }
    entry.put(
        "versions",
        work.expressions().stream()
            .filter(each -> !Labels.isMentioned(each) || !families.relationshipsOf(each).isEmpty())
            .map(each -> version(each, work))
            .toList());
    entry.put(
        "editions",
        numbered(work.manifestations().stream().filter(each -> each.expressions().isEmpty())));
    families.familyOf(work).tieOf(work).ifPresent(each -> entry.put("tie", link(each, work)));
    entry.put(
        "links",
        Stream.<Level<?>>concat(Stream.of(work), work.expressions().stream())
            .flatMap(each -> families.relationshipsOf(each).stream())
            .filter(Relationship::joinsTwoWorks)
            .filter(each -> !isTie(each, work) && !isTie(each, other(each, work)))
            .map(each -> link(each, work))
            .distinct()
            .toList());
    return entry;
  }

  private boolean isTie(Relationship relationship, Work work) {
    return families.familyOf(work).tieOf(work).equals(Optional.of(relationship));
  }

  private static Work other(Relationship relationship, Work work) {
    Work source = FamilyIndex.workOf(relationship.from()).orElseThrow();
    return source.equals(work) ? FamilyIndex.workOf(relationship.to()).orElseThrow() : source;
  }

  /** What a Work is to another, and the number of the other. */
  private List<Object> link(Relationship relationship, Work work) {
    boolean isSource = FamilyIndex.workOf(relationship.from()).equals(Optional.of(work));
    return List.of(
        isSource ? relationship.label() : relationship.inverseLabel(),
        requireNonNull(entries.get(other(relationship, work))));
  }

  private Map<String, Object> version(Expression text, Work work) {
    return ImmutableMap.of(
        "caption", Labels.caption(text),
        "language", numbered(Labels.languages(text)),
        "content", numbered(Labels.of(text, RDAE.CONTENT_TYPE)),
        "editions", numbered(text.manifestations().stream()),
        "sources",
            families.relationshipsOf(text).stream()
                .filter(
                    each ->
                        each.to().equals(text)
                            && each.from() instanceof Expression
                            && FamilyIndex.workOf(each.from()).equals(Optional.of(work)))
                .map(each -> each.inverseLabel() + " " + Labels.caption(each.from()))
                .distinct()
                .toList());
  }

  private Map<String, Object> edition(Manifestation edition) {
    List<List<Object>> fields = new ArrayList<>();
    for (EditionField each : EditionField.of(edition)) {
      String origin =
          each.origin() instanceof Manifestation ? "" : each.origin().getClass().getSimpleName();
      fields.add(List.of(each.label(), origin, each.transcribed(), each.controlled()));
    }
    for (Relationship each : families.relationshipsOf(edition)) {
      boolean isSource = each.from().equals(edition);
      String label = Texts.capitalized(isSource ? each.label() : each.inverseLabel());
      String other = Labels.caption(isSource ? each.to() : each.from());
      fields.add(List.of(label, "", List.of(), List.of(other)));
    }
    List<String> online =
        siblings(edition)
            .filter(ExplorerData::isAddress)
            .flatMap(each -> Labels.values(each, RDAM.UNIFORM_RESOURCE_LOCATOR).stream())
            .map(Value::stringValue)
            .distinct()
            .toList();
    if (!online.isEmpty()) {
      fields.add(Math.min(1, fields.size()), List.of("Online", "", online, List.of()));
    }
    List<String> copies =
        edition.items().stream()
            .flatMap(copy -> Labels.values(copy, RDAI.IDENTIFIER_FOR_ITEM).strings().stream())
            .toList();
    if (!edition.items().isEmpty()) {
      List<String> count = List.of(String.valueOf(edition.items().size()));
      fields.add(List.of("Copies", "", copies.isEmpty() ? count : copies, List.of()));
    }
    return ImmutableMap.of(
        "title",
        Labels.title(edition),
        "imprint",
        Labels.imprint(edition),
        "year",
        Labels.of(edition, RDAM.DATE_OF_PUBLICATION).stream()
            .flatMap(each -> CatalogueDate.of(each).iso().stream())
            .findFirst()
            .orElse(""),
        "form",
        String.join(", ", Labels.of(edition, RDAM.CARRIER_TYPE)),
        "rows",
        fields.stream().map(each -> numberOf(withTextsNumbered(each), rows)).distinct().toList());
  }

  private static Stream<Manifestation> siblings(Manifestation edition) {
    return edition.expressions().stream().flatMap(each -> each.manifestations().stream());
  }

  /** BIBFRAME gives each web address of an edition as a further Instance. */
  private static boolean isAddress(Manifestation edition) {
    return edition.source().types().contains(BFLC.SECONDARY_INSTANCE)
        && !Labels.values(edition, RDAM.UNIFORM_RESOURCE_LOCATOR).isEmpty()
        && siblings(edition)
            .anyMatch(each -> !each.source().types().contains(BFLC.SECONDARY_INSTANCE));
  }

  @CanIgnoreReturnValue
  private int numberOfHeading(String form) {
    int number = numberOf(Filing.key(form), headingKeys);
    if (number == headings.size()) {
      headings.add(form);
    }
    return number;
  }

  private List<Object> withTextsNumbered(List<?> row) {
    return row.stream()
        .<Object>map(
            each ->
                each instanceof List<?> cell
                    ? withTextsNumbered(cell)
                    : numberOf(each.toString(), texts))
        .toList();
  }

  private List<Integer> numbered(List<String> names) {
    return names.stream().map(this::numberOfHeading).distinct().toList();
  }

  private List<Integer> numbered(Stream<Manifestation> found) {
    return found.filter(ExplorerData::isShown).map(each -> numberOf(each, editions)).toList();
  }

  @CanIgnoreReturnValue
  private static <T> int numberOf(T item, Map<T, Integer> numbers) {
    return numbers.computeIfAbsent(item, key -> numbers.size());
  }
}
