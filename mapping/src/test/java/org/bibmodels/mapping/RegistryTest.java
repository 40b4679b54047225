package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.frbr.frbrer.FRBRER;
import org.bibmodels.frbr.frbrer.Frbr;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.frbr.lrmoo.Lrmoo;
import org.bibmodels.frbr.lrmoo.LrmooWork;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.Grouping;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class RegistryTest {
  private static final Dataset FRBR =
      Turtle.of(
          ":w frbrer:isRealizedThrough :a, :b ; frbrer:hasTitleOfTheWork 'Emma' ; :local 'x' .");

  /** Has FRBRer go straight to BIBFRAME, with nothing but Works. */
  public static final class Shortcut implements Extension {
    @Override
    public void register(Registry.Builder registry) {
      registry
          .model("my-rda", Rda::binder)
          .mapping(
              "frbr",
              "bibframe",
              () ->
                  Mapping.builder(
                      Frbr.ontology(),
                      Bibframe.ontology(),
                      Planner.oneToOne(Map.of(FRBRER.WORK, BF.WORK))));
    }
  }

  @Test
  void aRouteGivesOneReportWithItsSteps() {
    Report report =
        Registry.installed().convert(FRBR, Bibframe.ontology(), Clustering.none()).report();

    assertThat(report.steps())
        .extracting(step -> step.targetModel().id())
        .containsExactly("rda", "bibframe");
    assertThat(report.suppressedBy()).containsExactly(entry("clustering:none", 2L));
    assertThat(report.count(Outcome.UNMAPPED)).isOne();
  }

  @Test
  void statementsAreCarriedThroughEveryStepAndIrisAreMintedOnce() {
    Result result =
        Registry.installed()
            .convert(FRBR, Lrmoo.ontology(), Unmapped.CARRY, IriStrategy.under("urn:y:"));

    assertThat(result.report().count(Outcome.CARRIED)).isOne();
    assertThat(result.dataset().all(LrmooWork.TYPE))
        .singleElement()
        .satisfies(
            work -> {
              assertThat(work.id().stringValue()).startsWith("urn:y:work/");
              assertThat(work.description().values(DCTERMS.SOURCE)).containsExactly(Turtle.id("w"));
              assertThat(work.description().values(Turtle.id("local"))).hasSize(1);
            });
  }

  @Test
  void aStrategyThatNoStepTakesIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Registry.installed().convert(FRBR, Lrm.ontology(), Grouping.keys()))
        .withMessageContaining("keys does not apply from FRBRer to IFLA LRM");
  }

  @Test
  void mixedInputIsRefusedWithTheModelsNamed() {
    assertThatThrownBy(
            () -> Registry.installed().detect(Turtle.of(":a a lrmer:E2 . :b a frbr:Work .")))
        .isInstanceOf(BibmodelsException.class)
        .hasMessageContaining("[FRBR Core, IFLA LRM]");
  }

  @Test
  void anAlignmentInTheDataDoesNotMakeItMixed() {
    assertThat(
            Registry.installed()
                .detect(Turtle.of(":a a lrmoo:F1 . lrmoo:F1 owl:equivalentClass frbroo:F1 .")))
        .isSameAs(Lrmoo.ontology());
  }

  @Test
  void aJarAddsModelsAndMappings(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Extension.class.getName()),
        Shortcut.class.getName());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Registry extended = Registry.load(loader);

      assertThat(extended.ids()).contains("my-rda").containsAll(Registry.installed().ids());
      assertThat(extended.mapping(Frbr.ontology(), Bibframe.ontology()))
          .hasToString("FRBRer to BIBFRAME");
      assertThat(Registry.installed().mapping(Frbr.ontology(), Bibframe.ontology()))
          .hasToString("FRBRer to RDA to BIBFRAME");
    }
  }

  @Test
  void theBuiltInMappingsNeedNoListOfServices() {
    Registry registry = Registry.load(ClassLoader.getPlatformClassLoader());

    assertThat(registry.mapping(Frbr.ontology(), Bibframe.ontology()))
        .hasToString("FRBRer to RDA to BIBFRAME");
  }

  @Test
  void aMappingNeedsItsModels() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Registry.installed().toBuilder()
                    .mapping("rda", "marc", RdaToBibframe::builder)
                    .build())
        .withMessageContaining("marc");
  }
}
