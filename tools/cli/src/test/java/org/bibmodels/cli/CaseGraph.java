package org.bibmodels.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.algebra.Distinct;
import org.eclipse.rdf4j.query.algebra.Projection;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.Union;
import org.eclipse.rdf4j.query.algebra.ZeroLengthPath;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategyFactory;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractSimpleQueryModelVisitor;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/** The output of a case, in which RDA's object and datatype elements count as canonical. */
final class CaseGraph {
  private static final Pattern RDA_FORM =
      Pattern.compile("^(http://rdaregistry\\.info/Elements/\\w)/(?:object|datatype)/");

  private final Dataset data;

  CaseGraph(Dataset output) {
    data = canonical(output);
  }

  private static Dataset canonical(Dataset data) {
    Dataset.Builder canonical = Dataset.builder();
    for (Statement each : data) {
      canonical.add(
          each.getSubject() instanceof IRI name ? canonical(name) : each.getSubject(),
          canonical(each.getPredicate()),
          each.getObject() instanceof IRI name ? canonical(name) : each.getObject());
    }
    return canonical.build();
  }

  private static IRI canonical(IRI name) {
    return Values.iri(RDA_FORM.matcher(name.stringValue()).replaceFirst("$1/"));
  }

  /** The answer to a SPARQL ASK. */
  boolean answers(String query) {
    // With its optimizers, RDF4J 5.2 answers yes to some false queries that have optional paths.
    DefaultEvaluationStrategyFactory unoptimized = new DefaultEvaluationStrategyFactory();
    unoptimized.setOptimizerPipeline(
        () -> List.of((parsed, dataset, bindings) -> inlineOptionalSteps(parsed)));
    MemoryStore store = new MemoryStore();
    store.setEvaluationStrategyFactory(unoptimized);
    SailRepository repository = new SailRepository(store);
    try (RepositoryConnection connection = repository.getConnection()) {
      connection.add(data.statements());
      return connection.prepareBooleanQuery(query).evaluate();
    } finally {
      repository.shutDown();
    }
  }

  /** RDF4J makes a subquery of a path's optional step, and loses answers in joining it. */
  private static void inlineOptionalSteps(TupleExpr query) {
    query.visit(
        new AbstractSimpleQueryModelVisitor<RuntimeException>() {
          @Override
          public void meet(Distinct node) {
            super.meet(node);
            if (node.getArg() instanceof Projection step
                && step.getArg() instanceof Union ways
                && ways.getLeftArg() instanceof ZeroLengthPath) {
              node.replaceWith(ways);
            }
          }
        });
  }

  /** What is missing and what is unexpected, in Turtle; empty if the graphs are isomorphic. */
  String differenceFrom(Dataset expected) {
    Dataset wanted = canonical(expected);
    if (data.isIsomorphicTo(wanted)) {
      return "";
    }
    Dataset missing = onlyIn(wanted, data);
    Dataset unexpected = onlyIn(data, wanted);
    return missing.isEmpty() && unexpected.isEmpty()
        ? "The blank nodes are shared differently in the output:\n" + toTurtle(expected)
        : "Missing:\n" + turtle(missing, expected) + "Unexpected:\n" + turtle(unexpected, expected);
  }

  String toTurtle(Dataset prefixesFrom) {
    return turtle(data, prefixesFrom);
  }

  private static Dataset onlyIn(Dataset data, Dataset other) {
    Multiset<Description> theirs = HashMultiset.create(parts(other));
    Dataset.Builder only = Dataset.builder();
    for (Description part : parts(data)) {
      if (!theirs.remove(part)) {
        only.addAll(part.statements());
      }
    }
    return only.build();
  }

  /** Each statement with the blank nodes that it leads to, as their labels mean nothing. */
  private static List<Description> parts(Dataset data) {
    List<Description> parts = new ArrayList<>();
    for (Resource subject : data.subjects()) {
      if (subject.isIRI()) {
        for (Statement each : data.about(subject)) {
          Dataset.Builder part = Dataset.builder().add(each);
          if (each.getObject() instanceof BNode node) {
            part.addAll(data.describe(node).statements());
          }
          parts.add(part.build().describe(subject));
        }
      } else if (data.pointingTo(subject).isEmpty()) {
        parts.add(data.describe(subject));
      }
    }
    return parts;
  }

  private static String turtle(Dataset data, Dataset prefixesFrom) {
    Dataset.Builder shown = Dataset.builder().addAll(data);
    prefixesFrom.namespaces().forEach(shown::namespace);
    return Rdf.toString(shown.build(), RdfSyntax.TURTLE)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("@prefix"))
        .map(line -> "  " + line + "\n")
        .collect(joining());
  }
}
