package org.bibmodels.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.List;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.schemaorg.Layout;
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
  private final Console console;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "MODEL",
      completionCandidates = Models.class,
      converter = Models.class,
      description = "${COMPLETION-CANDIDATES}.")
  @Nullable Ontology to;

  @Option(
      names = "--from",
      paramLabel = "MODEL",
      converter = Models.class,
      description = "The model of the input (default: detected).")
  @Nullable Ontology from;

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
    Usage.check(strategies::chosen);
    Mapping known = from == null ? null : mapping(from, target);
    Dataset data = inputs.read(console);
    Result result = (known != null ? known : mapping(inputs.detect(data), target)).apply(data);
    refuseIfUnfit(result.report());
    outputs.write(result, console);
    MatchCommand.unusedDecisions(result.report())
        .ifPresent(problem -> console.warn(List.of(problem)));
    if (result.report().figures().getOrDefault("works-that-keys-would-join", 0L) > 0) {
      console.err().println("  (--grouping keys joins Works that have the same creator and title)");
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
