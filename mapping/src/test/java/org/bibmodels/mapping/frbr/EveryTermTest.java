package org.bibmodels.mapping.frbr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Terms;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses each term of each model once. */
class EveryTermTest {
  private static final Registry REGISTRY = Registry.installed();
  private static final Ontology RDA = Rda.ontology();

  static List<Statement> everyElement(Dataset.Builder data, boolean asText) {
    List<Statement> probes = new ArrayList<>();
    for (Term element : RDA.terms()) {
      if (!element.isDeprecated()
          && element.domain().size() == 1
          && element.domain().get(0).getNamespace().equals(RDAC.NAMESPACE)) {
        IRI subject = Turtle.id(RDA.abbreviate(element.iri()));
        Optional<IRI> range =
            element.range().stream()
                .filter(each -> each.getNamespace().equals(RDAC.NAMESPACE) && !asText)
                .findFirst();
        Value value = range.isPresent() ? iri(subject + "-value") : literal("text");
        range.ifPresent(type -> data.add((Resource) value, RDF.TYPE, type));
        probes.add(SimpleValueFactory.getInstance().createStatement(subject, element.iri(), value));
        data.add(subject, RDF.TYPE, element.domain().get(0)).add(subject, element.iri(), value);
      }
    }
    return probes;
  }

  @ParameterizedTest
  @CsvSource({"lrm,true", "lrm,false", "frbroo,true", "frbroo,false", "lrmoo,true", "lrmoo,false"})
  void everyElementReturnsFromAModelThatCanTypeItsLinks(String model, boolean asText) {
    Dataset.Builder data = Dataset.builder();
    List<Statement> probes = everyElement(data, asText);
    Dataset between = REGISTRY.mapping(RDA, REGISTRY.model(model)).apply(data.build()).dataset();
    Dataset returned = REGISTRY.mapping(REGISTRY.model(model), RDA).apply(between).dataset();

    assertThat(probes)
        .hasSizeGreaterThan(3000)
        .filteredOn(
            each ->
                returned.indexOf(each) < 0
                    && !(each.getObject() instanceof IRI other
                        && RDA.inverse(each.getPredicate())
                            .filter(inverse -> returned.contains(other, inverse, each.getSubject()))
                            .isPresent()))
        .extracting(each -> RDA.term(each.getPredicate()).orElseThrow().javaName())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"frbr", "frbr-core", "lrm", "frbroo", "lrmoo"})
  void onlyDefinedTermsAreWritten(String id) {
    Dataset.Builder data = Dataset.builder();
    everyElement(data, true);
    everyElement(data, false);
    Ontology model = REGISTRY.model(id);
    Dataset written = REGISTRY.mapping(RDA, model).apply(data.build()).dataset();

    assertThat(Terms.undefined(written, model)).isEmpty();
    assertThat(written.propertyCounts()).hasSizeGreaterThan(40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"frbr", "frbr-core", "lrm", "frbroo", "lrmoo"})
  void anyUseOfAModelGivesOnlyCurrentRda(String id) {
    Ontology model = REGISTRY.model(id);
    Dataset.Builder data = Dataset.builder();
    List<IRI> classes = model.terms().stream().filter(Term::isClass).map(Term::iri).toList();
    classes.forEach(type -> data.add(Turtle.id(type.toString()), RDF.TYPE, type));
    for (Term property : model.terms()) {
      for (IRI domain :
          property.isClass()
              ? List.<IRI>of()
              : Iterables.concat(property.domain(), model.coreClasses())) {
        IRI subject = Turtle.id(property.iri().getLocalName() + domain);
        data.add(subject, RDF.TYPE, domain);
        Stream.concat(
                Stream.of(literal("text"), Turtle.id("elsewhere"), subject, bnode()),
                property.range().stream().map(type -> Turtle.id(type.toString())))
            .forEach(value -> data.add(subject, property.iri(), value));
      }
    }

    Result result = REGISTRY.mapping(model, RDA).apply(data.build());
    assertThat(Terms.undefined(result.dataset(), RDA)).isEmpty();
    assertThat(result.dataset().propertyCounts()).hasSizeGreaterThan(40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"frbr", "frbr-core", "lrm"})
  void everyPropertyOfAnEntityIsRead(String id) {
    Ontology model = REGISTRY.model(id);
    Dataset.Builder data = Dataset.builder();
    List<Statement> probes = new ArrayList<>();
    for (Term property : model.terms()) {
      if (!property.domain().isEmpty()
          && !Collections.disjoint(model.coreClasses(), property.domain())) {
        IRI subject = Turtle.id(property.iri().toString());
        Value value = property.range().isEmpty() ? literal("text") : iri(subject + "-value");
        property.range().stream()
            .limit(1)
            .forEach(type -> data.add((Resource) value, RDF.TYPE, type));
        probes.add(
            SimpleValueFactory.getInstance().createStatement(subject, property.iri(), value));
        data.add(subject, RDF.TYPE, property.domain().get(0)).add(subject, property.iri(), value);
      }
    }

    Result result = REGISTRY.mapping(model, RDA).apply(data.build());
    assertThat(probes)
        .hasSizeGreaterThan(30)
        .filteredOn(each -> result.outcomeOf(each) == Outcome.UNMAPPED)
        .isEmpty();
  }
}
