package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Tables;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** The rows of one model's tables, followed by the general ones. Thread-safe. */
final class Correspondences {
  private static final Map<String, Correspondences> LOADED = new ConcurrentHashMap<>();

  final Ontology model;
  private final List<Row> classes = new ArrayList<>();
  private final ListMultimap<IRI, Row> byProperty = ArrayListMultimap.create();
  private final ListMultimap<IRI, Row> byElement = ArrayListMultimap.create();
  private final Map<List<IRI>, List<Row>> readings = new ConcurrentHashMap<>();

  private Correspondences(Ontology model, List<String> tables) {
    this.model = model;
    RowParser parser = new RowParser(model);
    List<Row> properties = new ArrayList<>();
    for (String table : Iterables.concat(tables, List.of("general"))) {
      for (List<String> line : Tables.rows(Correspondences.class, table + ".txt")) {
        parser.parse(line).forEach(row -> (isKind(row.element()) ? classes : properties).add(row));
      }
    }
    for (Row row :
        Iterables.concat(
            properties,
            properties.stream().flatMap(each -> each.inverse(model).stream()).toList())) {
      if (row.reads()) {
        byProperty.put(row.term(), row);
      }
      if (row.writes()) {
        byElement.put(row.element(), row);
      }
    }
  }

  static Correspondences of(Ontology model, String... tables) {
    return LOADED.computeIfAbsent(model.id(), id -> new Correspondences(model, List.of(tables)));
  }

  static boolean isKind(Value value) {
    return value.equals(Kinds.CONCEPT)
        || (value instanceof IRI name
            && name.getNamespace().equals(RDAC.NAMESPACE)
            && Rda.ontology().term(name).isPresent());
  }

  /** The row for a class, or else for its nearest ancestor. */
  Optional<Row> kindOf(IRI type, Ontology spellings) {
    for (IRI each : spellings.lineage(type)) {
      for (Row row : classes) {
        if (row.reads() && row.term().equals(each)) {
          return Optional.of(each.equals(spellings.canonical(type)) ? row : row.loosely());
        }
      }
    }
    return Optional.empty();
  }

  /** The row for a kind. An agent of a kind that the model lacks is taken for a broader one. */
  Optional<Row> classOf(IRI kind) {
    return (Elements.isAgent(kind) ? Rda.ontology().lineage(kind).stream() : Stream.of(kind))
        .flatMap(each -> classes.stream().filter(row -> row.writes() && row.element().equals(each)))
        .findFirst();
  }

  /** The classes of this model that a property's values have. Empty for an attribute. */
  List<IRI> rangeOf(IRI property) {
    return model.term(property).map(Term::range).orElse(List.of()).stream()
        .filter(each -> !each.equals(RDFS.LITERAL))
        .toList();
  }

  /** The kind that a property's range implies. */
  IRI impliedKind(IRI property) {
    List<IRI> range = rangeOf(property);
    return (range.size() == 1 ? kindOf(range.get(0), model) : Optional.<Row>empty())
        .map(Row::element)
        .filter(kind -> !kind.equals(RDAC.ENTITY))
        .orElse(Kinds.CONCEPT);
  }

  boolean names(IRI property) {
    return byProperty.get(property).stream()
        .anyMatch(
            row ->
                row.element().equals(RDFS.LABEL)
                    || row.element().equals(SKOS.PREF_LABEL)
                    || row.domain().map(Kinds::naming).equals(Optional.of(row.element())));
  }

  /**
   * The row that reads a statement.
   *
   * @param isOfClass whether the value is stated to be of a class
   */
  Optional<Row> reading(
      IRI property, IRI subjectKind, IRI valueKind, Value value, Predicate<IRI> isOfClass) {
    if (model.term(property).isEmpty() && !byProperty.containsKey(property)) {
      return Optional.empty();
    }
    for (Row row :
        readings.computeIfAbsent(
            List.of(property, subjectKind, valueKind),
            key -> candidates(property, subjectKind, valueKind))) {
      IRI wanted = row.valueClass();
      if ((wanted == null || isOfClass.test(wanted) || rangeOf(row.term()).contains(wanted))
          && (row.codes() == null || row.codes().forRda(value).isPresent())) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  private List<Row> candidates(IRI property, IRI subjectKind, IRI valueKind) {
    List<Row> found = new ArrayList<>();
    Comparator<Row> narrowestFirst =
        Comparator.<Row, Boolean>comparing(row -> !row.isConditional())
            .thenComparing(row -> -row.domain().map(Kinds::depth).orElse(0))
            .thenComparing(row -> -row.range().map(Kinds::depth).orElse(0));
    Comparator<Row> broadestFirst =
        Comparator.<Row, Integer>comparing(row -> row.range().map(Kinds::depth).orElse(0))
            .thenComparing(row -> !row.range().equals(row.domain()));
    for (IRI ancestor : model.lineage(property)) {
      List<Row> rows =
          byProperty.get(ancestor).stream()
              .map(row -> ancestor.equals(property) ? row : row.loosely())
              .toList();
      rows.stream()
          .filter(row -> fits(subjectKind, row.domain()) && fits(valueKind, row.range()))
          .sorted(narrowestFirst)
          .forEach(found::add);
      if (valueKind.equals(Kinds.CONCEPT) && ancestor.equals(property)) {
        rows.stream()
            .filter(row -> fits(subjectKind, row.domain()))
            .sorted(broadestFirst)
            .forEach(found::add);
      }
      // FRBR relates an Expression to a Work where RDA relates two of a kind.
      rows.stream()
          .filter(
              row -> nearlyFits(subjectKind, row.domain()) && nearlyFits(valueKind, row.range()))
          .sorted(Comparator.comparing(row -> !fits(RDAC.WORK, row.domain())))
          .forEach(found::add);
    }
    return found;
  }

  private static boolean fits(IRI kind, Optional<IRI> wanted) {
    return wanted.isEmpty() || Kinds.isA(kind, wanted.get());
  }

  private static boolean nearlyFits(IRI kind, Optional<IRI> wanted) {
    List<IRI> content = List.of(RDAC.WORK, RDAC.EXPRESSION);
    return content.contains(kind) && wanted.filter(content::contains).isPresent();
  }

  /** The rows that can write an element: its own, then those of its ancestors. */
  List<Row> writing(IRI element, IRI subjectKind) {
    return Rda.ontology().lineage(element).stream()
        .flatMap(each -> byElement.get(each).stream())
        .filter(row -> row.onKind() == null || Kinds.isA(subjectKind, row.onKind()))
        .toList();
  }
}
