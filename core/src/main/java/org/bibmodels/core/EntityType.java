package org.bibmodels.core;

import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.IRI;

/**
 * A class of a model, together with the Java type of its members. Each generated interface has one
 * as its {@code TYPE}. A type whose IRI is {@code rdfs:Resource} fits any resource.
 *
 * @param <T> the generated interface
 */
public final class EntityType<T extends Entity> {
  private final IRI iri;
  private final Supplier<Ontology> ontology;
  private final Function<Description, T> view;

  private EntityType(IRI iri, Supplier<Ontology> ontology, Function<Description, T> view) {
    this.iri = iri;
    this.ontology = ontology;
    this.view = view;
  }

  /** For generated code. */
  public static <T extends Entity> EntityType<T> of(
      IRI iri, Supplier<Ontology> ontology, Function<Description, T> view) {
    return new EntityType<>(iri, ontology, view);
  }

  public IRI iri() {
    return iri;
  }

  public Ontology ontology() {
    return ontology.get();
  }

  /** Any description seen as this type. Nothing is checked and nothing is added. */
  public T view(Description description) {
    return view.apply(description);
  }

  @Override
  public String toString() {
    return ontology().abbreviate(iri);
  }
}
