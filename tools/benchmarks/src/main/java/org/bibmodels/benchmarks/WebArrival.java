package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfIsbn;
import org.bibmodels.bibframe.BfItem;
import org.bibmodels.bibframe.BfProvisionActivity;
import org.bibmodels.bibframe.BfPublication;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.BflcSecondaryInstance;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.Entity;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.schemaorg.BibframeToSchemaOrg;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * How much of BIBFRAME records reaches Schema.org with its levels, checked in the output itself. A
 * value has arrived if a property of the right kind on the same resource has its IRI or contains
 * its text, case and punctuation aside; an edition's date, if the first year of one of its forms is
 * there. A series may be reached through a numbered volume. A secondary Instance counts only for
 * its address. An ISBN that is cancelled, is more than a number or is not of a book may be an
 * {@code identifier}.
 *
 * @param arrived of all values
 * @param placeholders how many of them, of each kind, only say that a publisher or date is unknown
 */
record WebArrival(
    Map<String, Share> arrived, Multiset<String> placeholders, Multiset<String> missed) {
  private static final ImmutableSet<String> UNKNOWN =
      ImmutableSet.of("sn", "publishernotidentified", "nd", "sd", "sa", "xxxx", "xxxxxxxx");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)[12]\\d{3}(?!\\d)");
  private static final List<IRI> ROLES =
      List.of(
          SCHEMA.AUTHOR,
          SCHEMA.CREATOR,
          SCHEMA.CONTRIBUTOR,
          SCHEMA.TRANSLATOR,
          SCHEMA.ILLUSTRATOR,
          SCHEMA.EDITOR,
          SCHEMA.PUBLISHER,
          SCHEMA.PRODUCER,
          SCHEMA.SPONSOR,
          SCHEMA.FUNDER,
          SCHEMA.COPYRIGHT_HOLDER,
          SCHEMA.DIRECTOR,
          SCHEMA.ACTOR,
          SCHEMA.PRODUCTION_COMPANY,
          SCHEMA.MUSIC_BY,
          SCHEMA.BY_ARTIST,
          SCHEMA.ARTIST,
          SCHEMA.SOURCE_ORGANIZATION);

  static WebArrival of(List<Path> inputs) {
    WebArrival arrival =
        new WebArrival(new LinkedHashMap<>(), HashMultiset.create(), HashMultiset.create());
    for (Path file : Benchmarks.filesIn(inputs)) {
      Dataset bibframe = Rdf.read(file);
      Dataset web = BibframeToSchemaOrg.defaults().apply(bibframe).dataset();
      bibframe.all(BfWork.TYPE).stream()
          .filter(work -> !work.hasInstance().isEmpty())
          .forEach(work -> arrival.check(work, web));
      bibframe.all(BfInstance.TYPE).stream()
          .filter(instance -> !instance.is(BflcSecondaryInstance.TYPE))
          .forEach(instance -> arrival.check(instance, web));
      for (Statement locator : bibframe) {
        Description owner = bibframe.describe(locator.getSubject());
        if (locator.getPredicate().equals(BF.ELECTRONIC_LOCATOR)
            && (owner.is(BfInstance.TYPE) || owner.is(BfItem.TYPE))) {
          Value address =
              locator.getObject() instanceof BNode node
                  ? bibframe.values(node, RDF.VALUE).stream().findFirst().orElse(node)
                  : locator.getObject();
          arrival.count(
              "URLs",
              address,
              address.stringValue().contains(":")
                  && !web.pointingTo(
                          SimpleValueFactory.getInstance().createIRI(address.stringValue()),
                          SCHEMA.URL_PROP::equals)
                      .isEmpty());
        }
      }
    }
    return arrival;
  }

  private void check(BfWork work, Dataset web) {
    Description output = web.describe(work.id());
    work.title()
        .forEach(
            title ->
                look(
                    "titles",
                    title.mainTitle(),
                    work,
                    output,
                    List.of(SCHEMA.NAME, SCHEMA.ALTERNATE_NAME)));
    work.contribution()
        .forEach(each -> look("contributors", each.agent().all(), work, output, ROLES));
    look("subjects", work.subject().all(), work, output, List.of(SCHEMA.ABOUT));
    look("series", work.hasSeries().all(), work, output, List.of(SCHEMA.IS_PART_OF));
    work.relation().stream()
        .filter(
            each ->
                each.relationship().all().stream()
                    .anyMatch(name -> name.stringValue().endsWith("/relationship/series")))
        .forEach(
            each ->
                look(
                    "series",
                    each.associatedResource().all(),
                    work,
                    output,
                    List.of(SCHEMA.IS_PART_OF)));
  }

  private void check(BfInstance instance, Dataset web) {
    Description output = web.describe(instance.id());
    instance
        .title()
        .forEach(
            title ->
                look(
                    "titles",
                    title.mainTitle(),
                    instance,
                    output,
                    List.of(SCHEMA.NAME, SCHEMA.ALTERNATE_NAME)));
    look(
        "series",
        instance.seriesStatement().stream()
            .map(text -> literal(text.getLabel().replaceFirst("(?s)(;|, (ISSN )?\\d{4}-).*", "")))
            .toList(),
        instance,
        output,
        List.of(SCHEMA.IS_PART_OF));
    instance.identifiedBy().as(BfIsbn.TYPE).stream()
        .filter(each -> each.is(BfIsbn.TYPE))
        .forEach(
            isbn ->
                look(
                    "ISBNs",
                    isbn.value(),
                    instance,
                    output,
                    isbn.status().all().isEmpty()
                            && output.values(RDF.TYPE).contains(SCHEMA.BOOK)
                            && isbn.value().stream()
                                .allMatch(text -> text.stringValue().matches("[\\dXx -]+"))
                        ? List.of(SCHEMA.ISBN)
                        : List.of(SCHEMA.ISBN, SCHEMA.IDENTIFIER)));
    List<Value> years = new ArrayList<>();
    for (BfProvisionActivity activity : instance.provisionActivity()) {
      if (activity.is(BfPublication.TYPE)) {
        Description facts = activity.description();
        look(
            "publishers",
            Stream.of(BFLC.SIMPLE_AGENT, BF.AGENT_PROP)
                .flatMap(each -> facts.values(each).stream())
                .toList(),
            instance,
            output,
            List.of(SCHEMA.PUBLISHER));
        Stream.of(BFLC.SIMPLE_DATE, BF.DATE)
            .flatMap(each -> facts.values(each).stream())
            .map(
                date ->
                    literal(
                        YEAR.matcher(date.stringValue())
                            .results()
                            .map(MatchResult::group)
                            .findFirst()
                            .orElse(date.stringValue())))
            .forEach(years::add);
      }
    }
    List<String> published =
        output.values(SCHEMA.DATE_PUBLISHED).stream().map(WebArrival::squeeze).toList();
    Predicate<Value> isThere =
        year ->
            published.stream()
                .anyMatch(date -> date.contains(squeeze(year)) || squeeze(year).startsWith(date));
    years.stream()
        .max(Comparator.comparing(isThere::test))
        .ifPresent(year -> count("dates", year, isThere.test(year)));
  }

  private void look(
      String kind,
      List<? extends Value> values,
      Entity owner,
      Description output,
      List<IRI> properties) {
    List<Value> found =
        properties.stream()
            .flatMap(each -> output.values(each).stream())
            .flatMap(
                each ->
                    each instanceof BNode volume
                            && output
                                .follow(volume)
                                .values(RDF.TYPE)
                                .contains(SCHEMA.PUBLICATION_VOLUME)
                        ? output.follow(volume).values(SCHEMA.IS_PART_OF).stream()
                        : Stream.of(each))
            .toList();
    List<String> texts =
        found.stream()
            .flatMap(
                each ->
                    each instanceof Resource node
                        ? Stream.of(
                                SCHEMA.NAME, SCHEMA.ALTERNATE_NAME, SCHEMA.VALUE, SCHEMA.TERM_CODE)
                            .flatMap(name -> output.follow(node).values(name).stream())
                        : Stream.of(each))
            .map(WebArrival::squeeze)
            .toList();
    for (Value value : values) {
      Value name = nameOf(value, owner.description());
      count(
          kind,
          name,
          (value.isResource() && found.contains(value))
              || texts.stream().anyMatch(text -> text.contains(squeeze(name))));
    }
  }

  private static Value nameOf(Value value, Description near) {
    if (!(value instanceof Resource id)) {
      return value;
    }
    BfWork node = BfWork.TYPE.view(near.follow(id));
    return Stream.<List<? extends Value>>of(
            node.title().stream().flatMap(title -> title.mainTitle().stream()).toList(),
            node.label(),
            node.description().values(MADSRDF.AUTHORITATIVE_LABEL),
            node.description().values(BF.CODE))
        .<Value>flatMap(List::stream)
        .findFirst()
        .orElse(value);
  }

  private static String squeeze(Value text) {
    return text.stringValue().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private void count(String kind, Value value, boolean hasArrived) {
    arrived.put(kind, arrived.getOrDefault(kind, Share.NONE).plus(hasArrived));
    if (!hasArrived && UNKNOWN.contains(squeeze(value))) {
      placeholders.add(kind);
    } else if (!hasArrived) {
      missed.add(kind + " " + value.stringValue());
    }
  }

  /** The share among the values that name something. */
  Share withoutPlaceholders(String kind) {
    Share all = arrived.getOrDefault(kind, Share.NONE);
    return new Share(all.part(), all.whole() - placeholders.count(kind));
  }

  @Override
  public String toString() {
    return arrived.entrySet().stream()
            .map(
                each ->
                    each.getKey()
                        + ": "
                        + each.getValue()
                        + (placeholders.contains(each.getKey())
                            ? "; without placeholders " + withoutPlaceholders(each.getKey())
                            : "")
                        + "\n")
            .collect(joining())
        + "missed: "
        + Iterables.limit(Multisets.copyHighestCountFirst(missed).entrySet(), 25);
  }
}
