package org.bibmodels.marc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.bibmodels.marc.Records.bibframe;
import static org.bibmodels.marc.Records.book;
import static org.bibmodels.marc.Records.lines;
import static org.bibmodels.marc.Records.read;
import static org.bibmodels.marc.Records.written;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BibframeToMarcTest {
  private static List<String> marcOf(Dataset bibframe) {
    return lines(BibframeToMarc.defaults().apply(bibframe).dataset());
  }

  private static Dataset instanceWith(String turtle) {
    return Rdf.parse(
        """
        @prefix bf: <http://id.loc.gov/ontologies/bibframe/> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix lc: <http://id.loc.gov/vocabulary/languages/> .
        <urn:x:i> a bf:Instance ; bf:instanceOf [ a bf:Work ; bf:language lc:fre ] ; bf:title [ a bf:Title ; bf:mainTitle "L'été" ] ;
        """
            + turtle
            + " .");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "020  \\\\$a0140449132$qpaperback",
        "022  \\\\$y0022-2830",
        "100  1\\$aRay, A.,$eauthor.$4aut$1https://orcid.org/0000-0002-1825-0097",
        "510  4\\$aGoff,$cH22",
        "752  \\\\$aEngland$dLondon.",
        "776  08$iOnline version:$tTitle",
        "041  \\7$awuu$2iso639-3",
        "050  00$aPA4025$b.A5",
        "100  1\\$aEliot, T. S.$q(Thomas Stearns),$d1888-1965,$eauthor.",
        "245  04$aThe sea.$nPart 1,$pWaves :$ba novel /$cby X.",
        "245  00$6880-01$aDom.¦880  00$6245-01/(N$aДом.",
        "264  \\1$aRome :$bAldus,$c1501.",
        "300  \\\\$a3 pages :$bmaps ;$c20 cm",
        "490  1\\$aClassics ;$v12¦830  \\0$aClassics ;$v12.",
        "500  \\\\$aSigned.$5XX",
        "600  10$aAusten, Jane,$d1775-1817$xCriticism.",
        "650  \\7$aCats.$2fast$0(OCoLC)fst00849374",
        "700  02$aHomer.$tIliad.$lEnglish.",
        "785  00$tNew title$x0028-0836",
        "856  42$3Table of contents$uhttp://example.org/toc"
      })
  void aFieldReturns(String fields) {
    assertThat(marcOf(bibframe(fields))).containsAll(Splitter.on('¦').split(fields));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bf:identifiedBy [ a bf:Doi ; rdf:value '10.1000/182' ] | $a10.1000/182$2doi",
        "bf:subject [ a bf:Topic ; rdfs:label 'Tides--19th century--Fiction' ] | $aTides$y19th century$vFiction.",
        "bf:subject [ a bf:Organization ; rdfs:label 'Port of Hull--History' ] | 610  24$aPort of Hull$xHistory.",
        "bf:provisionActivity [ a bf:Publication ; bf:date 'between 1679 and 1722' ] | q16791722",
        "bf:contribution [ bf:agent [ a bf:Person ; rdfs:label 'Wren, Jamie (Edwin James)' ] ] | $aWren, Jamie$q(Edwin James)"
      },
      quoteCharacter = '"')
  void textWithoutAKeyIsCodedByItsForm(String statement, String coded) {
    assertThat(marcOf(instanceWith(statement))).anyMatch(line -> line.contains(coded));
  }

  @Test
  void aShelfNumberInThePlaceOfAClassReturnsFromRda() {
    Dataset rda = BibframeToRda.defaults().apply(bibframe("050  00$aMLCS 2001/123")).dataset();

    assertThat(marcOf(RdaToBibframe.defaults().apply(rda).dataset()))
        .anyMatch(line -> line.startsWith("050") && line.endsWith("$aMLCS 2001/123"));
  }

  @Test
  void anEditOfALabelShowsThoughItsKeyIsOld() {
    String turtle =
        Rdf.toString(bibframe("100  1\\$aAustin, Jane,$d1775-1817."), RdfSyntax.NTRIPLES);

    List<String> fields =
        marcOf(
            Rdf.parse(
                turtle.replace("\"Austin, Jane, 1775-1817\"", "\"Austen, Jane, 1775-1817\"")));

    assertThat(fields)
        .anyMatch(line -> line.startsWith("100  1\\$aAusten, Jane,$d1775-1817"))
        .noneMatch(line -> line.contains("Austin"));
  }

  @Test
  void anEditedHeadingKeepsTheKindsOfItsOtherParts() {
    String turtle =
        Rdf.toString(bibframe("650  \\0$aMurder$zRussia$vFiction."), RdfSyntax.NTRIPLES);

    assertThat(marcOf(Rdf.parse(turtle.replace("Murder--", "Homicide--"))))
        .contains("650  \\0$aHomicide$zRussia$vFiction.");
  }

  @Test
  void theLeaderThe008AndTheFilingCountAreWorkedOut() {
    List<String> fields =
        marcOf(
            instanceWith(
                "bf:provisionActivity [ a bf:Publication ; bf:date '1954' ; bf:place <http://id.loc.gov/vocabulary/countries/fr> ]"));

    assertThat(fields)
        .contains("245  02$aL'été.")
        .anyMatch(line -> line.startsWith("LDR  00000nam a22"));
    assertThat(fields)
        .filteredOn(line -> line.startsWith("008"))
        .singleElement()
        .asString()
        .hasSize(45)
        .contains("s1954\\\\\\\\fr\\")
        .endsWith("fre\\|");
  }

  @Test
  void whatMarcHasOnceIsWrittenOnce() {
    List<String> fields =
        marcOf(
            instanceWith(
                "bf:identifiedBy [ a bf:Lccn ; rdf:value '1' ], [ a bf:Lccn ; rdf:value '1' ], [ a bf:Lccn ; rdf:value '2' ], [ a bf:Isbn ; rdf:value '0-553-03000-0' ]"));

    assertThat(fields).filteredOn(line -> line.startsWith("010")).hasSize(1);
    assertThat(fields)
        .contains("020  \\\\$a0553030000")
        .anyMatch(line -> line.startsWith("035  \\\\$a(DLC)"));
  }

  @ParameterizedTest
  @CsvSource({"1, 5000, field 500 of the record 1", "30, 2000, the record 1"})
  void whatIsTooLongForIso2709IsRefusedByName(
      int count, int length, String name, @TempDir Path folder) {
    Dataset records = read(book(("500  \\\\$a" + "é".repeat(length) + "¦").repeat(count)));

    assertThatExceptionOfType(BibmodelsException.class)
        .isThrownBy(() -> Marc.write(records, folder.resolve("out.mrc")))
        .withMessageContainingAll(name, "MARCXML");
    assertThat(folder).isEmptyDirectory();
    assertThat(read(written(records, MarcFormat.MARCXML)).statements())
        .containsExactlyElementsOf(records.statements());
  }
}
