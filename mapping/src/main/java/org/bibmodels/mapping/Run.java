package org.bibmodels.mapping;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.hash.HashCode;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.bibmodels.core.spi.BlankNodes;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** One application of a {@link RuleStep} to a dataset. */
final class Run {
  record Inclusion(Resource resource, IRI sourceClass, IRI targetClass) {}

  private static final int BATCH_SIZE = 128;
  // The rest of a step is planning before its rules, and building the output after them.
  private static final double SHARE_OF_PLAN = 0.1;
  private static final double SHARE_OF_RULES = 0.7;

  final Dataset source;
  final Ontology ontology;
  final Plan plan;
  final RuleIndex rules;

  private final RuleStep step;
  private final boolean hasUnconstrained;
  private final Set<Inclusion> included = ConcurrentHashMap.newKeySet();
  private final Collector collector;
  private final Execution execution;
  private final Multiset<String> figures = ConcurrentHashMultiset.create();
  private int entitiesMapped;

  Run(
      RuleStep step,
      Dataset source,
      boolean traced,
      Predicate<Resource> isShared,
      Execution execution) {
    this.execution = execution;
    this.step = step;
    this.source = source;
    this.ontology = step.source().withLocalTermsOf(source);
    this.hasUnconstrained =
        source.propertyCounts().keySet().stream()
            .anyMatch(property -> !ontology.constrainedForms(property).isEmpty());
    this.rules = step.index().under(ontology);
    Plan.Builder planning = new Plan.Builder(isShared, execution);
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

  Step.Done execute() {
    mapEntities();
    Execution.checkRunning(Thread.currentThread());
    if (step.unmapped() == Unmapped.CARRY) {
      new Carrier(source, plan, collector).carry();
      source.namespaces().forEach(collector::namespace);
      step.source().namespaces().forEach(collector::namespace);
    }
    step.sourceRecord().ifPresent(this::recordSources);
    Dataset output = collector.build(step.namespaces());
    Stream<Counterpart> before =
        plan.entities().stream()
            .flatMap(id -> plan.classesOf(id).stream().map(type -> Counterpart.of(id, type)));
    Report report =
        ImmutableReport.builder()
            .sourceModel(ontology)
            .targetModel(step.target())
            .statements(source.size())
            .options(step.options())
            .entitiesBefore(count(ontology, before))
            .figures(figures())
            .entitiesAfter(entitiesIn(output))
            .outputStatements(output.size())
            .problems(problems(output))
            .build();
    List<Resource> entities =
        plan.entities().stream()
            .filter(id -> plan.classesOf(id).stream().anyMatch(type -> ontology.isCore(type)))
            .toList();
    return new Step.Done(output, collector.ledger, collector.traces(output), entities, report);
  }

  private Map<IRI, Long> entitiesIn(Dataset output) {
    Map<IRI, Long> counts =
        count(
            step.target(), plan.entities().stream().flatMap(id -> plan.counterparts(id).stream()));
    if (!plan.countedInOutput.isEmpty()) {
      plan.countedInOutput.forEach(type -> counts.put(type, 0L));
      List<Statement> written = output.unordered();
      for (int i = 0; i < written.size(); i++) {
        Statement each = written.get(i);
        if (each.getObject().isIRI()
            && plan.countedInOutput.contains(each.getObject())
            && each.getPredicate().equals(RDF.TYPE)) {
          counts.merge((IRI) each.getObject(), 1L, Long::sum);
        }
      }
    }
    return counts;
  }

  private void mapEntities() {
    int size =
        Ints.constrainToRange(plan.entities().size() / execution.threadCount(), 1, BATCH_SIZE);
    execution.forEach(Lists.partition(List.copyOf(plan.entities()), size), this::mapBatch);
  }

  private synchronized void tellProgress(int entities) {
    entitiesMapped += entities;
    execution
        .progress()
        .accept(SHARE_OF_PLAN + SHARE_OF_RULES * entitiesMapped / plan.entities().size());
  }

  void count(String figure) {
    figures.add(figure);
  }

  private Map<String, Long> figures() {
    Map<String, Long> all = new TreeMap<>(plan.figures);
    figures.forEachEntry((figure, count) -> all.merge(figure, (long) count, Long::sum));
    return all;
  }

  private void mapBatch(List<Resource> entities) {
    Batch batch = new Batch(included);
    for (Resource entity : entities) {
      new EntityPass(this, batch, entity, plan.classesOf(entity), plan.counterparts(entity)).map();
    }
    for (Inclusion next = batch.toInclude.poll(); next != null; next = batch.toInclude.poll()) {
      List<Counterpart> itself = List.of(Counterpart.of(next.resource(), next.targetClass()));
      new EntityPass(this, batch, next.resource(), List.of(next.sourceClass()), itself).map();
    }
    collector.take(batch);
    tellProgress(entities.size());
  }

  private Map<Value, IRI> mintIris() {
    if (step.iris().equals(IriStrategy.keep())) {
      return Map.of();
    }
    Map<Value, IRI> minted = new HashMap<>();
    Set<IRI> seen = new HashSet<>();
    for (Resource entity : plan.entities()) {
      for (Counterpart counterpart : plan.counterparts(entity)) {
        if (counterpart.id() instanceof IRI planned && step.target().isCore(counterpart.type())) {
          Term type = step.target().term(counterpart.type()).orElseThrow();
          IRI chosen = step.iris().iriFor(planned, type);
          if (step.iris() instanceof ComposedIris composed && seen.add(planned)) {
            count("iris: " + composed.branchFor(planned, type));
          }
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
