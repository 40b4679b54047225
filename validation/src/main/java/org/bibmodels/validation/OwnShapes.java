package org.bibmodels.validation;

import com.google.common.base.CaseFormat;
import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RSX;
import org.eclipse.rdf4j.model.vocabulary.SHACL;

/** Checks a user's SHACL shapes. */
final class OwnShapes {
  private static final ImmutableSet<IRI> TARGETS =
      ImmutableSet.of(SHACL.TARGET_OBJECTS_OF, SHACL.TARGET_PROP, RSX.targetShape);

  private OwnShapes() {}

  static List<Problem> check(List<Dataset> graphs, Dataset data, Ontology ontology) {
    Dataset given = Dataset.of(Iterables.concat(graphs));
    Targets targets = new Targets(given, data, ontology);
    if (Collections.disjoint(targets.shapes.propertyCounts().keySet(), TARGETS)) {
      throw new BibmodelsException(
          Problem.error("bad-shapes", "no shape has a target, so nothing would be checked"));
    }
    List<Problem> problems = new ArrayList<>(UncheckedShapes.in(targets.shapes, ontology));
    problems.addAll(UncheckedShapes.misspeltIn(given, data, ontology));
    try {
      ShaclEngine.run(targets, data, ontology)
          .forEach(result -> problems.add(problemOf(result, data, ontology)));
    } catch (RuntimeException e) {
      throw new BibmodelsException(
          Problem.error(
              "bad-shapes",
              "the shapes cannot be used: " + Throwables.getRootCause(e).getMessage()),
          e);
    }
    return problems;
  }

  private static Problem problemOf(Description result, Dataset data, Ontology ontology) {
    String message =
        result.values(SHACL.RESULT_MESSAGE).stream()
            .map(Value::stringValue)
            .findFirst()
            .orElseGet(
                () ->
                    result.values(SHACL.RESULT_PATH).stream()
                            .filter(Value::isIRI)
                            .map(path -> Places.name((IRI) path, ontology))
                            .findFirst()
                            .orElse("it")
                        + " fails sh:"
                        + CaseFormat.UPPER_CAMEL.to(
                            CaseFormat.LOWER_CAMEL,
                            ((IRI) result.values(SHACL.SOURCE_CONSTRAINT_COMPONENT).get(0))
                                .getLocalName()
                                .replace("ConstraintComponent", "")
                                .replace("SPARQL", "Sparql")));
    List<Value> severity = result.values(SHACL.RESULT_SEVERITY);
    return Places.about(
        Problem.error("shape", message)
            .as(
                severity.contains(SHACL.INFO)
                    ? Problem.Severity.INFO
                    : severity.contains(SHACL.WARNING)
                        ? Problem.Severity.WARNING
                        : Problem.Severity.ERROR),
        result.values(SHACL.FOCUS_NODE).get(0),
        data);
  }
}
