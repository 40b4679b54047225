package org.bibmodels.mapping;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.TreeMultiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.report.Field;
import org.bibmodels.mapping.internal.report.FieldNames;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.DC;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Tells which model a dataset is written in, by what describes its main resources. */
final class Detection {
  private static final int NAMESPACES_NAMED = 3;

  private final Dataset dataset;
  private final List<Ontology> candidates;
  private final List<IRI> terms;

  Detection(Dataset dataset, List<Ontology> candidates) {
    this.dataset = dataset;
    this.candidates = candidates;
    this.terms =
        ImmutableList.copyOf(
            Iterables.concat(dataset.classCounts().keySet(), dataset.propertyCounts().keySet()));
  }

  Ontology model() {
    List<Ontology> distinct = candidates.stream().filter(model -> model.signs().isEmpty()).toList();
    List<Inventory> published =
        distinct.stream()
            // This spares loading the terms of the others.
            .filter(model -> Iterables.any(terms, model::ownsNamespaceOf))
            .map(model -> new Inventory(dataset, model, model))
            .toList();
    // A file that aligns its own model with another would otherwise seem to be in both.
    List<Inventory> used =
        (published.stream().anyMatch(each -> each.typedEntities > 0)
                ? published.stream()
                : distinct.stream().map(model -> Inventory.of(dataset, model)))
            .filter(each -> each.statements() > 0)
            .sorted(Comparator.comparingLong(each -> -each.statements()))
            .toList();
    List<Ontology> found = bySigns(published, used);
    found = found.isEmpty() ? byEntities(used) : found;
    if (found.size() > 1) {
      throw new BibmodelsException(
          Problem.error(
              "mixed-models",
              "the input has entities of several models "
                  + found
                  + ": convert them separately, or name the one to convert"));
    }
    if (found.isEmpty() && used.isEmpty()) {
      throw new BibmodelsException(
          Problem.error(
              "unknown-model",
              "the input uses none of the models "
                  + candidates.stream().filter(model -> !model.isProfile()).toList()
                  + clues()));
    }
    return found.isEmpty() ? used.get(0).model() : found.get(0);
  }

  private List<Ontology> byEntities(List<Inventory> used) {
    List<Ontology> structural = new ArrayList<>();
    for (Inventory each : used) {
      // A model may have the core classes of another, and the one that fits better stands for both.
      List<IRI> classes = each.model().coreClasses();
      if (each.typedEntities > 0
          && structural.stream()
              .allMatch(better -> Collections.disjoint(better.coreClasses(), classes))) {
        structural.add(each.model());
      }
    }
    structural.sort(Comparator.comparing(candidates::indexOf));
    return structural;
  }

  /** Publishers' profiles before the general model that they share. */
  private List<Ontology> bySigns(List<Inventory> published, List<Inventory> used) {
    List<Ontology> profiles =
        candidates.stream()
            .filter(Ontology::isProfile)
            .filter(this::hasSigns)
            .filter(model -> describesMost(model, published))
            .toList();
    return !profiles.isEmpty()
        ? profiles
        : candidates.stream()
            .filter(model -> !model.isProfile() && !model.signs().isEmpty())
            .filter(
                model -> hasSigns(model) || !model.withLocalTermsOf(dataset).localTerms().isEmpty())
            .filter(model -> describesMost(model, used))
            .toList();
  }

  private boolean hasSigns(Ontology model) {
    return model.signs().stream()
        .anyMatch(
            sign ->
                isOfTerms(sign, model)
                    ? Iterables.any(terms, term -> term.stringValue().startsWith(sign))
                    : describesAnyUnder(sign));
  }

  private static boolean isOfTerms(String sign, Ontology model) {
    return model.namespaces().containsValue(sign) || !sign.endsWith("/");
  }

  private boolean describesAnyUnder(String start) {
    int place = Collections.binarySearch(dataset.subjects(), iri(start), dataset.order());
    int next = place < 0 ? -place - 1 : place;
    return next < dataset.subjects().size()
        && dataset.subjects().get(next).stringValue().startsWith(start)
        && !dataset.about(dataset.subjects().get(next), Detection::isDublinCoreTitle).isEmpty();
  }

  private static boolean isDublinCoreTitle(IRI property) {
    return property.equals(DC.TITLE) || property.equals(DCTERMS.TITLE);
  }

  /**
   * Whether more of the resources that have a title are described in a model than in its rivals.
   */
  private boolean describesMost(Ontology given, List<Inventory> rivals) {
    Ontology model = given.withLocalTermsOf(dataset);
    FieldNames names = new FieldNames(model);
    List<Ontology> others =
        rivals.stream().map(each -> each.model().withLocalTermsOf(dataset)).toList();
    boolean rivalsHaveEntities = rivals.stream().anyMatch(each -> each.typedEntities > 0);
    long lead = 0;
    for (Resource subject : dataset.subjects()) {
      if (dataset
          .about(
              subject,
              property ->
                  names.of(property).is(Field.TITLES)
                      && (model.isA(property, DC.TITLE)
                          || !property.getLocalName().equals("mainTitle")))
          .isEmpty()) {
        continue;
      }
      List<IRI> classes =
          ImmutableList.copyOf(Iterables.filter(dataset.values(subject, RDF.TYPE), IRI.class));
      if (others.stream().anyMatch(other -> classes.stream().anyMatch(other::isCore))) {
        lead--;
      } else if (given.isProfile() || classes.stream().anyMatch(model::isCore)) {
        lead++;
      } else if (!rivalsHaveEntities
          && !dataset.about(subject, property -> model.isA(property, DC.TITLE)).isEmpty()
          && !classes.contains(OWL.ONTOLOGY)) {
        lead +=
            dataset
                    .about(
                        subject,
                        property ->
                            model.term(property).isEmpty()
                                && others.stream()
                                    .anyMatch(other -> other.ownsNamespaceOf(property)))
                    .isEmpty()
                ? 1
                : -1;
      }
    }
    return lead > 0;
  }

  private String clues() {
    Multiset<String> namespaces = TreeMultiset.create();
    dataset
        .propertyCounts()
        .forEach(
            (property, count) -> {
              if (!property.equals(RDF.TYPE)) {
                namespaces.add(property.getNamespace(), Ints.saturatedCast(count));
              }
            });
    return dataset.propertyCounts().entrySet().stream()
            .filter(each -> !each.getKey().equals(RDF.TYPE))
            .max(Map.Entry.comparingByValue())
            .map(
                each ->
                    "; its most used property is <"
                        + each.getKey()
                        + ">, and its commonest namespaces are "
                        + Multisets.copyHighestCountFirst(namespaces).entrySet().stream()
                            .limit(NAMESPACES_NAMED)
                            .map(
                                namespace ->
                                    "<"
                                        + namespace.getElement()
                                        + "> ("
                                        + namespace.getCount()
                                        + ")")
                            .collect(joining(", "))
                        + ": give the publisher's ontology with --ontology FILE, or a table for its terms with --from dc --rules FILE")
            .orElse("; it describes nothing")
        + dataset.problems().stream()
            .filter(each -> each.severity() != Problem.Severity.INFO)
            .findFirst()
            .map(each -> "; the cause may be " + each)
            .orElse("");
  }
}
