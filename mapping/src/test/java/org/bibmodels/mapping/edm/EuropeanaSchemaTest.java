package org.bibmodels.mapping.edm;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.edm.EdmRecords;
import org.bibmodels.edm.EuropeanaRules;
import org.bibmodels.mapping.Shared;
import org.bibmodels.mapping.Turtle;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

@EnabledIfSystemProperty(named = Shared.PROPERTY, matches = ".+")
class EuropeanaSchemaTest {
  private static Validator validator() throws SAXException {
    SchemaFactory schemas = SchemaFactory.newDefaultInstance();
    schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
    schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
    return schemas.newSchema(Shared.path("ontologies/edm/xsd/EDM.xsd").toFile()).newValidator();
  }

  private static Dataset edm(Dataset bibframe) {
    return BibframeToEdm.builder()
        .delivery(BibframeToEdmTest.DELIVERY)
        .build()
        .apply(bibframe)
        .dataset();
  }

  @Test
  void eachOnlinePublicationIsOneValidRecord(@TempDir Path folder) throws Exception {
    Dataset bibframe = Rdf.read(Shared.path("corpus/bibframe/converted-large/gpo-ai.nt.gz"));

    Set<String> online =
        bibframe.stream()
            .filter(
                each ->
                    each.getPredicate().equals(BF.ELECTRONIC_LOCATOR)
                        && each.getSubject() instanceof IRI)
            .map(each -> recordNumber(each.getSubject()))
            .collect(toSet());
    Dataset edm = edm(bibframe);
    Validator validator = validator();

    assertThat(EdmRecords.write(edm, folder.resolve("records"))).isEmpty();
    assertThat(EdmRecords.objects(edm))
        .extracting(EuropeanaSchemaTest::recordNumber)
        .hasSize(283)
        .containsExactlyInAnyOrderElementsOf(online);
    try (Stream<Path> files = Files.list(folder.resolve("records"))) {
      assertThat(files.toList())
          .hasSize(283)
          .allSatisfy(
              file -> {
                validator.validate(new StreamSource(file.toFile()));
                Dataset record = Rdf.read(file);
                assertThat(EdmRecords.objects(record)).hasSize(1);
                assertThat(EuropeanaRules.check(record)).isEmpty();
              });
    }
  }

  private static String recordNumber(Resource resource) {
    return resource.stringValue().replaceFirst(".*/(\\d+).*", "$1");
  }

  static Stream<Path> otherCatalogues() throws IOException {
    return Shared.files("corpus/bibframe/converted-large")
        .filter(file -> !file.endsWith("gpo-ai.nt.gz"));
  }

  @ParameterizedTest
  @MethodSource("otherCatalogues")
  void whatMeetsTheRulesMeetsTheSchema(Path file) throws SAXException {
    Dataset edm = edm(Rdf.read(file));
    Validator validator = validator();

    assertThat(EdmRecords.objects(edm))
        .filteredOn(cho -> EuropeanaRules.check(edm, cho).isEmpty())
        .allSatisfy(
            cho ->
                validator.validate(new StreamSource(new StringReader(EdmRecords.toXml(edm, cho)))));
  }

  @Test
  void theSchemaRefusesARecordWithoutAType() throws SAXException {
    Dataset edm =
        edm(Turtle.of(":i a bf:Instance ; bf:electronicLocator <https://example.org/a> ."));
    Validator validator = validator();

    assertThatThrownBy(
            () ->
                validator.validate(
                    new StreamSource(new StringReader(EdmRecords.toXml(edm, Turtle.id("i"))))))
        .isInstanceOf(SAXException.class);
  }
}
