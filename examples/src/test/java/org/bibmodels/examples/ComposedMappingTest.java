package org.bibmodels.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.nio.file.Path;
import net.jqwik.api.Example;
import org.bibmodels.bibframe.BfHub;
import org.bibmodels.bibframe.BfInstance;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Result;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.testkit.MappingContract;
import org.eclipse.rdf4j.model.IRI;

class ComposedMappingTest implements MappingContract {
  @Override
  public Mapping mapping() {
    return ComposedMapping.MAPPING;
  }

  @Example
  void theReportNamesTheBranchesThatActed() {
    IRI edition = iri("https://example.org/odyssey/hamburg-1781");
    Dataset catalogue =
        Rdf.read(Path.of("odyssey.ttl"))
            .edit()
            .add(edition, RDAM.NOTE_ON_MANIFESTATION, literal("Staff: rebind"))
            .add(edition, RDAM.NOTE_ON_MANIFESTATION, literal("In hexameters"))
            .add(
                iri("https://example.org/odyssey/iliad"),
                RDAW.SEQUEL_WORK,
                iri("https://example.org/odyssey/odyssey"))
            .build();
    Result result = mapping().apply(catalogue);

    assertThat(result.dataset().all(BfHub.TYPE))
        .singleElement()
        .extracting(hub -> hub.id().stringValue())
        .asString()
        .startsWith("https://example.org/id/hub/");
    assertThat(result.dataset().find(BfInstance.TYPE, edition).orElseThrow().note().strings())
        .containsExactly("In hexameters");
    assertThat(result.report().figures())
        .containsEntry("clustering: hub when several expressions", 1L)
        .containsEntry("clustering: none", 2L)
        .containsEntry("work-relations: suppress when adapted as work", 1L)
        .containsEntry("work-relations: hub", 1L)
        .containsEntry("iris: https://example.org/id/ when a Hub", 1L);
    assertThat(result.report().suppressedBy())
        .containsOnly(
            entry("work-relations:suppress when adapted as work", 1L), entry("no-staff-notes", 1L));
    assertThat(result.report().options()).containsEntry("rule-sets", "for-the-public");
  }
}
