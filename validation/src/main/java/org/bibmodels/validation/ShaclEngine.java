package org.bibmodels.validation;

import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.common.exception.ValidationException;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.RepositoryException;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.eclipse.rdf4j.sail.shacl.ShaclSail;

/** Runs RDF4J's SHACL engine in memory, with no limit on the results and no way to the network. */
final class ShaclEngine {
  private ShaclEngine() {}

  /** The results, each an {@code sh:ValidationResult}. */
  static List<Description> run(Iterable<Statement> shapes, Iterable<Statement> data) {
    MemoryStore store = new MemoryStore();
    store.setFederatedServiceResolver(
        address -> {
          throw new QueryEvaluationException("SERVICE <" + address + "> is never called");
        });
    ShaclSail engine = new ShaclSail(store);
    engine.setValidationResultsLimitPerConstraint(-1);
    engine.setValidationResultsLimitTotal(-1);
    SailRepository repository = new SailRepository(engine);
    try (RepositoryConnection connection = repository.getConnection()) {
      connection.begin(
          IsolationLevels.NONE, ShaclSail.TransactionSettings.ValidationApproach.Disabled);
      connection.add(data);
      connection.commit();
      connection.begin(IsolationLevels.NONE, ShaclSail.TransactionSettings.ValidationApproach.Bulk);
      connection.add(shapes, RDF4J.SHACL_SHAPE_GRAPH);
      try {
        connection.commit();
      } catch (RuntimeException e) {
        connection.rollback();
        throw e;
      }
      return List.of();
    } catch (RepositoryException e) {
      if (!(e.getCause() instanceof ValidationException invalid)) {
        throw e;
      }
      Dataset report = Dataset.of(invalid.validationReportAsModel());
      return report.stream()
          .filter(each -> each.getPredicate().equals(SHACL.RESULT))
          .map(each -> report.describe((Resource) each.getObject()))
          .toList();
    } finally {
      repository.shutDown();
    }
  }

  /** What the engine needs to know of the classes that the data uses. */
  static List<Statement> hierarchy(Dataset data, Ontology ontology) {
    return data.classCounts().keySet().stream()
        .flatMap(
            type ->
                ontology.lineage(type).stream()
                    .filter(ancestor -> !ancestor.equals(type))
                    .map(ancestor -> Statements.statement(type, RDFS.SUBCLASSOF, ancestor, null)))
        .toList();
  }
}
