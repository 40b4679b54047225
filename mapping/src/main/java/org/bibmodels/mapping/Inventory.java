package org.bibmodels.mapping;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** How much of a dataset is written in one model. Immutable. */
public final class Inventory {
  private final Ontology model;

  private final long typedEntities;
  private final long statements;
  private final Supplier<Map<IRI, Long>> counting;

  private Inventory(Dataset dataset, Ontology given, Ontology ontology) {
    model = given;
    // Terms of Dublin Core and the like say nothing about which model data is in.
    Predicate<IRI> isOwn =
        name ->
            ontology.term(name).filter(term -> ontology.ownsNamespaceOf(term.iri())).isPresent();
    statements = sum(dataset.propertyCounts(), isOwn) + sum(dataset.classCounts(), isOwn);
    typedEntities =
        sum(
            dataset.classCounts(),
            type -> !Collections.disjoint(ontology.lineage(type), ontology.coreClasses()));
    counting = Suppliers.memoize(() -> countEntities(dataset, ontology));
  }

  public static Inventory of(Dataset dataset, Ontology model) {
    return new Inventory(dataset, model, model.withLocalTermsOf(dataset));
  }

  /**
   * The model that a dataset is written in: the one whose core classes it uses or, if it types no
   * entity, the one whose terms it uses most.
   *
   * @throws BibmodelsException if it uses none of the models, or has entities of several
   */
  public static Ontology detect(Dataset dataset, List<Ontology> candidates) {
    List<Inventory> published =
        candidates.stream()
            // This spares loading the terms of the others.
            .filter(
                model ->
                    Iterables.any(
                        Iterables.concat(
                            dataset.classCounts().keySet(), dataset.propertyCounts().keySet()),
                        model::ownsNamespaceOf))
            .map(model -> new Inventory(dataset, model, model))
            .toList();
    // A file that aligns its own model with another would otherwise seem to be in both.
    List<Inventory> used =
        (published.stream().anyMatch(each -> each.typedEntities > 0)
                ? published.stream()
                : candidates.stream().map(model -> of(dataset, model)))
            .filter(each -> each.statements > 0)
            .sorted(Comparator.comparingLong(each -> -each.statements))
            .toList();
    List<Ontology> structural = new ArrayList<>();
    for (Inventory each : used) {
      // A profile has the core classes of its base, and the one that fits better stands for both.
      List<IRI> classes = each.model.coreClasses();
      if (each.typedEntities > 0
          && structural.stream()
              .allMatch(better -> Collections.disjoint(better.coreClasses(), classes))) {
        structural.add(each.model);
      }
    }
    structural.sort(Comparator.comparing(candidates::indexOf));
    if (structural.size() > 1) {
      throw new BibmodelsException(
          Problem.error(
              "mixed-models",
              "the input has entities of several models "
                  + structural
                  + ": convert them separately, or name the one to convert"));
    }
    if (used.isEmpty()) {
      String message = "the input uses none of the models " + candidates + clues(dataset);
      throw new BibmodelsException(Problem.error("unknown-model", message));
    }
    return structural.isEmpty() ? used.get(0).model : structural.get(0);
  }

  private static String clues(Dataset dataset) {
    return dataset.propertyCounts().entrySet().stream()
            .filter(each -> !each.getKey().equals(RDF.TYPE))
            .max(Map.Entry.comparingByValue())
            .map(each -> "; its most used property is <" + each.getKey() + ">")
            .orElse("; it describes nothing")
        + dataset.problems().stream()
            .filter(each -> each.severity() != Problem.Severity.INFO)
            .findFirst()
            .map(each -> "; the cause may be " + each)
            .orElse("");
  }

  public Ontology model() {
    return model;
  }

  /** The number of statements whose property, or whose class, is a term of the model. */
  public long statements() {
    return statements;
  }

  /** The number of described resources of each core class, subclasses included. */
  public Map<IRI, Long> entities() {
    return counting.get();
  }

  private static Map<IRI, Long> countEntities(Dataset dataset, Ontology ontology) {
    Map<IRI, Long> counts = new LinkedHashMap<>();
    ontology.coreClasses().forEach(type -> counts.put(type, 0L));
    for (Resource subject : dataset.subjects()) {
      Set<IRI> classes = ontology.classesOf(subject, dataset);
      ontology.coreClasses().stream()
          .filter(core -> classes.stream().anyMatch(each -> ontology.isA(each, core)))
          .findFirst()
          .ifPresent(core -> counts.merge(core, 1L, Long::sum));
    }
    return Collections.unmodifiableMap(counts);
  }

  private static long sum(Map<IRI, Long> counts, Predicate<IRI> wanted) {
    return counts.entrySet().stream()
        .filter(each -> wanted.test(each.getKey()))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }
}
