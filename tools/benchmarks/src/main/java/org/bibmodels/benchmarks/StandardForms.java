package org.bibmodels.benchmarks;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Whether a text is the standard form of a number, a date, a duration or a language in another
 * text.
 */
final class StandardForms {
  private static final Pattern ISO_DATE =
      Pattern.compile("(\\d[\\dX]{3})(?:-(\\d\\d)(?:-(\\d\\d))?)?[?~%]?");
  private static final Pattern ISO_DURATION =
      Pattern.compile("PT(?:(\\d{1,4})H)?(?:(\\d{1,4})M)?(?:(\\d{1,4})S)?");
  private static final Pattern GROUPED =
      Pattern.compile("\\d{4}-\\d{3}[\\dX]|\\d\\d:\\d\\d:\\d\\d");
  private static final CharMatcher SEPARATORS = CharMatcher.anyOf("-: ");
  private static final Pattern TYPED_ONE = Pattern.compile("\\bl(?=\\d{3})");
  private static final Pattern NUMBER = Pattern.compile("\\p{Nd}{1,8}");
  private static final Pattern SHORT_SPAN =
      Pattern.compile("(\\d{4})\\]?[-/]\\[?(\\d{1,2})(?!\\d)");
  private static final Pattern UNKNOWN_DIGITS =
      Pattern.compile("(?<!\\d)(\\d{1,3})(?: ?[-uxX?_]|0s)");
  private static final Pattern ROMAN = Pattern.compile("\\bm[mdclxvij., ]+\\b");
  private static final ImmutableList<Integer> ROMAN_VALUES =
      ImmutableList.of(1, 1, 5, 10, 50, 100, 500, 1000);
  private static final ImmutableList<String> MONTH_LANGUAGES =
      ImmutableList.of("en", "fr", "de", "es", "it", "nl", "pt", "sv", "fi", "ru");

  /** The codes that MARC has retired, and those whose English name differs from the JDK's. */
  private static final ImmutableMap<String, String> OTHER_CODES =
      ImmutableMap.copyOf(
          Splitter.on(' ')
              .withKeyValueSeparator(':')
              .split(
                  "gre:el mao:mi iri:ga gae:gd scc:sr scr:hr mol:ro esp:eo far:fo fri:fy tag:tl"));

  private StandardForms() {}

  static boolean isOf(String text, String source) {
    if (isRegrouped(text, source) || isTotal(text, source)) {
      return true;
    }
    Matcher duration = ISO_DURATION.matcher(text);
    if (duration.matches()) {
      Set<Integer> numbers = numbersIn(source);
      return IntStream.rangeClosed(1, 3)
          .mapToObj(duration::group)
          .allMatch(part -> part == null || numbers.contains(Integer.valueOf(part)));
    }
    List<String> ends =
        Splitter.on('/')
            .omitEmptyStrings()
            .splitToStream(text)
            .filter(end -> !end.equals(".."))
            .toList();
    return !ends.isEmpty() && ends.stream().allMatch(end -> isDateIn(end, source));
  }

  static boolean isTagOf(String text, String codeOrName) {
    String cited = codeOrName.replace("%20", "").strip().toLowerCase(Locale.ROOT);
    return text.length() <= 3 && !Collections.disjoint(namesOf(text), namesOf(cited));
  }

  /** What else the language with this code or name is called, in lower case. */
  private static Set<String> namesOf(String code) {
    Set<String> names = new HashSet<>(Set.of(code));
    CodeLabels.ofLanguage(code).ifPresent(label -> names.add(label.toLowerCase(Locale.ROOT)));
    String tag = OTHER_CODES.getOrDefault(code, code);
    if (List.of(Locale.getISOLanguages()).contains(tag)) {
      Locale language = Locale.forLanguageTag(tag);
      names.add(language.getISO3Language());
      names.add(language.getDisplayLanguage(Locale.ENGLISH).toLowerCase(Locale.ROOT));
    }
    return names;
  }

  /** An ISSN or a playing time whose digits stand in the source, grouped in another way. */
  private static boolean isRegrouped(String text, String source) {
    return GROUPED.matcher(text).matches()
        && Evidence.wordsOf(SEPARATORS.removeFrom(text)).stream()
            .allMatch(Evidence.wordsOf(SEPARATORS.removeFrom(source))::contains);
  }

  /** The sum of neighbouring numbers, as the pages of several sequences are added up. */
  private static boolean isTotal(String text, String source) {
    List<Integer> numbers =
        NUMBER.matcher(source).results().map(each -> Integer.valueOf(each.group())).toList();
    for (int first = 0; first < numbers.size(); first++) {
      long sum = numbers.get(first);
      for (int next : numbers.subList(first + 1, numbers.size())) {
        sum += next;
        if (text.equals(String.valueOf(sum))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isDateIn(String text, String source) {
    Matcher date = ISO_DATE.matcher(text);
    if (!date.matches() || !yearsIn(source).contains(date.group(1))) {
      return false;
    }
    Set<Integer> numbers = numbersIn(source);
    return (date.group(2) == null
            || numbers.contains(Integer.valueOf(date.group(2)))
            || namesMonth(source, Integer.parseInt(date.group(2))))
        && (date.group(3) == null || numbers.contains(Integer.valueOf(date.group(3))));
  }

  private static Set<String> yearsIn(String source) {
    Set<String> years = new HashSet<>();
    // Typewriters had one key for the letter l and the digit 1.
    for (MatchResult number :
        NUMBER.matcher(TYPED_ONE.matcher(source).replaceAll("1")).results().toList()) {
      String digits = number.group();
      // A year runs on into its month and day in MARC's coded dates.
      String year = digits.length() == 6 || digits.length() == 8 ? digits.substring(0, 4) : digits;
      if (year.length() == 3 || year.length() == 4) {
        years.add(String.format(Locale.ROOT, "%04d", Integer.parseInt(year)));
      }
    }
    for (MatchResult span : SHORT_SPAN.matcher(source).results().toList()) {
      int start = Integer.parseInt(span.group(1));
      int unit = span.group(2).length() == 1 ? 10 : 100;
      int end = start - start % unit + Integer.parseInt(span.group(2));
      years.add(String.valueOf(end < start ? end + unit : end));
    }
    UNKNOWN_DIGITS
        .matcher(source)
        .results()
        .forEach(known -> years.add((known.group(1) + "XXX").substring(0, 4)));
    ROMAN
        .matcher(source.toLowerCase(Locale.ROOT))
        .results()
        .forEach(numeral -> years.add(String.valueOf(roman(numeral.group()))));
    return years;
  }

  private static int roman(String numeral) {
    int sum = 0;
    int greatest = 0;
    for (int i = numeral.length() - 1; i >= 0; i--) {
      int sign = "jivxlcdm".indexOf(numeral.charAt(i));
      int value = sign < 0 ? 0 : ROMAN_VALUES.get(sign);
      sum += value < greatest ? -value : value;
      greatest = Math.max(greatest, value);
    }
    return sum;
  }

  /** Its numbers, with those of six or eight digits also taken in pairs. */
  private static Set<Integer> numbersIn(String source) {
    Set<Integer> numbers = new HashSet<>();
    for (MatchResult number : NUMBER.matcher(source).results().toList()) {
      numbers.add(Integer.valueOf(number.group()));
      if (number.group().length() == 6 || number.group().length() == 8) {
        Splitter.fixedLength(2)
            .split(number.group())
            .forEach(pair -> numbers.add(Integer.valueOf(pair)));
      }
    }
    return numbers;
  }

  private static boolean namesMonth(String source, int month) {
    if (month < 1 || month > 12) {
      return false;
    }
    List<String> words = Evidence.wordsOf(source);
    return MONTH_LANGUAGES.stream()
        .map(tag -> Month.of(month).getDisplayName(TextStyle.FULL, Locale.forLanguageTag(tag)))
        .map(name -> name.toLowerCase(Locale.ROOT))
        .anyMatch(
            name -> words.stream().anyMatch(word -> word.length() > 2 && name.startsWith(word)));
  }
}
