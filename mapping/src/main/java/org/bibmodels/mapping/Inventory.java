package org.bibmodels.mapping;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/** How much of a dataset is written in one model. Immutable. */
public final class Inventory {
  private final Ontology model;

  final long typedEntities;
  private final long statements;
  private final Supplier<Map<IRI, Long>> counting;

  Inventory(Dataset dataset, Ontology given, Ontology ontology) {
    model = given;
    // Terms of Dublin Core and the like say nothing about which model data is in.
    Predicate<IRI> isOwn =
        name ->
            ontology
                .term(name)
                .filter(term -> ontology.ownsNamespaceOf(term.iri()) || !ontology.signs().isEmpty())
                .isPresent();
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
   * The model that a dataset is written in: the one with {@linkplain Ontology#signs signs} that
   * describes most of its titled resources, or else the one whose core classes it uses or, if it
   * types no entity, whose terms it uses most.
   *
   * @throws BibmodelsException if it uses none of the models, or has entities of several
   */
  public static Ontology detect(Dataset dataset, List<Ontology> candidates) {
    return new Detection(dataset, candidates).model();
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
