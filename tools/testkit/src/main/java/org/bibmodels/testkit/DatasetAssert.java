package org.bibmodels.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Description;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Assertions on a dataset. A failure shows the statements at fault in Turtle. */
public final class DatasetAssert extends AbstractAssert<DatasetAssert, Dataset> {
  private static final ImmutableSet<String> GENERAL =
      ImmutableSet.of(RDF.NAMESPACE, RDFS.NAMESPACE, OWL.NAMESPACE, SKOS.NAMESPACE);

  DatasetAssert(Dataset actual) {
    super(actual, DatasetAssert.class);
  }

  /** Has the same statements, but for the labels of blank nodes. */
  @CanIgnoreReturnValue
  public DatasetAssert isIsomorphicTo(Dataset expected) {
    if (!actual.isIsomorphicTo(expected)) {
      String difference =
          Difference.show("Missing", Difference.onlyIn(expected, actual), actual, expected)
              + Difference.show(
                  "Unexpected", Difference.onlyIn(actual, expected), actual, expected);
      throw failure(
          "The datasets differ%s",
          difference.isEmpty() ? " in which blank nodes are shared" : difference);
    }
    return this;
  }

  /** Has each of these statements. A blank node must have exactly the given description. */
  @CanIgnoreReturnValue
  public DatasetAssert contains(Dataset expected) {
    return refuse("Missing", Difference.onlyIn(expected, actual), expected);
  }

  /** As {@link #contains(Dataset)}, for Turtle that may use the dataset's own prefixes. */
  @CanIgnoreReturnValue
  public DatasetAssert contains(String turtle) {
    return contains(parse(turtle));
  }

  /** Has none of these statements, in Turtle that may use the dataset's own prefixes. */
  @CanIgnoreReturnValue
  public DatasetAssert doesNotContain(String turtle) {
    Set<Description> held = Set.copyOf(Difference.parts(actual));
    return refuse(
        "Unexpected",
        Difference.parts(parse(turtle)).stream().filter(held::contains).toList(),
        actual);
  }

  /**
   * Uses only terms of the model, of the vocabularies that it borrows, and {@code dcterms:source}
   * for minted IRIs.
   */
  @CanIgnoreReturnValue
  public DatasetAssert usesOnlyTermsOf(Ontology model) {
    Predicate<Value> isForeign =
        value ->
            value instanceof IRI name
                && !name.equals(DCTERMS.SOURCE)
                && (model.ownsNamespaceOf(name)
                    ? model.term(name).isEmpty()
                    : !GENERAL.contains(name.getNamespace())
                        && !model.namespaces().containsValue(name.getNamespace()));
    return refuse(
        "Terms that " + model + " does not define",
        Difference.parts(
            Dataset.of(
                actual.stream()
                    .filter(
                        each ->
                            isForeign.test(
                                each.getPredicate().equals(RDF.TYPE)
                                    ? each.getObject()
                                    : each.getPredicate()))
                    .toList())),
        actual);
  }

  private Dataset parse(String turtle) {
    String prefixes =
        actual.namespaces().entrySet().stream()
            .map(each -> "@prefix " + each.getKey() + ": <" + each.getValue() + "> . ")
            .collect(joining());
    return Rdf.reader()
        .strict()
        .add(new ByteArrayInputStream((prefixes + turtle).getBytes(UTF_8)), "expected.ttl")
        .toDataset();
  }

  private DatasetAssert refuse(String heading, List<Description> parts, Dataset other) {
    if (!parts.isEmpty()) {
      throw failure("%s", Difference.show(heading, parts, actual, other));
    }
    return this;
  }
}
