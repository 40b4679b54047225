package org.bibmodels.marc.internal.io;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** MarcEdit's and MARCMaker's text: a line such as {@code =245 10$aTitle} for each field. */
final class MnemonicReader implements RawReader {
  private static final Pattern FIELD = Pattern.compile("=(\\p{Alnum}{3})(?:\\s{1,2}|$)");
  private static final Pattern LEADER = Pattern.compile("=(LDR|000)\\s");

  private final Pieces in;
  private @Nullable String line = "";
  private long lineNumber;

  MnemonicReader(Pieces in) {
    this.in = in;
  }

  @Override
  public @Nullable RawRecord next() throws IOException {
    while (line != null && RawRecord.isBlank(line)) {
      advance();
    }
    if (line == null) {
      return null;
    }
    RawRecord record = new RawRecord();
    record.line = lineNumber;
    record.hasMnemonics = true;
    StringBuilder field = new StringBuilder();
    long size = 0;
    boolean followsBlank = false;
    for (; line != null; advance()) {
      boolean startsField = FIELD.matcher(line).lookingAt();
      if (size > 0
          && (LEADER.matcher(line).lookingAt()
              || (followsBlank && line.startsWith("=001") && !record.controlNumber().isEmpty()))) {
        break;
      }
      size += line.length();
      if (size > in.limit || in.isCut()) {
        record.tooLong(in.limit);
      } else if (startsField) {
        add(field.toString(), record);
        field.replace(0, field.length(), line);
      } else if (followsBlank || line.startsWith("=") || field.indexOf("$") < 0) {
        record.leaveOut(line);
      } else if (!RawRecord.isBlank(line)) {
        boolean needsSpace =
            !line.startsWith(" ")
                && !line.startsWith("$")
                && field.charAt(field.length() - 1) != ' ';
        field.append(needsSpace ? " " : "").append(line);
      }
      followsBlank = RawRecord.isBlank(line);
    }
    add(field.toString(), record);
    return record;
  }

  private void advance() throws IOException {
    line = RawRecord.tidied(in.line());
    lineNumber++;
  }

  private static void add(String text, RawRecord record) {
    Matcher start = FIELD.matcher(text);
    if (!start.lookingAt()) {
      return;
    }
    String tag = start.group(1);
    String body = text.substring(start.end());
    if (LEADER.matcher(text).lookingAt()) {
      record.leader = body.stripTrailing().replace('\\', ' ');
    } else if (tag.startsWith("00") || body.indexOf('$') < 0) {
      record.add(tag, body.replace('\\', ' '));
    } else {
      // The blanks that pad an LCCN are written like those of a control field.
      record.add(
          tag,
          (tag.equals("010") ? body.replace('\\', ' ') : body).replace('$', RawRecord.DELIMITER));
    }
  }
}
