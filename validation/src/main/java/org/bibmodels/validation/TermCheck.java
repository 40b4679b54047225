package org.bibmodels.validation;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.datatypes.XMLDatatypeUtil;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Finds unknown and deprecated terms, and literals that do not fit their datatype. */
final class TermCheck {
  private TermCheck() {}

  static List<Problem> of(Dataset data, Ontology ontology) {
    Map<IRI, Problem> properties = faults(data.propertyCounts().keySet(), false, ontology);
    Map<IRI, Problem> classes = faults(data.classCounts().keySet(), true, ontology);
    List<Problem> problems = new ArrayList<>();
    for (Statement each : data) {
      Stream.of(
              properties.get(each.getPredicate()),
              each.getPredicate().equals(RDF.TYPE) ? classes.get(each.getObject()) : null)
          .filter(Objects::nonNull)
          .forEach(problem -> problems.add(Places.about(problem, each.getSubject(), data)));
      if (each.getObject() instanceof Literal text
          && !XMLDatatypeUtil.isValidValue(text.getLabel(), text.getDatatype())) {
        problems.add(
            Places.about(
                Problem.warning(
                    "ill-typed-literal",
                    "a value of "
                        + Places.name(each.getPredicate(), ontology)
                        + " is not a valid xsd:"
                        + text.getDatatype().getLocalName()),
                each.getSubject(),
                data));
      }
    }
    return problems;
  }

  private static Map<IRI, Problem> faults(Set<IRI> used, boolean asClass, Ontology ontology) {
    Map<IRI, Problem> faults = new HashMap<>();
    for (IRI name : used) {
      Optional<Term> term = ontology.term(name).filter(found -> found.isClass() == asClass);
      if (term.isEmpty() && ontology.ownsNamespaceOf(name)) {
        faults.put(
            name,
            Problem.error(
                "unknown-term",
                ontology
                    + " has no "
                    + (asClass ? "class " : "property ")
                    + ontology.abbreviate(name)
                    + suggestion(nearest(name, asClass, ontology), ontology)));
      } else if (term.isPresent() && term.get().isDeprecated()) {
        faults.put(
            name,
            Problem.warning(
                "deprecated-term",
                Places.name(name, ontology)
                    + " is deprecated"
                    + suggestion(term.get().replacement(), ontology)));
      }
    }
    return faults;
  }

  private static String suggestion(Optional<IRI> term, Ontology ontology) {
    return term.map(name -> "; did you mean " + Places.name(name, ontology) + "?").orElse("");
  }

  /**
   * The current term with the most similar name, in the same namespace where that makes no
   * difference.
   */
  private static Optional<IRI> nearest(IRI name, boolean isClass, Ontology ontology) {
    String given = Ascii.toLowerCase(name.getLocalName());
    // A wrong digit in an opaque name says nothing about what was meant.
    LevenshteinDistance distance =
        new LevenshteinDistance(given.matches("[a-z]+\\d+") ? 0 : Math.max(2, given.length() / 4));
    ToIntFunction<Term> difference =
        term ->
            Stream.of(term.iri().getLocalName(), term.javaName())
                .mapToInt(known -> distance.apply(given, Ascii.toLowerCase(known)))
                .filter(edits -> edits >= 0)
                .min()
                .orElse(-1);
    return ontology.terms().stream()
        .filter(
            term ->
                term.isClass() == isClass
                    && !term.isDeprecated()
                    && difference.applyAsInt(term) >= 0)
        .min(
            Comparator.comparingInt(difference)
                .thenComparing(term -> !term.iri().getNamespace().equals(name.getNamespace())))
        .map(Term::iri);
  }
}
