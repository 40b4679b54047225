package org.bibmodels.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.Map;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.bibframe.BfVariantTitle;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.spi.PlainBinder;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.PathRule;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.Rda;
import org.bibmodels.testkit.Laws;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;

class LocalTermsTest {
  private static final Ontology LOCAL =
      Ontology.builder("local", "https://example.org/terms/")
          .addCoreClass("Pamphlet", RDAC.MANIFESTATION)
          .addProperty("coverTitle", RDAM.VARIANT_TITLE_OF_MANIFESTATION)
          .build();

  private static final IRI LEAFLET = iri("urn:x:leaflet");
  private static final Dataset CATALOGUE =
      Dataset.builder()
          .add(LEAFLET, RDF.TYPE, LOCAL.expand("local:Pamphlet"))
          .add(LEAFLET, LOCAL.expand("local:coverTitle"), literal("Tides"))
          .build();

  @Test
  void aBuiltInMappingReadsTheTermsAsTheirParents() {
    Result result = RdaToBibframe.defaults().apply(CATALOGUE.union(LOCAL.declarations()));

    assertThat(
            result
                .dataset()
                .find(BfInstance.TYPE, LEAFLET)
                .orElseThrow()
                .title()
                .as(BfVariantTitle.TYPE)
                .strings())
        .containsExactly("Tides");
  }

  @Test
  void theTermsCanBeAModelOfTheirOwn() {
    Planner planner = Planner.oneToOne(Map.of(LOCAL.expand("local:Pamphlet"), RDAC.MANIFESTATION));
    Rule title =
        PathRule.of(
            "title",
            PropertyPath.onAny().then(LOCAL.expand("local:coverTitle")),
            PropertyPath.onAny().then(RDAM.TITLE_PROPER));
    Registry registry =
        Registry.installed().toBuilder()
            .model("local", () -> PlainBinder.of(LOCAL))
            .mapping(
                "local",
                "rda",
                () -> Mapping.builder(LOCAL, Rda.ontology(), planner).addRule(title))
            .build();

    assertThat(
            registry
                .convert(CATALOGUE, Bibframe.ontology())
                .dataset()
                .all(BfInstance.TYPE)
                .get(0)
                .title()
                .strings())
        .containsExactly("Tides");
    Laws.bindingIsLossless(registry.binder("local"), CATALOGUE);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> LOCAL.expand("local:covertitle"))
        .hasMessageContaining("has no term local:covertitle");
    assertThatThrownBy(() -> Ontology.builder("a", "https://example.org/terms"))
        .hasMessageContaining("must end in / or #");
    assertThatThrownBy(() -> Ontology.builder("a", "urn:a#").addClass("A").addProperty("A"))
        .hasMessageContaining("twice");
  }
}
