package org.bibmodels.validation;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.bibmodels.schemaorg.SCHEMA;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Checks a model's domains and ranges. A node fits if it states no class of the vocabulary in
 * question.
 */
final class DomainsAndRanges {
  // These let text stand for any entity.
  private static final ImmutableSet<String> TAKE_TEXT =
      ImmutableSet.of("rda", "schemaorg", "frbr", "edm");

  private final Dataset data;
  private final Ontology ontology;
  private final List<Problem> problems = new ArrayList<>();

  private DomainsAndRanges(Dataset data, Ontology ontology) {
    this.data = data;
    this.ontology = ontology;
  }

  static List<Problem> check(Dataset data, Ontology ontology) {
    DomainsAndRanges check = new DomainsAndRanges(data, ontology);
    for (Resource subject : data.subjects()) {
      SetMultimap<IRI, Value> values = LinkedHashMultimap.create();
      data.about(subject)
          .forEach(each -> values.put(ontology.canonical(each.getPredicate()), each.getObject()));
      for (IRI property : values.keySet()) {
        ontology
            .term(property)
            .filter(term -> !term.isClass())
            .ifPresent(term -> check.check(subject, term, values.get(property)));
      }
    }
    return check.problems;
  }

  private void check(Resource subject, Term property, Set<Value> values) {
    Supplier<String> name = () -> Places.name(property.iri(), ontology);
    if (restricts(property.domain()) && !fits(subject, property.domain())) {
      warn("wrong-domain", name.get() + " is meant for " + names(property.domain()), subject);
    }
    List<IRI> classes =
        property.range().stream().filter(each -> !each.equals(RDFS.LITERAL)).toList();
    boolean tellsTextFromNodes = !property.range().isEmpty() && !TAKE_TEXT.contains(ontology.id());
    // The Library of Congress relates Instances with it too, against its own suggestion.
    boolean hasRange = restricts(classes) && !property.iri().equals(BF.ASSOCIATED_RESOURCE);
    for (Value value : values) {
      if (!(value instanceof Resource node)) {
        if (tellsTextFromNodes && hasRange && classes.size() == property.range().size()) {
          warn("wrong-range", name.get() + " takes " + names(classes) + ", not text", subject);
        }
      } else if (tellsTextFromNodes && classes.isEmpty()) {
        warn("wrong-range", name.get() + " takes text, not a resource", subject);
      } else if (hasRange && !fits(node, classes)) {
        warn(
            "wrong-range",
            "the values of " + name.get() + " are meant to be " + names(classes),
            subject);
      }
    }
  }

  private void warn(String code, String message, Resource subject) {
    problems.add(Places.about(Problem.warning(code, message), subject, data));
  }

  private boolean restricts(List<IRI> classes) {
    return !classes.isEmpty() && classes.stream().allMatch(each -> ontology.term(each).isPresent());
  }

  private boolean fits(Resource node, List<IRI> classes) {
    Set<IRI> types = data.describe(node).types();
    return types.stream().anyMatch(type -> classes.stream().anyMatch(each -> fits(type, each)))
        || types.stream().noneMatch(type -> isClassIn(classes.get(0).getNamespace(), type));
  }

  private boolean fits(IRI type, IRI wanted) {
    // A Hub is described as a Work is, though BIBFRAME 3 no longer makes it a subclass.
    return ontology.isA(type, wanted) || (wanted.equals(BF.WORK) && ontology.isA(type, BF.HUB));
  }

  private boolean isClassIn(String namespace, IRI type) {
    // Everything is a Thing, so to state it says no more than to state no class.
    return !ontology.canonical(type).equals(SCHEMA.THING)
        && ontology.canonical(type).getNamespace().equals(namespace)
        && ontology
            .term(type)
            .filter(term -> term.isClass() && ontology.ownsNamespaceOf(term.iri()))
            .isPresent();
  }

  private String names(List<IRI> classes) {
    return classes.stream().map(each -> Places.name(each, ontology)).collect(joining(" or "));
  }
}
