package org.bibmodels.mapping;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;

/** Reads a property without domain or range as the element that fits its subject and value. */
final class Unconstrained {
  private Unconstrained() {}

  static IRI read(
      IRI property, List<IRI> subjectClasses, List<IRI> valueClasses, Ontology ontology) {
    List<Term> forms = ontology.constrainedForms(property);
    for (int i = 0; i < subjectClasses.size() && !forms.isEmpty(); i++) {
      List<IRI> subject = List.of(subjectClasses.get(i));
      Optional<Term> broadest =
          forms.stream()
              .filter(form -> fits(subject, form.domain(), ontology))
              .min(
                  Comparator.<Term, Boolean>comparing(
                          form -> !fits(valueClasses, form.range(), ontology))
                      .thenComparing(Term::isDeprecated)
                      .thenComparing(form -> ontology.lineage(form.iri()).size())
                      .thenComparing(form -> !form.range().containsAll(form.domain())));
      if (broadest.isPresent()) {
        return broadest.get().iri();
      }
    }
    return property;
  }

  private static boolean fits(List<IRI> classes, List<IRI> allowed, Ontology ontology) {
    return classes.stream()
        .anyMatch(each -> allowed.stream().anyMatch(wanted -> ontology.isA(each, wanted)));
  }
}
