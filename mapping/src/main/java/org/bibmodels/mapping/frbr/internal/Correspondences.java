package org.bibmodels.mapping.frbr.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.RdaEntities;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAX;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** The rows in force for one model: its own, followed by the general ones. Thread-safe. */
final class Correspondences {
  final Member member;
  final Ontology model;

  /** Where an entity has two events for an element, the first takes it. */
  final List<EventRow> events = new ArrayList<>();

  /** The elements that a word such as "translation" stands for as the type of a link. */
  final ListMultimap<String, IRI> derivations = ArrayListMultimap.create();

  private final Map<IRI, IRI> refiled = new HashMap<>();
  private final Map<IRI, IRI> kindByClass = new HashMap<>();
  private final Map<IRI, IRI> classByKind = new HashMap<>();
  private final Set<IRI> exactClasses = new HashSet<>();
  private final ListMultimap<IRI, Correspondence> byProperty = ArrayListMultimap.create();
  private final ListMultimap<IRI, Correspondence> byElement = ArrayListMultimap.create();
  private final Map<List<IRI>, List<Correspondence>> readings = new ConcurrentHashMap<>();

  private Correspondences(Member member, Table table) {
    this.member = member;
    this.model = member.model();
    for (IRI kind : member.is("rda") ? Kinds.ALL : List.<IRI>of()) {
      kindByClass.put(kind, kind);
      classByKind.put(kind, kind);
      exactClasses.add(kind);
    }
    List<Correspondence> properties = new ArrayList<>();
    for (String file : Iterables.concat(member.files(), List.of("general"))) {
      table.rows(file + "-classes").forEach(this::addClass);
      table.rows(file + "-properties").forEach(row -> properties.addAll(expand(row)));
      if (member.hasEvents() && !file.equals("general")) {
        table.rows(file + "-events").forEach(row -> events.add(EventRow.of(row, model)));
      }
    }
    properties.forEach(this::addProperty);
    properties.forEach(each -> each.inverse(model).ifPresent(this::addProperty));
    for (Row row : table.rows("derivations")) {
      derivations.putAll(Texts.fold(row.left().text()), elementsOf(row));
    }
    for (Row row : table.rows("ancestors")) {
      IRI ancestor = row.left().term();
      row.require(Elements.named(ancestor).isPresent(), "the left side is an RDA element");
      for (IRI element : elementsOf(row)) {
        refiled.putIfAbsent(element, ancestor);
        Kinds.inverse(element)
            .ifPresent(
                inverse ->
                    refiled.putIfAbsent(
                        inverse,
                        Kinds.inverse(ancestor).orElse(RDAX.RELATED_ENTITY_OF_RDA_ENTITY)));
      }
    }
    if (!classByKind.containsKey(RDAC.WORK) || !classByKind.containsKey(Kinds.CONCEPT)) {
      String reason =
          "section " + model.id() + "-classes needs rows for rdac:Work and skos:Concept";
      throw new BibmodelsException(Problem.error("bad-rule", reason));
    }
  }

  static Correspondences of(Member member, Table table) {
    return table.derive(member, Correspondences.class, rows -> new Correspondences(member, rows));
  }

  private void addClass(Row row) {
    IRI type = model.canonical(row.left().term());
    IRI kind = row.right().term();
    row.require(Kinds.isKind(kind), "the right side is an RDA class or skos:Concept");
    if (row.forward() && kindByClass.putIfAbsent(type, kind) == null && !row.loose()) {
      exactClasses.add(type);
    }
    if (row.backward()) {
      classByKind.putIfAbsent(kind, type);
    }
  }

  private static List<IRI> elementsOf(Row row) {
    String name = row.right().text();
    List<IRI> elements = name.contains(":") ? List.of(row.right().term()) : Kinds.matching(name);
    row.require(
        !elements.isEmpty() && elements.stream().noneMatch(Kinds::isKind),
        name + " is no RDA element");
    return elements;
  }

  private List<Correspondence> expand(Row row) {
    try {
      row.word("codes").ifPresent(CodeList::named);
    } catch (IllegalArgumentException e) {
      throw row.refusal("there is no code list " + row.word("codes").orElseThrow());
    }
    IRI property = model.canonical(row.left().term());
    return elementsOf(row).stream()
        .map(element -> new Correspondence(property, element, row, !row.loose(), false))
        .toList();
  }

  private void addProperty(Correspondence each) {
    if (each.row().forward()) {
      byProperty.put(each.term(), each);
    }
    if (each.row().backward()) {
      byElement.put(each.element(), each);
    }
  }

  /** The kind that a class, or else its nearest ancestor, is read as. */
  Optional<IRI> kindOf(IRI type, Ontology spellings) {
    for (IRI each : spellings.lineage(type)) {
      if (kindByClass.containsKey(each)) {
        return Optional.of(kindByClass.get(each));
      }
    }
    return Optional.empty();
  }

  /** Whether a class says no more than its kind. */
  boolean isExact(IRI type) {
    return exactClasses.contains(type);
  }

  /** An agent of a kind that the model lacks is taken for a broader one. */
  private Optional<IRI> nearestKind(IRI kind) {
    return classByKind.containsKey(kind)
        ? Optional.of(kind)
        : Rda.ontology().lineage(kind).stream()
            .filter(each -> Elements.isAgent(kind) && classByKind.containsKey(each))
            .findFirst();
  }

  Optional<IRI> classFor(IRI kind) {
    return nearestKind(kind).map(classByKind::get);
  }

  /** The narrowest kind that the output will show an entity to be of. */
  Optional<IRI> kindKept(IRI kind) {
    return nearestKind(kind).map(nearest -> member.categoryProperty().isPresent() ? kind : nearest);
  }

  /** The kind that the class for a kind is read as. */
  Optional<IRI> kindBack(IRI kind) {
    return classFor(kind).flatMap(type -> kindOf(type, model));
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
    return (range.size() == 1 ? kindOf(range.get(0), model) : Optional.<IRI>empty())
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
  Optional<Correspondence> reading(
      IRI property, IRI subjectKind, IRI valueKind, Value value, Predicate<IRI> isOfClass) {
    if (model.term(property).isEmpty() && !byProperty.containsKey(property)) {
      return Optional.empty();
    }
    for (Correspondence row :
        readings.computeIfAbsent(
            List.of(property, subjectKind, valueKind),
            key -> candidates(property, subjectKind, valueKind))) {
      if (!row.isConditional() || holds(row, value, isOfClass)) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  private boolean holds(Correspondence each, Value value, Predicate<IRI> isOfClass) {
    return each.valueClass(model).stream().allMatch(isOfClass.or(rangeOf(each.term())::contains))
        && each.row().word("codes").stream()
            .allMatch(list -> CodeList.named(list).forRda(value).isPresent());
  }

  private List<Correspondence> candidates(IRI property, IRI subjectKind, IRI valueKind) {
    List<Correspondence> found = new ArrayList<>();
    Comparator<Correspondence> narrowestFirst =
        Comparator.<Correspondence, Boolean>comparing(row -> !row.isConditional())
            .thenComparing(row -> -row.domain().map(RdaEntities::depth).orElse(0))
            .thenComparing(row -> -row.range().map(RdaEntities::depth).orElse(0));
    Comparator<Correspondence> broadestFirst =
        Comparator.<Correspondence, Integer>comparing(
                row -> row.range().map(RdaEntities::depth).orElse(0))
            .thenComparing(row -> !row.range().equals(row.domain()));
    for (IRI ancestor : model.lineage(property)) {
      List<Correspondence> rows =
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

  /** An element and the broader ones that hold wherever it does, the nearest first. */
  Set<IRI> lineage(IRI element) {
    Set<IRI> all = Rda.ontology().lineage(element);
    Optional<IRI> misfiled = all.stream().filter(refiled::containsKey).findFirst();
    if (misfiled.isEmpty()) {
      return all;
    }
    Set<IRI> kept = new LinkedHashSet<>(Sets.filter(all, each -> Kinds.isA(each, misfiled.get())));
    kept.addAll(Rda.ontology().lineage(requireNonNull(refiled.get(misfiled.get()))));
    return kept;
  }

  /** The rows that can write an element: its own, then those of its ancestors. */
  Stream<Correspondence> writing(IRI element, IRI subjectKind) {
    return lineage(element).stream()
        .flatMap(each -> byElement.get(each).stream())
        .filter(each -> fits(subjectKind, each.row().term("as")));
  }
}
