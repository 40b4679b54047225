package org.bibmodels.validation;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SHACL;

/**
 * Derives shapes from a model's domains and ranges. A node fits if it states no class of the
 * vocabulary in question.
 */
final class DomainsAndRanges {
  // These let text stand for any entity.
  private static final ImmutableSet<String> TAKE_TEXT =
      ImmutableSet.of("rda", "schemaorg", "frbr", "edm");

  private DomainsAndRanges() {}

  static void addTo(Shapes shapes, Dataset data, Ontology ontology) {
    data.propertyCounts().keySet().stream()
        .map(ontology::canonical)
        .distinct()
        .flatMap(each -> ontology.term(each).stream())
        .filter(term -> !term.isClass())
        .forEach(property -> add(shapes, property, ontology));
  }

  private static void add(Shapes shapes, Term property, Ontology ontology) {
    IRI iri = property.iri();
    String name = Places.name(iri, ontology);
    if (restricts(property.domain(), ontology)) {
      shapes.addForNodes(
          Problem.warning(
              "wrong-domain", name + " is meant for " + names(property.domain(), ontology)),
          SHACL.TARGET_SUBJECTS_OF,
          iri,
          SHACL.OR,
          anyOf(shapes, property.domain(), ontology));
    }
    List<IRI> classes =
        property.range().stream().filter(each -> !each.equals(RDFS.LITERAL)).toList();
    if (classes.isEmpty() && !property.range().isEmpty() && !TAKE_TEXT.contains(ontology.id())) {
      shapes.addForValues(
          Problem.warning("wrong-range", name + " takes text, not a resource"),
          SHACL.TARGET_SUBJECTS_OF,
          iri,
          iri,
          SHACL.NODE_KIND_PROP,
          SHACL.LITERAL);
    }
    // The Library of Congress relates Instances with it too, against its own suggestion.
    if (restricts(classes, ontology) && !iri.equals(BF.ASSOCIATED_RESOURCE)) {
      shapes.addForValues(
          Problem.warning(
              "wrong-range",
              "the values of " + name + " are meant to be " + names(classes, ontology)),
          SHACL.TARGET_SUBJECTS_OF,
          iri,
          iri,
          SHACL.OR,
          anyOf(shapes, classes, ontology));
      if (classes.size() == property.range().size() && !TAKE_TEXT.contains(ontology.id())) {
        shapes.addForValues(
            Problem.warning(
                "wrong-range", name + " takes " + names(classes, ontology) + ", not text"),
            SHACL.TARGET_SUBJECTS_OF,
            iri,
            iri,
            SHACL.NODE_KIND_PROP,
            SHACL.BLANK_NODE_OR_IRI);
      }
    }
  }

  private static boolean restricts(List<IRI> classes, Ontology ontology) {
    return !classes.isEmpty() && classes.stream().allMatch(each -> ontology.term(each).isPresent());
  }

  private static Resource anyOf(Shapes shapes, List<IRI> classes, Ontology ontology) {
    List<Resource> choices =
        new ArrayList<>(
            List.of(
                shapes.node(
                    SHACL.NOT, shapes.node(SHACL.CLASS, Shapes.vocabularyOf(classes.get(0))))));
    classes.stream()
        .map(ontology::canonical)
        // A Hub is described as a Work is, though BIBFRAME 3 no longer makes it a subclass.
        .flatMap(each -> each.equals(BF.WORK) ? Stream.of(each, BF.HUB) : Stream.of(each))
        .distinct()
        .forEach(each -> choices.add(shapes.node(SHACL.CLASS, each)));
    return shapes.list(choices);
  }

  private static String names(List<IRI> classes, Ontology ontology) {
    return classes.stream().map(each -> Places.name(each, ontology)).collect(joining(" or "));
  }
}
