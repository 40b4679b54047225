package org.bibmodels.mapping;

import com.google.common.collect.ImmutableSortedMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.citations.CitationReader;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/** A step that plans, then runs rules. */
record RuleStep(
    Ontology source,
    Ontology target,
    Planner planner,
    RuleIndex index,
    Unmapped unmapped,
    IriStrategy iris,
    Optional<PropertyPath> sourceRecord,
    Function<Dataset, List<Problem>> review,
    Optional<CitationReader> citations,
    Map<String, String> options,
    List<String> needingAllRecords,
    ImmutableSortedMap<String, String> namespaces)
    implements Step {
  @Override
  public List<Rule> rules() {
    return index.all;
  }

  @Override
  public Done apply(
      Dataset input, Execution execution, boolean traced, Predicate<Resource> isShared) {
    Done done =
        new Run(this, input, traced || citations.isPresent(), isShared, execution).execute();
    if (citations.isPresent()) {
      List<Statement> written = done.output().statements();
      done.traces()
          .forEach(
              (from, to) -> citations.get().cited(input.statements().get(from), written.get(to)));
    }
    return done;
  }
}
