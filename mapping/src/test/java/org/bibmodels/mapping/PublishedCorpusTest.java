package org.bibmodels.mapping;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.values.Texts;
import org.bibmodels.schemaorg.SchemaOrg;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real data in the models that libraries publish in. */
@EnabledIfSystemProperty(named = Shared.PROPERTY, matches = ".+")
class PublishedCorpusTest {
  private static final Registry REGISTRY = Registry.installed();
  private static final Pattern TITLE =
      Pattern.compile(
          ".*(/elements/1.1/title|/vocab/(titleValue|title)|schema.org/name|hasPreferredTitle)");
  private static final Pattern CREATOR = Pattern.compile(".*(/creator|schema.org/author|hasAgent)");

  static Stream<Arguments> files() throws IOException {
    return Shared.files("corpus/edm", "corpus/schemaorg", "corpus/bibliotek-o", "corpus/bibframe1")
        .map(file -> Arguments.of(file.getParent().getParent().getFileName().toString(), file));
  }

  @ParameterizedTest
  @MethodSource("files")
  void realDataBindsAndArrivesWithItsTitlesAndCreators(String model, Path file) {
    Binder binder = REGISTRY.binder(model);
    Dataset source = Rdf.read(file);
    Dataset bibframe = REGISTRY.convert(source, Bibframe.ontology()).dataset();
    Set<String> titles = textsOf(bibframe, BF.TITLE_PROP);
    Set<String> agents = textsOf(bibframe, BF.AGENT_PROP);

    assertThat(REGISTRY.detect(source)).isSameAs(binder.ontology());
    assertThat(
            binder
                .toDataset(
                    binder.bind(source).stream().map(each -> each.toBuilder().build()).toList())
                .isIsomorphicTo(source))
        .isTrue();
    assertThat(Terms.undefined(bibframe, Bibframe.ontology())).isEmpty();
    assertThat(titles).isNotEmpty();
    assertThat(source.stream().filter(each -> isOfPublication(source, each)))
        .isNotEmpty()
        .allSatisfy(
            each -> {
              if (TITLE.matcher(each.getPredicate().stringValue()).matches()) {
                assertThat(titles)
                    .as(each.toString())
                    .containsAnyElementsOf(namesOf(source, each.getObject()));
              } else if (CREATOR.matcher(each.getPredicate().stringValue()).matches()) {
                assertThat(agents)
                    .as(each.toString())
                    .containsAnyElementsOf(namesOf(source, each.getObject()));
              }
            });
  }

  private static boolean isOfPublication(Dataset source, Statement statement) {
    // BIBFRAME 1.0 gives its sort keys as titles in a private language.
    return !statement.getObject().stringValue().isBlank()
        && !statement.getObject().toString().endsWith("@x-bf-sort")
        && source.values(statement.getSubject(), RDF.TYPE).stream()
            .anyMatch(
                type ->
                    type.stringValue()
                        .matches(
                            ".*/(ProvidedCHO|Proxy|CreativeWork|Book|Map|Article|Work|Text|Instance|Title|\\w*Activity)"));
  }

  /** A value itself, and any text that describes it. */
  private static Set<String> namesOf(Dataset data, Value value) {
    return Stream.concat(
            Stream.of(value),
            value instanceof Resource node
                ? data.about(node).stream().map(Statement::getObject).filter(Value::isLiteral)
                : Stream.empty())
        .filter(each -> !each.isBNode())
        .map(each -> Texts.squeeze(each.stringValue()))
        .collect(toSet());
  }

  private static Set<String> textsOf(Dataset data, IRI property) {
    return data.stream()
        .filter(each -> each.getPredicate().equals(property))
        .flatMap(each -> namesOf(data, each.getObject()).stream())
        .collect(toSet());
  }

  @ParameterizedTest
  @CsvSource({
    "schemaorg, schemaorg/schemaorg-current-https.ttl.gz",
    "bibliotek-o, bibliotek-o/bibliotek-o.owl",
    "bibframe1, bibframe/bibframe-1.0-2014-12-10.rdf",
    "edm, edm/edm.owl"
  })
  void theTermTableHasEveryDeclaredTerm(String id, String file) {
    Ontology model = REGISTRY.model(id);

    assertThat(
            Rdf.read(Shared.path("ontologies/" + file)).stream()
                .filter(
                    each ->
                        each.getPredicate().equals(RDF.TYPE)
                            && each.getObject()
                                .stringValue()
                                .matches(".*#((Object|Datatype)?Property|Class)"))
                .map(Statement::getSubject)
                .filter(each -> each instanceof IRI name && model.ownsNamespaceOf(name)))
        .hasSizeGreaterThan(40)
        .allMatch(each -> model.term((IRI) each).isPresent());
  }

  @Test
  void theGeneratedContextMeansWhatTheOfficialOneDoes() throws IOException {
    String official =
        Files.readString(Shared.path("ontologies/schemaorg/schemaorgcontext.jsonld")).strip();
    String everyProperty =
        SchemaOrg.ontology().terms().stream()
            .filter(term -> !term.isClass())
            .map(term -> "\"" + term.iri().getLocalName() + "\":\"https://example.org/v\"")
            .collect(joining(",", "\"id\":\"urn:x:a\",\"type\":\"Book\",", "}"));

    assertThat(Rdf.parse("{\"@context\":\"https://schema.org\"," + everyProperty))
        .hasSizeGreaterThan(1400)
        .containsExactlyInAnyOrderElementsOf(
            Rdf.parse(official.substring(0, official.length() - 1) + "," + everyProperty));
  }
}
