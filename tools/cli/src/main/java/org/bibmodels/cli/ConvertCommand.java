package org.bibmodels.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Inventory;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.RecordConversion;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.schemaorg.Layout;
import org.bibmodels.marc.Marc;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Converts data from one model to another. */
@Command(
    name = "convert",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Converts data from one model to another, and accounts for every statement.")
final class ConvertCommand implements Runnable {
  private static final int STATEMENTS_TO_DETECT = 5_000;

  private final Console console;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "MODEL",
      completionCandidates = Models.class,
      converter = Models.class,
      description = "${COMPLETION-CANDIDATES}. The vocabularies of single libraries are only read.")
  @Nullable Ontology to;

  @Option(
      names = "--from",
      paramLabel = "MODEL",
      converter = Models.class,
      description = "The model of the input (default: detected).")
  @Nullable Ontology from;

  @Option(
      names = "--each-record",
      description =
          "Convert each record by itself, in memory that does not grow: those of MARC, of an OAI-PMH or SRU response and of JSON Lines, and the files of a folder or an archive.")
  boolean eachRecord;

  @Mixin final Outputs outputs = new Outputs();

  @Mixin final Strategies strategies = new Strategies();
  @Mixin final Inputs inputs = new Inputs();

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Ontology target = requireNonNull(to);
    inputs.keepFrom(outputs.file(), strategies.files());
    inputs.keepFrom(outputs.report, strategies.files());
    Usage.check(() -> outputs.check(target, strategies.layout == Layout.FLAT));
    // What can be refused before a long read is.
    Usage.check(strategies::chosen)
        .forEach(
            (option, strategy) ->
                Usage.require(
                    !eachRecord || !strategy.needsAllRecords(),
                    "with this "
                        + option
                        + ", all records are compared, which --each-record cannot do; leave out one of the two"));
    Mapping known = from == null ? null : mapping(from, target);
    Function<Dataset, Mapping> fitting =
        data -> known != null ? unlessUnfit(known, data) : mapping(inputs.detect(data), target);
    if (eachRecord) {
      convertEach(fitting);
    } else {
      convertWhole(fitting);
    }
  }

  /** Anything can be rewritten as RDF, but only MARC as MARC. */
  private Mapping unlessUnfit(Mapping named, Dataset data) {
    if (named.source().id().equals("marc")
        && named.target().id().equals("marc")
        && Inventory.of(data, Marc.ontology()).statements() == 0) {
      throw new BibmodelsException(
          Problem.error("no-entities", "the input holds no MARC record; leave out --from")
              .in(inputs.name()));
    }
    return named;
  }

  private void convertWhole(Function<Dataset, Mapping> fitting) {
    Dataset data = inputs.read(console);
    Result result = fitting.apply(data).apply(data);
    refuseIfUnfit(result.report());
    outputs.write(new Converted.Whole(result), console);
    MatchCommand.unusedDecisions(result.report())
        .ifPresent(problem -> console.warn(List.of(problem)));
    if (result.report().figures().getOrDefault("works-that-keys-would-join", 0L) > 0) {
      console.err().println("  (--grouping keys joins Works that have the same creator and title)");
    }
  }

  private void convertEach(Function<Dataset, Mapping> fitting) {
    try (Stream<Dataset> records = inputs.options.records(inputs.paths, console)) {
      Iterator<Dataset> rest = records.iterator();
      Deque<Dataset> first = new ArrayDeque<>();
      Dataset.Builder sample = Dataset.builder();
      for (int size = 0;
          size < STATEMENTS_TO_DETECT && rest.hasNext();
          size += first.getLast().size()) {
        first.add(rest.next());
        sample.addAll(first.getLast());
      }
      Mapping mapping = fitting.apply(ReadOptions.refuseIfEmpty(sample.build()));
      try (RecordConversion conversion =
          mapping.applyToEach(
              Streams.stream(
                  Iterators.concat(Iterables.consumingIterable(first).iterator(), rest)))) {
        outputs.write(new Converted.EachRecord(conversion, this::refuseIfUnfit), console);
      }
    }
  }

  private Mapping mapping(Ontology source, Ontology target) {
    return Usage.check(() -> strategies.between(source, target));
  }

  private void refuseIfUnfit(Report outcome) {
    for (Problem problem :
        Iterables.concat(
            outcome.problems(), MatchCommand.unusedDecisions(outcome).stream().toList())) {
      if (problem.code().equals("no-entities")
          || problem.code().equals("nothing-online")
          || (inputs.options.strict && problem.severity() != Problem.Severity.INFO)) {
        throw new BibmodelsException(
            problem.file().isPresent() ? problem : problem.in(inputs.name()));
      }
    }
  }
}
