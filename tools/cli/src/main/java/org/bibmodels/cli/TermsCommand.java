package org.bibmodels.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.terms.TermMatch;
import org.bibmodels.mapping.terms.TermSearch;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Looks up classes and properties. */
@Command(
    name = "terms",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Finds classes and properties, with their Java names and what they map to.")
final class TermsCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "QUERY", description = "Words of a label, a name, or an IRI.")
  List<String> query = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      converter = Models.class,
      completionCandidates = Models.class,
      description = "${COMPLETION-CANDIDATES} (default: all).")
  @Nullable Ontology model;

  @Option(
      names = "--domain",
      paramLabel = "CLASS",
      description = "Only properties of this class, such as Expression or bf:Work.")
  String domain = "";

  @Option(
      names = "--range",
      paramLabel = "CLASS",
      description = "Only properties that take this class, or Literal.")
  String range = "";

  @Option(
      names = "--to",
      paramLabel = "MODEL",
      converter = Models.class,
      description = "Show what the terms map to in this model (default: RDA and BIBFRAME).")
  List<Ontology> targets = new ArrayList<>();

  @Option(
      names = "--max",
      paramLabel = "N",
      converter = ReadOptions.ToPositive.class,
      description = "The most terms to show (default: ${DEFAULT-VALUE}).")
  int most = 10;

  TermsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Usage.require(
        !query.isEmpty() || !domain.isEmpty() || !range.isEmpty(),
        "give a query, a --domain or a --range");
    TermSearch search = TermSearch.of(String.join(" ", query)).withDomain(domain).withRange(range);
    List<TermMatch> found = (model == null ? search : search.in(model)).find();
    if (found.isEmpty()) {
      console.err().println("bibmodels: no term matches; try fewer words, or a class's whole name");
      return 1;
    }
    console.print(
        found.stream().limit(most).map(this::describe).collect(joining("\n"))
            + (found.size() > most
                ? "\n"
                    + (found.size() - most)
                    + " more; narrow the search with --model, --domain or --range, or raise --max"
                : ""));
    return 0;
  }

  private String describe(TermMatch match) {
    Term term = match.term();
    StringBuilder text =
        new StringBuilder(
            match
                + (term.isClass() ? ", a class of " : ", a property of ")
                + match.model()
                + (term.isDeprecated() ? ", deprecated\n" : "\n"));
    BiConsumer<String, List<String>> row =
        (label, values) ->
            text.append(
                values.isEmpty()
                    ? ""
                    : "  "
                        + Strings.padEnd(label, 14, ' ')
                        + String.join("\n" + " ".repeat(16), values)
                        + "\n");
    Function<List<IRI>, List<String>> classes =
        names ->
            names.isEmpty()
                ? List.of()
                : List.of(
                    names.stream()
                        .map(
                            name ->
                                match
                                    .model()
                                    .term(name)
                                    .map(Term::label)
                                    .orElse(name.getLocalName()))
                        .collect(joining(", ")));
    row.accept("IRI", List.of(term.iri().stringValue()));
    row.accept("Java", List.of(match.accessor()));
    row.accept("domain", classes.apply(term.domain()));
    row.accept("range", classes.apply(term.range()));
    for (Ontology target :
        targets.isEmpty() ? List.of(Rda.ontology(), Bibframe.ontology()) : targets) {
      if (!target.id().equals(match.model().id())
          && Registry.installed().hasRoute(match.model(), target)) {
        List<String> paths = match.mapsTo(target);
        row.accept(
            "in " + target, paths.isEmpty() ? List.of("nothing in a trial conversion") : paths);
      }
    }
    return text.toString();
  }
}
