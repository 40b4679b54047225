package org.bibmodels.mapping.frbr.internal;

import static java.util.stream.Collectors.toCollection;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Finds the entities of a dataset and their kinds, stated or implied by domains and ranges. */
final class KindFinder {
  private final Correspondences table;
  private final Input source;
  private final Map<Resource, List<IRI>> kinds = new LinkedHashMap<>();

  private KindFinder(Correspondences table, Dataset data, Ontology ontology) {
    this.table = table;
    this.source =
        new Input(data, ontology, table, resource -> kinds.getOrDefault(resource, List.of()));
  }

  static Map<Resource, List<IRI>> find(Correspondences table, Dataset data, Ontology ontology) {
    KindFinder finder = new KindFinder(table, data, ontology);
    data.subjects().forEach(finder::classify);
    data.forEach(finder::inferFromRange);

    finder
        .kinds
        .keySet()
        .removeIf(
            each ->
                Elements.named(each).isPresent()
                    || Correspondences.isKind(each)
                    || TextNodes.textOf(each, finder.source).isPresent()
                    || finder.isBareConcept(each));
    return finder.kinds;
  }

  /** A code from a published list, of which the data says only that it is a type. */
  private boolean isBareConcept(Resource resource) {
    return source.kind(resource).equals(Kinds.CONCEPT)
        && source.data().about(resource, stated -> !stated.equals(RDF.TYPE)).isEmpty();
  }

  private Stream<IRI> kindsOf(Stream<? extends Value> types) {
    return types
        .filter(Value::isIRI)
        .flatMap(type -> table.kindOf((IRI) type, source.ontology()).stream())
        .map(Row::element);
  }

  private void classify(Resource subject) {
    List<IRI> stated =
        source.data().values(subject, RDF.TYPE).stream()
            .filter(Value::isIRI)
            .map(type -> source.ontology().canonical((IRI) type))
            .toList();
    // A Publication Expression is no Expression here, even if the data spells out its superclasses.
    Set<IRI> found =
        kindsOf(
                stated.stream()
                    .filter(
                        type ->
                            stated.stream()
                                .noneMatch(
                                    other ->
                                        !other.equals(type) && source.ontology().isA(other, type))))
            .collect(toCollection(HashSet::new));
    if (found.stream().allMatch(each -> each.equals(Kinds.CONCEPT) || each.equals(RDAC.ENTITY))) {
      // Any resource may have a category or a note, so a domain never makes a concept.
      kindsOf(source.ontology().classesOf(subject, source.data()).stream())
          .filter(each -> !each.equals(Kinds.CONCEPT))
          .forEach(found::add);
    }
    if (!stated.isEmpty()) {
      Typings.on(subject, source).stream()
          .map(Typings.Typing::type)
          .filter(Correspondences::isKind)
          .forEach(kind -> found.add((IRI) kind));
    }
    List<IRI> levels = Elements.LEVELS.reverse().stream().filter(found::contains).toList();
    found.stream()
        .max(Comparator.comparing(Kinds::depth).thenComparing(IRI::stringValue))
        .ifPresent(kind -> kinds.put(subject, levels.isEmpty() ? List.of(kind) : levels));
  }

  private void inferFromRange(Statement statement) {
    if (statement.getObject() instanceof Resource object
        && !statement.getPredicate().equals(RDF.TYPE)) {
      IRI property = source.ontology().canonical(statement.getPredicate());
      IRI implied = table.impliedKind(property);
      boolean isOpen =
          !kinds.containsKey(object)
              || (!implied.equals(source.kind(object)) && Kinds.isA(implied, source.kind(object)));
      // A link that leaves the data stays a link; only the structure needs both of its ends.
      if (isOpen
          && !implied.equals(Kinds.CONCEPT)
          && (Elements.isAgent(implied)
              || implied.equals(RDAC.NOMEN)
              || source.describes(object)
              || table
                  .reading(
                      property, source.kind(statement.getSubject()), implied, object, type -> false)
                  .filter(row -> Elements.isInherent(row.element()))
                  .isPresent())) {
        kinds.put(object, List.of(implied));
      }
    }
  }
}
