package org.bibmodels.mapping.rdabibframe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.id;
import static org.bibmodels.mapping.rdabibframe.Books.WREN;
import static org.bibmodels.mapping.rdabibframe.Books.book;
import static org.bibmodels.mapping.rdabibframe.Books.groups;
import static org.bibmodels.mapping.rdabibframe.Books.rda;

import com.google.common.base.Strings;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.mapping.browse.ExplorerPage;
import org.bibmodels.mapping.wemi.Catalogue;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.RdaExpression;
import org.bibmodels.rda.RdaManifestation;
import org.bibmodels.rda.RdaPerson;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.Resource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
  private static String grouped(String turtle) {
    return groups(rda(turtle, Grouping.keys()));
  }

  private static String number(String id, String type, String value) {
    return ":" + id + " bf:identifiedBy [ a bf:" + type + " ; rdf:value '" + value + "' ] . ";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Wren, J.              | Harbour lights                     | ab
      John Wren             | Harbour lights                     | ab
      Wren, John, 1701-1761 | Harbour lights                     | ab
      Wren, James           | Harbour lights                     | a b
      Wren, John, 1950-     | Harbour lights                     | a b
      Wren, John            | Harbor lights                      | ab
      Wren, John            | Harbour nights                     | a b
      Wren, John            | Harbour lighds                     | a b
      Wren, John            | Harbour lihgts                     | ab
      Wren, John            | Harbour lights 2                    | a b
      Wren, John            | Harbour lights, or, The keeper     | ab
      Wren, John            | Coastal tales. Harbour lights      | ab
      Wren, John            | Coastal tales :: Harbour lights    | ab
      Wren, John            | John Wren Harbour lights           | ab
      Wren, John            | Harbour lights :: a study guide    | a b
      """)
  void aNameOrATitleMayVaryALittle(String author, String title, String expected) {
    assertThat(grouped(book("a", "Harbour lights") + book("b", author, title, "")))
        .isEqualTo(expected);
  }

  @Test
  void aNoteNamesTheOriginal() {
    assertThat(
            grouped(
                book("a", "Harbour lights")
                    + book(
                        "b",
                        WREN,
                        "Hafenlichter",
                        "bf:note [ rdfs:label 'Originaltitel: Harbour lights. London, 1730.' ]")))
        .isEqualTo("ab");
  }

  @Test
  void aVolumeOfTwoWorksIsNeither() {
    assertThat(
            grouped(
                book("a", "Harbour lights")
                    + book("b", "Low tide")
                    + book("c", "Harbour lights :: Low tide")))
        .isEqualTo("a b c");
  }

  @Test
  void aCollectionIsNotThePieceThatItIsFiledUnder() {
    String filed = "bf:expressionOf [ a bf:Hub ; bf:title [ bf:mainTitle 'Harbour lights' ] ]";

    String added =
        "bf:relatedTo [ a bf:Hub ; bf:title [ bf:mainTitle 'Low tide' ] ; bf:contribution [ bf:agent [ rdfs:label 'Wren, John' ] ] ]";

    assertThat(grouped(book("a", WREN, "Harbour lights", added) + book("b", "Harbour lights")))
        .isEqualTo("a b");
    assertThat(
            grouped(
                book("a", WREN, "Hamnljus :: tre noveller", filed)
                    + book("b", WREN, "Hafenlichter", filed)
                    + book("c", "Harbour lights")))
        .isEqualTo("a bc");
  }

  @Test
  void aSubtitleWithinTheTitleCountsToo() {
    assertThat(
            grouped(
                book("a", "Payments : summary of the rebates")
                    + book("b", "Payments : lessons from abroad")))
        .isEqualTo("a b");
  }

  @Test
  void instalmentsOfAColumnStayApart() {
    String article = "bf:partOf [ a bf:Work ; bf:title [ bf:mainTitle 'The Dial' ] ]";
    String years =
        ":ai bf:provisionActivity [ bf:date '1923' ] . :bi bf:provisionActivity [ bf:date '1925' ] .";

    assertThat(
            grouped(
                book("a", WREN, "German letter", article)
                    + book("b", WREN, "German letter", article)
                    + years))
        .isEqualTo("a b");
  }

  @Test
  void booksOfOneAuthorThatShareAnLccnStayApart() {
    assertThat(
            grouped(
                book("a", "Harbour lights")
                    + number("ai", "Lccn", "38027135")
                    + book("b", "Low tide")
                    + number("bi", "Lccn", "38027135")))
        .isEqualTo("a b");
  }

  @Test
  void aDoubtfulRecordChainsNoTwoThatConflict() {
    assertThat(
            grouped(
                book("a", "Harbour lights")
                    + book("b", "Wren, John", "Harbour lights", "")
                    + book("c", "Wren, John, 1850-1921", "Harbour lights", "")))
        .isEqualTo("a b c");
  }

  @ParameterizedTest
  @CsvSource({
    "OclcNumber, ocm0012, 12, Beowulf, ab",
    "Isbn, 0-14-044913-2, 9780140449136, Beowulf, ab",
    "Isbn, 0140449132, 0140449132, Gardening, a b",
    "Issn, 0028-0836, 0028-0836, Beowulf, a b"
  })
  void anonymousBooksJoinOnANumberThatTheirTitlesBearOut(
      String type, String one, String other, String title, String expected) {
    assertThat(
            grouped(
                book("a", "", "Beowulf", "")
                    + number("ai", type, one)
                    + book("b", "", title, "")
                    + number("bi", type, other)))
        .isEqualTo(expected);
  }

  @Test
  void aSerialJoinsItsOtherFormatAndNotItsSuccessor() {
    String cited =
        "[ a bf:Work ; bf:title [ bf:mainTitle 'Tides' ] ; bf:identifiedBy [ a bf:Issn ; rdf:value '%s' ] ]";

    assertThat(
            grouped(
                book(
                        "a",
                        "",
                        "Tides",
                        "a bf:Serial ; bf:otherPhysicalFormat "
                            + cited.replace("%s", "0028-0836")
                            + " ; bf:continuedBy "
                            + cited.replace("%s", "0036-9187"))
                    + book("b", "", "Tides", "a bf:Serial")
                    + number("b", "Issn", "0028-0836")
                    + book("c", "", "Tides", "a bf:Serial")
                    + number("c", "Issn", "0036-9187")))
        .isEqualTo("ab c");
  }

  @Test
  void aStubBecomesTheRecordThatItNames() {
    Dataset rda =
        rda(
            book("a", "", "Tides", "a bf:Serial ; bf:continuedBy :stub")
                + ":stub a bf:Work ; bf:title [ bf:mainTitle 'New tid.' ] ; bf:hasInstance :stubi . :stubi bf:title [ bf:mainTitle 'New tid.' ] ."
                + number("stubi", "Lccn", "sn 99023031")
                + book("b", "", "New tides", "a bf:Serial")
                + number("bi", "Lccn", "sn99023031"),
            Grouping.keys());

    assertThat(rda.all(RdaManifestation.TYPE))
        .flatMap(each -> each.titleProper().strings())
        .containsExactlyInAnyOrder("Tides", "New tides");
    assertThat(
            rda.values(
                (Resource) rda.values(id("a"), RDAE.WORK_EXPRESSED).get(0), RDAW.CONTINUED_BY_WORK))
        .isEqualTo(rda.values(id("b"), RDAE.WORK_EXPRESSED))
        .isNotEmpty();
  }

  @Test
  void aUsersKeyAddsToTheEvidence() {
    String books =
        book("a", "Harbour lights")
            + book("b", "Harbor lights")
            + book("c", "", "Tides", "owl:sameAs :x")
            + book("d", "", "Ebb", "rdfs:seeAlso :x");
    WorkKey anonymous = work -> work.contribution().isEmpty() ? Set.of("anonymous") : Set.of();

    assertThat(groups(rda(books, Grouping.keys().plus(anonymous)))).isEqualTo("ab cd");
    assertThat(groups(rda(books, Grouping.keys(anonymous)))).isEqualTo("a b cd");
  }

  @Test
  void whatOneEditionHasStaysOnItsExpression() {
    String common = "bf:genreForm [ rdfs:label 'Sea stories' ]";
    Dataset rda =
        rda(
            book("a", WREN, "Harbour lights", common + " ; bf:originDate '1730'")
                + book("b", WREN, "Harbour lights", common + " ; bf:originDate '1730'")
                + book(
                    "c",
                    WREN,
                    "Harbour lights",
                    common
                        + ", [ rdfs:label 'Large type books' ] ; bf:originDate '1999' ; bf:contribution [ bf:role relators:aut ; bf:agent [ rdfs:label 'Reed, Ann' ] ] ; bf:relatedTo [ a bf:Hub ; bf:title [ bf:mainTitle 'Tides' ] ]"),
            Grouping.keys());

    RdaWork work = rda.find(RdaExpression.TYPE, id("c")).orElseThrow().workExpressed().get(0);
    assertThat(work.categoryOfWork().strings()).containsExactly("Sea stories");
    assertThat(work.dateOfWork().strings()).containsExactly("1730");
    assertThat(work.creatorAgentOfWork()).hasSize(1);
    assertThat(work.relatedWorkOfWork()).isEmpty();
    assertThat(rda.about(id("c")))
        .map(each -> each.getObject().stringValue())
        .contains("Large type books", "1999", "Reed, Ann");
    assertThat(rda.values(id("c"), RDAE.RELATED_WORK_OF_EXPRESSION)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Wren, John, 1701-1760 | Wren, J. (John), 1701- |                                        | 1
      Wren, John, 1701-1760 | Wren, John, 1850-1921  |                                        | 2
      Wren, John, 1701-1760 | Wren, John             |                                        | 2
      Wren, John            | Wren, John             |                                        | 2
      Wren, John            | Wren, J.               | :aa owl:sameAs :x . :ba owl:sameAs :x . | 1
      """)
  void agentsJoinByDatesOrIdentifiersIfAsked(
      String one, String other, @Nullable String more, int expected) {
    String books =
        book("a", one, "Harbour lights", "")
            + book("b", other, "Low tide", "")
            + Strings.nullToEmpty(more);

    assertThat(rda(books, Agents.CATALOGUE).all(RdaPerson.TYPE)).hasSize(expected);
    assertThat(rda(books, Grouping.keys()).all(RdaPerson.TYPE)).hasSize(2);
  }

  @Test
  void theExplorerSaysWhyRecordsAreTogether() {
    Catalogue catalogue =
        Catalogue.of(
            Turtle.of(book("a", "Harbour lights") + book("b", "Harbour lights")), Grouping.keys());

    assertThat(ExplorerPage.of(catalogue, "Test", 10))
        .contains("1 joined by the same creator and the title");
  }

  @Test
  void anInitialJoinsNeitherOfTwoForenames() {
    String books =
        book("a", "Wren, John, 1950-", "Optics", "")
            + book("b", "Wren, J., 1950-", "Roses", "")
            + book("c", "Wren, Jane, 1950-", "Tax law", "");

    assertThat(rda(books, Agents.CATALOGUE).all(RdaPerson.TYPE)).hasSize(3);
  }

  @Test
  void namesakesWithTwoAuthorityRecordsWroteTwoWorks() {
    String names =
        ":aa owl:sameAs <http://id.loc.gov/authorities/names/n1> . :ba owl:sameAs <http://id.loc.gov/authorities/names/n2> .";

    assertThat(grouped(book("a", "Organic chemistry") + book("b", "Organic chemistry") + names))
        .isEqualTo("a b");
  }

  @Test
  void aMergedWorkHasItsCreatorOnceThoughOneRecordAbbreviatesHim() {
    String abbreviated =
        book(
            "b",
            "",
            "Harbour lights",
            "bf:contribution [ a bf:PrimaryContribution ; bf:role relators:aut ; bf:agent [ a bf:Person ; rdfs:label 'Wren, J.' ] ]");

    assertThat(rda(book("a", "Harbour lights") + abbreviated, Grouping.keys()).all(RdaWork.TYPE))
        .singleElement()
        .satisfies(work -> assertThat(work.creatorAgentOfWork()).hasSize(1));
  }

  @Test
  void annualReportsStayApartAndAnonymousClassicsJoin() {
    String beowulf = "bf:expressionOf [ a bf:Hub ; bf:title [ bf:mainTitle 'Beowulf' ] ]";

    assertThat(
            grouped(
                book("a", "Annual report and accounts")
                    + book("b", "Annual report and accounts")
                    + book("c", "", "Beowulf :: in verse", beowulf)
                    + book("d", "", "Le poème", beowulf)))
        .isEqualTo("a b cd");
  }
}
