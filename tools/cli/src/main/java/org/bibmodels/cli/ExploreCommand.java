package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.AtomicFiles;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.browse.ExplorerPage;
import org.bibmodels.mapping.rdabibframe.Grouping;
import org.bibmodels.mapping.rdabibframe.Matches;
import org.bibmodels.mapping.wemi.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a page on which to browse data. */
@Command(
    name = "explore",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Writes one HTML page on which to search data and follow its families.")
final class ExploreCommand implements Runnable {
  private final Console console;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.html",
      description = "The page (default: standard output).")
  @Nullable Path output;

  @Option(
      names = "--from",
      paramLabel = "MODEL",
      converter = Models.class,
      description = "The model of the input (default: detected).")
  @Nullable Ontology from;

  @Option(
      names = "--grouping",
      paramLabel = "links|keys",
      converter = Choice.OfGrouping.class,
      description =
          "Find Works in BIBFRAME by links alone (default), or also by identifiers, creators and titles.")
  Strategies.GroupingName grouping = Strategies.GroupingName.LINKS;

  @Option(
      names = "--matches",
      paramLabel = "FILE.tsv",
      description = "Follow the decisions on a sheet that the command match wrote.")
  @Nullable Path matches;

  @Option(names = "--title", paramLabel = "TEXT", description = "The heading of the page.")
  String title = "Catalogue";

  @Option(
      names = "--max-editions",
      paramLabel = "N",
      converter = ReadOptions.ToPositive.class,
      description = "The most editions to put on a page (default: ${DEFAULT-VALUE}).")
  int mostEditions = ExplorerPage.DEFAULT_MOST_EDITIONS;

  @Mixin final Inputs inputs = new Inputs();

  ExploreCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    inputs.keepFrom(output, Stream.ofNullable(matches).toList());
    Strategy[] strategies =
        Stream.concat(
                Stream.of(Grouping.keys()).filter(keys -> grouping == Strategies.GroupingName.KEYS),
                Stream.ofNullable(matches).map(Matches::read))
            .toArray(Strategy[]::new);
    Dataset data = inputs.read(console);
    Ontology model = from != null ? from : inputs.detect(data);
    Catalogue catalogue = Usage.check(() -> Catalogue.of(data, model, strategies));
    if (catalogue.works().isEmpty() && catalogue.manifestations().isEmpty()) {
      throw new BibmodelsException(
          Problem.error("no-entities", "the input describes no Work and no edition in " + model)
              .in(inputs.name()));
    }
    byte[] page = ExplorerPage.of(catalogue, title, mostEditions).getBytes(UTF_8);
    if (output == null || output.toString().equals("-")) {
      console.write(out -> out.write(page));
    } else {
      AtomicFiles.write(output, out -> out.write(page));
    }
    console.warn(data.problems());
    console.err().println(ExplorerPage.summary(catalogue));
    MatchCommand.unusedDecisions(catalogue.report())
        .ifPresent(problem -> console.warn(List.of(problem)));
    if (catalogue.report().figures().getOrDefault("works-that-keys-would-join", 0L) > 0) {
      console.err().println("  (--grouping keys joins Works that have the same creator and title)");
    }
  }
}
