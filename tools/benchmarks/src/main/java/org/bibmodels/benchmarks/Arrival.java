package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfAbbreviatedTitle;
import org.bibmodels.bibframe.BfContribution;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfIsbn;
import org.bibmodels.bibframe.BfKeyTitle;
import org.bibmodels.bibframe.BfParallelTitle;
import org.bibmodels.bibframe.BfPublication;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.BflcSecondaryInstance;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaExpression;
import org.bibmodels.rda.RdaManifestation;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/**
 * How much of BIBFRAME records arrives in RDA, checked in the output itself with the typed classes.
 * A value arrives if an element of the right kind on the right entity has its IRI or contains its
 * text, case and punctuation aside. The right entity for a fact of a bf:Work is its Expression or
 * its Work or, for the roles and titles that RDA defines there, its Manifestations; for a fact of
 * an Instance it is the Manifestation. A secondary Instance's title is the text of a link or a word
 * for its carrier, and a coded date restates a transcribed one, so neither is looked for.
 * Administrative metadata is what hangs on bf:adminMetadata, with the descriptions of the codes and
 * agencies that nothing else uses.
 */
record Arrival(
    Map<String, Share> arrived,
    Share unmapped,
    Multiset<String> unmappedProperties,
    List<String> missed) {
  private static final Ontology RDA = Rda.ontology();

  static Arrival of(List<Path> inputs) {
    Map<String, Share> arrived = new LinkedHashMap<>();
    Share unmapped = Share.NONE;
    Multiset<String> properties = HashMultiset.create();
    List<String> missed = new ArrayList<>();
    for (Path file : Benchmarks.filesIn(inputs)) {
      Dataset source = Rdf.read(file);
      Result result = BibframeToRda.defaults().apply(source);
      new Check(result.dataset(), arrived, missed).run(source);
      Set<Statement> administrative = administrative(source);
      for (Statement statement : source) {
        if (!administrative.contains(statement)) {
          boolean lost = result.outcomeOf(statement).compareTo(Outcome.SUPPRESSED) >= 0;
          unmapped = unmapped.plus(lost);
          properties.add(Bibframe.ontology().abbreviate(statement.getPredicate()), lost ? 1 : 0);
        }
      }
    }
    return new Arrival(arrived, unmapped, properties, missed);
  }

  static Set<Statement> administrative(Dataset source) {
    Set<Statement> statements = new HashSet<>();
    for (Statement link : source) {
      if (link.getPredicate().equals(BF.ADMIN_METADATA_PROP)
          && link.getObject() instanceof Resource record) {
        statements.add(link);
        statements.addAll(source.describe(record).statements());
      }
    }
    Set<Value> named =
        statements.stream().map(Statement::getObject).filter(Value::isIRI).collect(toSet());
    for (Value value : named) {
      if (statements.containsAll(source.pointingTo(value))) {
        statements.addAll(source.about((IRI) value));
      }
    }
    return statements;
  }

  private record Check(Dataset rda, Map<String, Share> arrived, List<String> missed) {
    void run(Dataset source) {
      source.all(BfWork.TYPE).stream()
          .filter(work -> work.id().isIRI() && !work.is(BfHub.TYPE))
          .forEach(this::checkWork);
      source.all(BfInstance.TYPE).stream()
          .filter(instance -> instance.id().isIRI())
          .forEach(this::checkInstance);
    }

    private void checkWork(BfWork work) {
      RdaExpression expression = RdaExpression.TYPE.view(rda.describe(work.id()));
      List<Entity> content = new ArrayList<>(List.of(expression));
      content.addAll(expression.workExpressed());
      List<Entity> anyLevel = new ArrayList<>(content);
      anyLevel.addAll(expression.manifestationOfExpression());
      for (BfTitle title : work.title()) {
        boolean special = title.is(BfParallelTitle.TYPE) || title.is(BfAbbreviatedTitle.TYPE);
        title
            .mainTitle()
            .forEach(
                text ->
                    expect(
                        "titles",
                        text,
                        List.of(),
                        special ? anyLevel : content,
                        RDAW.TITLE_OF_WORK,
                        RDAE.TITLE_OF_EXPRESSION,
                        RDAM.TITLE_OF_MANIFESTATION));
      }
      for (BfContribution contribution : work.contribution()) {
        contribution
            .agent()
            .forEach(
                agent ->
                    expect(
                        "contributors",
                        agent.id(),
                        agent.label().strings(),
                        anyLevel,
                        RDAW.RELATED_AGENT_OF_WORK,
                        RDAE.RELATED_AGENT_OF_EXPRESSION,
                        RDAM.RELATED_AGENT_OF_MANIFESTATION));
      }
      work.subject()
          .forEach(
              subject ->
                  expect(
                      "subjects",
                      subject.id(),
                      Stream.concat(
                              subject.label().strings().stream(),
                              workOf(subject.id()).map(Value::stringValue))
                          .toList(),
                      content,
                      RDAW.SUBJECT));
    }

    /** A subject that is a bf:Work or a Hub arrives as its RDA Work. */
    private Stream<Resource> workOf(Resource subject) {
      return RdaExpression.TYPE.view(rda.describe(subject)).workExpressed().stream()
          .map(Entity::id);
    }

    private void checkInstance(BfInstance instance) {
      RdaManifestation manifestation = RdaManifestation.TYPE.view(rda.describe(instance.id()));
      List<Entity> own = List.of(manifestation);
      for (BfTitle title :
          instance.is(BflcSecondaryInstance.TYPE) ? List.<BfTitle>of() : instance.title()) {
        List<Entity> holders =
            title.is(BfKeyTitle.TYPE)
                ? manifestation.expressionManifested().stream()
                    .<Entity>flatMap(each -> each.workExpressed().stream())
                    .toList()
                : own;
        title
            .mainTitle()
            .forEach(
                text ->
                    expect(
                        "titles",
                        text,
                        List.of(),
                        holders,
                        RDAM.TITLE_OF_MANIFESTATION,
                        RDAW.KEY_TITLE));
      }
      List<Value> transcribed = new ArrayList<>();
      List<Value> coded = new ArrayList<>();
      for (BfPublication publication :
          instance.provisionActivity().stream()
              .flatMap(each -> each.as(BfPublication.TYPE).stream())
              .toList()) {
        publication
            .simpleAgent()
            .forEach(name -> expect("publishers", name, List.of(), own, RDAM.NAME_OF_PUBLISHER));
        publication
            .agent()
            .forEach(
                agent ->
                    expect(
                        "publishers",
                        agent.id(),
                        agent.label().strings(),
                        own,
                        RDAM.PUBLISHER_AGENT));
        transcribed.addAll(publication.simpleDate());
        coded.addAll(publication.date());
      }
      (transcribed.isEmpty() ? coded : transcribed)
          .forEach(date -> expect("dates", date, List.of(), own, RDAM.DATE_OF_PUBLICATION));
      instance.identifiedBy().stream()
          .filter(each -> each.is(BfIsbn.TYPE))
          .flatMap(each -> each.value().stream())
          .forEach(
              isbn -> expect("ISBNs", isbn, List.of(), own, RDAM.IDENTIFIER_FOR_MANIFESTATION));
    }

    private void expect(
        String kind, Value value, List<String> names, List<Entity> holders, IRI... elements) {
      List<String> wanted =
          Stream.concat(
                  value.isBNode() ? Stream.empty() : Stream.of(value.stringValue()), names.stream())
              .map(Check::plain)
              .filter(text -> !text.isEmpty())
              .toList();
      if (wanted.isEmpty()) {
        return;
      }
      boolean found = false;
      for (Entity holder : holders) {
        for (IRI element : elements) {
          PropertyValues<Value> values = PropertyValues.of(holder.description(), RDA, element);
          found =
              found
                  || values.contains(value)
                  || Stream.concat(
                          values.strings().stream(),
                          values.stream().filter(Value::isIRI).map(Value::stringValue))
                      .map(Check::plain)
                      .anyMatch(text -> wanted.stream().anyMatch(text::contains));
        }
      }
      arrived.put(kind, arrived.getOrDefault(kind, Share.NONE).plus(found));
      if (!found) {
        missed.add(kind + " " + value + " of " + holders.stream().map(Entity::id).toList());
      }
    }

    private static String plain(String text) {
      return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "");
    }
  }

  @Override
  public String toString() {
    return arrived.entrySet().stream()
            .map(each -> each.getKey() + ": " + each.getValue() + "\n")
            .collect(joining())
        + "unmapped or suppressed outside administrative metadata: "
        + unmapped
        + "\nby property: "
        + Iterables.limit(Multisets.copyHighestCountFirst(unmappedProperties).entrySet(), 25)
        + missed.stream().limit(20).map(each -> "\nmissed: " + each).collect(joining());
  }
}
