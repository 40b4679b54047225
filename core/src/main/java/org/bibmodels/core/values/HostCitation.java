package org.bibmodels.core.values;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Where a part stands in its host, such as {@code Vol. 12, no. 3 (1931), p. 45-67}. */
public final class HostCitation extends TextValue {
  private static final String NUMBER = "\\.? *(\\d+(?:[-/]\\d+)?|(?-i:[IVXLC]+))\\b";
  private static final Pattern VOLUME =
      Pattern.compile("(?iu)\\b(?:v|vol|volume|bd|band|jg|jahrg|t|tome|tomo|årg|vsk)" + NUMBER);
  private static final Pattern ISSUE =
      Pattern.compile("(?iu)(?<!whole )\\b(?:nos?|nr|n:o|n|number|issue|h|heft|fasc|núm)" + NUMBER);
  private static final Pattern PAGES =
      Pattern.compile(
          "(?i)(?<!\\b\\w\\.)\\b(?:pp?|pages?|s|seiten?)\\.? *(\\[?\\d[-–\\d\\[\\], ]*)");
  private static final Pattern RANGE = Pattern.compile("(\\d+)(?:[-–](\\d+))?");

  private HostCitation(String text) {
    super(text);
  }

  public static HostCitation of(String text) {
    return new HostCitation(text);
  }

  /** The volume, if just one is named. */
  public Optional<String> volume() {
    return only(VOLUME);
  }

  /** The issue, if just one is named. */
  public Optional<String> issue() {
    return only(ISSUE);
  }

  /** The pages, such as {@code 4-8, 96-99}. */
  public Optional<String> pagination() {
    return only(PAGES).map(pages -> Isbd.strip(pages.replace("[", "").replace("]", "")));
  }

  /** The first page, if the pages are one run. */
  public Optional<String> firstPage() {
    return pagination().flatMap(pages -> Patterns.group(RANGE, pages, 1));
  }

  /** The last page in full, also where the text has {@code 145-67}. */
  public Optional<String> lastPage() {
    String first = firstPage().orElse("");
    return pagination()
        .flatMap(pages -> Patterns.group(RANGE, pages, 2))
        .map(last -> first.substring(0, Math.max(0, first.length() - last.length())) + last);
  }

  private Optional<String> only(Pattern part) {
    List<MatchResult> found = part.matcher(text()).results().toList();
    return found.size() == 1 ? Optional.of(found.get(0).group(1)) : Optional.empty();
  }
}
