package org.bibmodels.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.core.Term;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "bibmodels.shared", matches = ".+")
class ElementsTest {
  @Test
  void everyPublishedElementMapsAndReturns() {
    ElementCoverage coverage = ElementCoverage.measure();

    assertThat(coverage.probes()).hasSize(1655);
    assertThat(
            coverage.names(probe -> !probe.maps() || !probe.returns() || probe.paths().isEmpty()))
        .isEmpty();
    assertThat(coverage.names(probe -> probe.endsAsNote() && !probe.isNoteInRda()))
        .hasSizeLessThanOrEqualTo(17);
  }

  @Test
  void everyElementReturnsWithAnyKindOfValue() {
    List<String> lost = new ArrayList<>();
    for (Term element : Probe.publishedElements()) {
      Set<Value> values = new HashSet<>(List.of(Probe.TEXT, iri("https://example.org/elsewhere")));
      element.range().stream()
          .filter(Set.of(RDAC.NOMEN, RDAC.PLACE, RDAC.TIMESPAN)::contains)
          .forEach(range -> values.add(Probe.entity("object", range)));
      // An Expression has one Work, and the probe has given it that.
      boolean secondWork =
          Rda.ontology().isA(element.iri(), RDAE.WORK_EXPRESSED)
              || element.iri().equals(RDAE.REPRESENTATIVE_EXPRESSION_OF);
      values.stream()
          .filter(value -> !(secondWork && value.isIRI()) && !Probe.of(element, value).returns())
          .forEach(value -> lost.add(element.javaName() + " " + value));
    }

    assertThat(lost).isEmpty();
  }

  @Test
  void theRuleReferenceIsUpToDate() throws IOException {
    assertThat(Files.readString(Path.of(System.getProperty("bibmodels.root"), "docs", "rules.md")))
        .as("docs/rules.md; regenerate it as docs/contributing.md says")
        .isEqualTo(RuleReference.write() + "\n");
  }
}
