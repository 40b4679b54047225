package org.bibmodels.mapping.rdabibframe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bibmodels.mapping.Turtle.id;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.Turtle;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingTest {
  private static final Mapping KEYS = BibframeToRda.builder().grouping(Grouping.keys()).build();
  private static final String AUTHOR = "Brontë, Emily, 1818-1848";

  private static String book(String id, String author, String title, String more) {
    return ":"
        + id
        + " a bf:Work ; bf:title [ bf:mainTitle \""
        + title
        + "\" ] ; bf:hasInstance :"
        + id
        + "i ; "
        + more
        + " ; "
        + by(id, author, "aut")
        + " .\n";
  }

  private static String by(String id, String author, String role) {
    return author.isEmpty()
        ? ""
        : "bf:contribution [ a bf:PrimaryContribution ; bf:role relators:"
            + role
            + " ; bf:agent :"
            + id
            + "a ] . :"
            + id
            + "a a bf:Person ; rdfs:label \""
            + author
            + "\"";
  }

  private static String translation(String id, String title, String original) {
    return book(id, AUTHOR, title, "bf:expressionOf :" + id + "h")
        + ":"
        + id
        + "h a bf:Hub ; bf:language languages:ger ; bf:title [ bf:mainTitle \""
        + original
        + ". German\" ] ; "
        + by(id + "h", AUTHOR, "ctb")
        + " .\n";
  }

  private static List<RdaWork> works(String turtle) {
    return KEYS.apply(Turtle.of(turtle)).dataset().all(RdaWork.TYPE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      BRONTE, EMILY | wuthering heights. | a bf:Text | 1
      Bronte\u0308, Emily (Emily Jane), d. 1848 | The Wuthering Heights : a novel / by Emily Brontë | a bf:Text | 1
      Brontë, Emily | Emily Brontë's Wuthering Heights [sound recording] | a bf:NonMusicAudio | 1
      Brontë, Anne | Wuthering Heights | a bf:Text | 2
      `` | Wuthering Heights | a bf:Text | 2
      Brontë, Emily | Wuthering Heights | a bf:MovingImage | 2
      Brontë, Emily | Wuthering Heights | bf:derivativeOf :a | 2
      Brontë, Emily | Wuthering Heights | bf:subject :a | 2
      Brontë, Emily | Wuthering Heights | bf:contribution [ bf:role relators:adp ; bf:agent [ rdfs:label 'N' ] ] | 2
      Brontë, Emily | Wuthering Heights | bf:hasInstance [ a bf:Instance ; bf:responsibilityStatement 'retold by N' ] | 2
      """)
  void onlyTheSameWorkIsJoined(String author, String title, String more, int expected) {
    assertThat(
            works(
                book("a", AUTHOR, "Wuthering Heights", "a bf:Text")
                    + book("b", author, title, more)))
        .hasSize(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Poems",
        "Selections",
        "Works",
        "Poems. Selections",
        "Obras completas",
        "The complete poems"
      })
  void collectiveTitlesNeverJoin(String title) {
    assertThat(works(book("a", AUTHOR, title, "a bf:Text") + book("b", AUTHOR, title, "a bf:Text")))
        .hasSize(2);
  }

  @Test
  void aTitleAloneNeverJoins() {
    assertThat(works(book("a", "", "Beowulf", "a bf:Text") + book("b", "", "Beowulf", "a bf:Text")))
        .hasSize(2);
  }

  @Test
  void reportsThatDifferInTheSubtitleStayApart() {
    Function<String, String> report =
        id ->
            book(
                    id,
                    "Smith, A.",
                    "Payments",
                    "bf:classification [ a bf:ClassificationLcc ; bf:classificationPortion 'HJ4652' ]")
                + ":"
                + id
                + "i bf:title [ bf:subtitle 'the year of "
                + id
                + "' ] .";

    assertThat(works(report.apply("floods") + report.apply("drought"))).hasSize(2);
  }

  @Test
  void aLastWordIsNotMistakenForALanguageCode() {
    assertThat(
            works(
                book("a", AUTHOR, "Hollow men", "a bf:Text")
                    + translation("b", "Hohl", "Hollow men")
                    + book("c", AUTHOR, "Hollow", "a bf:Text")))
        .extracting(work -> work.expressionOfWork().size())
        .containsExactlyInAnyOrder(2, 1);
  }

  @Test
  void translationsStayExpressionsAndTheAuthorIsListedOnce() {
    String records =
        book("a", "Brontë, Emily", "Wuthering Heights", "a bf:Text")
            + translation("b", "Sturmhöhe", "Wuthering Heights")
            + translation("c", "Umwitterte Höhen", "Wuthering heights")
            + book("d", AUTHOR, "Die Sturmhöhe", "a bf:Text");
    Result result = KEYS.apply(Turtle.of(records));

    assertThat(result.dataset().all(RdaWork.TYPE))
        .singleElement()
        .satisfies(
            work -> {
              assertThat(work.expressionOfWork()).hasSize(4);
              assertThat(work.preferredTitleOfWork().strings())
                  .containsExactly("Wuthering Heights");
              assertThat(work.creatorAgentOfWork()).hasSize(1);
              assertThat(work.description().properties())
                  .contains(RDAW.AUTHOR_PERSON)
                  .doesNotContain(RDAW.CREATOR_PERSON_OF_WORK);
            });
    assertThat(result.report().problems())
        .hasSize(3)
        .allMatch(problem -> problem.message().contains("by the same creator and "));
    assertThat(BibframeToRda.defaults().apply(Turtle.of(records)).report().figures())
        .containsEntry("works-that-keys-would-join", 3L);
  }

  @Test
  void twoWorksTranslatedUnderOneTitleStayApart() {
    assertThat(
            works(
                translation("a", "Sturm", "Wuthering Heights")
                    + translation("b", "Sturm", "Gondal")
                    + book("c", AUTHOR, "Sturm", "a bf:Text")))
        .hasSize(3);
  }

  @Test
  void usersSupplyTheirOwnKey() {
    WorkKey sameAuthority =
        work -> Set.copyOf(work.sameAs().stream().map(Value::stringValue).toList());
    Dataset data =
        BibframeToRda.builder()
            .grouping(Grouping.keys(sameAuthority))
            .build()
            .apply(
                Turtle.of(
                    ":a a bf:Text ; owl:sameAs :x . :b a bf:Text ; owl:sameAs :x . :c a bf:Text ."))
            .dataset();

    assertThat(data.all(RdaWork.TYPE).get(0).expressionOfWork())
        .extracting(Entity::id)
        .containsExactly(id("a"), id("b"));
    assertThat(data.all(RdaWork.TYPE)).hasSize(2);
  }
}
