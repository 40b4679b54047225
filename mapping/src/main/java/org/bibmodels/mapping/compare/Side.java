package org.bibmodels.mapping.compare;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.mapping.wemi.Work;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/** The entities, groups and relationships of one dataset, named by their keys. */
final class Side {
  private final Map<Resource, IRI> classes = new LinkedHashMap<>();
  private final Map<Resource, String> keys = new HashMap<>();

  /** The keys of the Expressions of each Work. */
  final SetMultimap<Resource, String> groups = LinkedHashMultimap.create();

  private final Dataset data;
  private final Ontology ontology;

  Side(String name, Dataset data, Ontology model, EntityKey key) {
    this.data = data;
    this.ontology = model.withLocalTermsOf(data);
    for (Resource subject : data.subjects()) {
      Set<IRI> stated = ontology.classesOf(subject, data);
      ontology.coreClasses().stream()
          .filter(core -> stated.stream().anyMatch(each -> ontology.isA(each, core)))
          .findFirst()
          .ifPresent(
              core -> {
                Optional<String> found = key.keyOf(data.describe(subject));
                // A blank node without a key is a detail of another entity, such as its series.
                if (found.isPresent() || subject.isIRI()) {
                  classes.put(subject, core);
                  keys.put(subject, found.orElse(subject + " (no key in the " + name + ")"));
                }
              });
    }
    for (Work work : Catalogue.of(data, model).works()) {
      work.expressions()
          .forEach(
              each -> groups.put(work.id(), keys.getOrDefault(each.id(), each.id().stringValue())));
    }
  }

  /** Takes the other side's key for each Work that has no match but the same Expressions. */
  void adoptWorks(Side other) {
    Set<String> ours = Set.copyOf(keys.values());
    Set<String> theirs = Set.copyOf(other.keys.values());
    Map<Set<String>, String> unmatched = new HashMap<>();
    for (Resource work : other.groups.keySet()) {
      String key = other.keys.get(work);
      if (key != null && !ours.contains(key)) {
        unmatched.put(other.groups.get(work), key);
      }
    }
    for (Resource work : groups.keySet()) {
      String key = keys.get(work);
      if (key != null && !theirs.contains(key)) {
        keys.put(work, unmatched.getOrDefault(groups.get(work), key));
      }
    }
  }

  List<String> entities(Predicate<IRI> wanted) {
    return classes.entrySet().stream()
        .filter(each -> wanted.test(each.getValue()))
        .map(each -> ontology.abbreviate(each.getValue()) + " " + keys.get(each.getKey()))
        .toList();
  }

  /** The links between entities by property, with a link and its inverse as one. */
  ListMultimap<IRI, String> relationships() {
    Set<List<Value>> links = new LinkedHashSet<>();
    BibframeData source = BibframeData.of(data, ontology);
    for (Resource subject : classes.keySet()) {
      source.statements(subject, Relationship::leadsToNode).stream()
          .flatMap(each -> Relationship.allOf(each).stream())
          .forEach(
              each ->
                  links.add(
                      oriented(subject, RdaRelationship.of(each.type()).direct(), each.value())));
      for (Statement each : data.about(subject)) {
        IRI property = ontology.canonical(each.getPredicate());
        if (!Relationship.leadsToNode(property)
            && !property.equals(BF.HAS_EXPRESSION)
            && !property.equals(BF.EXPRESSION_OF)) {
          links.add(oriented(subject, property, each.getObject()));
        }
      }
    }
    ListMultimap<IRI, String> named = ArrayListMultimap.create();
    for (List<Value> link : links) {
      if (keys.containsKey(link.get(0)) && keys.containsKey(link.get(2))) {
        named.put((IRI) link.get(1), keys.get(link.get(0)) + " -> " + keys.get(link.get(2)));
      }
    }
    return named;
  }

  private List<Value> oriented(Resource subject, IRI property, Value value) {
    Comparator<IRI> preferred =
        Comparator.<IRI, Boolean>comparing(
                each -> ontology.term(each).map(Term::label).orElse("").matches("(?i).*\\bof\\b.*"))
            .thenComparing(IRI::stringValue);
    return ontology
        .inverse(property)
        .filter(
            inverse ->
                inverse.equals(property)
                    ? keys.getOrDefault(value, "").compareTo(keys.getOrDefault(subject, "")) < 0
                    : preferred.compare(inverse, property) < 0)
        .map(inverse -> List.of(value, inverse, subject))
        .orElse(List.of(subject, property, value));
  }
}
