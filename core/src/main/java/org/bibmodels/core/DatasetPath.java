package org.bibmodels.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** A path that looks each step up in its dataset. */
record DatasetPath(
    Dataset dataset,
    Ontology ontology,
    Optional<StatementPath> parent,
    Statement statement,
    boolean isInverse)
    implements StatementPath {

  static List<StatementPath> from(Description subject, Ontology ontology, Predicate<IRI> isWanted) {
    List<StatementPath> paths = new ArrayList<>(2);
    for (Statement each : subject.dataset().about(subject.id(), isWanted)) {
      paths.add(new DatasetPath(subject.dataset(), ontology, Optional.empty(), each, false));
    }
    return paths;
  }

  static List<StatementPath> from(Description subject, Ontology ontology, IRI property) {
    Dataset dataset = subject.dataset();
    List<StatementPath> paths = from(subject, ontology, stated -> ontology.isA(stated, property));
    IRI inverse = ontology.inverse(property).orElse(null);
    if (inverse != null) {
      for (Statement each :
          dataset.pointingTo(subject.id(), stated -> ontology.isA(stated, inverse))) {
        paths.add(new DatasetPath(dataset, ontology, Optional.empty(), each, true));
      }
    }
    return paths;
  }

  @Override
  public Resource subject() {
    return isInverse ? (Resource) statement.getObject() : statement.getSubject();
  }

  @Override
  public IRI property() {
    IRI stated = ontology.canonical(statement.getPredicate());
    return isInverse ? ontology.inverse(stated).orElse(stated) : stated;
  }

  @Override
  public Value value() {
    return isInverse ? statement.getSubject() : statement.getObject();
  }

  @Override
  public List<StatementPath> details() {
    return select(stated -> true);
  }

  @Override
  public List<StatementPath> follow(IRI next) {
    IRI wanted = ontology.canonical(next);
    return select(stated -> ontology.canonical(stated).equals(wanted));
  }

  private List<StatementPath> select(Predicate<IRI> isWanted) {
    List<StatementPath> paths = new ArrayList<>(0);
    if (value() instanceof Resource node) {
      for (Statement each : dataset.about(node, isWanted)) {
        paths.add(new DatasetPath(dataset, ontology, Optional.of(this), each, false));
      }
    }
    return paths;
  }

  @Override
  public boolean valueIs(IRI type) {
    return follow(RDF.TYPE).stream()
        .anyMatch(each -> each.value() instanceof IRI stated && ontology.isA(stated, type));
  }
}
