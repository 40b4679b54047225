package org.bibmodels.core;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** Gathers the values of one property in all the ways that data states them. Thread-safe. */
final class PropertyReader {
  private record Reading(boolean forwards, boolean backwards) {}

  private final Ontology ontology;
  private final IRI property;
  private final Optional<IRI> unconstrained;
  private final boolean hasInverse;
  private final Map<IRI, Reading> readings = new ConcurrentHashMap<>();

  PropertyReader(Ontology ontology, IRI property) {
    this.ontology = ontology;
    this.property = property;
    this.unconstrained = unconstrainedSpelling(ontology, property);
    this.hasInverse = ontology.inverse(property).isPresent();
  }

  List<Value> read(Description subject) {
    Dataset dataset = subject.dataset();
    List<Value> values = new ArrayList<>();
    dataset
        .about(subject.id(), stated -> reading(stated).forwards())
        .forEach(each -> values.add(each.getObject()));
    if (hasInverse) {
      dataset
          .pointingTo(subject.id(), stated -> reading(stated).backwards())
          .forEach(each -> values.add(each.getSubject()));
    }
    return values.size() < 2
        ? ImmutableList.copyOf(values)
        : ImmutableList.sortedCopyOf(dataset.order(), new LinkedHashSet<>(values));
  }

  private Reading reading(IRI stated) {
    Reading known = readings.get(stated);
    if (known == null) {
      known = new Reading(says(stated), ontology.inverse(stated).filter(this::says).isPresent());
      if (readings.size() < Ontology.CACHE_LIMIT) {
        readings.put(stated, known);
      }
    }
    return known;
  }

  private boolean says(IRI stated) {
    return ontology.isA(stated, property)
        || (unconstrained.isPresent() && ontology.isA(stated, unconstrained.get()));
  }

  /** Unconstrained "author" says "author agent", but not the narrower "author person". */
  private static Optional<IRI> unconstrainedSpelling(Ontology ontology, IRI property) {
    return ontology
        .term(property)
        .flatMap(
            term ->
                term.unconstrained()
                    .filter(
                        twin ->
                            ontology.constrainedForms(twin).stream()
                                .noneMatch(
                                    form ->
                                        term.parents().contains(form.iri())
                                            && form.domain().equals(term.domain()))));
  }
}
