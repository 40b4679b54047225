package org.bibmodels.marc.internal.io;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.core.Problem;
import org.jspecify.annotations.Nullable;

/**
 * MARCXML and MarcXchange, in any namespace and any envelope. Each record is cut out and parsed
 * alone, so that a fault in one, or a missing root element, costs no other.
 */
final class XmlReader implements RawReader {
  private static final Pattern FIELD =
      Pattern.compile("(?:<|&lt;)(?:[\\w.-]{1,20}:)?(?:leader|controlfield|datafield)\\b");
  private static final Pattern DELETED = Pattern.compile("status\\s*=\\s*.deleted");
  private static final Pattern IDENTIFIER = Pattern.compile("<(?:\\w+:)?identifier>([^<]*)");

  private final Pieces in;
  private final Consumer<Problem> problems;
  private final XmlRecordParser parser = new XmlRecordParser();
  private final StringBuilder text = new StringBuilder();
  private boolean isInRecord;
  private boolean isTooLong;
  private long line = 1;
  private long firstLine;

  XmlReader(Pieces in, Consumer<Problem> problems) {
    this.in = in;
    this.problems = problems;
  }

  @Override
  public @Nullable RawRecord next() throws IOException {
    for (String markup = markup(); markup != null; markup = markup()) {
      String name = nameOf(markup);
      RawRecord found = null;
      if (name.equals("record") && markup.startsWith("/")) {
        found = isInRecord ? finish("<" + markup.substring(0, markup.indexOf('>') + 1)) : null;
      } else if (name.equals("record")) {
        // Only the innermost is MARC's: OAI-PMH and SRU have records too.
        found = isInRecord && FIELD.matcher(text).find() ? finish("") : null;
        text.setLength(0);
        isInRecord = !markup.substring(0, markup.indexOf('>') + 1).endsWith("/>");
        isTooLong = false;
        firstLine = line;
      } else if ((name.equals("resumptionToken") || name.equals("nextRecordPosition"))
          && !markup.startsWith("/")
          && !markup.strip().endsWith(">")) {
        problems.accept(
            Problem.info(
                "partial-harvest", "the response says that more records wait to be harvested"));
      } else if (!isInRecord && name.equals("leader") && !markup.startsWith("/")) {
        found = new RawRecord().failing("its fields are in no record element");
        found.line = line;
      }
      isTooLong |= in.isCut() || text.length() + markup.length() > in.limit;
      if (isInRecord && !isTooLong) {
        text.append('<').append(markup);
      }
      line += CharMatcher.is('\n').countIn(markup);
      if (found != null) {
        return found;
      }
    }
    RawRecord last = isInRecord ? finish("") : null;
    return last == null ? null : last.failing("the file is cut short within it");
  }

  /** What follows a {@code <}, up to the next that is not in a comment or a CDATA section. */
  private @Nullable String markup() throws IOException {
    String markup = in.until('<');
    if (markup == null || !(markup.startsWith("!--") || markup.startsWith("![CDATA["))) {
      return markup;
    }
    String end = markup.startsWith("!--") ? "-->" : "]]>";
    StringBuilder whole = new StringBuilder(markup);
    String piece = markup;
    while (!piece.contains(end) && whole.length() <= in.limit && (piece = in.until('<')) != null) {
      whole.append('<').append(piece);
    }
    return whole.toString();
  }

  private static String nameOf(String markup) {
    int start = markup.startsWith("/") ? 1 : 0;
    int end = start;
    for (;
        end < markup.length()
            && markup.charAt(end) > ' '
            && markup.charAt(end) != '>'
            && markup.charAt(end) != '/';
        end++) {
      start = markup.charAt(end) == ':' ? end + 1 : start;
    }
    return markup.startsWith("!") ? "" : markup.substring(start, end);
  }

  private @Nullable RawRecord finish(String endTag) {
    isInRecord = false;
    String xml = text.append(endTag).toString();
    RawRecord record;
    if (FIELD.matcher(xml).find()) {
      record = parser.parse(xml);
    } else if (DELETED.matcher(xml).find()) {
      return null;
    } else {
      Matcher identifier = IDENTIFIER.matcher(xml);
      record =
          new RawRecord()
              .failing(
                  "it holds no MARC"
                      + (identifier.find()
                          ? " (" + RawRecord.excerpt(identifier.group(1)) + ")"
                          : ""));
    }
    record.line = firstLine;
    return isTooLong ? record.tooLong(in.limit) : record;
  }
}
