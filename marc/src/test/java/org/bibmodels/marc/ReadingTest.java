package org.bibmodels.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.bibmodels.marc.Records.LEADER;
import static org.bibmodels.marc.Records.SAMPLE;
import static org.bibmodels.marc.Records.book;
import static org.bibmodels.marc.Records.codes;
import static org.bibmodels.marc.Records.lines;
import static org.bibmodels.marc.Records.read;
import static org.bibmodels.marc.Records.written;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.bibframe.record.BibRecord;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Limit;
import org.bibmodels.core.io.Rdf;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marc4j.MarcReader;
import org.marc4j.marc.Record;

class ReadingTest {
  private static final Dataset ONE = read(book("245  10$aCafé & co"));
  private static final String XML =
      "<leader>00000nam a2200000 i 4500</leader><controlfield tag='001'>1</controlfield><datafield tag='245' ind1='1' ind2='0'><subfield code='a'>Café &amp; co</subfield></datafield>";

  private static String iso(String... fields) {
    return new String(
        written(
            read(Stream.of(fields).map(Records::book).collect(joining("\n"))), MarcFormat.ISO_2709),
        ISO_8859_1);
  }

  @ParameterizedTest
  @EnumSource(MarcFormat.class)
  void whatIsWrittenIsReadAgain(MarcFormat format) {
    Dataset records =
        read(book("245  10$aA {dollar}5 \"bill\" <&> \\ {lcub}x{rcub} 𠮷$cé¦880  10$6245-00$aДом"));

    Dataset again = read(written(records, format));

    assertThat(again.statements()).containsExactlyElementsOf(records.statements());
    assertThat(again.problems()).isEmpty();
    assertThat(Marc.records(again).get(0).getDataFields().get(0).getSubfield('a').getData())
        .isEqualTo("A $5 \"bill\" <&> \\ {x} 𠮷");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<record>" + XML + "</record>",
        "<OAI-PMH><ListRecords><record><header status='deleted'/></record><record><metadata><record xmlns='http://www.loc.gov/MARC21/slim'>"
            + XML
            + "</record></metadata></record></ListRecords></OAI-PMH>",
        "<zs:searchRetrieveResponse xmlns:zs='urn:z'><zs:record><zs:recordData><record>"
            + XML
            + "</record></zs:recordData></zs:record></zs:searchRetrieveResponse>",
        "000000001 LDR   L 00000nam^a2200000^i^4500\n000000001 001   L 1\n000000001 24510 L $$aCafé & co\n",
        "\ufeff=LDR  00000nam\\a2200000\\i\\4500\r\n=001  1\r\n=245  10$aCaf{acute}e & co\r\n",
        "=LDR  00000nam a2200000 i 4500  \n=001  1 \n=245\u00a0\u00a010$aCafé & co \n",
        "{\"leader\":\"00000nam a2200000 i 4500\",\"fields\":[{\"001\":\"1\"},{\"245\":{\"subfields\":[{\"a\":\"Cafe\u0301 & co\"}],\"ind1\":\"1\",\"ind2\":\"0\"}}]}"
      })
  void everyFormatGivesTheSameRecord(String text) {
    assertThat(read(text).statements()).containsExactlyElementsOf(ONE.statements());
    assertThat(read(text).problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Caf\u00e2e|MARC-8", "Caf\u00e9 |Windows-1252"})
  void theBytesDecideTheEncoding(String bytes, String encoding) {
    Dataset records =
        read(
            iso("245  10$aCafé")
                .replace("Caf\u00c3\u00a9", Strings.padEnd(bytes, 5, ' '))
                .getBytes(ISO_8859_1));

    assertThat(lines(records)).anyMatch(line -> line.startsWith("245  10$aCafé"));
    assertThat(records.problems())
        .singleElement()
        .asString()
        .contains("record 1 (001 1)", encoding);
  }

  @Test
  void anUnknownEncodingIsRefusedUntilItIsNamed() {
    byte[] bytes = book("245  10$aзаписки охотника").getBytes(Charset.forName("windows-1251"));

    assertThatExceptionOfType(BibmodelsException.class)
        .isThrownBy(() -> read(bytes))
        .withMessageContaining("--encoding");
    assertThat(
            lines(
                Rdf.reader()
                    .encoding(Charset.forName("windows-1251"))
                    .add(new ByteArrayInputStream(bytes), "test")
                    .toDataset()))
        .contains("245  10$aзаписки охотника");
  }

  @Test
  void aWrongLengthIsRepairedAndACutRecordCostsNoOther() {
    String whole = iso("245  10$aCafé & co");

    Dataset records =
        read(
            ("00099" + whole.substring(5) + whole.substring(0, whole.length() - 9))
                .getBytes(ISO_8859_1));

    assertThat(records.statements()).containsExactlyElementsOf(ONE.statements());
    assertThat(codes(records)).containsExactly("record-repaired", "record-skipped");
    assertThat(records.problems().get(1).message()).contains("record 2 (001 1)", "cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=LDR  00000nz  a2200000n  4500¦=100  1\\$aName|authority",
        "=LDR  00000nam0 2200000   450 ¦=200  1\\$aTitre|UNIMARC"
      })
  void otherKindsOfRecordAreNamedAndSkipped(String other, String kind) {
    Dataset records = read(other.replace('¦', '\n') + "\n\n" + book("245  10$aCafé & co"));

    assertThat(records.statements()).containsExactlyElementsOf(ONE.statements());
    assertThat(records.problems())
        .anyMatch(each -> each.code().equals("record-skipped") && each.message().contains(kind));
  }

  @Test
  void aRecordBeyondTheLimitIsSkipped() {
    String text = book("500  \\\\$a" + "x".repeat(500)) + "\n" + book("245  10$aCafé & co");

    Dataset records =
        Rdf.reader()
            .limit(Limit.LITERAL_LENGTH, 300)
            .add(new ByteArrayInputStream(text.getBytes(UTF_8)), "test")
            .toDataset();

    assertThat(records.statements()).containsExactlyElementsOf(ONE.statements());
    assertThat(records.problems()).singleElement().asString().contains("literal-length");
  }

  @Test
  void anEntityOfADoctypeIsNotFollowed(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "classified");

    Dataset records =
        read(
            "<!DOCTYPE record [<!ENTITY x SYSTEM '"
                + secret.toUri()
                + "'>]><record>"
                + XML.replace("&amp;", "&x;")
                + "</record>");

    assertThat(lines(records)).contains("245  10$aCafé &x; co");
  }

  @Test
  void aMissingOrRepeatedControlNumberGivesAStableIri() {
    Dataset records =
        read(book("") + "\n" + book("250  \\\\$a2nd ed.") + "\n" + LEADER + "=245  00$aOther.\n");

    assertThat(records.subjects().stream().map(Value::stringValue))
        .containsExactlyInAnyOrder(
            "http://example.org/1",
            "http://example.org/1-48f54d1a0ca0427f",
            "http://example.org/1886e61147aa707b");
    assertThat(codes(records)).containsExactly("repeated-control-number", "no-control-number");
  }

  @Test
  void holdingsBecomeAnItemOfTheirRecord() {
    Dataset records =
        read(
            book("")
                + "\n=LDR  00000nx  a22000001n 4500\n=001  h1\n=004  1\n=852  0\\$aXX$hPA4025\n");

    BibRecord book =
        Iterables.getOnlyElement(
            BibRecord.allIn(MarcToBibframe.defaults().apply(records).dataset()));

    assertThat(book.items())
        .singleElement()
        .extracting(item -> item.id().stringValue())
        .isEqualTo("http://example.org/1#Item-h1");
  }

  @Test
  void marc4jsRecordsGoInAndOut() throws IOException {
    List<Record> records = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    try (InputStream in = Files.newInputStream(SAMPLE)) {
      MarcReader reader = Marc.reader(in, problems::add);
      while (reader.hasNext()) {
        records.add(reader.next());
      }
    }

    assertThat(records)
        .extracting(Record::getControlNumber)
        .containsExactly("odyssey-1900", "odyssey-1725");
    assertThat(problems).isEmpty();
    assertThat(Marc.toDataset(records, iri("http://example.org/")).statements())
        .containsExactlyElementsOf(Rdf.read(SAMPLE).statements());
  }
}
