package org.bibmodels.core;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/** Gathers the values of a property in all the ways that data states them. */
final class PropertyReader {
  private PropertyReader() {}

  static List<Value> read(Description subject, Ontology ontology, IRI property) {
    Dataset dataset = subject.dataset();
    Optional<IRI> unconstrained = unconstrainedSpelling(ontology, property);
    Set<Value> values = new LinkedHashSet<>();
    Predicate<IRI> says =
        stated ->
            ontology.isA(stated, property)
                || (unconstrained.isPresent() && ontology.isA(stated, unconstrained.get()));
    for (Statement statement : dataset.about(subject.id())) {
      if (says.test(statement.getPredicate())) {
        values.add(statement.getObject());
      }
    }
    if (ontology.inverse(property).isPresent()) {
      for (Statement statement : dataset.pointingTo(subject.id())) {
        if (ontology.inverse(statement.getPredicate()).filter(says).isPresent()) {
          values.add(statement.getSubject());
        }
      }
    }
    return values.stream().sorted(dataset.order()).toList();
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
