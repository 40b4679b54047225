package org.bibmodels.codegen;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.spi.terms.Manifest;
import org.eclipse.rdf4j.model.IRI;

/**
 * Picks the classes that get a Java interface. A manifest with {@code typedRoots} limits them to
 * those trees, the classes of their properties' values, and the ancestors of all these.
 */
final class TypedClasses {
  private TypedClasses() {}

  static Set<IRI> of(Manifest manifest, Ontology ontology) {
    List<IRI> roots = manifest.iris("typedRoots");
    Set<IRI> trees = new HashSet<>();
    for (Term term : ontology.terms()) {
      if (term.isClass()
          && (roots.isEmpty() || !Collections.disjoint(ontology.lineage(term.iri()), roots))) {
        trees.add(term.iri());
        trees.addAll(ontology.lineage(term.iri()));
      }
    }
    Set<IRI> typed = new HashSet<>(trees);
    for (Term term : ontology.terms()) {
      if (!Collections.disjoint(term.domain(), trees)) {
        term.range().stream()
            .filter(range -> ontology.term(range).isPresent())
            .forEach(
                range -> {
                  typed.add(range);
                  typed.addAll(ontology.lineage(range));
                });
      }
    }
    typed.removeIf(
        type -> !Collections.disjoint(ontology.lineage(type), manifest.iris("dataTypes")));
    return typed;
  }
}
