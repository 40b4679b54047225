package org.bibmodels.mapping.browse;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.mapping.wemi.Manifestation;
import org.bibmodels.mapping.wemi.Work;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrowseTest {
  private static final Dataset SAMPLE =
      Rdf.read(Path.of(System.getProperty("bibmodels.root"), "examples/odyssey.ttl"));

  private static Catalogue catalogue(String turtle) {
    return Catalogue.of(Turtle.of(turtle));
  }

  private static List<String> titles(List<Work> works) {
    return works.stream().map(Labels::title).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rda", "bibframe", "lrm", "lrmoo"})
  void aFamilyIsTheSameInAnyModel(String model) {
    Catalogue catalogue =
        Catalogue.of(
            Registry.installed().convert(SAMPLE, Registry.installed().model(model)).dataset());
    FamilyIndex families = FamilyIndex.of(catalogue);
    Work lamb = WorkIndex.of(catalogue).search("ulysses").get(0);
    Family family = families.familyOf(lamb);

    assertThat(titles(family.members())).containsExactly("Odyssey", "The adventures of Ulysses");
    assertThat(family.tieOf(lamb).orElseThrow())
        .extracting(Relationship::kinship, Relationship::inverseLabel)
        .containsExactly(Kinship.ADAPTATION, "adaptation of");
    assertThat(family.relationships())
        .extracting(Relationship::kinship)
        .containsExactlyInAnyOrder(
            Kinship.ADAPTATION,
            Kinship.EXTRACTION,
            Kinship.EQUIVALENCE,
            Kinship.TRANSLATION,
            Kinship.TRANSLATION,
            Kinship.TRANSLATION,
            Kinship.TRANSLATION);
    assertThat(titles(families.orphans())).containsExactly("Iliad");
  }

  @Test
  void anElementAndItsInverseAreOneKindOfRelationship() {
    assertThat(Rda.ontology().terms())
        .filteredOn(
            term ->
                !term.isDeprecated()
                    && Elements.isRelationship(term.iri())
                    && term.inverse().isPresent())
        .hasSizeGreaterThan(300)
        .allSatisfy(
            term ->
                assertThat(RelationshipKind.of(term.iri()))
                    .isEqualTo(
                        RelationshipKind.of(Rda.ontology().inverse(term.iri()).orElseThrow())));
  }

  @ParameterizedTest
  @CsvSource({
    "rdaw:motionPictureAdaptationOfWork, ADAPTATION, false", "rdae:revisedAs, REVISION, true",
        "rdaw:reviewOfWork, DESCRIPTION, false", "rdaw:continuedByWork, SEQUENCE, true",
    "rdaw:supplementToWork, ACCOMPANIMENT, false", "rdaw:issueOf, WHOLE_PART, false",
        "rdam:reproductionOfManifestation, EQUIVALENCE, false",
        "rdaw:parodyOfWork, DERIVATION, false"
  })
  void elementsHaveTheirKindAndDirection(String name, Kinship kinship, boolean isForward) {
    IRI element = Rda.ontology().expand(name);

    assertThat(RelationshipKind.of(element).kinship()).isEqualTo(kinship);
    assertThat(RelationshipKind.of(element).forward().equals(element)).isEqualTo(isForward);
  }

  @Test
  void aLongCycleIsOneFamilyAndASeriesIsNone() {
    Catalogue catalogue =
        catalogue(
            IntStream.range(0, 5000)
                    .mapToObj(
                        i ->
                            ":w"
                                + i
                                + " a rdac:Work ; rdaw:adaptedAsWork :w"
                                + (i + 1) % 5000
                                + " .")
                    .collect(joining("\n"))
                + ":series a rdac:Work ; rdaw:partWork :w1, :other . :other a rdac:Work .");

    assertThat(FamilyIndex.of(catalogue).all())
        .extracting(family -> family.members().size())
        .containsExactlyInAnyOrder(5000, 1, 1);
  }

  @Test
  void aTitleThatAStudyMentionsIsTheCataloguedWork() {
    Catalogue catalogue =
        catalogue(
            """
        :novel a rdac:Work ; rdaw:preferredTitleOfWork 'The trial' ; rdaw:authorAgent 'Kafka, Franz' ; rdaw:subjectWork :heading .
        :study a rdac:Work ; rdaw:preferredTitleOfWork 'Guilt' ; rdaw:subjectWork :heading .
        :heading a rdac:Work ; rdaw:preferredTitleOfWork 'Trial' ; rdaw:authorAgent 'Kafka, Franz, 1883-1924' ; rdaw:categoryOfWork %s .
        """
                .formatted(Elements.ONLY_MENTIONED));

    assertThat(
            titles(
                FamilyIndex.of(catalogue)
                    .familyOf(WorkIndex.of(catalogue).search("guilt").get(0))
                    .members()))
        .containsExactly("The trial", "Guilt");
  }

  @Test
  void anyNameOfTheAuthorWithAnyTitleFindsTheWork() {
    WorkIndex index =
        WorkIndex.of(
            catalogue(
                """
        :twain a rdac:Person ; rdaa:preferredNameOfPerson 'Twain, Mark' ; rdaa:variantNameOfPerson 'Clemens, Samuel' .
        :tom a rdac:Work ; rdaw:preferredTitleOfWork 'Tom Sawyer' ; rdaw:authorPerson :twain ; rdaw:expressionOfWork :text .
        :text rdae:manifestationOfExpression [ rdam:titleProper 'The adventures of Tom Sawyer' ], [ rdam:titleProper '汤姆索亚历险记' ] .
        :other a rdac:Work ; rdaw:preferredTitleOfWork 'Adventures in Łódź' .
        """));

    assertThat(index.search("clemens adventures"))
        .singleElement()
        .satisfies(work -> assertThat(work.manifestations()).hasSize(2));
    assertThat(titles(index.search("历险 twa"))).containsExactly("Tom Sawyer");
    assertThat(titles(index.search("LODZ"))).containsExactly("Adventures in Łódź");
    assertThat(index.search("lemens")).isEmpty();
  }

  @Test
  void listsAreInFilingOrder() {
    WorkIndex index =
        WorkIndex.of(
            catalogue(
                """
        :a rdaw:preferredTitleOfWork 'The Zoo' ; rdaw:authorAgent 'Zola' ; rdaw:subject 'Newark' .
        :b rdaw:preferredTitleOfWork 'Die hard' ; rdaw:authorAgent 'Émile' ; rdaw:subject 'New York' .
        :c rdaw:preferredTitleOfWork 'Die Blechtrommel' ; rdaw:expressionOfWork [ rdae:languageOfExpression languages:ger ] ; rdaw:authorAgent 'de la Mare' .
        :d rdaw:preferredTitleOfWork 'Report 10' . :e rdaw:preferredTitleOfWork 'Report 9' .
        """));

    assertThat(titles(index.byTitle()))
        .containsExactly("Die Blechtrommel", "Die hard", "Report 9", "Report 10", "The Zoo");
    assertThat(index.byAuthor().keySet()).containsExactly("de la Mare", "Émile", "Zola");
    assertThat(index.bySubject().keySet()).containsExactly("New York", "Newark");
  }

  @Test
  void anEditionShowsBothFormsAndWhatItInherits() {
    Manifestation edition =
        Catalogue.of(SAMPLE).manifestations().stream()
            .filter(each -> each.id().stringValue().endsWith("longmans-1900"))
            .findFirst()
            .orElseThrow();

    assertThat(EditionField.of(edition))
        .extracting(each -> each.origin().getClass().getSimpleName() + " " + each)
        .contains(
            "Manifestation Title: [The Odyssey] [Odyssey]",
            "Expression Language: [] [English]",
            "Work Variant title: [Ὀδύσσεια] []")
        .anyMatch(line -> line.contains("Butler, Samuel, 1835-1902 (translator)"));
  }

  @Test
  void textStaysTextInDot() {
    assertThat(
            FamilyIndex.of(catalogue(":w rdaw:preferredTitleOfWork 'a \"]; x [\\\\N &amp;\\nb' ."))
                .all()
                .get(0)
                .toDot())
        .contains("label=\"a \\\"]; x [\\\\N &amp;amp; b\"]")
        .hasLineCount(4);
  }

  @Test
  void aCatalogueThatIsTooLargeIsRefusedWithTheWayForward() {
    assertThatThrownBy(() -> ExplorerPage.of(Catalogue.of(SAMPLE), "Sample", 8))
        .hasMessageContainingAll("9 editions", "give fewer files");
  }
}
