package org.bibmodels.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/** Gives problems a place that people can look up. */
final class Places {
  private Places() {}

  /**
   * A problem about a resource or, for a blank node, about the nearest named one that leads to it.
   */
  static Problem about(Problem problem, Value node, Dataset data) {
    List<Value> reached = new ArrayList<>(List.of(node));
    Set<Value> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      if (reached.get(i) instanceof IRI name) {
        return problem.about(name);
      }
      data.pointingTo(reached.get(i)).stream()
          .map(Statement::getSubject)
          .filter(seen::add)
          .forEach(reached::add);
    }
    return problem;
  }

  /** A term's short form, with its label where that is opaque. */
  static String name(IRI term, Ontology ontology) {
    return ontology.abbreviate(term)
        + ontology
            .term(term)
            .filter(found -> term.getLocalName().matches("[A-Za-z]+\\d+"))
            .map(found -> " (" + found.label() + ")")
            .orElse("");
  }
}
