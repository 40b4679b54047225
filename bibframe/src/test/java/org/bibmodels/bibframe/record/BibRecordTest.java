package org.bibmodels.bibframe.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.values.LinkPurpose;
import org.eclipse.rdf4j.model.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BibRecordTest {
  private static final String PREFIXES =
      """
      @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
      @prefix bflc: <http://id.loc.gov/ontologies/bflc/> .
      @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      @prefix lc: <http://id.loc.gov/vocabulary/> .
      @prefix : <https://example.org/1#> .
      """;
  private static final Dataset CURRENT =
      Rdf.parse(
          PREFIXES
              + """
              :Work a bf:Work, bf:Text ; bf:expressionOf :Hub ;
                bf:title [ a bf:Title ; bf:mainTitle "Odyssey" ] ;
                bf:contribution [ bf:agent [ rdfs:label "Fagles, Robert." ] ; bf:role [ rdfs:label "tr." ] ],
                  [ a bf:PrimaryContribution ; bf:agent [ rdfs:label "Homer," ] ] ;
                bf:language <https://id.loc.gov/vocabulary/languages/eng>,
                  [ bf:part "original" ; rdf:value <http://id.loc.gov/vocabulary/languages/grc> ] ;
                bf:subject [ rdfs:label "Odysseus--Poetry." ] ;
                bf:relation [ bf:relationship <http://id.loc.gov/vocabulary/relationship/series> ;
                    bf:associatedResource [ a bf:Series ; bf:title [ bf:mainTitle "Classics" ] ] ; bf:seriesEnumeration "7" ],
                  [ bf:relationship <http://id.loc.gov/vocabulary/relationship/otheredition> ; bf:associatedResource :Stub ] .
              :Hub a bf:Hub .
              :Stub a bf:Work ; bf:hasInstance [ a bf:Instance ; bf:title [ bf:mainTitle "Large print" ] ] .
              :Instance a bf:Instance ; bf:instanceOf :Work ; bf:hasItem :Item ;
                bf:title [ a bf:VariantTitle ; bf:mainTitle "Odysseia" ],
                  [ a bf:Title ; bf:mainTitle "The Odyssey :" ; bf:subtitle "a poem /" ] ;
                bf:provisionActivity [ a bf:Manufacture ; bflc:simpleDate "1999" ],
                  [ a bf:Publication ; bflc:simpleAgent "[Viking]," ; bflc:simpleDate "c1996." ] ;
                bf:identifiedBy [ a bf:Isbn ; rdf:value "0-670-82162-4 (hbk.)" ], [ a bf:Isbn ; rdf:value "0670821625" ],
                  [ a bf:Isbn ; rdf:value "0140268863" ; bf:status <http://id.loc.gov/vocabulary/mstatus/cancinv> ],
                  [ a bf:Lccn ; rdf:value "96017280" ] ;
                bf:usageAndAccessPolicy [ rdfs:label "In copyright." ] ;
                bf:supplementaryContent [ bf:electronicLocator <https://example.org/review> ] .
              :Online a bf:Instance, bflc:SecondaryInstance ; bf:instanceOf :Work ;
                bf:electronicLocator <https://example.org/text.pdf> .
              """);

  private final BibRecord book = BibRecord.allIn(CURRENT).get(0);

  @Test
  void stubsAndSecondaryInstancesAreNoRecords() {
    assertThat(BibRecord.allIn(CURRENT))
        .singleElement()
        .extracting(each -> each.instance().id())
        .isEqualTo(iri("https://example.org/1#Instance"));
    assertThat(List.of(book.works(), book.hubs(), book.items())).allMatch(each -> each.size() == 1);
  }

  @Test
  void whatOlderConvertersRepeatOrOnlyBoundIsLeftOut() {
    List<BibRecord> records =
        BibRecord.allIn(
            Rdf.parse(
                PREFIXES
                    + """
                    :Work a bf:Work ; bf:language lc:languages\\/fin, [ a bf:Language ; bf:note "Includes translation" ] ;
                      bf:hasSeries [ bf:title [ bf:mainTitle "Classics." ] ] ; bf:supplement :Cited .
                    :Instance a bf:Instance ; bf:instanceOf :Work ; bf:seriesStatement "Classics" ;
                      bf:provisionActivity [ bf:date "1930/1939" ], [ bf:date "[193-?]" ] .
                    :Cited a bf:Work ; bf:hasInstance :Instance770-27 .
                    :Instance770-27 a bf:Instance ; bf:provisionActivity [ bf:date "1940" ] .
                    """));

    assertThat(records).hasSize(1);
    assertThat(records.get(0).languages()).hasToString("[Finnish]");
    assertThat(records.get(0).series()).hasToString("[Classics]");
    assertThat(records.get(0).year()).isEmpty();
  }

  @Test
  void valuesThatReadAlikeStayApart() {
    BibRecord serial =
        BibRecord.allIn(
                Rdf.parse(
                    PREFIXES
                        + """
                        :Instance a bf:Instance ; bf:title :a, :b ; bf:identifiedBy :c, :d .
                        :a a bf:KeyTitle ; bf:mainTitle "Index" . :b a bf:Title ; bf:mainTitle "Index" .
                        :c a bf:Issn ; rdf:value "0000-0019" . :d a bf:IssnL ; rdf:value "0000-0019" .
                        """))
            .get(0);

    assertThat(serial.mainTitle().orElseThrow()).hasToString("Index");
    assertThat(serial.variantTitles()).hasToString("[Index]");
    assertThat(serial.identifiers()).hasSize(2);
  }

  @Test
  void olderConvertersMarkNoSecondaryInstanceAndRepeatParts() {
    List<BibRecord> records =
        BibRecord.allIn(
            Rdf.parse(
                PREFIXES
                    + """
                    :Work a bf:Work ; bf:hasInstance :Instance, :Instance856-20 .
                    :Instance a bf:Instance ;
                      bf:title [ bf:mainTitle "Readers. Level 5" ; bf:partNumber "Level 5" ; bf:partName "Readers" ] .
                    :Instance856-20 a bf:Instance, bf:Electronic ; bf:title [ bf:mainTitle "Readers" ] ;
                      bf:hasItem [ a bf:Item ; bf:electronicLocator <https://example.org/text.pdf> ] .
                    """));

    assertThat(records).hasToString("[Readers. Level 5. Readers]");
    assertThat(records.get(0).links(LinkPurpose.RESOURCE))
        .extracting(Link::url)
        .containsExactly(iri("https://example.org/text.pdf"));
  }

  @Test
  void aCitedWorkWithItsOwnAddressAndLanguageIsNoStub() {
    RecordStructure structure =
        RecordStructure.of(
            BibframeData.of(
                Rdf.parse(
                    PREFIXES
                        + """
                        :Work a bf:Work ; bf:translation <https://example.org/2>, :Work767 .
                        <https://example.org/2> a bf:Work ; bf:language [ rdfs:label "French" ] .
                        :Work767 a bf:Work ; bf:language [ rdfs:label "German" ] .
                        """)));

    assertThat(structure.isStub(iri("https://example.org/2"))).isFalse();
    assertThat(structure.isStub(iri("https://example.org/1#Work767"))).isTrue();
  }

  @Test
  void eachQuestionTakesOneCall() {
    assertThat(book.mainTitle().orElseThrow()).hasToString("The Odyssey: a poem");
    assertThat(book.variantTitles()).hasToString("[Odysseia]");
    assertThat(book.contributors()).hasToString("[Homer, Fagles, Robert]");
    assertThat(book.contributors().get(1).relators()).containsExactly(Relator.TRANSLATOR);
    assertThat(book.authors()).hasToString("[Homer]");
    assertThat(book.publication().orElseThrow().agents()).hasToString("[Viking]");
    assertThat(book.year()).contains("1996");
    assertThat(book.isbns()).hasToString("[0670821624]");
    assertThat(book.identifiers())
        .hasSize(4)
        .filteredOn(each -> !each.isValid())
        .hasToString("[0140268863]");
    assertThat(book.languages()).hasToString("[English]");
    assertThat(book.subjects()).hasToString("[Odysseus--Poetry]");
    assertThat(book.series()).hasToString("[Classics]");
    assertThat(book.series().get(0).numbers()).hasToString("[7]");
    assertThat(book.links(LinkPurpose.RESOURCE)).hasToString("[https://example.org/text.pdf]");
    assertThat(book.links(LinkPurpose.SUPPLEMENT)).hasToString("[https://example.org/review]");
    assertThat(book.rights()).hasToString("[In copyright]");
  }

  @Test
  void aValueKnowsTheStatementsThatItWasReadFrom() {
    assertThat(book.mainTitle().orElseThrow().statements())
        .allMatch(each -> CURRENT.indexOf(each) >= 0)
        .extracting(Statement::getPredicate)
        .containsExactlyInAnyOrder(BF.TITLE_PROP, BF.MAIN_TITLE, BF.SUBTITLE);
  }

  @Test
  void olderSpellingsGiveTheSameAnswers() {
    BibRecord older =
        BibRecord.allIn(
                Rdf.parse(
                    PREFIXES
                        + """
                        :Work a bf:Work ; bf:hasInstance :Instance ; bf:title [ rdfs:label "Odyssey" ] ;
                          <http://id.loc.gov/vocabulary/relators/trl> [ rdfs:label "Fagles, Robert" ] ;
                          bf:contribution [ a bflc:PrimaryContribution ; bf:agent [ rdfs:label "Homer" ] ] .
                        :Instance a bf:Instance ; bf:seriesStatement "Classics ; 7" ;
                          bf:provisionActivity [ bf:agent [ rdfs:label "Viking" ] ; bf:date "1996" ] .
                        """))
            .get(0);

    assertThat(older).hasToString("Odyssey");
    assertThat(older.contributors()).hasToString(book.contributors().toString());
    assertThat(older.contributors().get(1).relators()).containsExactly(Relator.TRANSLATOR);
    assertThat(older.year()).isEqualTo(book.year());
    assertThat(older.series()).hasToString("[Classics]");
  }

  @ParameterizedTest
  @CsvSource({
    "ger,ger",
    "deu,ger",
    "en-GB,eng",
    "French,fre",
    "http://id.loc.gov/vocabulary/languages/chi,chi"
  })
  void aLanguageIsKnownInAnyNotation(String name, String code) {
    assertThat(
            Language.find(name.startsWith("http") ? iri(name) : literal(name))
                .map(LcLanguage::code))
        .contains(code);
  }
}
