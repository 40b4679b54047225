package org.bibmodels.mapping.browse;

import static java.util.stream.Collectors.toMap;

import com.google.common.base.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.bibframe.record.Language;
import org.bibmodels.core.values.FilingTitle;
import org.bibmodels.core.values.LanguageCode;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.wemi.Work;

/**
 * The order of a library catalogue: word by word, numbers by value, without regard to case,
 * diacritics or punctuation.
 */
final class Filing {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+");

  private Filing() {}

  /**
   * One form for each key, in filing order: headings that differ only in case or punctuation are
   * one.
   */
  static SortedMap<String, String> headings(Stream<String> forms) {
    Comparator<String> plainest =
        Comparator.<String>comparingLong(
                form -> form.chars().filter(Character::isUpperCase).count())
            .thenComparing(Comparator.naturalOrder());
    return forms
        .distinct()
        .collect(toMap(Filing::key, form -> form, BinaryOperator.minBy(plainest), TreeMap::new));
  }

  /** For a title whose language is unknown. */
  static String keyOfAnyTitle(String title) {
    return key(FilingTitle.of(title).foldedWithoutArticle());
  }

  static String key(String heading) {
    return NUMBER
        .matcher(Texts.fold(heading))
        .replaceAll(digits -> Strings.padStart(digits.group(), 12, '0'));
  }

  /**
   * A title files without an article in one of the Work's languages, or in English, in which many
   * uniform titles are.
   */
  static String keyOfTitle(Work work) {
    List<String> languages =
        Stream.concat(
                Stream.of("en"),
                work.expressions().stream()
                    .flatMap(each -> each.rda().languageOfExpression().stream())
                    .flatMap(each -> Language.find(each).stream())
                    .map(language -> LanguageCode.of(language.code()).tag()))
            .toList();
    String title = Labels.title(work);
    return key(title.substring(FilingTitle.of(title).nonFilingLength(languages)));
  }
}
