package org.bibmodels.mapping.frbr;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfTitle;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Binder;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.Term;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfReader;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Shared;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.bibmodels.rda.RdaExpression;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIfSystemProperty(named = Shared.PROPERTY, matches = ".+")
class FamilyCorpusTest {
  private static final Registry REGISTRY = Registry.installed();
  private static final ImmutableSet<String> DEPARTURES =
      ImmutableSet.of(
          "titleOfSeries",
          "seriesStatement",
          "statementOfResponsibilityRelatingToSeries",
          "numberingWithinSequence",
          "numberingOfSequence",
          "numberingOfPart",
          "numberOfConference",
          "designationOfEdition",
          "designationOfNamedRevisionOfEdition",
          "firstAlphanumericDesignationOfSequence",
          "firstChronologicalDesignationOfSequence",
          "lastAlphanumericDesignationOfSequence",
          "lastChronologicalDesignationOfSequence",
          "preferredCitation",
          "termOfRankOrHonourOrOffice",
          "hereditaryTermOfHonour",
          "appellationOfWorkGroup",
          "alternateIdentityOfPerson",
          "realIdentityOfPerson",
          "bibliographicFormat",
          "mediumOfPerformanceOfChoreographicContent",
          "contactInformation",
          "commissioningAgent",
          "sponsoringAgentOfWork",
          "dedicatorAgent",
          "academicSupervisor",
          "degreeCommitteeMember",
          "degreeGrantingInstitution",
          "courtGoverned",
          "equivalentManifestation",
          "augmentedByWork",
          "issueOf",
          "motionPictureScreenplayBasedOnWork",
          "replacedByExpression",
          "replacedInPartByExpression",
          "successorOfCollectiveAgent",
          "absorbingCorporateBody",
          "descendantFamilyOfFamily",
          "descendantFamilyOfPerson");

  @ParameterizedTest
  @CsvSource({
    "frbr,REALIZATION",
    "frbr-core,REALIZATION",
    "lrm,REALIZATION",
    "frbroo,REALIZATION",
    "lrmoo,REALIZATION",
    "lrm,DERIVATION",
    "frbroo,DERIVATION",
    "lrmoo,DERIVATION"
  })
  void theLiteraryFamiliesReturn(String model, Translations translations) {
    Dataset between =
        REGISTRY
            .convert(
                Rdf.read(Shared.path("cases/literary-families/rda.nt")),
                REGISTRY.model(model),
                translations)
            .dataset();
    Dataset returned =
        REGISTRY
            .convert(Rdf.parse(Rdf.toString(between, RdfSyntax.NTRIPLES)), Rda.ontology())
            .dataset();

    assertThat(between.propertyCounts().keySet()).noneMatch(Rda.ontology()::ownsNamespaceOf);
    assertThat(returned.classCounts())
        .containsEntry(RDAC.WORK, 48L)
        .containsEntry(RDAC.EXPRESSION, 195L)
        .containsEntry(RDAC.MANIFESTATION, 236L);
    assertThat(
            returned.all(RdaExpression.TYPE).stream()
                .mapToInt(each -> each.translatedAs().size())
                .sum())
        .isEqualTo(49);
  }

  /**
   * With their inverses and narrower forms, the elements for which the map is false or ill-formed.
   */
  private static boolean departsFromTheMap(IRI element) {
    Ontology rda = Rda.ontology();
    return Stream.concat(Stream.of(element), rda.inverse(element).stream())
        .flatMap(each -> rda.lineage(each).stream())
        .flatMap(each -> rda.term(each).stream())
        .anyMatch(term -> DEPARTURES.contains(term.javaName()));
  }

  @Test
  void everyElementAndClassGoesWhereTheRegistrySays() {
    Dataset map =
        Rdf.reader()
            .add(Shared.path("crosswalks/rda-registry/mapRDA2LRM.ttl"))
            .add(Shared.path("crosswalks/rda-registry/mapRDAEntity2LRM.ttl"))
            .toDataset();
    for (boolean asText : List.of(true, false)) {
      Dataset.Builder data = Dataset.builder();
      List<Statement> probes = EveryTermTest.everyElement(data, asText);
      Dataset rda = data.build();
      Dataset lrm = REGISTRY.mapping(Rda.ontology(), Lrm.ontology()).apply(rda).dataset();

      assertThat(probes)
          .hasSize(map.propertyCounts().get(RDFS.SUBPROPERTYOF).intValue())
          .filteredOn(probe -> !departsFromTheMap(probe.getPredicate()))
          .hasSizeGreaterThan(2700)
          .allSatisfy(
              probe -> {
                assertThat(
                        lrm.values(
                            probe.getSubject(),
                            (IRI) map.values(probe.getPredicate(), RDFS.SUBPROPERTYOF).get(0)))
                    .as(probe.toString())
                    .isNotEmpty();
                assertThat(lrm.values(probe.getSubject(), RDF.TYPE))
                    .isEqualTo(
                        map.values(
                            (IRI) rda.values(probe.getSubject(), RDF.TYPE).get(0),
                            RDFS.SUBCLASSOF));
              });
    }
  }

  static Stream<Path> files() throws IOException {
    return Shared.files("corpus/frbr", "corpus/frbroo", "corpus/lrmoo");
  }

  @ParameterizedTest
  @MethodSource("files")
  void realDataBindsAndArrivesWithItsTitlesAndCreators(Path file) {
    String folder = file.getParent().getParent().getFileName().toString();
    Binder binder = REGISTRY.binder(folder.equals("frbr") ? "frbr-core" : folder);
    Dataset source = Rdf.read(file);
    Dataset bibframe =
        REGISTRY.mapping(binder.ontology(), Bibframe.ontology()).apply(source).dataset();

    assertThat(
            binder
                .toDataset(
                    binder.bind(source).stream().map(each -> each.toBuilder().build()).toList())
                .isIsomorphicTo(source))
        .isTrue();
    for (Statement each : source) {
      String property = each.getPredicate().getLocalName();
      if (property.equals("P102_has_title")) {
        PropertyValues<BfTitle> titles =
            BfWork.TYPE.view(bibframe.describe(each.getSubject())).title();
        assertThat(
                each.getObject().isLiteral()
                    ? titles.strings()
                    : titles.all().stream().map(Value::stringValue).toList())
            .contains(each.getObject().stringValue());
      } else if (property.equals("P14_carried_out_by")) {
        assertThat(bibframe.pointingTo(each.getObject(), BF.AGENT_PROP::equals))
            .as(each.toString())
            .isNotEmpty();
      }
    }
    if (!bibframe.isEmpty()) {
      assertThat(REGISTRY.detect(source)).isSameAs(binder.ontology());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "frbr, frbrer.ttl frad.ttl frsad.ttl",
    "frbr-core, frbr-core-spar.nq",
    "lrm, lrmer.ttl",
    "frbroo, frbroo-2.4.rdf frbroo-ifla.ttl cidoc-crm-6.2.1.rdf",
    "lrmoo, lrmoo-1.1.1.rdf cidoc-crm-7.1.3.rdf cidoc-crm-6.2.1.rdf"
  })
  void theTermTableHasEveryDeclaredTermAndNoOther(String id, String files) {
    Ontology model = REGISTRY.model(id);
    RdfReader reader = Rdf.reader();
    Splitter.on(' ')
        .split(files)
        .forEach(file -> reader.add(Shared.path("ontologies/frbr/" + file)));
    List<IRI> declared =
        reader.toDataset().stream()
            .filter(
                each ->
                    each.getPredicate().equals(RDF.TYPE)
                        && each.getObject().stringValue().matches(".*#(\\w*Property|Class)")
                        && each.getSubject() instanceof IRI name
                        && model.ownsNamespaceOf(name))
            .map(each -> (IRI) each.getSubject())
            .toList();

    assertThat(declared)
        .allMatch(each -> model.term(each).isPresent())
        .containsAll(model.terms().stream().map(Term::iri).toList());
  }
}
