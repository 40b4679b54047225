package org.bibmodels.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.validation.Validation;
import org.bibmodels.validation.Validator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks data, and fails if it is invalid. */
@Command(
    name = "validate",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Checks data against its model, and advises on what will convert badly.")
final class ValidateCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--from",
      paramLabel = "MODEL",
      converter = Models.class,
      description = "The model of the input (default: detected).")
  @Nullable Ontology from;

  @Option(
      names = "--monograph",
      description = "Check the BIBFRAME Interoperability Group's profile for monographs.")
  boolean checksMonographs;

  @Option(names = "--shapes", paramLabel = "FILE", description = "Check your own SHACL shapes too.")
  List<Path> shapes = new ArrayList<>();

  @Option(
      names = "--all",
      description = "List every problem, one on each line, instead of a few of each kind.")
  boolean listsAll;

  @Mixin final Inputs inputs = new Inputs();

  ValidateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Validator.Builder validator =
        checksMonographs ? Validator.builder().monographProfile() : Validator.builder();
    shapes.forEach(file -> validator.addShapes(Rdf.reader().strict().add(file).toDataset()));
    Dataset data = inputs.read(console);
    Validation validation =
        Usage.check(
            () -> validator.build().validate(data, from != null ? from : inputs.detect(data)));
    console.print(
        listsAll
            ? validation.problems().stream()
                    .map(each -> Choice.nameOf(each.severity()) + ": " + each + "\n")
                    .collect(joining())
                + validation
            : validation.summary());
    return validation.isValid()
            && !(inputs.options.strict && validation.count(Problem.Severity.WARNING) > 0)
        ? 0
        : 1;
  }
}
