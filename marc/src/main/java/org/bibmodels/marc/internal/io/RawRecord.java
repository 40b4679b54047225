package org.bibmodels.marc.internal.io;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A record as a format's reader finds it, before its text is decoded and its fields are checked.
 */
final class RawRecord {
  static final char DELIMITER = '\u001f';

  /** The body of a data field has its indicators, and a delimiter before each subfield code. */
  record RawField(String tag, String body) {}

  /** As a character, or as the bytes of UTF-8. */
  private static final Pattern NO_BREAK_SPACE =
      Pattern.compile("\\xc2\\xa0|(?<![\\x80-\\x9f\\xa1-\\xff])\\xa0");

  private static final Pattern CODED_FIELD = Pattern.compile("(=|\\d{9} )00[678]");

  final List<RawField> fields = new ArrayList<>();
  final Set<String> repairs = new LinkedHashSet<>();
  String leader = "";

  /** Whether each character of the fields stands for one byte. */
  boolean isBytes;

  /** Whether it is known to be printable ASCII without a reference, which needs no decoding. */
  boolean isPlain;

  /** Whether the text may name characters in braces, as MarcEdit does. */
  boolean hasMnemonics;

  /** Where the record starts in a text format; otherwise 0. */
  long line;

  /** Why the record cannot be used, if it cannot. */
  @Nullable String fault;

  void add(String tag, String body) {
    fields.add(new RawField(tag, body));
  }

  @CanIgnoreReturnValue
  RawRecord failing(String cause) {
    fault = cause;
    return this;
  }

  @CanIgnoreReturnValue
  RawRecord tooLong(int limit) {
    return failing(
        String.format(
            Locale.ROOT,
            "it is longer than the limit of %,d characters, which --limit literal-length=N or RdfReader.limit raises",
            limit));
  }

  void leaveOut(String line) {
    if (!isBlank(line)) {
      repairs.add("the line '" + excerpt(line) + "' is no field, and was left out");
    }
  }

  static boolean isBlank(String line) {
    return CharMatcher.inRange('\0', ' ').matchesAllOf(line);
  }

  /** The 001 as far as a message can show it. */
  String controlNumber() {
    return fields.stream()
        .filter(each -> each.tag.equals("001"))
        .map(each -> excerpt(each.body))
        .findFirst()
        .orElse("");
  }

  static String excerpt(String text) {
    return Ascii.truncate(CharMatcher.javaIsoControl().replaceFrom(text, ' ').strip(), 80, "...");
  }

  /**
   * A line without what an editor or a web page adds: no-break spaces before its subfields, and
   * spaces after them.
   */
  static @Nullable String tidied(@Nullable String line) {
    if (line == null) {
      return null;
    }
    int subfields = line.indexOf('$') < 0 ? line.length() : line.indexOf('$');
    String plain =
        line.lastIndexOf('\u00a0', subfields) < 0
            ? line
            : NO_BREAK_SPACE.matcher(line.substring(0, subfields)).replaceAll(" ")
                + line.substring(subfields);
    return CODED_FIELD.matcher(plain).lookingAt()
        ? plain
        : CharMatcher.is(' ').trimTrailingFrom(plain);
  }
}
