package org.bibmodels.core.io;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters of an XML document, with the slips put right that would make it ill-formed. */
final class XmlText extends Reader {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|([\\p{L}_:][\\p{L}\\p{N}._:-]*+));");
  private static final ImmutableSet<String> PREDEFINED =
      ImmutableSet.of("amp", "lt", "gt", "quot", "apos");
  private static final int LONGEST_REFERENCE = 64;

  private final Reader in;
  private final Reading reading;
  private final Runnable onRead;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder raw = new StringBuilder();
  private final StringBuilder clean = new StringBuilder();
  private final Map<String, Long> entities = new LinkedHashMap<>();
  private String verbatimUntil = "";
  private boolean hasStarted;
  private boolean hasEnded;
  private boolean isExhausted;
  private long line = 1;
  private long blankLines;

  XmlText(Reader in, Reading reading, Runnable onRead) {
    this.in = in;
    this.reading = reading;
    this.onRead = onRead;
  }

  /** Whether the parser has asked for more than there is. */
  boolean isExhausted() {
    return isExhausted;
  }

  /** The entities that are used, each with its first line. */
  Map<String, Long> entities() {
    return entities;
  }

  /** The lines before the document, which the XML parser does not see. */
  long blankLines() {
    return blankLines;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (clean.isEmpty() && !hasEnded) {
      int count = in.read(buffer);
      hasEnded = count < 0;
      raw.append(buffer, 0, Math.max(count, 0));
      int done = 0;
      while (done < raw.length() - (hasEnded ? 0 : LONGEST_REFERENCE)) {
        done += take(done);
      }
      raw.delete(0, done);
      onRead.run();
    }
    int count = Math.min(length, clean.length());
    clean.getChars(0, count, target, offset);
    clean.delete(0, count);
    isExhausted = count == 0 && hasEnded;
    return isExhausted ? -1 : count;
  }

  private int take(int at) {
    char next = raw.charAt(at);
    if (next == '\n' || (next == '\r' && !has(at, "\r\n"))) {
      line++;
    }
    if (!hasStarted && Character.isWhitespace(next)) {
      blankLines = line - 1;
      return 1;
    }
    hasStarted = true;
    if (!isLegal(next) && !Character.isSurrogate(next)) {
      replace(next);
      return 1;
    }
    if (!verbatimUntil.isEmpty()) {
      verbatimUntil = has(at, verbatimUntil) ? "" : verbatimUntil;
    } else if (next == '<') {
      verbatimUntil =
          has(at, "<![CDATA[") ? "]]>" : has(at, "<!--") ? "-->" : has(at, "<?") ? "?>" : "";
    } else if (next == '&') {
      return takeReference(at);
    }
    clean.append(next);
    return 1;
  }

  private int takeReference(int at) {
    Matcher reference =
        REFERENCE.matcher(raw).region(at, Math.min(raw.length(), at + LONGEST_REFERENCE));
    if (!reference.lookingAt()) {
      report("bare-ampersand", "an ampersand is not written as &amp;", "read as one");
      clean.append("&amp;");
      return 1;
    }
    int character =
        reference.group(1) != null
            ? Integer.parseInt(reference.group(1))
            : reference.group(2) != null ? Integer.parseInt(reference.group(2), 16) : ' ';
    if (reference.group(3) != null && !PREDEFINED.contains(reference.group(3))) {
      entities.putIfAbsent(reference.group(3), line);
    }
    if (isLegal(character)) {
      clean.append(reference.group());
    } else {
      replace(character);
    }
    return reference.end() - at;
  }

  static boolean isLegal(int character) {
    return character >= ' '
        ? character < Character.MIN_SURROGATE
            || (character > Character.MAX_SURROGATE && character < 0xFFFE)
            || Character.isSupplementaryCodePoint(character)
        : character == '\t' || character == '\n' || character == '\r';
  }

  private void replace(int character) {
    report(
        "bad-character",
        String.format("XML cannot hold the character U+%04X", character),
        "read as U+FFFD");
    clean.append('\uFFFD');
  }

  private void report(String code, String fault, String repair) {
    long parserLine = reading.line;
    reading.line = line;
    reading.repaired(code, fault, repair);
    reading.line = parserLine;
  }

  private boolean has(int at, String text) {
    return at + text.length() <= raw.length()
        && raw.charAt(at) == text.charAt(0)
        && text.contentEquals(raw.subSequence(at, at + text.length()));
  }

  @Override
  public void close() {}
}
