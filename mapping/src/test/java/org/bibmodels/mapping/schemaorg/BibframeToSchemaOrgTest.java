package org.bibmodels.mapping.schemaorg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.id;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.schemaorg.SCHEMA;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BibframeToSchemaOrgTest {
  private static final Dataset RECORD =
      Turtle.of(
          """
      :w a bf:Text ; bf:title [ bf:mainTitle 'Der Zauberberg.' ] ; bf:language languages:ger ; bf:hasInstance :i ;
        bf:subject [ a bf:Topic ; bf:code 'FIC004000' ] ;
        bf:contribution [ a bflc:PrimaryContribution ; bf:role [ rdfs:label 'author.' ] ; bf:agent [ a bf:Person ; rdfs:label 'Mann, Thomas, 1875-1955,' ] ],
          [ bf:role relators:edt ; bf:agent [ a bf:Organization ; rdfs:label 'Thomas-Mann-Archiv' ] ] .
      :i a bf:Instance ; bf:title [ bf:mainTitle 'Der Zauberberg </script> & more :' ] ;
        bf:provisionActivity [ a bf:Publication ; bflc:simpleAgent 'S. Fischer,', '[s.n.]' ; bflc:simpleDate '[c1924]' ] ;
        bf:identifiedBy [ a bf:Isbn ; rdf:value '3-10-048128-3 (Leinen)' ], [ a bf:Isbn ; rdf:value '3100481280' ; bf:status [ rdfs:label 'invalid' ] ] ;
        bf:electronicLocator <https://example.org/book>, 'ask at the desk', <javascript:void(0)> ;
        bf:supplementaryContent [ rdfs:label 'Index' ; bf:electronicLocator <https://example.org/index> ] .
      """);

  private static Dataset flat() {
    return BibframeToSchemaOrg.builder().layout(Layout.FLAT).build().apply(RECORD).dataset();
  }

  @Test
  void aRecordIsWrittenAsTheWebExpects() {
    Dataset web = flat();

    assertHas(
        web,
        """
        :i a schema:Book ; schema:name 'Der Zauberberg </script> & more' ; schema:inLanguage 'de' ; schema:datePublished '1924' ;
          schema:author [ a schema:Person ; schema:name 'Mann, Thomas' ; schema:birthDate '1875' ; schema:deathDate '1955' ] ;
          schema:contributor [ a schema:Organization ; schema:name 'Thomas-Mann-Archiv' ] ;
          schema:publisher [ schema:name 'S. Fischer' ] ; schema:about [ a schema:DefinedTerm ; schema:termCode 'FIC004000' ] ;
          schema:identifier [ schema:propertyID 'Invalid ISBN' ; schema:value '3100481280' ] ;
          schema:subjectOf [ schema:name 'Index' ; schema:url <https://example.org/index> ] .
        """);
    assertThat(web.values(id("i"), SCHEMA.URL_PROP))
        .containsExactly(iri("https://example.org/book"));
    assertThat(web.values(id("i"), SCHEMA.ISBN)).containsExactly(literal("3100481283"));
    assertThat(web.values(id("i"), SCHEMA.PUBLISHER)).hasSize(1);
    assertThat(EmbeddedJsonLd.editions(web)).containsExactly(id("i"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b", "c"})
  void thePrimaryAuthorIsFirstInJsonLd(String primary) {
    Dataset record =
        Turtle.of(
            """
            :w a bf:Text ; bf:hasInstance :i ; bf:contribution :a, :b, :c .
            :a bf:role relators:aut ; bf:agent :author-a .
            :b bf:role relators:aut ; bf:agent :author-b .
            :c bf:role relators:aut ; bf:agent :author-c .
            :%s a bf:PrimaryContribution .
            """
                .formatted(primary));
    Dataset flat =
        BibframeToSchemaOrg.builder().layout(Layout.FLAT).build().apply(record).dataset();
    ByteArrayOutputStream levels = new ByteArrayOutputStream();
    Rdf.write(
        BibframeToSchemaOrg.builder().build().apply(record).dataset(), levels, RdfSyntax.JSONLD);

    for (String json : List.of(EmbeddedJsonLd.of(flat, id("i")), levels.toString(UTF_8))) {
      assertThat(json).containsPattern("author\"\\W+@id\\W+urn:x:author-" + primary);
    }
  }

  @Test
  void embeddedJsonCannotEndItsScriptAndReadsBackOffline() {
    Dataset web = flat();
    String json = EmbeddedJsonLd.of(web, id("i"));

    assertThat(json)
        .doesNotContain("<", ">", "&")
        .startsWith("{\"@context\":\"https://schema.org\"")
        .contains("\"@type\":\"Book\"");
    assertHas(
        SchemaOrgToBibframe.defaults().apply(Rdf.parse(json)).dataset(),
        """
        :i a bf:Instance ; bf:title [ bf:mainTitle 'Der Zauberberg </script> & more' ] ; bf:electronicLocator <https://example.org/book> ;
          bf:supplementaryContent [ bf:electronicLocator <https://example.org/index> ] ;
          bf:instanceOf [ bf:language languages:ger ; bf:contribution [ bf:role relators:aut ; bf:agent [ a bf:Person ] ] ] .
        """);
  }

  @Test
  void translationsAdaptationsAndPartsAreLinked() {
    assertHas(
        BibframeToSchemaOrg.defaults()
            .apply(
                Turtle.of(
                    """
        :t a bf:Text ; bf:relation [ bf:relationship relationship:translationof ; bf:associatedResource :o ] .
        :o a bf:Text ; bf:hasDerivative :film ; bf:partOf :cycle .
        :film a bf:MovingImage . :cycle a bf:Work .
        """))
            .dataset(),
        """
        :t schema:translationOfWork :o . :o schema:isPartOf :cycle . :film a schema:Movie ; schema:isBasedOn :o .
        """);
  }
}
