package org.bibmodels.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.RdfReader;
import org.bibmodels.mapping.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The inputs of a command. */
final class Inputs {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "RDF or MARC files, compressed or not, zip and tar archives, folders, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Mixin final ReadOptions options = new ReadOptions();

  Dataset read(Console console) {
    return options.read(paths, console);
  }

  /** The model of what was read. */
  Ontology detect(Dataset data) {
    try {
      return Registry.installed().detect(data);
    } catch (BibmodelsException e) {
      Problem problem = e.problem();
      throw new BibmodelsException(
          Problem.error(
                  problem.code(),
                  problem.message() + (problem.code().equals("mixed-models") ? " with --from" : ""))
              .in(name()),
          e);
    }
  }

  /**
   * Refuses an output that would replace a file that the run reads, under whatever name.
   *
   * @param alsoRead the files of other options
   */
  void keepFrom(@Nullable Path output, List<Path> alsoRead) {
    if (output == null || !Files.isRegularFile(output)) {
      return;
    }
    List<Path> read = new ArrayList<>(alsoRead);
    read.addAll(options.contexts.values());
    options.ontologies.forEach(each -> read.addAll(RdfReader.filesOf(each)));
    for (Path input : paths) {
      read.addAll(
          input.equals(ReadOptions.STANDARD_INPUT)
              ? List.of(Path.of("/dev/stdin"))
              : RdfReader.filesOf(input));
    }
    Usage.require(
        read.stream().noneMatch(file -> isSameFile(file, output)),
        output + " is one of the inputs; write to another file");
  }

  private static boolean isSameFile(Path input, Path output) {
    try {
      return Files.isSameFile(input, output);
    } catch (IOException e) {
      // Reading will name the cause.
      return false;
    }
  }

  /** A folder is named once, as are several files, because the problem is with them as a whole. */
  String name() {
    return paths.get(0) + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "");
  }
}
