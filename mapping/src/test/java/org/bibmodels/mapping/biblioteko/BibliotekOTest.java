package org.bibmodels.mapping.biblioteko;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.assertHas;

import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Turtle;
import org.junit.jupiter.api.Test;

class BibliotekOTest {
  private static final String BIBFRAME =
      """
      :w a bf:Work, bf:Text ; bf:title [ bf:mainTitle 'Emma' ; bf:subtitle 'a novel' ] ; bf:subject :marriage ; bf:hasInstance :i ;
        bf:contribution [ bf:role relators:aut ; bf:agent :austen ] ; bf:summary [ rdfs:label 'A matchmaker errs.' ] ; bf:translation :t .
      :t a bf:Work .
      :i a bf:Instance ; bf:carrier carriers:nc ; bf:provisionActivity [ a bf:Publication ; bf:date '1816' ; bf:agent :murray ] .
      :austen a bf:Person ; rdfs:label 'Austen, Jane' .
      """;

  private static Dataset converted() {
    return BibframeToBibliotekO.defaults().apply(Turtle.of(BIBFRAME)).dataset();
  }

  @Test
  void itsOwnPatternsTakeThePlaceOfBibframes() {
    assertHas(
        converted(),
        """
        :w bib:hasActivity [ a bib:AuthorActivity ; bib:hasAgent :austen ] ; dcterms:subject :marriage ;
          bib:hasPreferredTitle [ rdf:value 'Emma: a novel' ; dcterms:hasPart [ a bib:SubtitleElement ; rdf:value 'a novel' ] ] ;
          bib:isTargetOf [ oa:motivatedBy bib:summarizing ; oa:hasBody [ rdf:value 'A matchmaker errs.' ] ] .
        :i a bib:Volume ; bib:hasActivity [ a bib:PublisherActivity ; dcterms:date '1816'^^<http://bibliotek-o.org/datatypes/legacySourceData> ] .
        :austen a foaf:Person ; foaf:name 'Austen, Jane' .
        """);
    assertThat(converted().propertyCounts())
        .doesNotContainKeys(
            BF.CONTRIBUTION_PROP,
            BF.TITLE_PROP,
            BF.PROVISION_ACTIVITY_PROP,
            BF.SUMMARY_PROP,
            BF.CARRIER_PROP);
  }

  @Test
  void theRecordReturns() {
    assertHas(BibliotekOToBibframe.defaults().apply(converted()).dataset(), BIBFRAME);
  }
}
