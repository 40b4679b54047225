package org.bibmodels.mapping.frbr.internal;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.RdaEntities;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Finds the entities of a dataset and their kinds, stated or implied by domains and ranges. */
final class KindFinder {
  private final Input source;
  private final Map<Resource, List<IRI>> kinds;

  /** Fills the map in which the input looks its kinds up. */
  KindFinder(Input source, Map<Resource, List<IRI>> kinds) {
    this.source = source;
    this.kinds = kinds;
  }

  void find() {
    source.data().subjects().forEach(this::classify);
    source.data().forEach(this::inferFromRange);
    kinds.keySet().removeIf(this::isNoEntity);
  }

  /** A term, a node that wraps text, or a code of which the data says only that it is a type. */
  private boolean isNoEntity(Resource resource) {
    return Elements.named(resource).isPresent()
        || Kinds.isKind(resource)
        || TextNodes.textOf(resource, source).isPresent()
        || !TextNodes.datesOf(resource, source).isEmpty()
        || (source.kind(resource).equals(Kinds.CONCEPT) && source.isBare(resource));
  }

  private void classify(Resource subject) {
    Ontology ontology = source.ontology();
    List<IRI> stated =
        source.data().values(subject, RDF.TYPE).stream()
            .filter(Value::isIRI)
            .map(type -> ontology.canonical((IRI) type))
            .toList();
    // A Publication Expression is no Expression here, even if the data spells out its superclasses.
    List<IRI> narrowest = new ArrayList<>(stated);
    narrowest.removeIf(
        type ->
            stated.stream().anyMatch(other -> !other.equals(type) && ontology.isA(other, type)));
    Set<IRI> found = source.kindsOf(narrowest).collect(toCollection(HashSet::new));
    if (found.stream().allMatch(each -> each.equals(Kinds.CONCEPT) || each.equals(RDAC.ENTITY))) {
      // Any resource may have a category or a note, so a domain never makes a concept.
      source
          .kindsOf(ontology.classesOf(subject, source.data()))
          .filter(each -> !each.equals(Kinds.CONCEPT))
          .forEach(found::add);
    }
    if (!stated.isEmpty()) {
      LinkType.on(subject, source).stream()
          .map(LinkType::type)
          .filter(Kinds::isKind)
          .forEach(kind -> found.add((IRI) kind));
    }
    if (!found.isEmpty()) {
      kinds.put(subject, RdaEntities.deciding(found));
    }
  }

  private void inferFromRange(Statement statement) {
    if (statement.getObject() instanceof Resource object
        && !statement.getPredicate().equals(RDF.TYPE)) {
      IRI property = source.ontology().canonical(statement.getPredicate());
      IRI implied = source.table().impliedKind(property);
      boolean isOpen =
          !kinds.containsKey(object)
              || (!implied.equals(source.kind(object)) && Kinds.isA(implied, source.kind(object)));
      // A link that leaves the data stays a link; only the structure needs both of its ends.
      if (isOpen
          && !implied.equals(Kinds.CONCEPT)
          && (Elements.isAgent(implied)
              || implied.equals(RDAC.NOMEN)
              || source.describes(object)
              || source
                  .table()
                  .reading(
                      property, source.kind(statement.getSubject()), implied, object, type -> false)
                  .filter(row -> Elements.isInherent(row.element()))
                  .isPresent())) {
        kinds.put(object, List.of(implied));
      }
    }
  }
}
