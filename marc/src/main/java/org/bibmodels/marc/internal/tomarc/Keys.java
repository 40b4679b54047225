package org.bibmodels.marc.internal.tomarc;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;

/**
 * The subfields that a {@code bflc:marcKey} divides a text into. A key counts only while it says
 * what the text says, so that an edit of the text shows.
 */
record Keys(Field field, List<Subfield> original, List<StatementPath> sources) {
  /**
   * The keys of a node that agree with its texts.
   *
   * @param textOf the text that a key's field would have made
   */
  static List<Keys> of(StatementPath node, List<Text> texts, Function<Field, String> textOf) {
    List<Keys> found = new ArrayList<>();
    List<? extends StatementPath> keys = node.follow(BFLC.MARC_KEY);
    for (Text main : keys.isEmpty() ? List.<Text>of() : Text.main(texts)) {
      for (StatementPath key : keys) {
        agreeing(key, main, textOf)
            .ifPresent(
                field -> {
                  List<StatementPath> sources = new ArrayList<>(main.sources());
                  sources.add(key);
                  List<Subfield> original = List.of();
                  for (Text other : Iterables.limit(Text.original(texts), 1)) {
                    sources.addAll(other.sources());
                    original =
                        keys.stream()
                            .flatMap(each -> agreeing(each, other, textOf).stream())
                            .map(Field::subfields)
                            .findFirst()
                            .orElse(List.of(Subfield.of('a', other.value())));
                  }
                  found.add(new Keys(field, original, sources));
                });
      }
    }
    return found;
  }

  private static Optional<Field> agreeing(
      StatementPath key, Text text, Function<Field, String> textOf) {
    return Field.ofKey(key.value().stringValue())
        .filter(field -> plain(textOf.apply(field)).equals(plain(text.value())));
  }

  private static String plain(String text) {
    return CharMatcher.is('.').trimTrailingFrom(Isbd.stripSeparators(text));
  }

  /** Adds those of the subfields that a function picks from the field in either script. */
  void addTo(Draft draft, Function<Field, List<Subfield>> choice) {
    draft.addAll(
        choice.apply(field),
        original.isEmpty() ? original : choice.apply(field.with(original)),
        sources);
  }
}
