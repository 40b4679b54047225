package org.bibmodels.mapping;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.hash.HashCode;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.spi.BlankNodes;
import org.bibmodels.core.spi.Parallel;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** One application of a {@link RuleStep} to a dataset. */
final class Run {
  record Inclusion(Resource resource, IRI sourceClass, IRI targetClass) {}

  private static final int BATCH_SIZE = 128;
  private static final int WORTH_A_THREAD = 10_000;

  final Dataset source;
  final Ontology ontology;
  final Plan plan;
  final RuleIndex rules;

  private final RuleStep step;
  private final boolean hasUnconstrained;
  private final Set<Inclusion> included = ConcurrentHashMap.newKeySet();
  private final Collector collector;

  Run(RuleStep step, Dataset source, boolean traced, Predicate<Resource> isShared) {
    this.step = step;
    this.source = source;
    this.ontology = step.source().withLocalTermsOf(source);
    this.hasUnconstrained =
        source.propertyCounts().keySet().stream()
            .anyMatch(property -> !ontology.constrainedForms(property).isEmpty());
    this.rules = step.index().under(ontology);
    Plan.Builder planning = new Plan.Builder(isShared);
    step.planner().plan(source, ontology, planning);
    this.plan = planning.build();
    this.collector = new Collector(source.size(), mintIris(), scope(isShared), traced);
  }

  /** The parts of one conversion must agree on their nodes, so they are given no scope here. */
  private long scope(Predicate<Resource> isShared) {
    return isShared.equals(Step.WHOLE)
        ? HashCode.fromBytes(BlankNodes.scopeOf(source)).asLong()
            + step.options().hashCode()
            + step.target().id().hashCode()
        : 0;
  }

  Facts factsAbout(Resource subject, List<IRI> classes) {
    return new Facts(
        subject,
        null,
        source,
        ontology,
        (property, value) ->
            !hasUnconstrained || ontology.constrainedForms(property).isEmpty()
                ? property
                : Unconstrained.read(property, classes, plan.classesOf(value), ontology));
  }

  Step.Done execute(int threads) {
    mapEntities(threads);
    if (step.unmapped() == Unmapped.CARRY) {
      new Carrier(source, plan, collector).carry();
      source.namespaces().forEach(collector::namespace);
      step.source().namespaces().forEach(collector::namespace);
    }
    step.sourceRecord().ifPresent(this::recordSources);
    AtomicReference<Dataset> built = new AtomicReference<>();
    AtomicReference<ImmutableReport.Builder> accounted = new AtomicReference<>();
    Parallel.forEach(
        List.<Runnable>of(
            () -> built.set(collector.build(step.target().namespaces())),
            () -> accounted.set(account())),
        source.size() < WORTH_A_THREAD ? 1 : threads,
        Runnable::run);
    Dataset output = requireNonNull(built.get());
    Report report =
        requireNonNull(accounted.get())
            .outputStatements(output.size())
            .addAllProblems(problems(output))
            .build();
    List<Resource> entities =
        plan.entities().stream()
            .filter(
                id ->
                    plan.classesOf(id).stream()
                        .anyMatch(type -> SourceRecords.isCore(type, ontology)))
            .toList();
    return new Step.Done(output, collector.ledger, collector.traces(output), entities, report);
  }

  /** The part of the report that does not need the output. */
  private ImmutableReport.Builder account() {
    Stream<Counterpart> before =
        plan.entities().stream()
            .flatMap(id -> plan.classesOf(id).stream().map(type -> Counterpart.of(id, type)));
    Stream<Counterpart> after =
        plan.entities().stream().flatMap(id -> plan.counterparts(id).stream());
    return StatementTally.of(source, collector.ledger)
        .startReport(ontology, step.target())
        .options(step.options())
        .entitiesBefore(count(ontology, before))
        .entitiesAfter(count(step.target(), after))
        .figures(plan.figures)
        .problems(source.problems());
  }

  private void mapEntities(int threads) {
    // Small inputs are shared out too, so that tests meet what large ones would.
    List<List<Resource>> batches =
        Lists.partition(
            List.copyOf(plan.entities()),
            Ints.constrainToRange(plan.entities().size() / threads, 1, BATCH_SIZE));
    Parallel.forEach(batches, threads, this::mapBatch);
  }

  private void mapBatch(List<Resource> entities) {
    if (Thread.currentThread().isInterrupted()) {
      throw new BibmodelsException(Problem.error("interrupted", "the conversion was interrupted"));
    }
    Batch batch = new Batch(included);
    for (Resource entity : entities) {
      new EntityPass(this, batch, entity, plan.classesOf(entity), plan.counterparts(entity)).map();
    }
    for (Inclusion next = batch.toInclude.poll(); next != null; next = batch.toInclude.poll()) {
      List<Counterpart> itself = List.of(Counterpart.of(next.resource(), next.targetClass()));
      new EntityPass(this, batch, next.resource(), List.of(next.sourceClass()), itself).map();
    }
    collector.take(batch);
  }

  private Map<Value, IRI> mintIris() {
    if (step.iris().equals(IriStrategy.keep())) {
      return Map.of();
    }
    Map<Value, IRI> minted = new HashMap<>();
    for (Resource entity : plan.entities()) {
      for (Counterpart counterpart : plan.counterparts(entity)) {
        if (counterpart.id() instanceof IRI planned
            && !Collections.disjoint(
                step.target().coreClasses(), step.target().lineage(counterpart.type()))) {
          IRI chosen =
              step.iris().iriFor(planned, step.target().term(counterpart.type()).orElseThrow());
          if (!chosen.equals(planned)) {
            minted.putIfAbsent(planned, chosen);
          }
        }
      }
    }
    return minted;
  }

  /**
   * Links each renamed counterpart to the entity of the same IRI, or else to those it came from.
   */
  private void recordSources(PropertyPath path) {
    Batch batch = new Batch(included);
    for (Resource entity : plan.entities()) {
      for (Counterpart counterpart : plan.counterparts(entity)) {
        Resource renamed = collector.renamed(counterpart.id());
        if (entity.isIRI()
            && renamed.isIRI()
            && !renamed.equals(counterpart.id())
            && (counterpart.id().equals(entity) || !plan.isEntity(counterpart.id()))) {
          path.write(new Output(this, batch, RDF.NIL, List.of(), List.of()), renamed, entity);
        }
      }
    }
    collector.takeVerbatim(batch);
  }

  private static Map<IRI, Long> count(Ontology model, Stream<Counterpart> typed) {
    Map<IRI, Long> counts = new LinkedHashMap<>();
    model.coreClasses().forEach(type -> counts.put(type, 0L));
    typed
        .filter(each -> counts.containsKey(each.type()))
        .distinct()
        .forEach(each -> counts.computeIfPresent(each.type(), (type, count) -> count + 1));
    return counts;
  }

  private Set<Problem> problems(Dataset output) {
    Set<Problem> problems = new TreeSet<>(Report.PROBLEM_ORDER);
    for (IRI term : ontology.localTerms()) {
      String message =
          "terms in <%s> were read as the %s terms that they copy or refine"
              .formatted(term.getNamespace(), ontology.name());
      problems.add(Problem.info("local-terms", message));
    }
    if (!source.graphNames().isEmpty()) {
      problems.add(Problem.info("graphs-merged", "the named graphs were converted as one graph"));
    }
    if (plan.entities().isEmpty() && !source.isEmpty()) {
      problems.add(
          Problem.warning(
              "no-entities",
              "the input describes no " + ontology.name() + " entity that can be converted"));
    }
    Stream.of(plan.problems, collector.problems, step.review().apply(output))
        .forEach(problems::addAll);
    return problems;
  }
}
