package org.bibmodels.marc.internal.io;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.marc.internal.Field;
import org.jspecify.annotations.Nullable;

/** Aleph's sequential format: a line such as {@code 000000002 24510 L $$aTitle} for each field. */
final class AlephReader implements RawReader {
  static final Pattern LINE = Pattern.compile("(\\d{9}) (\\S{3})(..) \\p{Alnum}(?: |$)");

  private final Pieces in;
  private @Nullable String line = "";
  private long lineNumber;

  AlephReader(Pieces in) {
    this.in = in;
  }

  @Override
  public @Nullable RawRecord next() throws IOException {
    RawRecord record = new RawRecord();
    String number = null;
    long size = 0;
    for (; line != null; line = RawRecord.tidied(in.line()), lineNumber++) {
      Matcher start = LINE.matcher(line);
      boolean isField = start.lookingAt();
      if (isField && number == null) {
        number = start.group(1);
        record.line = lineNumber;
      } else if (isField
          && (!start.group(1).equals(number)
              || (start.group(2).equals(Field.LEADER) && !record.leader.isEmpty()))) {
        break;
      }
      size += line.length();
      if (size > in.limit || in.isCut()) {
        record.tooLong(in.limit);
      } else if (isField) {
        add(start.group(2), start.group(3), line.substring(start.end()), record);
      } else {
        record.leaveOut(line);
      }
    }
    if (number != null && record.controlNumber().isEmpty()) {
      // The system number is what Aleph knows the record by.
      record.add("001", number);
    }
    return number == null ? null : record;
  }

  private static void add(String tag, String indicators, String text, RawRecord record) {
    if (tag.equals(Field.LEADER)) {
      record.leader = CharMatcher.anyOf("^-").replaceFrom(text.stripTrailing(), ' ');
    } else if (tag.equals("006") || tag.equals("007") || tag.equals("008")) {
      // Where a hyphen is not the blank, it stands for an unknown number.
      record.add(
          tag,
          text.contains("^") || text.contains(" ")
              ? text.replace('^', ' ')
              : text.replace('-', ' '));
    } else if (tag.startsWith("00") || !text.contains("$$")) {
      record.add(tag, text.replace('^', ' '));
    } else {
      String body =
          (tag.equals("010") ? text.replace('^', ' ') : text)
              .replace("$$", String.valueOf(RawRecord.DELIMITER));
      int last = record.fields.size() - 1;
      String continuation = RawRecord.DELIMITER + "9^";
      if (body.startsWith(continuation) && last >= 0 && record.fields.get(last).tag().equals(tag)) {
        // A long field goes on in another line: after ^^ within a subfield, after ^ with a new one.
        String rest =
            body.startsWith(continuation + "^")
                ? " " + body.substring(Math.min(body.length(), 6))
                : body.substring(3);
        record.add(tag, record.fields.remove(last).body() + rest);
      } else {
        record.add(tag, indicators + body);
      }
    }
  }
}
