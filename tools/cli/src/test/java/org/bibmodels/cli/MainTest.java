package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.cli.Ran.run;
import static org.bibmodels.cli.Ran.runOn;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.edm.EDM;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAW;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final String SAMPLE =
      Path.of(System.getProperty("bibmodels.root"), "examples", "odyssey.ttl").toString();

  @TempDir Path folder;

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void dataGoesToStandardOutputAndTheSummaryToStandardError() {
    Ran there = run("convert", "--to", "bibframe", SAMPLE);
    Ran back = runOn(there.out(), "convert", "--to", "rda", "-");

    assertThat(there.status()).isZero();
    assertThat(there.err()).contains("RDA to BIBFRAME", "3 Hubs, 9 Works");
    assertThat(Rdf.parse(back.out()).statements())
        .containsAll(Rdf.read(Path.of(SAMPLE)).statements());
  }

  @Test
  void bibframeInAFolderHasAFileForEachInstanceWithItsMetadata() {
    Ran ran =
        run(
            "convert",
            "--to",
            "bibframe",
            SAMPLE,
            "-o",
            file("records"),
            "--assigner",
            "City Library",
            "--creation-date",
            "2026-01-31",
            "--marks",
            "none");
    Ran compact =
        run("convert", "--to", "bibframe", SAMPLE, "-o", file("json") + "/", "--syntax", "jsonld");
    long instances = Rdf.read(Path.of(SAMPLE)).classCounts().get(RDAC.MANIFESTATION);

    assertThat(ran.err()).contains("records written: " + instances);
    assertThat(compact.err()).contains("records written: " + instances);
    assertThat(folder.resolve("json")).isDirectoryContaining("glob:**.jsonld");
    assertThat(run("validate", "--monograph", file("records")).out())
        .doesNotContain("administrative metadata", "bf:adminMetadata");
    assertThat(Rdf.toString(Rdf.read(folder.resolve("records")), RdfSyntax.NTRIPLES))
        .contains("City Library")
        .doesNotContain("urn:bibmodels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bibframe | --creation-date | 31.1.2026 | is not a day",
        "bibframe | --syntax | turtle | rdfxml or jsonld",
        "schemaorg | --assigner | DLC | are for --to bibframe"
      })
  void aWrongOptionForRecordsIsNamed(String model, String option, String value, String message) {
    Ran ran = run("convert", "--to", model, SAMPLE, "-o", file("out.zip"), option, value);

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains(message);
  }

  @Test
  void europeanaGetsOneFileForEachObjectAndNeedsAProvider() {
    Ran refused = run("convert", "--to", "edm", SAMPLE, "-o", file("out.zip"));
    Ran ran =
        run(
            "convert",
            "--to",
            "edm",
            SAMPLE,
            "-o",
            file("out.zip"),
            "--provider",
            "City Library",
            "--rights",
            "https://creativecommons.org/publicdomain/mark/1.0/");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--provider", "--rights");
    assertThat(ran.err()).contains("records written: 1; left out as unfit for Europeana: 0");
    assertThat(Rdf.read(Path.of(file("out.zip"))).classCounts())
        .containsEntry(EDM.PROVIDED_CHO, 1L);
  }

  @ParameterizedTest
  @CsvSource({
    "convert --to schemaorg --layout flat DIR/in -o DIR/in/records.zip, in/records.zip",
    "convert --to rda DIR/in/records.zip --context urn:c=DIR/context.json --report DIR/context.json, context.json",
    "convert --to bibframe DIR/in/records.zip --rules DIR/rules.txt --syntax turtle -o DIR/rules.txt, rules.txt",
    "convert --to rda DIR/in -o DIR/linked.ttl, linked.ttl",
    "explore DIR/in --context urn:c=DIR/context.json -o DIR/context.json, context.json"
  })
  void noOutputReplacesWhatTheRunReads(String command, String file) throws IOException {
    Path inputs = Files.createDirectory(folder.resolve("in"));
    run("convert", "--to", "schemaorg", "--layout", "flat", SAMPLE, "-o", file("in/records.zip"));
    Files.writeString(folder.resolve("context.json"), "{\"@context\": {}}");
    Files.writeString(folder.resolve("rules.txt"), "format 1\nfrom rda\nto bibframe\n");
    Files.createSymbolicLink(
        inputs.resolve("link.ttl"), Files.writeString(folder.resolve("linked.ttl"), "# nothing"));
    byte[] before = Files.readAllBytes(folder.resolve(file));

    Ran ran =
        run(
            Stream.of(command.split(" "))
                .map(each -> each.replace("DIR", folder.toString()))
                .toArray(String[]::new));

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains("is one of the inputs");
    assertThat(folder.resolve(file)).hasBinaryContent(before);
  }

  @Test
  void aBadStatementCostsOnlyItselfUnlessReadingIsStrict() {
    String text = "<urn:w> a <" + BF.WORK + "> .\n<urn:w> <urn:p> .\n";

    assertThat(runOn(text, "convert", "--to", "rda", "-"))
        .satisfies(
            ran -> {
              assertThat(ran.status()).isZero();
              assertThat(ran.err()).contains("standard input:2: not valid Turtle");
            });
    assertThat(runOn(text, "convert", "--to", "rda", "--strict", "-").status()).isOne();
    assertThat(runOn(text, "inspect", "--limit", "literal-length=3", "-").err())
        .contains("limit 3");
    assertThat(run("inspect", "--limit", "nesting=0", SAMPLE).status()).isEqualTo(2);
    assertThat(run("inspect", "--encoding", "klingon", SAMPLE).status()).isEqualTo(2);
  }

  @Test
  void aRuleFileChangesAConversionAndCompareShowsHow() throws IOException {
    Files.writeString(
        folder.resolve("a.rules"),
        "format 1\nfrom rda\nto bibframe\nrule r\n source * rdae:translationOf\n target * bf:derivativeOf\n");
    run("convert", "--to", "bibframe", SAMPLE, "-o", file("gold.ttl"));
    run(
        "convert",
        "--to",
        "bibframe",
        "--rules",
        file("a.rules"),
        SAMPLE,
        "-o",
        file("result.ttl"));

    assertThat(run("compare", file("result.ttl"), file("gold.ttl")).out())
        .contains("100.0%  entities", "Only in the gold dataset: Translation");
    assertThat(run("compare", file("result.ttl"), SAMPLE).err()).contains("[different-models]");
    assertThat(run("compare", "--key", "bf:titel", file("gold.ttl"), file("gold.ttl")).status())
        .isEqualTo(2);
  }

  @Test
  void thePrintedRulesChangeNothingUntilTheyAreEdited() throws IOException {
    String printed = run("rules", "--from", "rda", "--to", "bibframe").out();
    Files.writeString(folder.resolve("same.rules"), printed);
    Files.writeString(
        folder.resolve("edited.rules"), printed.replace("relators:trl", "relators:edt"));
    Files.writeString(folder.resolve("bad.rules"), printed + "rdae:revisedAs bf:hasPart lose");

    assertThat(run("convert", "--to", "bibframe", SAMPLE, "--rules", file("same.rules")).out())
        .isEqualTo(run("convert", "--to", "bibframe", SAMPLE).out())
        .contains("relators:trl");
    assertThat(run("convert", "--to", "bibframe", SAMPLE, "--rules", file("edited.rules")).out())
        .contains("relators:edt")
        .doesNotContain("relators:trl");
    assertThat(
            run("rules", "--from", "rda", "--to", "bibframe", "--rules", file("bad.rules")).err())
        .contains("bad.rules:" + (printed.lines().count() + 1) + ": 'lose' is not a flag");
    assertThat(run("rules", "--from", "edm", "--to", "rda").status()).isEqualTo(2);
  }

  @Test
  void pagesAreWrittenAndTermsAreFound() {
    assertThat(run("explore", SAMPLE, "-o", file("page.html")).status()).isZero();
    assertThat(run("convert", "--to", "bibframe", SAMPLE, "--report", file("report.html")).status())
        .isZero();
    assertThat(folder.resolve("page.html")).content(UTF_8).contains("The adventures of Ulysses");
    assertThat(folder.resolve("report.html")).content(UTF_8).contains("3 Hubs, 9 Works");
    assertThat(run("explore", SAMPLE, "--grouping", "keys").status()).isEqualTo(2);
    assertThat(run("terms", "title", "proper", "--max", "1").out())
        .contains("RdaManifestation.titleProper()", "bf:mainTitle", "more;");
    assertThat(run("terms", "xyzzy").status()).isOne();
  }

  @Test
  void validationFailsForErrorsAlone() {
    Ran invalid =
        runOn("<urn:w> a <" + BF.WORK + "> ; <" + BF.NAMESPACE + "titel> [] .", "validate", "-");

    assertThat(run("validate", SAMPLE).status()).isZero();
    assertThat(invalid.status()).isOne();
    assertThat(invalid.out()).contains("bf:titel", "<urn:w>", "Invalid BIBFRAME");
    assertThat(run("validate", "--monograph", SAMPLE).status()).isEqualTo(2);
  }

  @Test
  void exploreCountsTheWorksThatItsPageLists() {
    String record =
        """
        @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
        <urn:w> a bf:Work ; bf:title [ bf:mainTitle "Typee" ] ; bf:hasInstance <urn:i> ;
          bf:subject [ a bf:Work ; bf:title [ bf:mainTitle "Omoo" ] ] .
        <urn:i> a bf:Instance .""";

    assertThat(runOn(record, "explore", "-").err())
        .contains("Works: 1; editions: 1; further Works that are only mentioned: 1");
  }

  @Test
  void flatSchemaOrgGivesOneFileForEachEdition() {
    assertThat(
            run("convert", "--to", "schemaorg", "--layout", "flat", SAMPLE, "-o", file("pages"))
                .status())
        .isZero();
    // Nine editions, and the Greek text, which has none.
    assertThat(folder.resolve("pages").toFile().list())
        .hasSize(10)
        .allMatch(name -> name.matches("[\\w.-]+\\.jsonld"));
  }

  @Test
  void optionsReachTheMappingAndTheReport() throws IOException {
    Ran ran =
        run(
            "convert",
            "--to",
            "bibframe",
            "--profile",
            "classic",
            "--clustering",
            "pairs",
            "--work-relations",
            "fan-out",
            "--base",
            "https://example.org/id",
            "--unmapped",
            "carry",
            SAMPLE,
            "-o",
            file("out.nt.gz"),
            "--report",
            file("report.json"));

    assertThat(ran.out()).isEmpty();
    assertThat(Rdf.read(Path.of(file("out.nt.gz"))).propertyCounts())
        .containsEntry(BF.HAS_EXPRESSION, 21L)
        .containsEntry(BF.HAS_DERIVATIVE, 8L);
    assertThat(Files.readString(Path.of(file("report.json"))))
        .contains(
            "\"formatVersion\" : 1",
            "\"profile\" : \"classic\"",
            "\"iris\" : \"https://example.org/id/\"",
            "\"unmapped\" : \"carry\"");
  }

  @Test
  void aRouteOfSeveralStepsTakesItsStrategiesAndGivesOneReport() {
    Ran frbr = run("convert", "--to", "frbr", SAMPLE);
    Ran bibframe =
        runOn(
            frbr.out(),
            "convert",
            "--from",
            "frbr",
            "--to",
            "bibframe",
            "--clustering",
            "pairs",
            "-");
    Ran frbroo =
        run(
            "convert",
            "--to",
            "frbroo",
            "--view",
            "static",
            "--translations",
            "derivation",
            SAMPLE);

    assertThat(bibframe.err()).startsWith("FRBRer to BIBFRAME");
    assertThat(Rdf.parse(bibframe.out()).propertyCounts()).containsEntry(BF.HAS_EXPRESSION, 21L);
    assertThat(frbroo.out()).contains("F14_Individual_Work").doesNotContain("F27_Work_Conception");
    assertThat(frbroo.err()).contains("view:static");
  }

  @Test
  void theSameModelOnBothSidesRewritesTheData() {
    assertThat(
            Rdf.parse(run("convert", "--to", "rda", "--syntax", "jsonld", SAMPLE).out())
                .isIsomorphicTo(Rdf.read(Path.of(SAMPLE))))
        .isTrue();
  }

  @Test
  void badInputGivesFileLineAndCauseAndLeavesNoOutput() throws IOException {
    Files.writeString(folder.resolve("bad.ttl"), "<urn:a> <urn:p> 1 .\n<urn:a> bf:title 1 .");
    Ran ran =
        run(
            "convert",
            "--to",
            "rda",
            file("bad.ttl"),
            "-o",
            file("out.ttl"),
            "--report",
            file("report.json"));

    assertThat(ran.status()).isOne();
    assertThat(ran.err()).contains("bad.ttl:2:", "prefix 'bf:'").doesNotContain("\tat ");
    assertThat(folder.toFile().list()).containsExactly("bad.ttl");
  }

  @Test
  void aReportThatCannotBeWrittenLeavesNoOutputEither() {
    Ran ran =
        run(
            "convert",
            "--to",
            "bibframe",
            SAMPLE,
            "-o",
            file("out.ttl"),
            "--report",
            file("missing/report.json"));

    assertThat(ran.status()).isOne();
    assertThat(ran.err()).contains("its folder does not exist");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void dataInNoKnownModelOrInTwoIsRefused() {
    Ran unknown = runOn("<urn:a> <urn:p> 1 .", "convert", "--to", "rda", "-");
    String mixed = "<urn:a> a <" + BF.WORK + "> . <urn:b> a <" + RDAC.WORK + "> .";

    assertThat(unknown.status()).isOne();
    assertThat(unknown.err()).contains("none of the models", "<urn:p>");
    assertThat(runOn(mixed, "convert", "--to", "rda", "-").err())
        .contains("[BIBFRAME, RDA]", "--from");
    assertThat(runOn(mixed, "convert", "--to", "rda", "--from", "bibframe", "-").status()).isZero();
    assertThat(run("convert", "--to", "rda", "--from", "bibframe", SAMPLE).err())
        .contains("no BIBFRAME entity");
  }

  @Test
  void strictTurnsWarningsIntoRefusals() {
    String misplaced =
        "<urn:i> a <"
            + BF.ITEM
            + "> ; <"
            + BF.ITEM_OF
            + "> <urn:w> . <urn:w> a <"
            + BF.WORK
            + "> .";

    assertThat(runOn(misplaced, "convert", "--to", "rda", "-").status()).isZero();
    assertThat(runOn(misplaced, "convert", "--to", "rda", "--strict", "-"))
        .satisfies(
            ran -> {
              assertThat(ran.status()).isOne();
              assertThat(ran.out()).isEmpty();
              assertThat(ran.err()).contains("misplaced-link");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--to mods | bibframe, bibframe-lite,",
        "--to bibframe --clustering chain --work-relations hub | need Hubs",
        "--to bibframe --grouping keys | --grouping does not apply from RDA to BIBFRAME",
        "--to lrm --view static | --view does not apply from RDA to IFLA LRM",
        "--to rda --grouping keys | RDA already",
        "--to bibframe --base relative/ | not absolute",
        "--to bibframe -o out.txt | names no syntax",
        "--to bibframe --report report.txt | must end in .json"
      })
  void wrongUsageSaysWhatIsWrong(String options, String message) {
    Ran ran =
        run(
            Stream.concat(Splitter.on(' ').splitToStream("convert " + options), Stream.of(SAMPLE))
                .toArray(String[]::new));

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains(message);
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path input = Files.copy(Path.of(SAMPLE), folder.resolve("in.ttl"));

    assertThat(
            run("convert", "--to", "bibframe", input.toString(), "-o", file("./in.ttl")).status())
        .isEqualTo(2);
    assertThat(input).hasSameBinaryContentAs(Path.of(SAMPLE));
  }

  @Test
  void inspectCountsEntitiesAndNamesUndefinedTerms() {
    Ran ran = runOn("<urn:w> <" + RDAW.NAMESPACE + "P99999> 1 .", "inspect", SAMPLE, "-");

    assertThat(ran.status()).isZero();
    assertThat(ran.out())
        .containsPattern("9 +rdac:C10006 +expression")
        .containsPattern("(?s)does not define.*P99999");
  }

  @Test
  void aSheetOfMatchesIsWrittenDecidedOnAndNeverOverwritten() throws IOException {
    String records = SAMPLE.replace(".ttl", ".mrk");
    Path sheet = folder.resolve("sheet.tsv");
    assertThat(run("match", records, "-o", sheet.toString()).err()).contains("Joins: 2");
    Files.writeString(
        sheet, Files.readString(sheet).replace("\n\tjoined\twork", "\ndifferent\tjoined\twork"));

    Ran decided =
        run("convert", "--to", "rda", "--grouping", "keys", "--matches", sheet.toString(), records);
    Ran elsewhere =
        run(
            "convert",
            "--to",
            "rda",
            "--matches",
            sheet.toString(),
            "--input-base",
            "urn:other:",
            records);

    assertThat(decided.err()).contains("2 Works").doesNotContain("unused-decisions");
    assertThat(elsewhere.err()).contains("unused-decisions");
    assertThat(run("match", records, "-o", sheet.toString()).err()).contains("holds decisions");
    assertThat(run("match", SAMPLE).status()).isEqualTo(2);
  }
}
