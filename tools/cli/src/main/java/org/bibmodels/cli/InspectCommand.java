package org.bibmodels.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Sets;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Inventory;
import org.bibmodels.mapping.Registry;
import org.bibmodels.marc.Marc;
import org.eclipse.rdf4j.model.IRI;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Says what data holds. */
@Command(
    name = "inspect",
    description = "Shows the models, entities, classes and properties in data.")
final class InspectCommand implements Runnable {
  private static final int MOST_LISTED = 15;

  private final Console console;

  @Mixin final Inputs inputs = new Inputs();

  InspectCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Dataset data = inputs.read(console);
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    out.printf(
        Locale.ROOT, "%,d statements about %,d resources%n", data.size(), data.subjects().size());
    List<Inventory> models =
        Stream.concat(profileOf(data).stream(), Registry.installed().models().stream())
            .map(model -> Inventory.of(data, model))
            .filter(each -> each.statements() > 0)
            .sorted(Comparator.comparingLong(Inventory::statements).reversed())
            .collect(toCollection(ArrayList::new));
    // Models share terms, so one is shown only if it explains some that no better one does.
    Set<IRI> unexplained =
        new HashSet<>(Sets.union(data.classCounts().keySet(), data.propertyCounts().keySet()));
    models.removeIf(
        each ->
            !unexplained.removeIf(term -> each.model().term(term).isPresent())
                && each.model().withLocalTermsOf(data).localTerms().isEmpty());
    if (models.isEmpty()) {
      out.println(
          "None of them is in "
              + Registry.installed().models().stream().map(Ontology::name).collect(joining(", "))
              + ".");
    }
    for (Inventory model : models) {
      out.printf(Locale.ROOT, "%n%s: %,d statements%n", model.model(), model.statements());
      model.entities().forEach((type, count) -> row(out, count, describe(type)));
    }
    list(out, "Classes", data.classCounts());
    list(out, "Properties", data.propertyCounts());
    Map<IRI, Long> undefined = new LinkedHashMap<>(data.classCounts());
    undefined.putAll(data.propertyCounts());
    undefined
        .keySet()
        .removeIf(
            term ->
                Registry.installed().models().stream()
                        .noneMatch(model -> model.ownsNamespaceOf(term))
                    || Registry.installed().models().stream()
                        .anyMatch(model -> model.term(term).isPresent()));
    list(out, "Terms that their model does not define", undefined);
    console.print(text.toString());
    console.warn(data.problems());
  }

  private static Optional<Ontology> profileOf(Dataset data) {
    try {
      return Optional.of(Registry.installed().detect(data)).filter(Ontology::isProfile);
    } catch (BibmodelsException undecided) {
      // Data in several models, or in none, is what this command is for.
      return Optional.empty();
    }
  }

  private static void list(PrintWriter out, String heading, Map<IRI, Long> counts) {
    if (!counts.isEmpty()) {
      out.printf(
          Locale.ROOT,
          "%n%s%s%n",
          heading,
          counts.size() > MOST_LISTED
              ? " (the " + MOST_LISTED + " most used of " + counts.size() + ")"
              : "");
      counts.entrySet().stream()
          .sorted(Map.Entry.<IRI, Long>comparingByValue().reversed())
          .limit(MOST_LISTED)
          .forEach(each -> row(out, each.getValue(), describe(each.getKey())));
    }
  }

  private static void row(PrintWriter out, long count, String text) {
    out.printf(Locale.ROOT, "%,11d  %s%n", count, text);
  }

  private static String describe(IRI name) {
    for (Ontology model : Registry.installed().models()) {
      Optional<Term> term = model.term(name);
      if (term.isPresent()) {
        return model.abbreviate(term.get().iri())
            + "  "
            + term.get().label()
            + (term.get().isDeprecated() ? " (deprecated)" : "");
      }
    }
    return (name.stringValue().startsWith("urn:") ? Marc.ontology() : Bibframe.ontology())
        .abbreviate(name);
  }
}
