package org.bibmodels.mapping;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Comparator;
import java.util.Map;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/**
 * The one step of a mapping that sees the whole dataset: it decides identity and grouping. It must
 * not depend on blank node labels; {@link Dataset#order()} gives an order that does not.
 */
@FunctionalInterface
public interface Planner {
  /**
   * Fills in a plan.
   *
   * @param ontology the source model, with the dataset's local spellings
   */
  void plan(Dataset source, Ontology ontology, Plan.Builder plan);

  /** Gives each resource of a source class one counterpart, with the same identifier. */
  static Planner oneToOne(Map<IRI, IRI> targetClassBySourceClass) {
    Map<IRI, IRI> classes =
        ImmutableSortedMap.copyOf(targetClassBySourceClass, Comparator.comparing(IRI::stringValue));
    return (source, ontology, plan) -> {
      for (Resource subject : source.subjects()) {
        for (IRI stated : ontology.classesOf(subject, source)) {
          classes.forEach(
              (from, to) -> {
                if (ontology.isA(stated, from)) {
                  plan.entity(subject, from).counterpart(subject, subject, to);
                }
              });
        }
      }
    };
  }
}
