package org.bibmodels.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Mapping;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code convert} that choose a mapping, for the Spark job. Not API. */
@Command(name = "mapping")
public final class MappingOptions {
  @Option(names = "--from", required = true, paramLabel = "MODEL", converter = Models.class)
  @Nullable Ontology from;

  @Option(names = "--to", required = true, paramLabel = "MODEL", converter = Models.class)
  @Nullable Ontology to;

  @Mixin final Strategies strategies = new Strategies();

  private MappingOptions() {}

  /**
   * The mapping that {@code --from}, {@code --to} and the strategy options name.
   *
   * @throws IllegalArgumentException if they name none
   */
  public static Mapping parse(List<String> arguments) {
    MappingOptions options = new MappingOptions();
    try {
      new CommandLine(options).setExpandAtFiles(false).parseArgs(arguments.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return options.strategies.between(requireNonNull(options.from), requireNonNull(options.to));
  }
}
