package org.bibmodels.validation;

import com.google.common.collect.Iterables;
import java.lang.ref.Reference;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.common.exception.ValidationException;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDF4J;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.RSX;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.RepositoryException;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.eclipse.rdf4j.sail.shacl.ShaclSail;

/** Runs RDF4J's SHACL engine in memory, with no limit on the results and no way to the network. */
final class ShaclEngine {
  // The engine's statement object and its places in the indexes; its terms take more.
  private static final int LEAST_BYTES_PER_STATEMENT = 56;
  private static final int BATCHES = 25;

  private ShaclEngine() {}

  /** The results, each an {@code sh:ValidationResult}. */
  static List<Description> run(Targets targets, Dataset data, Ontology ontology) {
    MemoryStore store = new MemoryStore();
    store.setFederatedServiceResolver(
        address -> {
          throw new QueryEvaluationException("SERVICE <" + address + "> is never called");
        });
    ShaclSail engine = new ShaclSail(store);
    engine.setDashDataShapes(true);
    engine.setEclipseRdf4jShaclExtensions(true);
    engine.setValidationResultsLimitPerConstraint(-1);
    engine.setValidationResultsLimitTotal(-1);
    SailRepository repository = new SailRepository(engine);
    try (RepositoryConnection connection = repository.getConnection()) {
      connection.begin(
          IsolationLevels.NONE, ShaclSail.TransactionSettings.ValidationApproach.Disabled);
      copy(data, propertiesRead(targets.shapes), connection);
      connection.add(targets.nodes);
      connection.add(hierarchy(data, ontology));
      connection.commit();
      connection.begin(IsolationLevels.NONE, ShaclSail.TransactionSettings.ValidationApproach.Bulk);
      connection.add(targets.shapes, RDF4J.SHACL_SHAPE_GRAPH);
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

  @SuppressWarnings("ReachabilityFenceUsage") // It only keeps the compiler from dropping the trial.
  private static void copy(Dataset data, Predicate<IRI> isRead, RepositoryConnection connection) {
    Iterable<Statement> read = Iterables.filter(data, each -> isRead.test(each.getPredicate()));
    long left = Iterables.size(read);
    for (List<Statement> batch : Iterables.partition(read, (int) left / BATCHES + 1)) {
      // Trying the room for the rest fails at once, where filling it collects garbage for minutes.
      Reference.reachabilityFence(new byte[(int) (left >> 10)][LEAST_BYTES_PER_STATEMENT << 10]);
      connection.add(batch);
      left -= batch.size();
    }
  }

  /** The engine copies the data, so it gets only the properties that the shapes can look at. */
  private static Predicate<IRI> propertiesRead(Dataset shapes) {
    boolean readsAny =
        Stream.of(SHACL.CLOSED, SHACL.SELECT, RSX.targetShape)
            .anyMatch(shapes.propertyCounts()::containsKey);
    return property ->
        readsAny
            || property.equals(RDF.TYPE)
            || property.equals(RDFS.SUBCLASSOF)
            || !shapes.pointingTo(property).isEmpty();
  }

  /** What the engine needs to know of the classes that the data uses. */
  private static List<Statement> hierarchy(Dataset data, Ontology ontology) {
    return data.classCounts().keySet().stream()
        .flatMap(
            type ->
                ontology.lineage(type).stream()
                    .filter(ancestor -> !ancestor.equals(type))
                    .map(ancestor -> Statements.statement(type, RDFS.SUBCLASSOF, ancestor, null)))
        .toList();
  }
}
