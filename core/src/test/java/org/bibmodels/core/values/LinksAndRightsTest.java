package org.bibmodels.core.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LinksAndRightsTest {
  private static Stream<Arguments> rows(String table) throws IOException {
    List<String> lines =
        Resources.readLines(Resources.getResource(LinksAndRightsTest.class, table), UTF_8);
    assertThat(lines).filteredOn(line -> line.startsWith("corpus")).hasSizeGreaterThanOrEqualTo(30);
    return lines.stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arguments.of(Splitter.on('\t').splitToStream(line).skip(1).toArray()));
  }

  static Stream<Arguments> captions() throws IOException {
    return rows("link-purposes.tsv");
  }

  static Stream<Arguments> rights() throws IOException {
    return rows("rights-statements.tsv");
  }

  static Stream<Arguments> addresses() throws IOException {
    return rows("web-addresses.tsv");
  }

  @ParameterizedTest
  @MethodSource("captions")
  void aLinkTellsItsPurpose(String caption, String address, LinkPurpose purpose) {
    IRI url = iri(address.isEmpty() ? "https://example.org/1" : address);

    assertThat(LinkPurpose.of(url, List.of(caption))).isEqualTo(purpose);
  }

  @ParameterizedTest
  @MethodSource("rights")
  void aTextGivesAStatementOrShowsWhatItWithholds(String text, String statement, String effect) {
    assertThat(RightsStatements.of(literal(text)).map(IRI::stringValue).orElse(""))
        .isEqualTo(statement);
    if (statement.isEmpty()) {
      assertThat(
              RightsStatements.restricts(text)
                  ? "restricts"
                  : RightsStatements.claimsRights(text) ? "claims" : "")
          .isEqualTo(effect);
    }
  }

  @ParameterizedTest
  @MethodSource("addresses")
  void anAddressIsToldFromOtherText(String text, String address, String kind) {
    Optional<IRI> read = WebAddresses.of(literal(text));

    assertThat(read.map(IRI::stringValue).orElse(""))
        .isEqualTo(address.equals("=") ? text : address);
    assertThat(read.map(LinksAndRightsTest::kindOf).orElse("")).isEqualTo(kind);
  }

  private static String kindOf(IRI address) {
    return WebAddresses.isMedia(address)
        ? "media"
        : WebAddresses.isPersistent(address) ? "persistent" : "page";
  }
}
