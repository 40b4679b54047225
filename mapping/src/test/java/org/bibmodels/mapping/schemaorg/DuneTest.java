package org.bibmodels.mapping.schemaorg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.assertHas;

import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.schemaorg.SCHEMA;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A novel, its English text, a paperback edition and a library's copy. */
class DuneTest {
  private static final String BIBFRAME =
      """
      :dune a bf:Hub ; bf:title [ bf:mainTitle 'Dune' ] ; bf:hasExpression :text ;
        bf:contribution [ a bf:PrimaryContribution ; bf:role relators:aut ; bf:agent :herbert ] .
      :text a bf:Work, bf:Text ; bf:title [ bf:mainTitle 'Dune' ] ; bf:language languages:eng ; bf:hasInstance :paperback .
      :paperback a bf:Instance ; bf:identifiedBy [ a bf:Isbn ; rdf:value '0441172717' ] ; bf:hasItem :copy ;
        bf:provisionActivity [ a bf:Publication ; bf:date '1990' ; bf:agent [ rdfs:label 'Ace Books' ] ] .
      :copy a bf:Item ; bf:heldBy [ rdfs:label 'City Library' ] .
      :herbert a bf:Person ; rdfs:label 'Frank Herbert' .
      """;

  private static final String SCHEMA_ORG =
      """
      :dune a schema:CreativeWork ; schema:name 'Dune' ; schema:author :herbert ; schema:workExample :text .
      :text a schema:Book ; schema:name 'Dune' ; schema:inLanguage 'en' ; schema:exampleOfWork :dune ; schema:workExample :paperback .
      :paperback a schema:Book, schema:ProductModel ; schema:isbn '0441172717' ; schema:datePublished '1990' ;
        schema:publisher [ a schema:Thing ; schema:name 'Ace Books' ] ; schema:exampleOfWork :text ; schema:workExample :copy .
      :copy a schema:Book, schema:IndividualProduct ; schema:exampleOfWork :paperback ;
        schema:offers [ schema:offeredBy [ schema:name 'City Library' ] ] .
      :herbert a schema:Person ; schema:name 'Frank Herbert' .
      """;

  @Test
  void bibframeKeepsItsLevels() {
    Dataset web = BibframeToSchemaOrg.defaults().apply(Turtle.of(BIBFRAME)).dataset();

    assertHas(web, SCHEMA_ORG);
    assertThat(web.classCounts())
        .containsEntry(SCHEMA.PRODUCT_MODEL, 1L)
        .containsEntry(SCHEMA.INDIVIDUAL_PRODUCT, 1L);
  }

  @ParameterizedTest
  @CsvSource({
    "schema:workExample, schema:exampleOfWork",
    "<http://proposed-schema.org/hasInstance>, <http://proposed-schema.org/isInstanceOf>"
  })
  void theLevelsAreFoundInTodaysTermsAndInTheDraftOnes(String down, String up) {
    Dataset bibframe =
        SchemaOrgToBibframe.defaults()
            .apply(
                Turtle.verbatim(
                    SCHEMA_ORG
                        .replace("schema:workExample", down)
                        .replace("schema:exampleOfWork", up)))
            .dataset();

    assertHas(bibframe, BIBFRAME);
    assertThat(bibframe.classCounts())
        .containsEntry(BF.HUB, 1L)
        .containsEntry(BF.WORK, 1L)
        .containsEntry(BF.INSTANCE, 1L)
        .containsEntry(BF.ITEM, 1L);
  }
}
