package org.bibmodels.marc.internal.tomarc;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.values.Texts;

/** Other models say some things at several levels, and a record needs each once. */
final class Redundancy {
  private Redundancy() {}

  /** Whether another field says all that one says. */
  static boolean isImplied(Draft draft, List<Draft> all) {
    return switch (draft.tag) {
      // The 008 has the only language.
      case "041" -> draft.main.size() == 1 && draft.has('a') && draft.indicators.equals("  ");
      case "246" ->
          draft.indicators.equals("3 ")
              && !draft.hasOriginal
              && others(draft, all, "130", "240", "245")
                  .anyMatch(title -> textOf(title, "anp").equals(textOf(draft, "abfginp")));
      case "490" ->
          draft.main.size() == 1
              && !draft.hasOriginal
              && others(draft, all, "490")
                  .anyMatch(
                      series ->
                          series.main.size() > 1 && textOf(series, "a").equals(textOf(draft, "a")));
      case "787" ->
          !draft.has('i')
              && all.stream()
                  .anyMatch(
                      link ->
                          link.tag.compareTo("76") > 0
                              && link.tag.compareTo("787") < 0
                              && draft.main.stream()
                                  .allMatch(part -> link.main.stream().anyMatch(part::repeats)));
      default -> false;
    };
  }

  private static Stream<Draft> others(Draft draft, List<Draft> all, String... tags) {
    return all.stream().filter(each -> !each.equals(draft) && List.of(tags).contains(each.tag));
  }

  private static String textOf(Draft draft, String codes) {
    return Texts.fold(
        draft.main.stream()
            .filter(part -> codes.indexOf(part.code()) >= 0)
            .map(part -> part.text().value())
            .collect(joining(" ")));
  }
}
