package org.bibmodels.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawTest {
  @TempDir Path folder;

  @BeforeEach
  void writeCatalogue() throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
            @prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            <http://example.org/sea> a bf:Topic; rdfs:label "Sea stories" .
            <http://example.org/copy> a bf:Item; bf:itemOf <http://example.org/map#Instance>;
              bf:shelfMark [ a bf:ShelfMark; rdfs:label "Drawer 7" ] .
            """);
    for (int i = 0; i < 20; i++) {
      text.append(record("book" + i, "Text", "Voyage " + i, "1950"));
    }
    text.append(record("serial", "Serial", "Tide tables", "1950"))
        .append(record("score", "NotatedMusic", "Shanties", "1950"))
        .append(record("map", "Cartography", "Ithaca", "1700"))
        .append(record("film", "MovingImage", "The storm", "1950"))
        .append(record("old", "Text", "Odyssea", "1800"))
        .append(record("greek", "Text", "Ὀδύσσεια", "1950"));
    Files.writeString(folder.resolve("catalogue.ttl"), text);
  }

  private static String record(String name, String type, String title, String year) {
    return """
    <http://example.org/NAME#Work> a bf:Work, bf:%s; bf:subject <http://example.org/sea>;
      bf:relatedTo <http://example.org/book0#Work>;
      bf:language <http://id.loc.gov/vocabulary/languages/eng>;
      bf:adminMetadata [ a bf:AdminMetadata; bf:date "2001-02-03" ] .
    <http://example.org/NAME#Instance> a bf:Instance; bf:instanceOf <http://example.org/NAME#Work>;
      bf:title [ a bf:Title; bf:mainTitle "%s" ];
      bf:provisionActivity [ a bf:Publication; bf:date "%s" ] .
    """
        .formatted(type, title, year)
        .replace("NAME", name);
  }

  @CanIgnoreReturnValue
  private String draw(String name, String... options) throws IOException {
    List<String> words = new ArrayList<>(List.of("--to", "rda", "--seed", "1", "--count", "9"));
    words.addAll(List.of(options));
    words.addAll(
        List.of("-o", folder.resolve(name).toString(), folder.resolve("catalogue.ttl").toString()));
    return Draw.run(words);
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void scarceKindsAreAllDrawnAndBooksMakeUpTheRest() throws IOException {
    assertThat(draw("a").lines())
        .containsExactly(
            "books: 3 of 20",
            "serials: 1 of 1",
            "music: 1 of 1",
            "maps: 1 of 1",
            "film: 1 of 1",
            "rare-books: 1 of 1",
            "non-latin: 1 of 1");
  }

  @Test
  void theSeedDecides() throws IOException {
    draw("a");
    draw("b");
    draw("c", "--seed", "2");
    assertThat(read("a/records.tsv"))
        .isEqualTo(read("b/records.tsv"))
        .isNotEqualTo(read("c/records.tsv"));
  }

  @Test
  void aFreshDrawLeavesOutEarlierOnesEvenUnderOtherIris() throws IOException {
    draw("earlier/a");
    Files.writeString(
        folder.resolve("catalogue.ttl"), read("catalogue.ttl").replace(".org/", ".org/moved/"));
    assertThat(draw("b", "--except", folder.resolve("earlier").toString()))
        .contains("books: 9 of 17", "maps: 0 of 0");
  }

  @Test
  void aRecordStandsAloneBesideItsConversion() throws IOException {
    draw("a");
    assertThat(read("a/06-maps.ttl"))
        .contains("Ithaca", "Drawer 7", "Sea stories", "2001-02-03")
        .doesNotContain("Voyage");
    assertThat(read("a/06-maps.txt"))
        .contains("bf:title [bf:mainTitle \"Ithaca\"]", "‹English›")
        .contains("rdam:title_proper \"Ithaca\"")
        .doesNotContain("2001-02-03");
  }

  @Test
  void edmShowsWhatIsNotOnline() throws IOException {
    draw("a", "--to", "edm");
    assertThat(read("a/06-maps.txt")).contains("dc:title \"Ithaca\"", "stand-in-address", "/InC/");
  }

  @Test
  void anEarlierDrawIsNotWrittenOver() throws IOException {
    draw("a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> draw("a"))
        .withMessageContaining("holds a draw");
  }
}
