package org.bibmodels.core.values;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size of a resource, such as {@code xii, 345 p., [16] p. of plates}. */
public final class Extent extends TextValue {
  private static final String PAGE =
      "(?:pages?|pp?|s|seiten|sivua|sidor|sider|págs?|páginas|pagine|pag|str|stron|blz|old|с|стр|ص|עמ|页|頁|ページ|면)";
  // A sequence, with its first page if it does not start at 1, and with the unit that it counts.
  private static final Pattern SEQUENCE =
      Pattern.compile("(?:(\\d{1,5})-)?(\\d{1,5}) *(?:unnumbered |ungezählte )?(\\D.*)?");
  private static final Pattern OF_PAGES =
      Pattern.compile(PAGE + "(?![\\p{L}\\p{M}])(?!\\.? ?l\\b).*");
  private static final Pattern OF_PLATES =
      Pattern.compile(
          "\\S+ (of |de |di )?((col|fold)\\S* )*(plate|planch|l[aá]m|tafel|tav|fot|kuva|bild)");
  private static final Pattern CORRECTED =
      Pattern.compile("\\d+ *[(\\[,] *(?:i\\. ?e\\.?|that is),? *(\\d+)[)\\]]?");
  private static final Pattern THOUSANDS = Pattern.compile("(?<=\\b\\d),(?=\\d{3}\\b)");
  private static final Pattern IN_UNITS =
      Pattern.compile("\\d+ (?!" + PAGE + "\\b)[^(,]*\\(([^)]*" + PAGE + "\\b.*)");
  private static final Pattern NO_COUNT =
      Pattern.compile("\\b(ca|approximately|about|circa|various)\\b");
  private static final int LAST_PRELIMINARY_PAGE = 30;

  private Extent(String text) {
    super(text);
  }

  public static Extent of(String text) {
    return new Extent(text);
  }

  /**
   * The number of pages of the main sequence, without preliminaries, plates and what accompanies
   * the resource; of several sequences of like length, their sum. Empty for an estimate, for
   * leaves, and for the pages that a part takes up in a whole.
   */
  public OptionalInt pages() {
    String own = text().toLowerCase(Locale.ROOT).replaceFirst("(?s)[+:;].*", "");
    String corrected = CORRECTED.matcher(THOUSANDS.matcher(own).replaceAll("")).replaceAll("$1");
    String bare = corrected.replace("[", "").replace("]", "").strip();
    List<Integer> counts = sequencesOfPages(Patterns.group(IN_UNITS, bare).orElse(bare));
    if (counts.isEmpty() || NO_COUNT.matcher(bare).find()) {
      return OptionalInt.empty();
    }
    int longest = Collections.max(counts);
    return OptionalInt.of(
        counts.stream().filter(count -> count * 4 > longest).mapToInt(count -> count).sum());
  }

  private static List<Integer> sequencesOfPages(String text) {
    List<Integer> pages = new ArrayList<>();
    // In "835, 262 p." the unit of the last number is that of all.
    List<Integer> waiting = new ArrayList<>();
    for (String part : Splitter.on(',').trimResults().split(text)) {
      Matcher sequence = SEQUENCE.matcher(part);
      String unit = part.replaceFirst("^[ivxlcdm-]+\\b *(?=\\p{L}|$)", "");
      if (sequence.matches()) {
        unit = sequence.group(3) == null ? "" : sequence.group(3);
        if (sequence.group(1) != null
            && Integer.parseInt(sequence.group(1)) > LAST_PRELIMINARY_PAGE) {
          return List.of();
        }
        waiting.add(Integer.parseInt(sequence.group(2)));
      }
      if (OF_PAGES.matcher(unit).matches()) {
        // In "295, [16] p. of plates" only the last number counts plates.
        boolean arePlates = sequence.matches() && OF_PLATES.matcher(unit).lookingAt();
        pages.addAll(waiting.subList(0, waiting.size() - (arePlates ? 1 : 0)));
      }
      if (!unit.isEmpty()) {
        waiting.clear();
      }
    }
    pages.removeIf(count -> count == 0);
    return pages;
  }
}
