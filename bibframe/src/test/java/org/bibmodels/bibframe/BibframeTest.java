package org.bibmodels.bibframe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.io.Rdf;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.LinkedHashModel;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.junit.jupiter.api.Test;

class BibframeTest {
  private static final IRI WORK = iri("urn:w");

  private static Dataset parse(String turtle) {
    return Rdf.parse(
        "@prefix bf: <" + BF.NAMESPACE + "> . @prefix bflc: <" + BFLC.NAMESPACE + "> .\n" + turtle);
  }

  @Test
  void accessorsReadOlderTermsSubpropertiesHttpsAndInverses() {
    Dataset data =
        parse(
            """
        <urn:w> a bf:Text ; bf:translationOf <urn:original> ; bf:contribution [ a bflc:PrimaryContribution ] ;
          <https://id.loc.gov/ontologies/bibframe/title> [ bf:mainTitle "Odyssey"@en ] .
        <urn:i> bf:instanceOf <urn:w> ; bflc:publicationStatement "London, 1900" .""");
    BfWork work = data.find(BfWork.TYPE, WORK).orElseThrow();

    assertThat(work.title().get(0).mainTitle()).containsExactly(literal("Odyssey", "en"));
    assertThat(work.derivativeOf().all()).containsExactly(iri("urn:original"));
    assertThat(work.contribution().get(0).is(BfPrimaryContribution.TYPE)).isTrue();
    assertThat(work.hasInstance().get(0).publicationStatement().strings())
        .containsExactly("London, 1900");
  }

  @Test
  void aValueOfTheWrongKindStaysReachable() {
    BfWork work =
        parse("<urn:w> a bf:Work ; bf:title 'plain', [ a bf:Item ] .").all(BfWork.TYPE).get(0);

    assertThat(work.title()).isEmpty();
    assertThat(work.title().all()).hasSize(2);
    assertThat(work.title().strings()).containsExactly("plain");
  }

  @Test
  void aResourceBindsAsItsMostSpecificClassAndIsViewedAsItsOthers() {
    Entity entity =
        Bibframe.binder().bind(parse("<urn:w> a bf:Work, bf:MusicAudio, bf:Monograph .")).get(0);

    assertThat(entity).isInstanceOf(BfMusicAudio.class).isInstanceOf(BfWork.class);
    assertThat(entity.as(BfMonograph.TYPE)).isPresent();
    assertThat(entity.as(BfInstance.TYPE)).isEmpty();
  }

  @Test
  void editingKeepsWhatIsUnknownAndLeavesTheOriginalAlone() {
    BfWork work =
        parse("<urn:w> a bf:Work ; <urn:local> [ <urn:p> 1 ] ; bf:title [ bf:mainTitle 'A' ] .")
            .all(BfWork.TYPE)
            .get(0);
    BfTitle longer = work.title().get(0).toBuilder().addSubtitle("B").build();
    BfWork edited = work.toBuilder().addTitle(longer).build();

    assertThat(edited.title())
        .extracting(title -> title.subtitle().strings())
        .containsExactlyInAnyOrder(List.of(), List.of("B"));
    assertThat(edited.description().values(iri("urn:local"))).hasSize(1);
    assertThat(edited.toBuilder().remove(BF.TITLE_PROP, longer.id()).build())
        .isEqualTo(work)
        .hasSameHashCodeAs(work);
  }

  @Test
  void entitiesBuiltAlikeAreEqual() {
    assertThat(BfTitle.builder().addMainTitle("A").build())
        .isEqualTo(BfTitle.builder().addMainTitle("A").build())
        .isNotEqualTo(BfTitle.builder().addMainTitle("B").build());
  }

  @Test
  void codesAreFoundByEitherScheme() {
    assertThat(Relator.find(iri("https://id.loc.gov/vocabulary/relators/trl")))
        .contains(Relator.TRANSLATOR);
    assertThat(Relator.find(LcLanguage.ENGLISH.iri())).isEmpty();
  }

  @Provide
  Arbitrary<Model> graphs() {
    Arbitrary<Resource> nodes =
        Arbitraries.integers().between(0, 8).map(n -> n < 3 ? iri("urn:n" + n) : bnode("b" + n));
    Arbitrary<IRI> properties =
        Arbitraries.of(
            RDF.TYPE,
            BF.TITLE_PROP,
            BF.MAIN_TITLE,
            BF.INSTANCE_OF,
            BFLC.RELATIONSHIP_PROP,
            RDF.FIRST,
            RDF.REST,
            iri("urn:unknown"),
            iri("https://id.loc.gov/ontologies/bibframe/note"));
    ValueFactory factory = SimpleValueFactory.getInstance();
    Arbitrary<Value> others =
        Arbitraries.of(
            BF.WORK,
            BF.TEXT,
            BF.INSTANCE,
            BF.TITLE,
            BFLC.PRIMARY_CONTRIBUTION,
            RDF.NIL,
            literal(""),
            literal("a"),
            literal("a", "en"),
            factory.createLiteral("19XX", XSD.GYEAR),
            factory.createLiteral("01", XSD.INTEGER));
    return Combinators.combine(nodes, properties, Arbitraries.<Value>oneOf(nodes, others))
        .as((s, p, o) -> factory.createStatement(s, p, o))
        .list()
        .ofMaxSize(30)
        .map(LinkedHashModel::new);
  }

  @Property(seed = "1", tries = 500)
  void bindingLosesNothing(@ForAll("graphs") Model graph) {
    // Rebuilding each object cuts it loose from the dataset that it was read from.
    List<Entity> rebuilt =
        Bibframe.binder().bind(Dataset.of(graph)).stream()
            .map(each -> each.toBuilder().build())
            .toList();

    assertThat(Models.legacyIsomorphic(Bibframe.binder().toModel(rebuilt), graph)).isTrue();
  }

  @Test
  void whatFollowsAFilterSeesOnlyWhatPassedIt() {
    PropertyValues<BfIdentifier> values =
        parse(
                """
            <urn:i> a bf:Instance ; bf:identifiedBy 'plain', <urn:isbn>, <%1$s> .
            <urn:isbn> a bf:Isbn ; <%2$s> '0670821624' . <%1$s> a bf:Lccn ; <%2$s> '96017280' ."""
                    .formatted(LcLanguage.ENGLISH.iri(), RDF.VALUE))
            .all(BfInstance.TYPE)
            .get(0)
            .identifiedBy();

    assertThat(values).hasSize(2);
    assertThat(values.all()).hasSize(3);
    assertThat(values.strings()).containsExactlyInAnyOrder("plain", "0670821624", "96017280");
    assertThat(values.codes(LcLanguage.class)).containsExactly(LcLanguage.ENGLISH);

    assertThat(values.as(BfIsbn.TYPE).all()).containsExactly(iri("urn:isbn"));
    assertThat(values.as(BfIsbn.TYPE).strings()).containsExactly("0670821624");
    assertThat(values.as(BfIsbn.TYPE).codes(LcLanguage.class)).isEmpty();
    assertThat(values.as(BfLccn.TYPE).codes(LcLanguage.class)).containsExactly(LcLanguage.ENGLISH);
    assertThat(values.as(BfIsbn.TYPE).literals()).isEmpty();
    assertThat(values.as(BfIsbn.TYPE).as(BfLccn.TYPE)).isEmpty();
    assertThat(values.as(BfIsbn.TYPE).as(BfIdentifier.TYPE).strings())
        .containsExactly("0670821624");

    assertThat(values.literals()).containsExactly(literal("plain"));
    assertThat(values.literals().all()).containsExactly(literal("plain"));
    assertThat(values.literals().strings()).containsExactly("plain");
    assertThat(values.literals().codes(LcLanguage.class)).isEmpty();
    assertThat(values.literals().as(BfIsbn.TYPE)).isEmpty();
  }

  @Test
  void anAccessorForTextKeepsANodeReachable() {
    BfWork work = parse("<urn:w> a bf:Work ; bf:originDate <urn:d> .").all(BfWork.TYPE).get(0);

    assertThat(work.originDate()).isEmpty();
    assertThat(work.originDate().all()).containsExactly(iri("urn:d"));
    assertThat(work.originDate().literals().all()).isEmpty();
  }

  @Test
  void aRemovedNodeDoesNotReturnByItsLinkBack() {
    BfWork work =
        parse(
                """
            <urn:w> a bf:Work ; bf:title [ bf:mainTitle 'Emma' ; bf:titleOf <urn:w> ] ;
              bf:note [ bf:titleOf <urn:w> ] ; bf:contribution [ bf:contributionOf <urn:w> ; bf:noteFor <urn:w> ] .""")
            .all(BfWork.TYPE)
            .get(0);
    BfWork edited = work.toBuilder().remove(BF.TITLE_PROP).remove(BF.CONTRIBUTION_PROP).build();

    assertThat(edited.title().all()).isEmpty();
    assertThat(edited.note().all()).hasSize(1);
    assertThat(edited).isEqualTo(parse("<urn:w> a bf:Work ; bf:note [] .").all(BfWork.TYPE).get(0));
  }
}
