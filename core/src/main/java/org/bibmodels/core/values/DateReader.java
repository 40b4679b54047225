package org.bibmodels.core.values;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.core.values.DateBounds.Kind;

/** Reads the spellings of a date: first the coded ones, then what cataloguers transcribe. */
final class DateReader {
  private static final Pattern DAY =
      Pattern.compile("(1\\d{3}|20\\d\\d)-?(0[1-9]|1[0-2])-?(0[1-9]|[12]\\d|3[01])(?:T.*)?");
  private static final Pattern MONTH = Pattern.compile("(\\d{4}-(?:0[1-9]|1[0-2]))(?:-XX|-00)?");
  private static final Pattern NO_DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final String CODED_POINT = "([\\dXu]{4}(?:-\\d\\d){0,2}|\\.\\.|) *([~?%]?)";
  // EDTF's one of a set: [1500..1699], [..1456], [1658,1659].
  private static final Pattern ONE_OF =
      Pattern.compile(
          "\\[(\\d{4}|)(?:-\\d\\d){0,2}(?:\\.\\.|,(?=\\d))(?:\\d{4},)*(\\d{4}|)(?:-\\d\\d){0,2}]");
  private static final Pattern INTERVAL = Pattern.compile(CODED_POINT + "/ *" + CODED_POINT);

  // A year, a decade or a century: 1954, 195-, 195?, 1950s, 19--, 19XX.
  private static final String POINT =
      "(?<!\\d)((?:1\\d|20)(?:\\d0'?s\\b|\\d\\d(?!\\d)|\\d[-xu?_]|\\d (?=-)|[-xu?_]{2}))";
  private static final Pattern FIRST = Pattern.compile(POINT);
  private static final Pattern SECOND =
      Pattern.compile(
          "\\?? *(-|/|\\b(?:and|und|et|y|e|och|ja|to|bis)\\b|\\b(?:or|oder|ou|o|tai|eller)\\b|או|أو)"
              + " *(?:[\\p{L}©.]{1,13} ?(?:\\d\\d?, )?)?(?:"
              + POINT
              + "|(\\d{1,2})(?![\\d.\\p{L}]))?.*");
  // As Japanese catalogues write it: 2003.4-.
  private static final Pattern MONTH_AFTER_YEAR = Pattern.compile("^\\.\\d\\d?(?=-)");
  private static final Pattern CENTURY = Pattern.compile("\\D*(1\\d|2[01])(?:th|st) cent.*");

  // The number of a recording, which some records have in the place of the date: LSC 3340.
  private static final Pattern PUBLISHER_NUMBER =
      Pattern.compile(
          "(?!DL|AD|CA|ANNO|COP|JAN|FEB|MA[RY]|APR|JU[NL]|AUG|SEPT?|OCT|NOV|DEC|[MDCLXVI]{4})"
              + "[A-Z]{2,5}[ -]?\\d.*|\\d+ \\d+ \\d+");
  private static final Pattern BEFORE_OUR_ERA = Pattern.compile("\\bb\\.? ?c\\b|v\\. ?chr");
  private static final Pattern CORRECTED =
      Pattern.compile("\\d{2,4}[^\\da-z]*(?:i\\.? ?e|that is|d\\. ?h|vielmehr|p\\.? ?o)\\b");
  // The year in brackets is the Gregorian or the true one: 1420 [1999], Shōwa 42-45 [1967-1970].
  private static final Pattern EXPLAINED =
      Pattern.compile("^[^\\[]*\\d(?:- | ?[^\\d\\[,;-]{1,6})? *\\[(?=(?:1\\d|20)\\d)");
  // The volume before a year (52.1996), and the second half of a double year (1961/62-1973).
  private static final Pattern NUMBERING =
      Pattern.compile("\\b(?:\\d{1,3}\\.)+(?=\\d{4})|(?<=\\d{4})/\\d{2,4}(?=-)");
  // Years that name another calendar, and the size of an edition.
  private static final Pattern NO_YEAR_OF_OURS =
      Pattern.compile(
          "\\d{3,4}(?:-\\d+)? *(?:a\\.? ?[hm]|h|h\\.? ?(?:sh|q)|sh|e\\.? ?c|b\\.? ?[es]|v\\.? ?s|هـ?|ش|ق|copies|ex|exemplare?s?)(?![\\p{L}\\p{M}])"
              + "|(?<!\\p{L})(?:a\\.? ?h|sa[mṃ](?:vat)?|[sś]h?ak[ae]|b\\.? ?e|พ\\.ศ|dan ?gi)\\.? *\\d{3,4}(?:-\\d+)?");
  private static final Pattern PRINTING =
      Pattern.compile("\\d{4}\\W*(?:printing|impression|imp|tirage)\\b");
  private static final Pattern COPYRIGHT =
      Pattern.compile("(?:\\b(?:c|p|cop\\.?|copyright)|©|℗) ?\\d{4}(?:-c?\\d+)?");
  private static final Pattern BEFORE =
      Pattern.compile(
          "\\b(not after|nicht nach|before|vor|avant|antes?|prima|ennen|före|voor|przed|až do)\\b");
  private static final Pattern AFTER =
      Pattern.compile(
          "\\b(not before|nicht vor|after|nach|après|después|dopo|post|efter|jälkeen)\\b");
  private static final Pattern ABOUT =
      Pattern.compile("\\b(ca|circa|about|approximately|um|vers|hacia|noin|omkring)\\b|^c\\. ");
  private static final Pattern BETWEEN =
      Pattern.compile("\\b(between|zwischen|entre|tra|mellan)\\b");

  private DateReader() {}

  /** Only a coded date is known to mean June by {@code 1901-06}, and not 1901 to 1906. */
  static Optional<DateBounds> read(String text, boolean isCoded) {
    String plain = plain(text);
    if (plain.length() == 4 && CharMatcher.inRange('0', '9').matchesAllOf(plain)) {
      boolean isYear =
          plain.compareTo(isCoded ? "0001" : "1000") >= 0 && plain.compareTo("2100") < 0;
      return isYear ? Optional.of(DateBounds.at(plain, "")) : Optional.empty();
    }
    Matcher day = DAY.matcher(plain);
    if (day.matches()) {
      return Optional.of(DateBounds.at(day.group(1) + "-" + day.group(2) + "-" + day.group(3), ""));
    }
    Optional<String> month = Patterns.group(MONTH, plain);
    if (month.isPresent()) {
      boolean mayBeYear = !isCoded && plain.substring(5, 7).compareTo(plain.substring(2, 4)) > 0;
      return Optional.of(DateBounds.at(mayBeYear ? plain.substring(0, 4) : month.get(), ""));
    }
    Matcher set = ONE_OF.matcher(plain);
    if (set.matches()) {
      return DateBounds.of(set.group(1), set.group(2), Kind.WITHIN);
    }
    Matcher interval = INTERVAL.matcher(plain);
    if (interval.matches()) {
      // From the first year of a decade to its last is how MARC bounds a year that is not known.
      boolean isGuess =
          !interval.group(2).isEmpty()
              || !interval.group(4).isEmpty()
              || (interval.group(1).endsWith("0")
                  && interval.group(3).equals(interval.group(1).substring(0, 3) + "9"));
      return DateBounds.of(
          codedPoint(interval.group(1)),
          codedPoint(interval.group(3)),
          isGuess ? Kind.WITHIN : Kind.THROUGHOUT);
    }
    return PUBLISHER_NUMBER.matcher(plain).matches() || NO_DAY.matcher(plain).matches()
        ? Optional.empty()
        : transcribed(plain.toLowerCase(Locale.ROOT));
  }

  static boolean isCopyright(String text) {
    String plain = plain(text).toLowerCase(Locale.ROOT);
    return COPYRIGHT.matcher(plain).find() && without(COPYRIGHT, plain).equals(plain);
  }

  /** With the digits and dashes of ASCII, also for the letter l that typists used for a one. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    for (char each : Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray()) {
      if (Character.isDigit(each)) {
        plain.append(Character.digit(each, 10));
      } else if (Character.getType(each) == Character.DASH_PUNCTUATION) {
        plain.append('-');
      } else if ("<>¿".indexOf(each) < 0 && Character.getType(each) != Character.FORMAT) {
        plain.append(each);
      }
    }
    String bare = plain.toString().strip();
    return bare.indexOf('l') < 0 ? bare : bare.replaceAll("\\bl(?=[4-9]\\d\\d\\b)", "1");
  }

  /** MARC writes 9999 for a publication that goes on, and 0000 or XXXX for a year not known. */
  private static String codedPoint(String point) {
    String year = point.replace('u', 'X');
    return year.matches("(0[1-9]|1\\d|20)(\\d[\\dX]|XX).*")
        ? year
        : year.equals("XXXX") || year.equals("0000") ? "XXXX" : "";
  }

  private static Optional<DateBounds> transcribed(String whole) {
    if (BEFORE_OUR_ERA.matcher(whole).find()) {
      return Optional.empty();
    }
    String corrected = CORRECTED.matcher(NUMBERING.matcher(whole).replaceAll("")).replaceAll(" ");
    boolean isBounded = BETWEEN.matcher(corrected).find();
    String explained = isBounded ? corrected : EXPLAINED.matcher(corrected).replaceFirst("");
    String gregorian = NO_YEAR_OF_OURS.matcher(explained).replaceAll(" ");
    String text =
        CharMatcher.anyOf("[]()").removeFrom(without(COPYRIGHT, without(PRINTING, gregorian)));
    Matcher first = FIRST.matcher(text);
    if (!first.find()) {
      return Patterns.group(CENTURY, text)
          .map(century -> DateBounds.at((Integer.parseInt(century) - 1) + "XX", ""));
    }
    String start = point(first.group(1));
    String lead = text.substring(0, first.start());
    String rest = text.substring(first.end());
    boolean isAbout = ABOUT.matcher(lead).find() || rest.startsWith("~");
    Matcher second = SECOND.matcher(MONTH_AFTER_YEAR.matcher(rest).replaceFirst(""));
    if (second.matches()) {
      String end =
          second.group(2) != null
              ? point(second.group(2))
              : second.group(3) != null ? completed(start, second.group(3)) : "";
      boolean isRun = second.group(1).equals("-") && !isBounded && !(isAbout && !end.isEmpty());
      if (isRun || !end.isEmpty()) {
        return DateBounds.of(start, end, isRun ? Kind.THROUGHOUT : Kind.WITHIN);
      }
    }
    Matcher before = BEFORE.matcher(text);
    Matcher after = AFTER.matcher(text);
    boolean isBefore = before.find();
    boolean isAfter = after.find();
    if (isBefore || isAfter) {
      // "Not before" holds "before", and starts earlier.
      return isBefore && (!isAfter || before.start() < after.start())
          ? DateBounds.of("", start, Kind.WITHIN)
          : DateBounds.of(start, "", Kind.WITHIN);
    }
    if (CharMatcher.anyOf(" cp©").trimTrailingFrom(lead).endsWith("-")
        && !lead.matches(".*\\p{L}{2}-")) {
      return DateBounds.of("", start, Kind.THROUGHOUT);
    }
    return Optional.of(DateBounds.at(start, isAbout ? "~" : rest.startsWith("?") ? "?" : ""));
  }

  /** Without a lesser date, such as that of a printing, unless the text has no other. */
  private static String without(Pattern lesser, String text) {
    Matcher found = lesser.matcher(text);
    if (!found.find()
        || text.startsWith("-", found.end())
        || text.substring(0, found.start()).matches(".*-\\W*")) {
      return text;
    }
    String rest = found.replaceAll(" ");
    return FIRST.matcher(rest).find() ? rest : text;
  }

  private static String point(String spelling) {
    String digits =
        spelling.endsWith("s")
            ? spelling.substring(0, 3)
            : CharMatcher.inRange('0', '9').retainFrom(spelling);
    return digits + "X".repeat(4 - digits.length());
  }

  /** The year that its last digits stand for, as in {@code 1851-58} and {@code 1899-02}. */
  private static String completed(String start, String digits) {
    if (start.contains("X")) {
      return "";
    }
    int year = Integer.parseInt(start.substring(0, 4 - digits.length()) + digits);
    int turned = year + (year < Integer.parseInt(start) ? (digits.length() == 1 ? 10 : 100) : 0);
    return turned - Integer.parseInt(start) <= 60 ? String.valueOf(turned) : "";
  }
}
