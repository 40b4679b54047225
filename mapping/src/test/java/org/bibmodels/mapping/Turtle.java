package org.bibmodels.mapping;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.util.Map;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.frbr.frbrer.Frbr;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/** Test data in Turtle, with opaque terms under their readable names. */
public final class Turtle {
  private static final String PREFIXES =
      Stream.concat(
              Registry.installed().models().stream().map(Ontology::namespaces),
              Stream.of(
                  Map.of(
                      "",
                      "urn:x:",
                      "relationship",
                      "http://id.loc.gov/vocabulary/relationship/",
                      "lc",
                      "http://id.loc.gov/")))
          .flatMap(each -> each.entrySet().stream())
          .map(each -> "@prefix " + each.getKey() + ": <" + each.getValue() + "> .")
          .collect(joining(" "));

  private Turtle() {}

  /** Parses text, and spells its terms canonically. */
  public static Dataset of(String text) {
    Dataset.Builder data = Dataset.builder();
    for (Statement each : verbatim(text)) {
      data.add(
          each.getSubject(),
          canonical(each.getPredicate()),
          each.getObject() instanceof IRI name ? canonical(name) : each.getObject());
    }
    return data.build();
  }

  public static Dataset verbatim(String text) {
    return Rdf.parse(PREFIXES + "\n" + text);
  }

  private static IRI canonical(IRI name) {
    return Registry.installed().models().stream()
        .flatMap(model -> model.term(name).stream().map(Term::iri))
        .findFirst()
        .or(
            () ->
                Frbr.ontology().terms().stream()
                    .filter(
                        term ->
                            name.getNamespace().equals(term.iri().getNamespace())
                                && term.javaName().equals(name.getLocalName()))
                    .map(Term::iri)
                    .findFirst())
        .orElse(name);
  }

  public static IRI id(String name) {
    return iri("urn:x:" + name);
  }

  /** Asserts that data has each statement of a pattern, whose blank nodes stand for any node. */
  public static void assertHas(Dataset data, String pattern) {
    Dataset wanted = of(pattern);
    assertThat(
            wanted.stream()
                .filter(
                    each ->
                        each.getSubject().isIRI() && !holds(data, each.getSubject(), each, wanted)))
        .as(() -> "missing from\n" + Rdf.toString(data, RdfSyntax.TURTLE))
        .isEmpty();
  }

  /** Asserts that data has none of the statements of a pattern. */
  public static void assertLacks(Dataset data, String pattern) {
    Dataset unwanted = of(pattern);
    assertThat(
            unwanted.stream()
                .filter(
                    each ->
                        each.getSubject().isIRI()
                            && holds(data, each.getSubject(), each, unwanted)))
        .isEmpty();
  }

  private static boolean holds(Dataset data, Resource subject, Statement wanted, Dataset pattern) {
    return data.values(subject, wanted.getPredicate()).stream()
        .anyMatch(
            value ->
                wanted.getObject() instanceof BNode any
                    ? pattern.about(any).stream()
                        .allMatch(
                            next ->
                                value instanceof Resource node && holds(data, node, next, pattern))
                    : value.equals(wanted.getObject()));
  }
}
