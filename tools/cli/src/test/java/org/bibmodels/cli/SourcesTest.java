package org.bibmodels.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.cli.Ran.runOn;
import static org.eclipse.rdf4j.model.util.Values.iri;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A made-up record in the manner of each source, with the terms that it uses misleadingly. */
class SourcesTest {
  private static final String PREFIXES =
      """
      @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
      @prefix bibo: <http://purl.org/ontology/bibo/> .
      @prefix dc: <http://purl.org/dc/elements/1.1/> .
      @prefix dcndl: <http://ndl.go.jp/dcndl/terms/> .
      @prefix dcterms: <http://purl.org/dc/terms/> .
      @prefix foaf: <http://xmlns.com/foaf/0.1/> .
      @prefix gnd: <https://d-nb.info/standards/elementset/gnd#> .
      @prefix kbv: <https://id.kb.se/vocab/> .
      @prefix lite: <http://bibfra.me/vocab/lite/> .
      @prefix lv: <http://purl.org/lobid/lv#> .
      @prefix pg: <http://www.gutenberg.org/2009/pgterms/> .
      @prefix rdau: <http://rdaregistry.info/Elements/u/> .
      @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix schema: <http://schema.org/> .
      """;

  @TempDir Path folder;

  private static String convert(String source, String model, String record) {
    Ran ran = runOn(PREFIXES + record, "convert", "--to", model, "-");
    assertThat(ran.status()).as(ran.err()).isZero();
    assertThat(ran.err()).contains(source);
    return ran.out();
  }

  @Test
  void lobidsCopiesAreItemsAndItsMicroformsMakerIsNoPublisher() {
    String record =
        """
        <urn:1> a dcterms:BibliographicResource, bibo:Book ; dcterms:title "Gezeiten" ;
          schema:publication [ a schema:PublicationEvent ; schema:publishedBy "Hafen" ; bf:date "[ca. 1875-80?]" ],
            [ a lv:SecondaryPublicationEvent ; schema:publishedBy "Film GmbH" ; schema:startDate "1990" ] ;
          dcterms:subject <urn:emden> ; rdau:P60261 [ rdfs:label "Ebbe" ] ; bf:hasItem <urn:copy> .
        <urn:emden> a gnd:PlaceOrGeographicName ; rdfs:label "Emden" .
        <urn:copy> a bf:Item ; lv:callNumber "B 12" ; lv:currentLocation "UNASSIGNED" .
        """;

    assertThat(convert("lobid", "marc", record))
        .containsOnlyOnce("=LDR")
        .containsOnlyOnce("=264")
        .contains("q18751880", "$bHafen,", "=651  \\4$aEmden.", "=780  00$tEbbe", "$hB 12")
        .doesNotContain("UNASSIGNED", "$bFilm");
  }

  @Test
  void lobidsMisprintedYearGetsTheTrueOne() {
    String record =
        """
      <urn:1> a dcterms:BibliographicResource ; dcterms:title "Gezeiten" ; lv:hbzID "HT1" ;
        schema:publication [ a schema:PublicationEvent ; bf:date "September 2080" ; schema:startDate "2018" ] .
      """;

    assertThat(convert("lobid", "marc", record)).contains("$cSeptember 2080 [2018]", "s2018");
  }

  @Test
  void lobidsSongIsNeitherAnArticleNorAnAlbum() {
    String record =
        """
      <urn:1> a dcterms:BibliographicResource, lv:MusicalRecording ; dcterms:title "Ebbe" ;
        lv:bibliographicLevel <https://www.loc.gov/marc/bibliographic/bdleader.html#Monographic_component_part> .
      """;

    assertThat(convert("lobid", "marc", record)).contains("nja a").doesNotContain("Article");
    assertThat(convert("lobid", "schemaorg", record))
        .contains("schema:MusicRecording")
        .doesNotContain("MusicAlbum");
  }

  @Test
  void theDnbsVolumeHasItsPartAndItsOriginal() {
    String record =
        """
        <http://d-nb.info/1> a bibo:Document ; dc:title "Die @Gezeiten" ; rdau:P60493 "Teil 1. Die @Ebbe" .
        <http://d-nb.info/2> a bibo:Document ; dc:title "Die @Flut" ; dcterms:alternative "The @flood <dt.>" .
        """;

    assertThat(convert("DNB", "marc", record)).contains("$aDie Gezeiten.$nTeil 1,$pDie Ebbe.");
    assertThat(convert("DNB", "rda", record))
        .contains("rdaw:P10223 \"The flood\"")
        .doesNotContain("rdaw:P10223 \"Die Flut\"");
  }

  @Test
  void tibIsNoContributorAndAVolumeIsNotItsSet() {
    String record =
        """
        <https://www.tib.eu/de/suchen/id/1> a bibo:Book ; dc:title "Meere / hrsg. von J. Wren ; Band 6: Gezeiten" ;
          dc:creator "Office for Tides and Currents" ;
          dcterms:contributor "Technische Informationsbibliothek (TIB)" ; dc:identifier "(ppn)123", "(isbn13)9780306406157" .
        """;

    assertThat(convert("TIB", "marc", record))
        .contains(
            "$aMeere.$nBand 6,$pGezeiten /$chrsg. von J. Wren.",
            "$a(DE-627)123",
            "=020  \\\\$a9780306406157")
        .doesNotContain("Informationsbibliothek", "=700", "=100");
  }

  @Test
  void gutenbergsVariousIsNoPersonAndItsCoverIsNotTheBook() {
    String record =
        """
        <urn:1> a pg:ebook ; dcterms:title "Tides\\nA tale" ; dcterms:creator [ pg:name "Various" ] ;
          dcterms:subject [ <http://purl.org/dc/dcam/memberOf> dcterms:LCSH ; rdf:value "Tides -- 19th century -- Fiction" ] ;
          dcterms:hasFormat <http://example.org/pg1.cover.medium.jpg> .
        """;

    assertThat(convert("Gutenberg", "marc", record))
        .contains("$aTides :$bA tale.", "=653  \\\\$aTides--19th century--Fiction")
        .doesNotContain("=100", "=700", "=720");
    assertThat(convert("Gutenberg", "rda", record)).contains("Cover image: http://example.org/pg1");
  }

  @Test
  void theNdlsRolesComeFromItsStatementAndDigitizationIsNoPublication() {
    String record =
        """
        <urn:1> a dcndl:BibResource ; dc:title [ rdf:value "潮" ] ; dc:creator "海野太郎 著", "波田花子 訳" ;
          dcterms:creator [ foaf:name "海野, 太郎" ], [ foaf:name "波田, 花子" ] ;
          dcterms:date "2003.4-" ; dcndl:dateDigitized "2011" ; dcterms:identifier "AB-1"^^dcndl:RIS502 ;
          dcndl:materialType <http://ndl.go.jp/ndltype/Music> ; dcndl:record <urn:copy> .
        <urn:copy> a dcndl:Item ; dcndl:callNumber "特54" ; dcndl:localCallNumber "YDM5" .
        """;

    assertThat(convert("NDL", "marc", record))
        .contains(
            "njm a", "m20039999", "$a海野, 太郎,$eauthor", "$a波田, 花子,$etranslator", "=028  52$aAB-1")
        .doesNotContain("$c2011", "=880");
  }

  @Test
  void ciniisPartsThatAreIsbnsAreIdentifiers() {
    String record =
        """
        <urn:1> a bibo:Book ; dc:title "Tides : a tale" ; <http://ci.nii.ac.jp/ns/1.0/ncid> "BA1" ; dcterms:hasPart <urn:isbn:9780306406157> .
        """;

    assertThat(convert("CiNii", "marc", record))
        .contains("=001  BA1", "$a9780306406157", "$aTides :$ba tale.")
        .doesNotContain("=774");
  }

  @Test
  void fabiosChapterIsNoBook() {
    String record =
        "<urn:1> a <http://purl.org/spar/fabio/BookChapter>, <http://purl.org/spar/fabio/Expression> ; dcterms:title \"Tides\" .";

    assertThat(convert("FaBiO", "schemaorg", record))
        .contains("schema:Chapter")
        .doesNotContain("schema:Book");
  }

  @Test
  void librisKeepsEachPublisherWithItsPlace() {
    String record =
        """
        <urn:1> a kbv:Instance ; kbv:hasTitle [ a kbv:Title ; kbv:mainTitle "Tidvatten" ] ; kbv:instanceOf [ a kbv:Text ] ;
          kbv:publication [ a kbv:PrimaryPublication ; kbv:year "1994" ; kbv:hasPart
            [ a kbv:Publication ; kbv:agent [ kbv:label "Hamn" ] ; kbv:place [ kbv:label "Lund" ] ],
            [ a kbv:Publication ; kbv:agent [ kbv:label "Port" ] ; kbv:place [ kbv:label "Hull" ] ] ] .
        """;

    assertThat(convert("Libris", "marc", record))
        .contains("$aTidvatten.", "$aLund :$bHamn", "$aHull :$bPort", "s1994");
  }

  @Test
  void bffisWorkAndExpressionStayApart() {
    String record =
        """
        @prefix bffi: <http://urn.fi/URN:NBN:fi:schema:bffi:> .
        <urn:w> a bffi:Work ; bffi:title [ a bffi:Title ; bffi:mainTitle "Tides" ] .
        <urn:e> a bffi:Expression ; bffi:expressionOf <urn:w> ; bffi:aap "Tides. Suomi" .
        <urn:m> a bffi:Manifestation ; bffi:expressionManifested <urn:e> ; bffi:workManifested <urn:w> .
        """;

    Dataset rda = Rdf.parse(convert("BFFI", "rda", record));

    assertThat(rda.values(iri("urn:m"), RDAM.EXPRESSION_MANIFESTED)).containsExactly(iri("urn:e"));
    assertThat(rda.values(iri("urn:e"), RDAE.WORK_EXPRESSED)).containsExactly(iri("urn:w"));
    assertThat(rda.values(iri("urn:w"), RDAW.ACCESS_POINT_FOR_WORK)).isEmpty();
  }

  @Test
  void litesSubjectHasTheKindOfItsFocus() {
    String record =
        """
        <urn:1> a lite:Instance ; lite:title "Tides /" ; lite:instantiates <urn:w> .
        <urn:w> a lite:Work ; lite:subject [ a lite:Concept ; lite:name "Egypt" ; lite:focus [ a lite:Place ; lite:name "Egypt" ] ] .
        """;

    assertThat(convert("Lite", "marc", record))
        .contains("$aTides.", "=651  \\4$aEgypt.")
        .doesNotContain("=650");
  }

  @Test
  void inspectNamesTheSourceAndNoOther() {
    String record = "<https://www.tib.eu/de/suchen/id/1> a bibo:Book ; dc:title \"Meere\" .";

    assertThat(runOn(PREFIXES + record, "inspect", "-").out())
        .contains("TIB: 2 statements")
        .doesNotContain("CiNii");
  }

  @Test
  void aMissingContextGivesTheOptionAndOneBadTermIsSkipped() throws IOException {
    String record =
        "{\"@context\": \"http://example.org/context\", \"@id\": \"urn:1\", \"title\": \"Tides\"}";
    Path context =
        Files.writeString(
            folder.resolve("context.jsonld"),
            """
        {"@context": {"title": "http://purl.org/dc/terms/title", "bad": {"@id": "urn:bad", "@container": "@nothing"}}}
        """);

    Ran with = runOn(record, "convert", "--to", "marc", "--context", context.toString(), "-");

    assertThat(runOn(record, "convert", "--to", "marc", "-").err())
        .contains("--context http://example.org/context=FILE");
    assertThat(with.out()).contains("$aTides.");
    assertThat(with.err()).contains("bad-context-term");
  }
}
