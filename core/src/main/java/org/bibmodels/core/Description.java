package org.bibmodels.core;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.core.internal.Isomorphism;
import org.bibmodels.core.internal.ValueStyle;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.immutables.value.Value.Immutable;
import org.immutables.value.Value.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * One resource and its property values, in no particular model. Every typed {@link Entity} is a
 * view of one.
 *
 * <p>The blank nodes that a resource leads to, such as its titles, are part of its description.
 * Named resources are not: they are references, looked up in the dataset that the description came
 * from. Two descriptions are equal if they say the same, whatever their blank nodes are labelled
 * and whatever else their datasets hold.
 */
@Immutable(builder = false, copy = false)
@ValueStyle
public abstract class Description {
  Description() {}

  static Description in(Dataset dataset, Resource id) {
    return ImmutableDescription.of(id, dataset);
  }

  @Parameter
  public abstract Resource id();

  /** The data in which the links of this description are followed. */
  @Parameter
  public abstract Dataset dataset();

  /** Whether nothing is known but the identifier, as for a link that leaves the dataset. */
  public final boolean isEmpty() {
    return dataset().about(id()).isEmpty();
  }

  /** The properties that have a value, spelt as in the data. */
  public final Set<IRI> properties() {
    return dataset().about(id()).stream().map(Statement::getPredicate).collect(toImmutableSet());
  }

  /** The values of exactly this property, of whatever kind. */
  public final List<Value> values(IRI property) {
    return dataset().values(id(), property);
  }

  /** The stated types, spelt as in the data. */
  public final Set<IRI> types() {
    return values(RDF.TYPE).stream()
        .filter(Value::isIRI)
        .map(IRI.class::cast)
        .collect(toImmutableSet());
  }

  /** The description of a resource that this one links to. */
  public final Description follow(Resource linked) {
    return in(dataset(), linked);
  }

  /**
   * Whether this resource is of a type or one of its subclasses. If it states no class of the
   * type's model, the domains of its properties decide.
   */
  public final boolean is(EntityType<?> type) {
    Ontology ontology = type.ontology();
    if (type.iri().equals(RDFS.RESOURCE)) {
      return true;
    }
    for (IRI each : ontology.classesOf(id(), dataset())) {
      if (ontology.isA(each, type.iri())) {
        return true;
      }
    }
    return false;
  }

  /** The statements about this resource and about the blank nodes that it leads to. */
  public final List<Statement> statements() {
    List<Statement> statements = new ArrayList<>(dataset().about(id()));
    Set<Resource> seen = new HashSet<>(Set.of(id()));
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i).getObject() instanceof BNode node && seen.add(node)) {
        statements.addAll(dataset().about(node));
      }
    }
    return Collections.unmodifiableList(statements);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Description that
        && (id().isBNode() ? that.id().isBNode() : id().equals(that.id()))
        && ((dataset() == that.dataset() && id().equals(that.id()))
            || rooted().isIsomorphicTo(that.rooted()));
  }

  // The extra statement makes an isomorphism take this resource to the other one.
  private Dataset rooted() {
    return Dataset.builder().addAll(statements()).add(RDF.NIL, RDF.NIL, id()).build();
  }

  @Override
  public final int hashCode() {
    return 31 * (id().isBNode() ? 0 : id().hashCode())
        + Isomorphism.shapes(statements()).hashCode();
  }

  @Override
  public final String toString() {
    return dataset().about(id()).stream()
        .map(each -> each.getPredicate().getLocalName() + " " + each.getObject())
        .collect(joining("; ", id() + " {", "}"));
  }
}
