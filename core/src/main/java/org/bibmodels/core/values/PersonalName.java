package org.bibmodels.core.values;

import static com.google.common.base.Strings.nullToEmpty;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parts a person's heading as MARC does. */
final class PersonalName {
  private static final Pattern CODED = Pattern.compile("\\s*[ǂ‡]([a-z])\\s*");
  // A lower-case word after the comma starts an epithet: "Francis, of Assisi".
  private static final Pattern INVERTED = Pattern.compile("([^,(]+, (?!\\p{Ll}+ )[^,(]+)(.*)");
  private static final Pattern DIRECT =
      Pattern.compile("([^,(]+?)( [IVX]+(?:,|$))?((?:(?<=,)|[,(]).*|)");
  private static final Pattern IN_PARENTHESES = Pattern.compile("(\\([^()]+\\),?)(.*)");

  private PersonalName() {}

  /** The indicators and the subfields. */
  static Optional<String> subfields(AgentName heading) {
    String text = heading.text().strip();
    if (text.isEmpty() || text.contains("$")) {
      return Optional.empty();
    }
    String name = text;
    StringBuilder after = new StringBuilder();
    Matcher coded = CODED.matcher(text);
    Optional<MatchResult> dates = AgentName.of(text).dates();
    if (coded.find()) {
      name = text.substring(0, coded.start());
      after.append(CODED.matcher(text.substring(coded.start())).replaceAll("\\$$1"));
    } else if (dates.isPresent()
        && text.substring(0, dates.get().start()).stripTrailing().endsWith(",")) {
      name = text.substring(0, dates.get().start()).stripTrailing();
      String rest = text.substring(dates.get().end());
      boolean closes = Texts.fold(rest).isEmpty();
      append(after, 'd', dates.get().group() + (closes ? rest : ""));
      append(after, 'c', closes ? "" : rest);
    }
    return parted(name).map(field -> field + after);
  }

  private static Optional<String> parted(String name) {
    Matcher inverted = INVERTED.matcher(name);
    Matcher direct = DIRECT.matcher(name);
    StringBuilder field = new StringBuilder();
    if (inverted.matches() && !(direct.matches() && direct.group(2) != null)) {
      appendAdditions(
          append(field.append("1 "), 'a', inverted.group(1)), inverted.group(1), inverted.group(2));
    } else if (direct.matches()) {
      append(append(field.append("0 "), 'a', direct.group(1)), 'b', nullToEmpty(direct.group(2)));
      appendAdditions(field, direct.group(1), direct.group(3));
    }
    return Optional.of(field.toString()).filter(found -> !found.isEmpty());
  }

  private static void appendAdditions(StringBuilder field, String name, String additions) {
    Matcher qualified = IN_PARENTHESES.matcher(additions);
    if (additions.startsWith(",")) {
      append(field.append(','), 'c', additions.substring(1));
    } else if (qualified.matches() && qualified.group(1).matches("\\(\\d[\\d.?]*-[\\d.?]*\\),?")) {
      append(append(field, 'd', qualified.group(1)), 'c', qualified.group(2));
    } else if (qualified.matches() && spellsOut(qualified.group(1), name)) {
      append(append(field, 'q', qualified.group(1)), 'c', qualified.group(2));
    } else {
      append(field, 'c', additions);
    }
  }

  /** A fuller form has an initial or a forename of the name; "(Poet)" has neither. */
  private static boolean spellsOut(String qualifier, String name) {
    List<String> forenames =
        Splitter.on(' ').splitToList(Texts.fold(name.substring(name.indexOf(',') + 1)));
    List<String> words = Splitter.on(' ').splitToList(Texts.fold(qualifier));
    boolean areForenames =
        qualifier.matches("\\(\\p{Lu}\\p{Ll}+(?: \\p{Lu}\\p{Ll}+)+\\),?")
            && forenames.get(0).length() > 2
            && words.stream().anyMatch(word -> word.startsWith(forenames.get(0).substring(0, 3)));
    return areForenames
        || (words.get(0).startsWith(forenames.get(0)) && words.size() >= forenames.size());
  }

  @CanIgnoreReturnValue
  private static StringBuilder append(StringBuilder field, char code, String text) {
    return text.isBlank() ? field : field.append('$').append(code).append(text.strip());
  }
}
