package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.Resource;

/**
 * Converts datasets from one model to another. Immutable and thread-safe. The output and the report
 * do not depend on the order of the input or on the number of threads.
 *
 * <pre>{@code
 * Result result = RdaToBibframe.defaults().apply(catalogue);
 * Rdf.write(result.dataset(), Path.of("bibframe.ttl"));
 * System.out.println(result.report().summary());
 * }</pre>
 */
public final class Mapping {
  private final List<Step> steps;
  private final Execution execution;

  private Mapping(List<Step> steps, Execution execution) {
    this.steps = steps;
    this.execution = execution;
  }

  static Mapping of(Step step) {
    return new Mapping(List.of(step), Execution.DEFAULT);
  }

  /** Starts a mapping between any two models, with no rules. */
  public static MappingBuilder<?> builder(Ontology source, Ontology target, Planner planner) {
    return new PlainBuilder(source, target, planner);
  }

  /** The mapping from a model to itself, which takes the data through the binder unchanged. */
  public static Mapping identity(Binder binder) {
    return of(new RewriteStep(binder));
  }

  public Ontology source() {
    return steps.get(0).source();
  }

  public Ontology target() {
    return steps.get(steps.size() - 1).target();
  }

  /** The rules, in the order in which they are tried. */
  public List<Rule> rules() {
    return steps.stream().flatMap(step -> step.rules().stream()).toList();
  }

  /**
   * This mapping, then another on its output. The one report follows each source statement to the
   * end: it is mapped only if both steps kept it.
   *
   * @throws IllegalArgumentException if {@code next} does not read the model that this one writes
   */
  public Mapping andThen(Mapping next) {
    checkArgument(
        target().id().equals(next.source().id()),
        "This mapping writes %s, but the next one reads %s",
        target(),
        next.source());
    return new Mapping(
        ImmutableList.<Step>builder().addAll(steps).addAll(next.steps).build(), execution);
  }

  /**
   * This mapping on so many threads, the caller's among them. By default there is one for each
   * processor, and an input of under 10,000 statements runs on the caller's alone.
   */
  public Mapping withThreads(int count) {
    checkArgument(count > 0, "The number of threads must be positive, not %s", count);
    return new Mapping(
        steps, new Execution(OptionalInt.of(count), execution.executor(), execution.progress()));
  }

  /**
   * This mapping with an executor's threads in place of its own. The caller's thread works too, and
   * never waits for a task that has not started, so it may belong to the same pool.
   */
  public Mapping withExecutor(Executor executor) {
    return new Mapping(
        steps, new Execution(execution.threads(), Optional.of(executor), execution.progress()));
  }

  /**
   * This mapping with a listener that is told the share of a conversion that is done, rising from 0
   * to 1. The calls of one conversion do not overlap, but may come from any of its threads.
   */
  public Mapping withProgress(DoubleConsumer listener) {
    return new Mapping(
        steps, new Execution(execution.threads(), execution.executor(), requireNonNull(listener)));
  }

  List<Step> steps() {
    return steps;
  }

  /**
   * Converts a dataset.
   *
   * @throws org.bibmodels.core.BibmodelsException as {@code interrupted} if the calling thread is
   *     interrupted, which it stays
   */
  public Result apply(Dataset input) {
    execution.progress().accept(0);
    Result result = resultOf(input, runSteps(input, Step.WHOLE), Step.WHOLE);
    execution.progress().accept(1);
    return result;
  }

  /**
   * Converts each dataset of a stream by itself, on all processors, in memory that does not grow.
   * Records that belong together, such as the editions of a Work, are not joined.
   *
   * @throws IllegalArgumentException if a strategy {@linkplain Strategy#needsAllRecords needs all
   *     the records}
   */
  public RecordConversion applyToEach(Stream<Dataset> records) {
    for (Step step : steps) {
      if (step instanceof RuleStep rules) {
        checkArgument(
            rules.needingAllRecords().isEmpty(),
            "the chosen %s must see all records at once, so they cannot be converted one by one",
            String.join(" and ", rules.needingAllRecords()));
      }
    }
    return new RecordConversion(withThreads(1).withProgress(share -> {}), execution, records);
  }

  List<Step.Done> runSteps(Dataset input, Predicate<Resource> isShared) {
    List<Step.Done> done = new ArrayList<>();
    Dataset current = input;
    for (Step step : steps) {
      Execution.checkRunning(Thread.currentThread());
      done.add(
          step.apply(
              current,
              execution.ofStep(done.size(), steps.size(), current),
              done.size() < steps.size() - 1,
              isShared));
      current = done.get(done.size() - 1).output();
    }
    return done;
  }

  /** The outcomes of the first step's input after all the steps. */
  static Ledger ledgerOf(List<Step.Done> done) {
    Ledger ledger = done.get(done.size() - 1).ledger();
    for (int i = done.size() - 2; i >= 0; i--) {
      ledger = done.get(i).ledger().followedBy(ledger, done.get(i).traces());
    }
    return ledger;
  }

  static Result resultOf(Dataset input, List<Step.Done> done, Predicate<Resource> isShared) {
    Dataset current = done.get(done.size() - 1).output();
    Ledger ledger = ledgerOf(done);
    List<Report> reports = new ArrayList<>();
    for (int i = 0; i < done.size(); i++) {
      reports.add(StatementTally.complete(done.get(i), i == 0 ? input : done.get(i - 1).output()));
    }
    Report statements =
        reports.size() == 1
            ? reports.get(0)
            : StatementTally.of(input, ledger).chainReport(reports);
    return new Result(
        input,
        current,
        ledger,
        WholeReport.of(
            statements, new FieldTally().add(input, done, ledger, isShared).toAccount()));
  }

  @Override
  public String toString() {
    return steps.stream()
        .map(step -> step.target().name())
        .collect(joining(" to ", source().name() + " to ", ""));
  }

  private static final class PlainBuilder extends MappingBuilder<PlainBuilder> {
    private final Planner planner;

    PlainBuilder(Ontology source, Ontology target, Planner planner) {
      super(source, target);
      this.planner = planner;
    }

    @Override
    protected PlainBuilder self() {
      return this;
    }

    @Override
    protected Planner planner() {
      return planner;
    }

    @Override
    protected List<Rule> builtInRules() {
      return List.of();
    }
  }
}
