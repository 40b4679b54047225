package org.bibmodels.mapping.biblioteko;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bibmodels.mapping.Turtle.assertHas;
import static org.bibmodels.mapping.Turtle.assertLacks;

import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.biblioteko.BibliotekO;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.RuleFile;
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

  @Test
  void anElidedArticleJoinsItsTitle() {
    Dataset title =
        Turtle.of(
            """
            :w a bf:Work ; bib:hasPreferredTitle [ dcterms:hasPart
              [ a bib:MainTitleElement ; rdf:value 'amant' ; vivo:rank 2 ], [ a bib:NonSortElement ; rdf:value "L'" ; vivo:rank 1 ] ] .
            """);

    assertHas(
        BibliotekOToBibframe.defaults().apply(title).dataset(),
        ":w bf:title [ bf:mainTitle \"L'amant\" ] .");
  }

  private static Dataset convert(Dataset data, Ontology from, Ontology to, String rows) {
    Registry models = Registry.installed();
    String text = "format 2\nfrom bibliotek-o\nto bibframe\nprefix x urn:x:\n" + rows;
    return models
        .mapping(from, to, RuleFile.parse(text, "local.rules", models))
        .apply(data)
        .dataset();
  }

  private static Dataset written(String rows) {
    return convert(Turtle.of(BIBFRAME), Bibframe.ontology(), BibliotekO.ontology(), rows);
  }

  private static Dataset read(Dataset data, String rows) {
    return convert(data, BibliotekO.ontology(), Bibframe.ontology(), rows);
  }

  @Test
  void addedRowsServeBothDirections() {
    String rows =
        """
        section classes
        x:Human bf:Person
        section properties
        x:about bf:subject[bf:Topic]
        section provisions
        x:Issuing bf:Publication
        section title-elements
        x:Tagline bf:subtitle
        section annotations
        x:blurbing bf:summary[bf:Summary]
        """;

    assertHas(
        written(rows),
        """
        :w :about :marriage ; bib:hasPreferredTitle [ dcterms:hasPart [ a :Tagline ] ] ; bib:isTargetOf [ oa:motivatedBy :blurbing ] .
        :i bib:hasActivity [ a :Issuing ] .
        :austen a :Human .
        """);
    assertHas(read(written(rows), rows), BIBFRAME);
  }

  @Test
  void aReplacedRowServesBothDirections() {
    String rows = "section annotations\nreplace ?bib:summarizing bf:review[bf:Review]";

    assertLacks(written(rows), ":w bib:isTargetOf [ oa:motivatedBy bib:summarizing ] .");
    assertHas(read(converted(), rows), ":w bf:review [ rdfs:label 'A matchmaker errs.' ] .");
  }

  @Test
  void aRemovedRowServesNeither() {
    String rows = "section properties\nremove dcterms:subject";

    assertLacks(written(rows), ":w dcterms:subject :marriage .");
    assertLacks(read(converted(), rows), ":w bf:subject :marriage .");
  }

  @Test
  void aPathIsOnlyForTheWayToBibframe() {
    assertThatThrownBy(() -> written("section properties\nx:remark bf:note[bf:Note]/rdfs:label"))
        .hasMessageContaining("local.rules:6: this row cannot be followed from BIBFRAME");
  }
}
