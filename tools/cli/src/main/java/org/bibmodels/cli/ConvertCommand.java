package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.AtomicFiles;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Result;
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

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .ttl, .nt, .nq, .trig, .rdf or .jsonld file, with .gz to compress (default: standard output).")
  @Nullable Path output;

  @Option(
      names = "--syntax",
      paramLabel = "SYNTAX",
      converter = Choice.OfSyntax.class,
      description =
          "turtle, ntriples, nquads, trig, rdfxml or jsonld (default: by extension, or turtle).")
  @Nullable RdfSyntax syntax;

  @Option(names = "--report", paramLabel = "FILE.json", description = "Write the full report.")
  @Nullable Path report;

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
    Path file = output == null || output.toString().equals("-") ? null : output;
    RdfSyntax chosen = checkDestinations(file);
    // What can be refused before a long read is.
    usage(strategies::chosen);
    Mapping known = from == null ? null : mapping(model(from), target);
    Dataset data = inputs.read(console);
    Result result = (known != null ? known : mapping(detect(data), target)).apply(data);
    refuseIfUnfit(result.report());
    write(result, file, chosen);
    console.err().println(result.report().summary());
    if (!chosen.hasGraphs() && !result.dataset().graphNames().isEmpty()) {
      console
          .err()
          .println(
              "  warning: "
                  + chosen.label()
                  + " cannot name graphs, so they were merged; write .trig or .nq to keep them");
    }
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
          || (strict && problem.severity() != Problem.Severity.INFO)) {
        throw new BibmodelsException(
            problem.file().isPresent() ? problem : problem.in(inputs.name()));
      }
    }
  }

  private void write(Result result, @Nullable Path file, RdfSyntax chosen) {
    Runnable writeData =
        () -> {
          if (file == null) {
            Rdf.write(result.dataset(), console.out(), chosen);
          } else {
            Rdf.write(result.dataset(), file, chosen);
          }
        };
    if (report == null) {
      writeData.run();
    } else {
      // Nested, so that neither file appears if the other cannot be written.
      AtomicFiles.write(
          report,
          out -> {
            out.write(result.report().toJson().getBytes(UTF_8));
            writeData.run();
          });
    }
  }

  private RdfSyntax checkDestinations(@Nullable Path file) {
    for (Path destination : Stream.of(file, report).filter(Objects::nonNull).toList()) {
      if (inputs.include(destination)) {
        throw usageError(destination + " is one of the inputs; write to another file");
      }
    }
    if (report != null && !Ascii.toLowerCase(report.toString()).endsWith(".json")) {
      throw usageError("the report is JSON, so its name must end in .json: " + report);
    }
    if (report != null
        && file != null
        && report.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
      throw usageError("the output and the report cannot be the same file");
    }
    if (syntax != null || file == null) {
      return requireNonNullElse(syntax, RdfSyntax.TURTLE);
    }
    return RdfSyntax.forFileName(file.toString())
        .orElseThrow(
            () ->
                usageError(
                    "the extension of "
                        + file
                        + " names no syntax; use .ttl, .nt, .nq, .trig, .rdf or .jsonld, or give --syntax"));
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
