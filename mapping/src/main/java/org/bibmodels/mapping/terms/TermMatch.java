package org.bibmodels.mapping.terms;

import java.util.List;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;

/** A class or property, with the model that has it. Immutable. */
public final class TermMatch {
  private final Ontology model;
  private final Term term;

  TermMatch(Ontology model, Term term) {
    this.model = model;
    this.term = term;
  }

  public Ontology model() {
    return model;
  }

  public Term term() {
    return term;
  }

  /** The generated name: {@code BfWork} for a class, {@code BfTitle.mainTitle()} for a property. */
  public String accessor() {
    return term.isClass()
        ? term.javaName()
        : term.domain().stream()
                .flatMap(each -> model.term(each).stream())
                .findFirst()
                .map(owner -> owner.javaName() + ".")
                .orElse("")
            + term.javaName()
            + "()";
  }

  /**
   * The classes or property paths that this term becomes in another model, for people. They are
   * found by converting a small record that uses it with the default strategies; real records may
   * give others.
   *
   * @throws IllegalArgumentException if no mapping leads to the model
   */
  public List<String> mapsTo(Ontology target) {
    return new TermProbe(model, target).follow(term);
  }

  @Override
  public String toString() {
    return model.abbreviate(term.iri()) + " (" + term.label() + ")";
  }
}
