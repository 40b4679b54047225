package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.edm.Delivery;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EveryRouteTest {
  @Test
  void conversionsOfDifferentDataAboutOneResourceShareNoBlankNode() {
    Mapping mapping = RdaToBibframe.defaults();
    String edition = "<urn:m> <http://rdaregistry.info/Elements/m/P30011> '%s' .";
    Dataset first = mapping.apply(Rdf.parse(edition.replace("%s", "1990"))).dataset();
    Dataset second = mapping.apply(Rdf.parse(edition.replace("%s", "2001"))).dataset();

    assertThat(first.subjects())
        .filteredOn(Value::isBNode)
        .isNotEmpty()
        .doesNotContainAnyElementsOf(second.subjects());
  }

  private static final Registry REGISTRY = Registry.installed();
  private static final Dataset SAMPLE =
      Rdf.read(Path.of(System.getProperty("bibmodels.root"), "examples/odyssey.ttl"));
  private static final Delivery DELIVERY =
      Delivery.of("City Library", iri("http://creativecommons.org/publicdomain/mark/1.0/"));

  // Nothing is converted to BIBFRAME 1.0, so it needs a sample of its own.
  private static final Dataset FIRST_BIBFRAME =
      Turtle.of(
          """
      :w a bf1:Text ; bf1:workTitle [ bf1:titleValue 'Odyssey' ] ; bf1:creator [ a bf1:Person ; bf1:label 'Homer' ] .
      :i a bf1:Instance ; bf1:instanceOf :w ; bf1:instanceTitle [ bf1:titleValue 'The Odyssey' ] .
      :c a bf1:HeldItem ; bf1:holdingFor :i ; bf1:electronicLocator <https://example.org/scan> .
      """);

  static Stream<Arguments> routes() {
    // A library's own vocabulary is not written, so there is no sample in it.
    List<String> ids = Lists.transform(REGISTRY.models(), Ontology::id);
    return ids.stream()
        .flatMap(
            from ->
                ids.stream()
                    .filter(to -> !to.equals(from) && !to.equals("bibframe1"))
                    .map(to -> Arguments.of(from, to)));
  }

  private static Dataset convert(Dataset data, String to) {
    return (to.equals("edm")
            ? REGISTRY.convert(data, REGISTRY.model(to), DELIVERY)
            : REGISTRY.convert(data, REGISTRY.model(to)))
        .dataset();
  }

  @ParameterizedTest
  @MethodSource("routes")
  void theSampleArrivesInTermsThatTheTargetDefines(String from, String to) {
    Dataset source = from.equals("bibframe1") ? FIRST_BIBFRAME : convert(SAMPLE, from);
    Dataset target = convert(source, to);

    assertThat(REGISTRY.detect(source).id()).isEqualTo(from);
    assertThat(REGISTRY.detect(target).id()).isEqualTo(to);
    assertThat(Terms.undefined(target, REGISTRY.model(to))).isEmpty();
    assertThat(target)
        .anyMatch(
            each ->
                each.getObject().isLiteral() && each.getObject().stringValue().contains("Odyssey"));
  }

  @Test
  void nothingLeadsToTheFirstBibframe() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> convert(SAMPLE, "bibframe1"))
        .withMessageContaining("No mapping leads from RDA to BIBFRAME 1.0");
  }
}
