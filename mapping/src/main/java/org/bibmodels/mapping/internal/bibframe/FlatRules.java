package org.bibmodels.mapping.internal.bibframe;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.Classification;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Identifier;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.bibframe.record.Note;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.bibframe.record.Title;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/** Makes rules that read a statement through the record view, and hand its values to a writer. */
public final class FlatRules {
  private static final ImmutableMap<IRI, Function<Fact, List<? extends RecordValue>>> READERS =
      ImmutableMap.of(
          BF.TITLE_PROP,
          Title::allOf,
          BF.LANGUAGE_PROP,
          Language::allOf,
          BF.IDENTIFIED_BY,
          FlatRules::validIdentifiers,
          BF.CONTRIBUTION_PROP,
          Contributor::allOf,
          BF.NOTE_PROP,
          Note::allOf,
          BF.CLASSIFICATION_PROP,
          FlatRules::validClasses);

  private final Map<IRI, Rule.FactMapper> mappers = new LinkedHashMap<>();
  private final BiFunction<Fact, Output, Collection<Resource>> holders;
  private final List<Rule> groups = new ArrayList<>();

  /** The holders are the resources of the output that take the values of a statement. */
  public FlatRules(BiFunction<Fact, Output, Collection<Resource>> holders) {
    this.holders = holders;
  }

  /** The first writer that a property is given is the one that counts. */
  public <T> void add(
      IRI property, Function<Fact, List<T>> reader, BiConsumer<T, FlatResource> writer) {
    mappers.putIfAbsent(property, mapper(reader, writer));
  }

  public void add(IRI property, BiConsumer<RecordValue, FlatResource> writer) {
    add(property, FlatRules::members, writer);
  }

  /** Gives each property of a section the rows that it has there. */
  public void addRows(
      List<Row> rows, Function<List<Row>, BiConsumer<RecordValue, FlatResource>> writers) {
    for (Row row : rows) {
      IRI property = row.left().term();
      row.require(
          !property.equals(BF.PROVISION_ACTIVITY_PROP)
              && !Relationship.isStatedBy(property)
              && !RelationshipType.isStructure(property),
          row.left().text() + " has no single text: use a path rule, before the first section");
    }
    Multimaps.asMap(Multimaps.index(rows, row -> row.left().term()))
        .forEach((property, own) -> add(property, FlatRules::valuesOf, writers.apply(own)));
  }

  private static List<RecordValue> members(Fact fact) {
    return RecordValue.membersOf(fact).stream().map(RecordValue::of).toList();
  }

  private static List<RecordValue> valuesOf(Fact fact) {
    return List.copyOf(READERS.getOrDefault(fact.property(), FlatRules::members).apply(fact));
  }

  public static List<Classification> validClasses(Fact fact) {
    return Stream.of(Classification.of(fact)).filter(Classification::isValid).toList();
  }

  private static List<Identifier> validIdentifiers(Fact fact) {
    return Identifier.allOf(fact).stream().filter(Identifier::isValid).toList();
  }

  /** Refuses rows for what the record view does not read as a relationship. */
  public static void checkRelationships(Table table) {
    table
        .rows("relationships")
        .forEach(
            row ->
                row.require(
                    Bibframe.ontology().isA(row.left().term(), BF.RELATED_TO),
                    row.left().text()
                        + " is no relationship of BIBFRAME: use a path rule, before the first section"));
  }

  public void addContributors(BiConsumer<Contributor, FlatResource> writer) {
    add(BF.CONTRIBUTION_PROP, Contributor::allOf, writer);
    groups.add(
        Rule.forProperties(
            "relators", Contributor::isStatedBy, mapper(Contributor::allOf, writer)));
  }

  public void addRelationships(BiConsumer<Relationship, FlatResource> writer) {
    add(BF.SERIES_STATEMENT, Relationship::allOf, writer);
    groups.add(
        Rule.forProperties(
            "relationships", Relationship::isStatedBy, mapper(Relationship::allOf, writer)));
  }

  private <T> Rule.FactMapper mapper(
      Function<Fact, List<T>> reader, BiConsumer<T, FlatResource> writer) {
    return (fact, out) -> {
      Collection<Resource> ids = holders.apply(fact, out);
      for (T value : ids.isEmpty() ? List.<T>of() : reader.apply(fact)) {
        ids.forEach(id -> writer.accept(value, new FlatResource(id, fact.subject(), out)));
      }
    };
  }

  public List<Rule> build() {
    List<Rule> rules = new ArrayList<>();
    mappers
        .keySet()
        .forEach(
            property ->
                rules.add(
                    Rule.forProperty(
                        Bibframe.ontology().abbreviate(property), property, this::mapByNearest)));
    rules.addAll(groups);
    return rules;
  }

  // What a property's own writer has declined is not offered to another. Nor is a date of validity
  // or the like written as the date of the resource.
  private void mapByNearest(Fact fact, Output out) {
    out.ontology().lineage(fact.property()).stream()
        .filter(each -> !each.equals(BF.DATE) || fact.property().equals(BF.DATE))
        .map(mappers::get)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(mapper -> mapper.map(fact, out));
  }

  /** The first row for a term or for one of its ancestors. */
  public static Optional<Row> rowFor(IRI term, List<Row> rows) {
    return rows.stream()
        .filter(row -> Bibframe.ontology().isA(term, row.left().term()))
        .findFirst();
  }
}
