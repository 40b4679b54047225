package org.bibmodels.cli;

import static org.eclipse.rdf4j.model.util.Values.iri;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.compare.Comparison;
import org.bibmodels.mapping.compare.EntityKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a result against a gold dataset. */
@Command(
    name = "compare",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Measures a result against a gold dataset in the same model.")
final class CompareCommand implements Runnable {
  private final Console console;

  @Parameters(
      paramLabel = "RESULT GOLD",
      arity = "2",
      hideParamSyntax = true,
      description = "Each a file, a folder, an archive or -.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "PATH",
      split = " ",
      description =
          "Match entities by the values of a chain of properties, such as 'bf:identifiedBy rdf:value' (default: by IRI).")
  List<String> key = new ArrayList<>();

  @Option(names = "--all", description = "List every difference, instead of five of each kind.")
  boolean listsAll;

  @Mixin final ReadOptions options = new ReadOptions();

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Dataset result = options.read(paths.subList(0, 1), console);
    Dataset gold = options.read(paths.subList(1, 2), console);
    console.warn(result.problems());
    console.warn(gold.problems());
    EntityKey matching =
        key.isEmpty()
            ? EntityKey.iri()
            : Usage.check(
                () ->
                    EntityKey.values(
                        key.stream()
                            .map(
                                name ->
                                    name.contains("://")
                                        ? iri(name)
                                        : Registry.installed().detect(gold).expand(name))
                            .toList()));
    console.print(Comparison.of(result, gold, matching).summary(listsAll ? Integer.MAX_VALUE : 5));
  }
}
