package org.bibmodels.mapping.internal;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Plan;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Finds the RDA entities of a dataset and their classes, stated or implied. */
public final class RdaEntities {
  private static final int SUBJECTS_AT_ONCE = 1 << 12;
  private static final List<IRI> CONCRETE_FIRST = Elements.LEVELS.reverse();

  private final Dataset source;
  private final Ontology ontology;
  private final Map<Resource, List<IRI>> classes = new LinkedHashMap<>();

  private final Map<Set<IRI>, List<IRI>> decided = new ConcurrentHashMap<>();

  private RdaEntities(Dataset source, Ontology ontology) {
    this.source = source;
    this.ontology = ontology;
  }

  /**
   * The classes by resource: one, or several levels for a flat description, the most concrete
   * first.
   */
  public static Map<Resource, List<IRI>> of(Dataset source, Ontology ontology, Plan.Builder plan) {
    RdaEntities entities = new RdaEntities(source, ontology);
    for (List<Map.Entry<Resource, List<IRI>>> some :
        plan.compute(Lists.partition(source.subjects(), SUBJECTS_AT_ONCE), entities::classify)) {
      some.forEach(each -> entities.classes.put(each.getKey(), each.getValue()));
    }
    Set<IRI> links =
        source.propertyCounts().keySet().stream()
            .filter(property -> Elements.range(ontology.canonical(property)).isPresent())
            .collect(toSet());
    for (Statement statement : source) {
      if (links.contains(statement.getPredicate())) {
        entities.inferFromRange(statement);
      }
    }
    return entities.classes;
  }

  private List<Map.Entry<Resource, List<IRI>>> classify(List<Resource> subjects) {
    return subjects.stream()
        .map(subject -> Map.entry(subject, classesOf(subject)))
        .filter(each -> !each.getValue().isEmpty())
        .toList();
  }

  private List<IRI> classesOf(Resource subject) {
    List<IRI> found =
        decided.computeIfAbsent(
            ontology.classesOf(subject, source),
            stated ->
                deciding(Sets.filter(stated, type -> type.getNamespace().equals(RDAC.NAMESPACE))));
    return found.isEmpty() ? deciding(impliedByUnconstrained(subject)) : found;
  }

  /** The levels among some classes, or else the most specific class. */
  public static List<IRI> deciding(Set<IRI> found) {
    List<IRI> levels = CONCRETE_FIRST.stream().filter(found::contains).toList();
    return !levels.isEmpty()
        ? levels
        : found.stream()
            .max(Comparator.comparing(RdaEntities::depth).thenComparing(IRI::stringValue))
            .stream()
            .toList();
  }

  /** More for a narrower class, and 0 for a concept. */
  public static int depth(IRI type) {
    return type.equals(SKOS.CONCEPT) ? 0 : Rda.ontology().lineage(type).size();
  }

  /** An unconstrained property tells a class where only one class has it. */
  private Set<IRI> impliedByUnconstrained(Resource subject) {
    Set<IRI> certain = new HashSet<>();
    Set<IRI> possible = new HashSet<>();
    for (Statement statement : source.about(subject)) {
      Set<IRI> domains =
          ontology.constrainedForms(statement.getPredicate()).stream()
              // A language or a content type belongs to an Expression before it does to a Work.
              .filter(form -> !form.javaName().endsWith("OfRepresentativeExpression"))
              .flatMap(form -> form.domain().stream())
              .collect(toSet());
      (domains.size() == 1 ? certain : possible).addAll(domains);
    }
    if (!certain.isEmpty() || possible.isEmpty()) {
      return certain;
    }
    return Set.of(
        Stream.concat(Elements.LEVELS.stream(), Stream.of(RDAC.AGENT))
            .filter(possible::contains)
            .findFirst()
            .orElse(RDAC.ENTITY));
  }

  private void inferFromRange(Statement statement) {
    IRI element = ontology.canonical(statement.getPredicate());
    if (!(statement.getObject() instanceof Resource object)) {
      return;
    }
    List<IRI> known = classes.getOrDefault(object, List.of(RDAC.ENTITY));
    if (!known.equals(List.of(RDAC.ENTITY))
        && !(known.equals(List.of(RDAC.AGENT)) && source.about(object).isEmpty())) {
      return;
    }
    Elements.range(element)
        .ifPresent(
            range -> {
              // A link that leaves the data is kept as a link; only the structure needs both of its
              // ends.
              boolean structural =
                  Elements.LEVELS.contains(range)
                      && (Elements.isInherent(element)
                          || !Elements.LEVELS.contains(Elements.domain(element)));
              if ((structural || Elements.isAgent(range) || !source.about(object).isEmpty())
                  && ontology.isA(range, known.get(0))
                  && !source.values(object, RDF.TYPE).contains(SKOS.CONCEPT)) {
                classes.put(object, List.of(range));
              }
            });
  }
}
