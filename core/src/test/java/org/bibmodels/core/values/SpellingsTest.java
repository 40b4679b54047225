package org.bibmodels.core.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each table lists spellings from real catalogues with what they mean, separated by tabs. The
 * meanings are model-labelled.
 */
class SpellingsTest {
  private static final Set<String> LANGUAGES =
      Set.of("Czech", "English", "French", "Hungarian", "Japanese", "Spanish");

  @TestFactory
  List<DynamicTest> dates() throws IOException {
    return table("dates", CatalogueDate::of, date -> List.of(date.edtf(), date.iso()));
  }

  @TestFactory
  List<DynamicTest> names() throws IOException {
    return table(
        "names",
        AgentName::of,
        name -> List.of(name.withoutLifeDates(), name.birthYear(), name.deathYear()));
  }

  @TestFactory
  List<DynamicTest> extents() throws IOException {
    return table("extents", text -> Extent.of(text).pages().stream().boxed().findFirst());
  }

  @TestFactory
  List<DynamicTest> citations() throws IOException {
    return table(
        "citations",
        HostCitation::of,
        place -> List.of(place.volume(), place.issue(), place.pagination()));
  }

  @TestFactory
  List<DynamicTest> punctuation() throws IOException {
    return table("punctuation", text -> Optional.of(Isbd.strip(text)));
  }

  @TestFactory
  List<DynamicTest> bindings() throws IOException {
    return table("bindings", Binding::ofQualifier);
  }

  @TestFactory
  List<DynamicTest> series() throws IOException {
    return table("series", SeriesStatement::of, series -> List.of(series.title(), series.number()));
  }

  @TestFactory
  List<DynamicTest> languages() throws IOException {
    return table(
        "languages",
        LanguageCode::of,
        code -> List.of(Optional.of(code.tag()), Optional.of(code.marcCode())));
  }

  @TestFactory
  List<DynamicTest> marcKeys() throws IOException {
    return table("marc-keys", text -> MarcKey.of(text).title());
  }

  @TestFactory
  List<DynamicTest> classNumbers() throws IOException {
    return table("class-numbers", text -> Optional.of(ClassNumber.of(text).isFactual()));
  }

  @TestFactory
  List<DynamicTest> subjects() throws IOException {
    return table("subjects", text -> Optional.of(SubjectHeading.of(text).mainHeading()));
  }

  @TestFactory
  List<DynamicTest> playingTimes() throws IOException {
    return table("playing-times", text -> PlayingTime.of(text).readable());
  }

  @TestFactory
  List<DynamicTest> titles() throws IOException {
    return table(
        "titles",
        text -> Optional.of(TitleText.of(text).withoutLanguage(LANGUAGES::contains, false)));
  }

  @TestFactory
  List<DynamicTest> standardNumbers() throws IOException {
    List<DynamicTest> tests =
        new ArrayList<>(table("isbns", text -> StandardNumber.of(text).isbn()));
    tests.addAll(table("issns", text -> StandardNumber.of(text).issn()));
    tests.addAll(table("lccns", text -> Optional.of(StandardNumber.of(text).asLccn())));
    return tests;
  }

  private static List<DynamicTest> table(String name, Function<String, Optional<?>> answer)
      throws IOException {
    return table(name, Function.identity(), text -> List.of(answer.apply(text)));
  }

  private static <T> List<DynamicTest> table(
      String name, Function<String, T> parser, Function<T, List<Optional<?>>> answers)
      throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line :
        Resources.readLines(Resources.getResource(SpellingsTest.class, name + ".tsv"), UTF_8)) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      if (!line.startsWith("#")) {
        tests.add(
            dynamicTest(
                name + ": " + cells.get(0),
                () ->
                    assertThat(answers.apply(parser.apply(cells.get(0))))
                        .map(answer -> answer.map(Object::toString).orElse(""))
                        .isEqualTo(cells.subList(1, cells.size()))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }
}
