package org.bibmodels.mapping;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/** A step that takes data through a model's typed objects and back, unchanged. */
record RewriteStep(Binder binder) implements Step {
  @Override
  public Ontology source() {
    return binder.ontology();
  }

  @Override
  public Ontology target() {
    return binder.ontology();
  }

  @Override
  public List<Rule> rules() {
    return List.of();
  }

  @Override
  public Done apply(
      Dataset input, Execution execution, boolean traced, Predicate<Resource> isShared) {
    Dataset.Builder builder = Dataset.builder();
    input.namespaces().forEach(builder::namespace);
    target().namespaces().forEach(builder::namespace);
    Ledger ledger = new Ledger(input.size(), Outcome.UNMAPPED);
    for (Entity entity : binder.bind(input)) {
      for (Statement statement : entity.description().statements()) {
        input.inGraphs(statement).forEach(builder::add);
        ledger.claim(input.indexOf(statement), Outcome.MAPPED, null);
      }
    }
    Dataset output = builder.build();
    ListMultimap<Integer, Integer> traces = ArrayListMultimap.create();
    for (int position = 0; traced && position < input.size(); position++) {
      traces.put(position, output.indexOf(input.statements().get(position)));
    }
    Map<IRI, Long> entities = Inventory.of(input, source()).entities();
    return new Done(
        output,
        ledger,
        traces,
        input.subjects().stream()
            .filter(
                id ->
                    source().classesOf(id, input).stream().anyMatch(type -> source().isCore(type)))
            .toList(),
        ImmutableReport.builder()
            .sourceModel(source())
            .targetModel(target())
            .statements(input.size())
            .entitiesBefore(entities)
            .entitiesAfter(entities)
            .outputStatements(output.size())
            .build());
  }
}
