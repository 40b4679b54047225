package org.bibmodels.examples.quixote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.examples.AnyModel;
import org.bibmodels.frbr.core.FRBR_CORE;
import org.bibmodels.frbr.core.FrbrCore;
import org.bibmodels.frbr.frbrer.FRBRER;
import org.bibmodels.frbr.frbrer.Frbr;
import org.bibmodels.frbr.frbroo.CRM6;
import org.bibmodels.frbr.frbroo.Crm6AttributeAssignment;
import org.bibmodels.frbr.frbroo.Frbroo;
import org.bibmodels.frbr.frbroo.FrbrooIndividualWork;
import org.bibmodels.frbr.frbroo.FrbrooManifestationProductType;
import org.bibmodels.frbr.frbroo.FrbrooSelfContainedExpression;
import org.bibmodels.frbr.frbroo.FrbrooWork;
import org.bibmodels.frbr.lrm.LRMER;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.frbr.lrm.LrmLinkType;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.frbr.lrmoo.LRMOO1;
import org.bibmodels.frbr.lrmoo.Lrmoo;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.frbr.Translations;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Converts the cases from every model to every model, and looks for the paths that the thesis
 * gives.
 */
class QuixoteTest {
  private static final Registry REGISTRY = Registry.installed();

  static Stream<Named<Dataset>> versions() {
    return Stream.of(
            InRda.build(),
            InBibframe.build(),
            InFrbr.build(),
            InFrbrCore.build(),
            InLrm.build(),
            InFrbroo.build(),
            InLrmoo.build())
        .map(data -> Named.of(REGISTRY.detect(data).name(), data));
  }

  private static Dataset in(Ontology model, Dataset data) {
    return REGISTRY.convert(data, model).dataset();
  }

  private static List<Value> follow(Dataset data, Ontology model, Value start, IRI property) {
    return PropertyValues.of(data.describe((Resource) start), model, property);
  }

  /**
   * The properties, in order: realization, embodiment, exemplar, adaptation, translation,
   * reproduction.
   */
  private static void assertPaths(Dataset data, Ontology model, IRI... properties) {
    assertThat(follow(data, model, Quixote.NOVEL, properties[0]))
        .containsExactly(Quixote.SPANISH_TEXT);
    assertThat(follow(data, model, Quixote.ADAPTATION, properties[0]))
        .containsExactly(Quixote.ENGLISH_TEXT, Quixote.FRENCH_TEXT);
    assertThat(follow(data, model, Quixote.SPANISH_TEXT, properties[1]))
        .containsExactly(Quixote.MADRID_1605, Quixote.MADRID_2004);
    assertThat(follow(data, model, Quixote.ESSAY_TEXT, properties[1]))
        .containsExactly(Quixote.MADRID_2004);
    assertThat(follow(data, model, Quixote.MADRID_1605, properties[2]))
        .containsExactly(Quixote.COPY);
    assertThat(follow(data, model, Quixote.NOVEL, properties[3]))
        .containsExactly(Quixote.ADAPTATION);
    assertThat(follow(data, model, Quixote.FRENCH_TEXT, properties[4]))
        .containsExactly(Quixote.ENGLISH_TEXT);
    assertThat(follow(data, model, Quixote.LONDON_1687, properties[5]))
        .containsExactly(Quixote.DIGITIZED);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void modelsWithAPropertyForEachRelationship(Dataset data) {
    assertPaths(
        in(Rda.ontology(), data),
        Rda.ontology(),
        RDAW.EXPRESSION_OF_WORK,
        RDAE.MANIFESTATION_OF_EXPRESSION,
        RDAM.EXEMPLAR_OF_MANIFESTATION,
        RDAW.ADAPTED_AS_WORK,
        RDAE.TRANSLATED_AS,
        RDAM.REPRODUCED_AS_MANIFESTATION);
    assertPaths(
        in(Frbr.ontology(), data),
        Frbr.ontology(),
        FRBRER.IS_REALIZED_THROUGH,
        FRBRER.IS_EMBODIED_IN,
        FRBRER.IS_EXEMPLIFIED_BY,
        FRBRER.HAS_AN_ADAPTATION_WORK_FROM_WORK,
        FRBRER.HAS_A_TRANSLATION_EXPRESSION,
        FRBRER.HAS_A_REPRODUCTION_MANIFESTATION_FROM_MANIFESTATION);
    assertPaths(
        in(FrbrCore.ontology(), data),
        FrbrCore.ontology(),
        FRBR_CORE.REALIZATION,
        FRBR_CORE.EMBODIMENT,
        FRBR_CORE.EXEMPLAR,
        FRBR_CORE.ADAPTION,
        FRBR_CORE.TRANSLATION,
        FRBR_CORE.REPRODUCTION);
    assertPaths(
        in(Bibframe.ontology(), data),
        Bibframe.ontology(),
        BF.HAS_EXPRESSION,
        BF.HAS_INSTANCE,
        BF.HAS_ITEM,
        BF.HAS_DERIVATIVE,
        BF.TRANSLATION,
        BF.HAS_REPRODUCTION);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void lrmTypesTheTranslation(Dataset data) {
    Dataset lrm = in(Lrm.ontology(), data);

    assertPaths(
        lrm,
        Lrm.ontology(),
        LRMER.IS_REALIZED_THROUGH,
        LRMER.IS_EMBODIED_IN,
        LRMER.IS_EXEMPLIFIED_BY,
        LRMER.WAS_TRANSFORMED_INTO,
        LRMER.HAS_DERIVATION_EXPRESSION,
        LRMER.HAS_REPRODUCTION_MANIFESTATION);
    assertThat(
            LrmLinkType.find(
                lrm, Quixote.FRENCH_TEXT, LRMER.HAS_DERIVATION_EXPRESSION, Quixote.ENGLISH_TEXT))
        .singleElement()
        .satisfies(
            type ->
                assertThat(Lrm.ontology().label(type, lrm).orElseThrow().getLabel())
                    .startsWith("translat"));
  }

  @ParameterizedTest
  @MethodSource("versions")
  void lrmoo(Dataset data) {
    assertPaths(
        in(Lrmoo.ontology(), data),
        Lrmoo.ontology(),
        LRMOO1.R3_IS_REALISED_IN,
        LRMOO1.R4I_IS_EMBODIED_IN,
        LRMOO1.R7I_IS_EXEMPLIFIED_BY,
        LRMOO1.R2I_HAS_DERIVATIVE,
        LRMOO1.R76I_HAS_DERIVATIVE,
        CRM.P130I_FEATURES_ARE_ALSO_FOUND_ON);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void frbrooRelatesIndividualWorksAndIncorporatesTexts(Dataset data) {
    Dataset frbroo =
        REGISTRY
            .mapping(Lrm.ontology(), Frbroo.ontology(), Translations.DERIVATION)
            .apply(in(Lrm.ontology(), data))
            .dataset();
    Function<IRI, FrbrooSelfContainedExpression> text =
        id -> frbroo.find(FrbrooSelfContainedExpression.TYPE, id).orElseThrow();
    FrbrooIndividualWork french = text.apply(Quixote.FRENCH_TEXT).realisesR9i().get(0);
    FrbrooIndividualWork english = text.apply(Quixote.ENGLISH_TEXT).realisesR9i().get(0);
    FrbrooWork novel = frbroo.find(FrbrooWork.TYPE, Quixote.NOVEL).orElseThrow();

    assertThat(french.hasDerivative()).containsExactly(english);
    assertThat(typeOfLink(frbroo, french, english)).startsWith("translat");
    assertThat(french.isMemberOf())
        .isEqualTo(english.isMemberOf())
        .isEqualTo(novel.hasDerivative())
        .hasSize(1);
    assertThat(typeOfLink(frbroo, novel, novel.hasDerivative().get(0))).startsWith("adapt");
    assertThat(
            follow(
                frbroo,
                Frbroo.ontology(),
                Quixote.LONDON_1687,
                CRM6.P130I_FEATURES_ARE_ALSO_FOUND_ON))
        .containsExactly(Quixote.DIGITIZED);
    assertThat(
            frbroo
                .find(FrbrooManifestationProductType.TYPE, Quixote.MADRID_2004)
                .orElseThrow()
                .shouldCarry()
                .get(0)
                .incorporates()
                .all())
        .containsExactly(Quixote.ESSAY_TEXT, Quixote.SPANISH_TEXT);
    assertThat(novel.wasInitiatedBy().get(0).crmCarriedOutBy().all())
        .containsExactly(Quixote.CERVANTES);
  }

  private static String typeOfLink(Dataset data, Entity one, Entity other) {
    return data.all(Crm6AttributeAssignment.TYPE).stream()
        .filter(
            each ->
                Set.of(each.assignedAttributeTo().all().get(0), each.crmAssigned().all().get(0))
                    .equals(Set.of(one.id(), other.id())))
        .flatMap(each -> each.hasType().strings().stream())
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void oneViewFitsThemAll(Dataset data) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    AnyModel.list(data, new PrintStream(printed, true, UTF_8));
    Catalogue catalogue = Catalogue.of(data);

    assertThat(printed.toString(UTF_8))
        .hasLineCount(3)
        .contains("[Don Quixote] by [Cervantes Saavedra, Miguel de] in 2 editions");
    assertThat(catalogue.expressions()).hasSize(4);
    assertThat(catalogue.manifestations()).hasSize(4);
    assertThat(catalogue.items().get(0).manifestations().get(0).expressions().get(0).works().get(0))
        .satisfies(
            work -> {
              assertThat(catalogue.works()).contains(work);
              assertThat(work.source()).isEqualTo(data.describe(Quixote.NOVEL));
            });
  }

  @Test
  void oneCallConvertsWithAStrategy() {
    assertThat(
            AnyModel.toBibframe(InFrbroo.build())
                .dataset()
                .values(Quixote.ENGLISH_TEXT, BF.HAS_EXPRESSION))
        .containsExactly(Quixote.FRENCH_TEXT);
  }
}
