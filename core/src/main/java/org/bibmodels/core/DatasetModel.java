package org.bibmodels.core;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.AbstractModel;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.impl.SimpleNamespace;
import org.jspecify.annotations.Nullable;

/** The statements of a dataset that fit a pattern, as a read-only model. */
final class DatasetModel extends AbstractModel {
  private static final long serialVersionUID = 1;

  private record Pattern(
      @Nullable Resource subject,
      @Nullable IRI property,
      @Nullable Value value,
      List<Optional<Resource>> graphs) {
    boolean fits(Statement quad) {
      return (subject == null || subject.equals(quad.getSubject()))
          && (property == null || property.equals(quad.getPredicate()))
          && (value == null || value.equals(quad.getObject()))
          && (graphs.isEmpty() || graphs.contains(Optional.ofNullable(quad.getContext())));
    }
  }

  private final transient Dataset dataset;
  private final transient List<Pattern> patterns;

  DatasetModel(Dataset dataset) {
    this(dataset, List.of());
  }

  private DatasetModel(Dataset dataset, List<Pattern> patterns) {
    this.dataset = dataset;
    this.patterns = patterns;
  }

  @Override
  public Iterator<Statement> iterator() {
    List<Statement> candidates = dataset.statements();
    for (Pattern each : patterns) {
      List<Statement> indexed =
          each.subject() != null
              ? dataset.about(each.subject())
              : each.value() != null ? dataset.pointingTo(each.value()) : candidates;
      candidates = indexed.size() < candidates.size() ? indexed : candidates;
    }
    return Iterators.filter(
        Iterators.concat(
            Iterators.transform(
                candidates.iterator(), triple -> dataset.inGraphs(triple).iterator())),
        quad -> patterns.stream().allMatch(each -> each.fits(quad)));
  }

  @Override
  public int size() {
    return patterns.isEmpty() && dataset.graphNames().isEmpty()
        ? dataset.size()
        : Iterators.size(iterator());
  }

  @Override
  public Model filter(
      @Nullable Resource subject,
      @Nullable IRI property,
      @Nullable Value value,
      Resource @Nullable ... graphs) {
    // A null in place of the array stands for the default graph, as in RDF4J's own models.
    List<Optional<Resource>> names =
        graphs == null
            ? List.of(Optional.empty())
            : Stream.of(graphs).map(Optional::ofNullable).toList();
    return new DatasetModel(
        dataset,
        ImmutableList.<Pattern>builder()
            .addAll(patterns)
            .add(new Pattern(subject, property, value, names))
            .build());
  }

  @Override
  public boolean contains(
      @Nullable Resource subject,
      @Nullable IRI property,
      @Nullable Value value,
      Resource @Nullable ... graphs) {
    return filter(subject, property, value, graphs).iterator().hasNext();
  }

  @Override
  public Set<Namespace> getNamespaces() {
    return dataset.namespaces().entrySet().stream()
        .<Namespace>map(each -> new SimpleNamespace(each.getKey(), each.getValue()))
        .collect(toImmutableSet());
  }

  @Override
  public void setNamespace(Namespace namespace) {
    throw readOnly();
  }

  @Override
  public Optional<Namespace> removeNamespace(String prefix) {
    throw readOnly();
  }

  @Override
  public boolean add(Resource subject, IRI property, Value value, Resource... graphs) {
    throw readOnly();
  }

  @Override
  public boolean remove(Resource subject, IRI property, Value value, Resource... graphs) {
    throw readOnly();
  }

  @Override
  public void removeTermIteration(
      Iterator<Statement> iterator,
      Resource subject,
      IRI property,
      Value value,
      Resource... graphs) {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException(
        "This model is a view of a Dataset; use Dataset.edit() or Dataset.toModel()");
  }

  private Object writeReplace() {
    return new LinkedHashModel(this);
  }
}
