package org.bibmodels.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.rdabibframe.Agents;
import org.bibmodels.mapping.rdabibframe.Grouping;
import org.bibmodels.mapping.rdabibframe.Matches;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the sheet on which a person reviews matches. */
@Command(
    name = "match",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Lists the Works and agents that would be joined, and the near misses, for a person to decide on.")
final class MatchCommand implements Runnable {
  private final Console console;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.tsv",
      description = "The sheet (default: standard output).")
  @Nullable Path output;

  @Option(
      names = "--from",
      paramLabel = "MODEL",
      converter = Models.class,
      description = "The model of the input (default: detected).")
  @Nullable Ontology from;

  @Option(
      names = "--agents",
      paramLabel = "work|catalogue",
      converter = Choice.OfAgents.class,
      description = "Join agents within each Work, or in the whole catalogue (default).")
  Agents agents = Agents.CATALOGUE;

  @Option(
      names = "--matches",
      paramLabel = "FILE.tsv",
      description = "An earlier sheet, whose decisions are followed and kept.")
  @Nullable Path earlier;

  @Mixin final Inputs inputs = new Inputs();

  MatchCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Path sheet = output == null || output.toString().equals("-") ? null : output;
    inputs.keepFrom(sheet, Stream.ofNullable(earlier).toList());
    Usage.require(
        sheet == null || !holdsDecisions(sheet),
        sheet + " holds decisions; give it as --matches, and write to another file");
    List<Strategy> strategies = new ArrayList<>(List.of(Grouping.keys(), agents));
    Stream.ofNullable(earlier).map(Matches::read).forEach(strategies::add);
    Dataset data = inputs.read(console);
    Ontology model = from != null ? from : inputs.detect(data);
    Matches found =
        Usage.check(() -> Matches.find(data, model, strategies.toArray(Strategy[]::new)));
    if (sheet == null) {
      console.write(found::write);
    } else {
      found.write(sheet);
    }
    console.warn(data.problems());
    console.err().println(Texts.capitalized(found.toString()));
  }

  /** A sheet that cannot be read may hold some too. */
  private static boolean holdsDecisions(Path sheet) {
    try {
      return Files.isRegularFile(sheet)
          && sheet.toFile().length() > 0
          && Matches.read(sheet).decisionCount() > 0;
    } catch (BibmodelsException e) {
      return e.problem().line().isPresent();
    }
  }

  static Optional<Problem> unusedDecisions(Report report) {
    long given =
        Stream.concat(Stream.of(report), report.steps().stream())
            .mapToLong(each -> Long.parseLong(each.options().getOrDefault("decisions", "0")))
            .max()
            .orElse(0);
    long unused = given - report.figures().getOrDefault("decisions-applied", 0L);
    return Optional.of(
            Problem.warning(
                "unused-decisions",
                unused
                    + " of the "
                    + given
                    + " decisions name no two Works or two agents of this input; give the ids and the --input-base that match has"))
        .filter(problem -> unused > 0);
  }
}
