package org.bibmodels.mapping.rdabibframe;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;
import static org.bibmodels.mapping.Turtle.id;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.common.collect.Sets;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeRecords;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.bibframe.record.RecordMetadata;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Turtle;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** The files that other systems load, one for each Instance. */
class RecordFilesTest {
  private static final Path SAMPLE =
      Path.of(System.getProperty("bibmodels.root"), "examples", "odyssey.ttl");
  private static final String OMNIBUS =
      """
      :m a rdac:Manifestation ; rdam:titleProper 'Two <tales> & more' ; rdam:expressionManifested :e1, :e2 .
      :e1 rdae:workExpressed :w1 ; rdae:languageOfExpression languages:eng . :e2 rdae:workExpressed :w2 .
      :w1 rdaw:preferredTitleOfWork 'Ebb' ; rdaw:authorPerson :p . :w2 rdaw:preferredTitleOfWork 'Flow' ; rdaw:authorPerson :p .
      :p rdaa:preferredNameOfPerson 'Wren, Tabitha' .""";

  @TempDir Path folder;

  private static Dataset bibframeOf(Dataset rda) {
    return RdaToBibframe.defaults().apply(rda).dataset();
  }

  private static String find(String path, String xml) throws XPathExpressionException {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            path.replaceAll("(\\w+:\\w+)", "*[name()='$1']"),
            new InputSource(new StringReader(xml)));
  }

  @Test
  void aRecordHasOneInstanceAndOneWorkAtTheTopAndTheRestInPlace() throws XPathExpressionException {
    BibframeRecords records = BibframeRecords.of(bibframeOf(Rdf.read(SAMPLE)));

    assertThat(records.instances()).hasSizeGreaterThan(5);
    for (Resource instance : records.instances()) {
      String xml = records.toText(instance, RdfSyntax.RDFXML);
      assertThat(find("concat(count(/*/*), count(/*/bf:Work), count(/*/bf:Instance))", xml))
          .isEqualTo("211");
      assertThat(find("/*/bf:Instance/bf:adminMetadata/*/bf:identifiedBy/bf:Local/rdf:value", xml))
          .isEqualTo(instance.stringValue());
      assertThat(find("/*/bf:Work/bf:contribution/*/bf:agent/*/rdfs:label", xml)).isNotEmpty();
      assertThat(xml).doesNotContain("bf:assigner", "bf:creationDate");
    }
  }

  @Test
  void anAggregateGetsAWorkThatDoesNotReturnToRda() throws XPathExpressionException {
    String xml =
        BibframeRecords.of(bibframeOf(Turtle.of(OMNIBUS))).toText(id("m"), RdfSyntax.RDFXML);

    assertThat(find("count(/*/bf:Work)", xml)).isEqualTo("1");
    assertThat(find("count(/*/bf:Work/bf:hasPart)", xml)).isEqualTo("2");
    assertThat(find("/*/bf:Work/bf:title/*/bf:mainTitle", xml)).isEqualTo("Two <tales> & more");
    assertThat(find("count(/*/bf:Work/bf:contribution)", xml)).isEqualTo("1");
    assertThat(BibframeToRda.defaults().apply(Rdf.parse(xml)).dataset())
        .containsExactlyInAnyOrderElementsOf(
            BibframeToRda.defaults().apply(bibframeOf(Turtle.of(OMNIBUS))).dataset());
  }

  @Test
  void metadataOnlyFillsGaps() {
    Dataset stated =
        Turtle.of(
            ":m a bf:Instance ; bf:instanceOf :e ; bf:adminMetadata [ bf:assigner :ours ] . :e a bf:Work, bf:Text .");
    Dataset complete =
        RecordMetadata.identifiers()
            .assignedBy("DE-101")
            .createdOn(LocalDate.of(2026, 1, 31))
            .addTo(stated);

    assertHas(
        complete,
        ":m bf:adminMetadata [ bf:assigner :ours ; bf:creationDate '2026-01-31'^^<http://www.w3.org/2001/XMLSchema#date> ] . :e bf:adminMetadata [ bf:assigner [ bf:code 'DE-101' ] ] .");
    assertLacks(complete, ":m bf:adminMetadata [ bf:assigner [ bf:code 'DE-101' ] ] .");
    assertThatThrownBy(() -> RecordMetadata.identifiers().assignedBy(" "))
        .hasMessageContaining("the assigner is empty");
  }

  @ParameterizedTest
  @EnumSource(names = {"RDFXML", "JSONLD"})
  void theFilesSayWhatTheOneFileSays(RdfSyntax syntax) {
    assertFilesAgree(
        Dataset.builder().addAll(Rdf.read(SAMPLE)).addAll(Turtle.of(OMNIBUS)).build(), syntax);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pairs/uw-rda-bibframe/rda/merged.nt.gz",
        "pairs/colis2019/rda/mccarthy.xml",
        "rda/lrmdata/Twain.rdf",
        "rda/marc2rda/32examples-RDA.rdf.gz",
        "rda/bvmc"
      })
  void theFilesOfRealDataSayWhatTheOneFileSays(String name) {
    String shared = System.getProperty("bibmodels.shared", "");
    assumeFalse(shared.isEmpty());
    assertFilesAgree(Rdf.read(Path.of(shared, "corpus", name)), RdfSyntax.RDFXML);
  }

  private void assertFilesAgree(Dataset rda, RdfSyntax syntax) {
    Dataset whole = bibframeOf(rda);
    BibframeRecords.of(whole).write(folder.resolve("records.zip"), syntax);
    Dataset together = Rdf.read(folder.resolve("records.zip"));

    assertThat(Sets.symmetricDifference(said(together), said(whole))).isEmpty();
  }

  /** Each statement about an IRI with its blank nodes spelt out, less what only records have. */
  private static Set<String> said(Dataset data) {
    Predicate<Value> isAggregate =
        node -> node instanceof Resource work && !data.values(work, RdaMarks.GATHERS).isEmpty();
    return data.stream()
        .filter(
            each ->
                each.getSubject().isIRI()
                    && !isAggregate.test(each.getSubject())
                    && !isAggregate.test(each.getObject()))
        .filter(each -> !each.getPredicate().equals(BF.ADMIN_METADATA_PROP))
        .map(each -> each.getSubject() + " " + spelt(each, data))
        .collect(toSet());
  }

  private static String spelt(Statement link, Dataset data) {
    return link.getPredicate()
        + " "
        + (link.getObject() instanceof BNode node
            ? data.about(node).stream().map(each -> spelt(each, data)).sorted().toList()
            : link.getObject());
  }
}
