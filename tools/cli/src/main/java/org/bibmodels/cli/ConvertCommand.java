package org.bibmodels.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Iterator;
import java.util.function.Supplier;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.schemaorg.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Converts data from one model to another. */
@Command(
    name = "convert",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Converts data from one model to another, and accounts for every statement.")
final class ConvertCommand implements Runnable {
  private final Console console;

  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "MODEL",
      completionCandidates = Models.class,
      description = "${COMPLETION-CANDIDATES}.")
  @Nullable String to;

  @Option(
      names = "--from",
      paramLabel = "MODEL",
      description = "The model of the input (default: detected).")
  @Nullable String from;

  @Mixin final Outputs outputs = new Outputs();

  @Option(
      names = "--strict",
      description = "Write nothing, and exit with 1, if there are warnings.")
  boolean strict;

  @Mixin final Strategies strategies = new Strategies();
  @Mixin final Inputs inputs = new Inputs();

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Ontology target = model(requireNonNull(to));
    usage(() -> outputs.check(target, strategies.layout == Layout.FLAT, inputs));
    // What can be refused before a long read is.
    usage(strategies::chosen);
    Mapping known = from == null ? null : mapping(model(from), target);
    Dataset data = inputs.read(console);
    Result result = (known != null ? known : mapping(detect(data), target)).apply(data);
    refuseIfUnfit(result.report());
    outputs.write(result, console);
    if (result.report().figures().getOrDefault("works-that-keys-would-join", 0L) > 0) {
      console.err().println("  (--grouping keys joins Works that have the same creator and title)");
    }
  }

  private Ontology model(String id) {
    return usage(() -> Registry.installed().model(Ascii.toLowerCase(id)));
  }

  private Mapping mapping(Ontology source, Ontology target) {
    return usage(() -> strategies.between(source, target));
  }

  private Ontology detect(Dataset data) {
    try {
      return Registry.installed().detect(data);
    } catch (BibmodelsException e) {
      Problem problem = e.problem();
      throw new BibmodelsException(
          Problem.error(
                  problem.code(),
                  problem.message() + (problem.code().equals("mixed-models") ? " with --from" : ""))
              .in(inputs.name()),
          e);
    }
  }

  private void refuseIfUnfit(Report outcome) {
    for (Problem problem : outcome.problems()) {
      if (problem.code().equals("no-entities")
          || problem.code().equals("nothing-online")
          || (strict && problem.severity() != Problem.Severity.INFO)) {
        throw new BibmodelsException(
            problem.file().isPresent() ? problem : problem.in(inputs.name()));
      }
    }
  }

  @CanIgnoreReturnValue
  private <T> T usage(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw usageError(String.valueOf(e.getMessage()));
    }
  }

  private ParameterException usageError(String message) {
    return new ParameterException(requireNonNull(spec).commandLine(), message);
  }

  static final class Models implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Registry.installed().ids().iterator();
    }
  }
}
