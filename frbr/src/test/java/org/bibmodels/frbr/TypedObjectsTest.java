package org.bibmodels.frbr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import org.bibmodels.core.Dataset;
import org.bibmodels.frbr.core.FrbrCore;
import org.bibmodels.frbr.core.FrbrCoreExpression;
import org.bibmodels.frbr.core.FrbrCoreWork;
import org.bibmodels.frbr.frbroo.CRM6;
import org.bibmodels.frbr.frbroo.FRBROO2;
import org.bibmodels.frbr.frbroo.Frbroo;
import org.bibmodels.frbr.frbroo.FrbrooSelfContainedExpression;
import org.bibmodels.frbr.lrm.LRMER;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.frbr.lrm.LrmExpression;
import org.bibmodels.frbr.lrm.LrmLinkType;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.frbr.lrmoo.CrmActivity;
import org.bibmodels.frbr.lrmoo.CrmCreation;
import org.bibmodels.frbr.lrmoo.CrmIdentifierAssignment;
import org.bibmodels.frbr.lrmoo.CrmModification;
import org.bibmodels.frbr.lrmoo.CrmPerson;
import org.bibmodels.frbr.lrmoo.CrmProduction;
import org.bibmodels.frbr.lrmoo.Lrmoo;
import org.bibmodels.frbr.lrmoo.LrmooReproductionEvent;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedObjectsTest {
  private static final IRI ID = iri("urn:x:it");

  @Test
  void aClassWithSeveralParentsHasTheAccessorsOfAll() {
    LrmooReproductionEvent scan =
        LrmooReproductionEvent.builder(ID)
            .addCarriedOutBy(CrmPerson.builder().addLabel("Ada").build())
            .addHasProduced(iri("urn:x:copy"))
            .addHasCreated(iri("urn:x:text"))
            .build();
    CrmProduction production = scan;
    CrmCreation creation = scan;

    assertThat(production.hasProduced().all()).containsExactly(iri("urn:x:copy"));
    assertThat(creation.hasCreated().all()).containsExactly(iri("urn:x:text"));
    assertThat(creation.carriedOutBy().strings()).containsExactly("Ada");
    assertThat(scan.as(CrmModification.TYPE)).isPresent();
    assertThat(Lrmoo.binder().bind(Lrmoo.binder().toDataset(scan))).containsExactly(scan);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://iflastandards.info/ns/fr/frbr/frbroo/F22",
        "http://iflastandards.info/ns/fr/frbr/frbroo/F22_Self_Contained_Expression",
        "http://erlangen-crm.org/efrbroo/F22_Self-Contained_Expression"
      })
  void aNumberedTermIsKnownByItsNumber(String spelling) {
    Dataset data = Dataset.builder().add(ID, RDF.TYPE, iri(spelling)).build();

    assertThat(Frbroo.binder().bind(data))
        .singleElement()
        .isInstanceOf(FrbrooSelfContainedExpression.class);
    assertThat(Frbroo.binder().toDataset(Frbroo.binder().bind(data)).statements())
        .isEqualTo(data.statements());
  }

  @Test
  void wordsThatCrmUsesTwiceMeanWhatTheClassImplies() {
    assertThat(CrmActivity.builder().addConsistsOf(ID).build().description().properties())
        .contains(CRM.P9_CONSISTS_OF);
    assertThat(CrmIdentifierAssignment.builder().addAssigned(ID).build().description().properties())
        .contains(CRM.P141_ASSIGNED);
  }

  @Test
  void aRealizationIsNoTranslation() {
    assertThat(Frbroo.ontology().isA(FRBROO2.R3_IS_REALISED_IN, CRM6.P73I_IS_TRANSLATION_OF))
        .isFalse();
  }

  @Test
  void inversesAreFollowed() {
    FrbrCoreWork work = FrbrCoreWork.builder(ID).addTitle("Emma").build();
    Dataset data =
        FrbrCore.binder()
            .toDataset(
                work, FrbrCoreExpression.builder(iri("urn:x:text")).addRealizationOf(work).build());

    assertThat(data.all(FrbrCoreWork.TYPE).get(0).realization().all())
        .containsExactly(iri("urn:x:text"));
  }

  @Test
  void aLinksTypeIsFoundFromEitherEnd() {
    LrmExpression original = LrmExpression.reference(ID);
    LrmExpression other = LrmExpression.reference(iri("urn:x:other"));
    Dataset data =
        Lrm.binder()
            .toDataset(
                LrmLinkType.of(
                    original, LRMER.HAS_DERIVATION_EXPRESSION, other, literal("translation")));

    assertThat(LrmLinkType.find(data, other.id(), LRMER.IS_DERIVATION_EXPRESSION_OF, ID))
        .containsExactly(literal("translation"));
    assertThat(LrmLinkType.find(data, other.id(), LRMER.HAS_DERIVATION_EXPRESSION, ID)).isEmpty();
  }
}
