package org.bibmodels.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.RuleFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints a mapping's table. */
@Command(
    name = "rules",
    sortOptions = false,
    description = "Prints the rows in force between two neighbouring models, as a rule file.")
final class RulesCommand implements Runnable {
  private final Console console;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "MODEL",
      converter = Models.class,
      completionCandidates = Models.class,
      description = "${COMPLETION-CANDIDATES}.")
  @Nullable Ontology from;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "MODEL",
      converter = Models.class,
      description = "A model that one step leads to.")
  @Nullable Ontology to;

  @Option(names = "--rules", paramLabel = "FILE", description = "Apply a rule file first.")
  List<Path> ruleFiles = new ArrayList<>();

  RulesCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    List<RuleFile> changes = ruleFiles.stream().map(RuleFile::read).toList();
    console.print(
        Usage.check(
            () ->
                RuleFile.inForce(
                    Registry.installed(), requireNonNull(from), requireNonNull(to), changes)));
  }
}
