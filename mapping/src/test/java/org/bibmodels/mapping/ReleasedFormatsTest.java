package org.bibmodels.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.id;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.rda.Rda;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that users of the first release have stored. They are never made again. */
class ReleasedFormatsTest {
  private static final Path STORED = Path.of("src/test/resources/org/bibmodels/mapping/released");

  @Test
  void aReportHasEveryFieldOfVersionOne() throws IOException {
    ObjectMapper json = new ObjectMapper();
    JsonNode stored = json.readTree(STORED.resolve("report-1.json").toFile());
    Dataset input = Rdf.read(STORED.resolve("report-input.ttl"));
    JsonNode today =
        json.readTree(Registry.installed().convert(input, Lrm.ontology()).report().toJson());

    assertThat(fields("", today)).containsAll(fields("", stored));
  }

  /** Each field's path with its type, or with its value where programs compare that. */
  private static Set<String> fields(String path, JsonNode node) {
    boolean isFixed =
        path.matches(
            ".*/(formatVersion|from|to|options/.*|severity|code|line|resource)|/statements");
    Set<String> fields = new TreeSet<>(Set.of(path + " " + (isFixed ? node : node.getNodeType())));
    if (node.isArray()) {
      node.forEach(each -> fields.addAll(fields(path + "/*", each)));
    }
    node.properties()
        .forEach(each -> fields.addAll(fields(path + "/" + each.getKey(), each.getValue())));
    return fields;
  }

  @Test
  void aRuleFileOfFormatOneServesBothDirections() {
    RuleFile rules = RuleFile.read(STORED.resolve("format-1.rules"));
    String prefixes =
        "@prefix local: <https://example.org/local/> . @prefix status: <https://example.org/status/> .";
    String rda =
        prefixes
            + """
            :copy a rdac:Item ; local:binding 'vellum' ; local:loan 'no', local:short ; local:shelf 'A1', 'B2' ; local:donor 'Lamb' .
            :book a rdac:Manifestation ; rdam:designationOfEdition '2' .""";
    Dataset input = Turtle.of(rda);
    Result result = Registry.installed().convert(input, Bibframe.ontology(), rules);

    assertHas(
        result.dataset(),
        prefixes
            + """
            :copy bf:note [ a bf:Note ; bf:noteType '''reliure "d'époque" #1'''@fr ; bf:source local:binder ; rdfs:label 'vellum' ] ;
              bf:status status:reference, status:overnight ;
              bf:shelfMark [ a bf:ShelfMark ; rdf:value 'A1', 'B2' ] ;
              bf:immediateAcquisition [ a bf:ImmediateAcquisition ; bf:note [ a bf:Note ; rdfs:label 'Lamb' ] ] .
            :book bf:editionEnumeration '2' .""");
    assertThat(result.dataset().values(id("copy"), BF.SHELF_MARK_PROP)).hasSize(1);
    assertThat(input.stream().filter(each -> result.outcomeOf(each) == Outcome.GENERALIZED))
        .extracting(each -> each.getPredicate().getLocalName())
        .containsExactly("loan", "loan");
    assertHas(Registry.installed().convert(result.dataset(), Rda.ontology(), rules).dataset(), rda);
  }

  @ParameterizedTest
  @ValueSource(strings = {"marks-bibframe.ttl", "marks-2-bibframe.ttl"})
  void markedBibframeReturnsToItsRda(String file) throws IOException {
    Dataset bibframe = Rdf.read(STORED.resolve(file));
    String impliedWork =
        ":alone rdae:workExpressed <urn:x:alone#rdaWork> . <urn:x:alone#rdaWork> a rdac:Work ; rdaw:expressionOfWork :alone .";

    assertThat(Registry.installed().convert(bibframe, Rda.ontology()).dataset())
        .containsExactlyInAnyOrderElementsOf(
            Turtle.of(Files.readString(STORED.resolve("marks-rda.ttl")) + impliedWork));
  }
}
