package org.bibmodels.marc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.marc.Records.SAMPLE;
import static org.bibmodels.marc.Records.bibframe;
import static org.bibmodels.marc.Records.book;
import static org.bibmodels.marc.Records.lines;
import static org.bibmodels.marc.Records.read;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfItem;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.BibRecord;
import org.bibmodels.bibframe.record.Provision;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.RuleFile;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarcToBibframeTest {
  /** The values at the end of a path of local names, which starts with Work or Instance. */
  private static List<String> valuesAt(Dataset data, String path) {
    List<String> steps = Splitter.on('/').splitToList(path);
    Stream<Value> values = Stream.of(iri("http://example.org/1#" + steps.get(0)));
    for (String step : Iterables.skip(steps, 1)) {
      values =
          values
              .flatMap(
                  each ->
                      data
                          .about((Resource) each, property -> property.getLocalName().equals(step))
                          .stream())
              .map(Statement::getObject);
    }
    return values
        .map(
            each ->
                each instanceof IRI name
                    ? name.getLocalName()
                    : each.stringValue()
                        + (each instanceof Literal text
                            ? text.getLanguage().map(tag -> "@" + tag).orElse("")
                            : ""))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      245  14$aThe sea :$ba novel /$cby X.                 | Instance/title/mainTitle | The sea
      245  14$aThe sea :$ba novel /$cby X.                 | Work/title/subtitle |
      245  10$aSea =$bMer                                  | Instance/title/type | ParallelTitle¦Title
      245  10$6880-01$aDom¦880  10$6245-01$aДом            | Instance/title/mainTitle | Dom¦Дом@und-Cyrl
      020  \\\\$a0140449132 (pbk.)                         | Instance/identifiedBy/qualifier | pbk.
      020  \\\\$z0140449132                                | Instance/identifiedBy/status | cancinv
      035  \\\\$a(OCoLC)12                                 | Instance/identifiedBy/type | OclcNumber
      041  1\\$aengger                                     | Work/language | eng
      041  0\\$aengger                                     | Work/language | eng¦ger
      100  1\\$aAusten, Jane.                              | Work/contribution/role | aut
      100  1\\$aRay, A.¦245  10$aT /$cedited by A. Ray.    | Work/contribution/role | ctb
      110  1\\$aPeru.                                      | Work/contribution/role | ctb
      700  1\\$aRay, A.,$etr.$4ill                         | Work/contribution/role | ill¦trl
      700  1\\$aRay, A.$0http://id.loc.gov/authorities/names/n1 | Work/contribution/agent | n1
      700  1\\$aRay, A.,$eformer owner.$5XX                | Work/contribution |
      700  1\\$aRay, A.,$eformer owner.$5XX                | Instance/hasItem/contribution/role | fmo
      700  12$aHomer.$tIliad.                              | Work/contribution |
      700  12$aHomer.$tIliad.                              | Work/relation/associatedResource/title/mainTitle | Iliad
      260  \\\\$a[Rome :$bAldus,$c1501]                    | Instance/provisionActivity/simpleAgent | [Aldus]
      LDR  00000ntm a2200000 i 4500¦260  \\\\$c1473.       | Instance/provisionActivity/type | Production¦ProvisionActivity
      264  \\4$c©2001                                      | Instance/provisionActivity |
      008  000101q19001905xx                               | Instance/provisionActivity/date | [1900..1905]
      008  000101¦008  000101s1961    is              | Instance/provisionActivity/place | is
      362  0\\$av. 1-   1957-                              | Instance/firstIssue |
      490  1\\$aClassics ;$v12                             | Work/relation/seriesEnumeration | 12
      500  \\\\$aSigned.$5XX                               | Instance/note/applicableInstitution/code | XX
      500  \\\\$aSigned.$5XX                               | Instance/hasItem |
      300  \\\\$av, 300 p.                                 | Instance/issuance | mono
      300  \\\\$a2 v. in 1                                 | Instance/issuance |
      300  \\\\$a2 sound cassettes                         | Instance/issuance | mulm
      300  \\\\$av. <1 >                                   | Instance/issuance | mulm
      306  \\\\$a003322$a003836                            | Instance/duration |
      006  m     o  d                                      | Work/genreForm |
      LDR  00000njm a2200000 i 4500¦100  1\\$aRay, A.¦511  0\\$aAnn Ray, vocals. | Work/contribution/role | prf
      245  00$a[Almanac :$bcalendar].                      | Instance/title/subtitle | [calendar]
      260  \\\\$aRome :$bAldus :$bDistributed by Wiley     | Instance/provisionActivity/type | Distribution¦ProvisionActivity¦ProvisionActivity¦Publication
      LDR  00000nmm a2200000 i 4500¦336  \\\\$bcod         | Work/type | Dataset¦Monograph¦Work
      100  0\\$aHomer$0(XX)1¦700  02$aHomer.$tIliad.$0(XX)1 | Work/relation/associatedResource/identifiedBy |
      261  \\\\$bAcme,$d1972.                              | Instance/provisionActivity/type | ProvisionActivity¦Publication
      338  \\\\$aonline resource$bnc                       | Instance/carrier | cr
      LDR  00000ngm a2200000 i 4500¦007  cr¦007  v¦338  \\\\$bcr | Work/hasInstance | Instance
      852  \\\\$aXX$p501$5501                              | Instance/hasItem/heldBy/code | XX
      700  02$aHomer.$tIliad.$f2002.                       | Work/relation/associatedResource/title/mainTitle | Iliad
      262  \\\\$bNonesuch$cH 72049.$d[1972]                | Instance/provisionActivity/simpleDate | [1972]
      583  1\\$87$aretain$5XX¦852  \\\\$87$bstacks          | Instance/hasItem/type | Item
      541  0\\$aGift of a donor.                           | Instance/hasItem |
      650  \\0$aCats$zItaly$vFiction.                      | Work/subject/label | Cats--Italy--Fiction
      655  \\7$aMaps$y1911.$2lcgft                         | Work/subject |
      780  00$tOld title$x0028-0836                        | Work/relation/relationship | continuationof
      856  42$3Table of contents$uhttp://example.org/toc   | Work/tableOfContents/electronicLocator | toc
      856  40$uhttp://example.org/text                     | Work/hasInstance/electronicLocator | text
      """)
  void aFieldSaysWhatItsCataloguerMeant(String fields, String path, String expected) {
    assertThat(valuesAt(bibframe(fields), path))
        .isEqualTo(expected == null ? List.of() : Splitter.on('¦').splitToList(expected));
  }

  @Test
  void theReportAccountsForEverySubfield() {
    Report report =
        MarcToBibframe.defaults()
            .apply(read(book("500  \\\\$aNote.$5XX¦852  \\\\$aXX$xSecret¦949  \\\\$i123")))
            .report();

    assertThat(report.properties())
        .filteredOn(each -> each.count(Outcome.UNMAPPED) > 0)
        .extracting(each -> each.property().getLocalName())
        .containsExactly("949$i");
    assertThat(report.properties())
        .filteredOn(each -> each.count(Outcome.SUPPRESSED) > 0)
        .extracting(each -> each.property().getLocalName())
        .containsExactly("852$x");
    assertThat(report.entitiesAfter()).containsEntry(BF.ITEM, 1L).containsEntry(BF.WORK, 1L);
  }

  @Test
  void theManualsRowsForLocalFieldsServeBothDirections(@TempDir Path folder) throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("bibmodels.root"), "docs", "marc.md"));
    int start = manual.indexOf("format 2");
    RuleFile rows =
        RuleFile.read(
            Files.writeString(
                folder.resolve("local.txt"),
                manual.substring(start, manual.indexOf("```", start))));

    Dataset bibframe =
        Registry.installed()
            .mapping(Marc.ontology(), Bibframe.ontology(), rows)
            .apply(read(book("590  \\\\$aOurs.¦949  \\\\$i123$lMAIN¦949  \\\\$i124$lEAST")))
            .dataset();

    assertThat(valuesAt(bibframe, "Instance/hasItem/identifiedBy/value"))
        .containsExactly("123", "124");
    assertThat(
            lines(
                Registry.installed()
                    .mapping(Bibframe.ontology(), Marc.ontology(), rows)
                    .apply(bibframe)
                    .dataset()))
        .contains("590  \\\\$aOurs.", "949  \\\\$i123$lMAIN", "949  \\\\$i124$lEAST");
  }

  @Test
  void everyModelIsReached() {
    Dataset rda = Registry.installed().convert(Rdf.read(SAMPLE), Rda.ontology()).dataset();

    assertThat(lines(Registry.installed().convert(rda, Marc.ontology()).dataset()))
        .contains(
            "245  14$aThe Odyssey of Homer.",
            "700  1\\$aPope, Alexander,$d1688-1744,$etranslator.$4trl");
  }

  private static Dataset rda(String fields) {
    return Registry.installed().convert(read(book(fields)), Rda.ontology()).dataset();
  }

  @Test
  void rdaSaysNoMoreThanTheRecord() {
    Dataset rda =
        rda(
            "037  \\\\$aLC-1$bDLC¦100  0\\$aNarayana,$d13th cent.¦700  0\\$aNarayana,$d17th cent.¦490  0\\$6880-01$aBunko ;$vmu 6¦856  42$yCatalog record$uhttp://example.org/r¦880  0\\$6490-01$a文庫 ;$vむ6");

    assertThat(rda.classCounts()).containsEntry(RDAC.PERSON, 2L).doesNotContainKey(SKOS.CONCEPT);
    assertThat(rda.propertyCounts()).doesNotContainKey(RDAM.SUPPLEMENTARY_CONTENT);
    assertThat(rda.values(iri("http://example.org/1#Instance"), RDAM.SERIES_STATEMENT))
        .map(Value::stringValue)
        .containsExactlyInAnyOrder("Bunko ; mu 6", "文庫 ; む6");
  }

  @Test
  void aRecordReturnsFromRdaAsOneRecord() {
    Dataset rda =
        rda(
            "245  00$6880-01$aDom.¦650  \\7$aCats.$2fast$0(OCoLC)fst00849374¦780  00$tOld title$x0028-0836¦880  00$6245-01$aДом.");

    List<String> fields = lines(Registry.installed().convert(rda, Marc.ontology()).dataset());

    assertThat(fields)
        .map(line -> line.substring(0, 3))
        .containsExactly("LDR", "001", "008", "245", "336", "650", "780", "880");
    assertThat(fields).contains("780  00$tOld title$x0028-0836", "880  00$6245-01/(N$aДом.");
  }

  @Test
  void theSellerOfOneCopyHasNotDistributedTheEdition() {
    assertThat(rda("710  2\\$aKraus,$ebookseller.$5XX").propertyCounts())
        .containsKey(RDAI.SELLER_CORPORATE_BODY)
        .doesNotContainKey(RDAM.DISTRIBUTOR_CORPORATE_BODY);
  }

  @Test
  void theCodedYearTellsWhichOfTwoCalendarsIsOurs() {
    assertThat(BibRecord.allIn(bibframe("008  000101s1966¦260  \\\\$c[2023] 1966")).get(0).year())
        .contains("1966");
  }

  @Test
  void aLinkToTheContentsIsOneNote() {
    assertThat(
            rda("856  4\\$uhttp://example.org/t$3Table of contents")
                .values(iri("http://example.org/1#Work"), RDAE.NOTE_ON_EXPRESSION))
        .map(Value::stringValue)
        .containsExactly("Table of contents: http://example.org/t");
  }

  @Test
  void anAgriculturalCallNumberIsNoSubjectCategory() {
    Dataset rda = rda("070  0\\$aZA5055.U6");

    assertThat(Rdf.toString(rda, RdfSyntax.NTRIPLES))
        .contains("ZA5055.U6")
        .doesNotContain("agricola");
    assertThat(lines(Registry.installed().convert(rda, Marc.ontology()).dataset()))
        .anyMatch(line -> line.startsWith("070"));
  }

  private static String asText(String fields, String model) {
    Registry models = Registry.installed();
    return Rdf.toString(
            models.convert(read(book(fields)), models.model(model)).dataset(), RdfSyntax.TURTLE)
        .replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      043  \\\\$an-us--- | schemaorg | schema:identifier "n-us" | schema:name "n-us"
      050  10$aISSN RECORD | schemaorg | "Title" | ISSN RECORD
          852  \\\\$aCity Library | schemaorg | schema:name "City Library" | schema:identifier "City
          245  10$aWar & peace.¦740  0\\$aWar and peace. | rda | variant title of manifestation | related work
      050  00$aMLCS 2001/123 | rda | Classification: MLCS 2001/123 | skos:notation
      082  04$aB | rda | Classification: B | skos:notation
      082  04$a823/.914 | rda | skos:notation "823/.914" | Classification:
      022  0\\$a0028-0836$21 | rda | ISSN centre: 1 | rdan:P80073
      300  \\\\$a2 v. | rda | "monograph" | extension plan
      362  0\\$aMay 2000-Nov. 2010. | rda | first chronological | alphanumeric
      362  0\\$aVol. 1 (2000)- | rda | first alphanumeric | chronological
      490  0\\$aS. hrg. ;$v118 | schemaorg | "S. hrg." | "S. hrg"
      540  \\\\$aFee: GBP12.00$c0 | rda | GBP12.00; 0 | GBP12.00 0
      008  060404q15uu16uuxx | schemaorg | "1500/1699" | "1500"
      245  10$aTime :$bblack holes.¦740  0\\$aBlack holes. | rda | variant title of manifestation | related work
      740  0\\$aBlack holes. | rda | related work | variant title
      LDR  00000nas a2200000 i 4500¦775  0\\$tOther edition | rda | related | variant title
      """)
  void nothingIsSaidThatTheRecordDoesNotSay(
      String fields, String model, String said, String notSaid) {
    assertThat(asText(fields, model)).contains(said).doesNotContain(notSaid);
  }

  @Test
  void anotherScriptOfOnlyTheNameDoesNotNameTheWork() {
    assertThat(
            valuesAt(
                bibframe("600  10$6880-01$aRay, A.$tLetters.¦880  10$6600-01$aРей, А."),
                "Work/subject/authoritativeLabel"))
        .containsExactly("Ray, A. Letters");
  }

  @Test
  void holdingsBelongToTheLocationBeforeThem() {
    Dataset data = bibframe("852  \\\\$bNorth¦866  \\0$av.1-2¦852  \\\\$bSouth¦866  \\0$av.1");

    assertThat(data.all(BfItem.TYPE))
        .map(
            item ->
                item.description().statements().stream()
                    .map(Statement::getObject)
                    .filter(Value::isLiteral)
                    .map(Value::stringValue)
                    .sorted()
                    .toList())
        .containsExactlyInAnyOrder(List.of("North", "v.1-2"), List.of("South", "v.1"));
  }

  @Test
  void eachBarcodeIsACopy() {
    assertThat(bibframe("852  \\\\$87$bNorth¦876  \\\\$87$p111¦876  \\\\$87$p222").classCounts())
        .containsEntry(BF.ITEM, 2L);
  }

  @Test
  void theCodedCountryIsOfTheEventThatHasTheCodedYear() {
    Dataset data =
        bibframe(
            "008  171127t20171956nyu¦264  \\2$aBrooklyn :$bIcarus,$c2017¦264  \\1$aParis :$bPleiade,$c1956");

    assertThat(BibRecord.allIn(data).get(0).provisions())
        .filteredOn(each -> each.places().size() == 2)
        .map(Provision::kind)
        .containsExactly(BF.DISTRIBUTION);
  }
}
