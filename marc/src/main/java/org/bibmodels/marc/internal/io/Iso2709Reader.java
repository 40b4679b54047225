package org.bibmodels.marc.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bibmodels.marc.internal.MarcRecord;
import org.jspecify.annotations.Nullable;

/** ISO 2709, cut at its terminators, since the lengths that it states are often wrong. */
final class Iso2709Reader implements RawReader {
  private static final char END_OF_RECORD = '\u001d';
  private static final char END_OF_FIELD = '\u001e';
  private static final int ENTRY = 12;
  private static final CharMatcher PADDING = CharMatcher.anyOf("\0\t\n\r\u001a");

  private final Pieces in;

  Iso2709Reader(Pieces in) {
    this.in = in;
  }

  @Override
  public @Nullable RawRecord next() throws IOException {
    for (String bytes = in.until(END_OF_RECORD); bytes != null; bytes = in.until(END_OF_RECORD)) {
      if (!RawRecord.isBlank(bytes)) {
        RawRecord record = read(PADDING.trimLeadingFrom(bytes));
        return in.isCut() ? record.tooLong(in.limit) : record;
      }
    }
    return null;
  }

  private RawRecord read(String bytes) {
    RawRecord record = new RawRecord();
    int data = bytes.indexOf(END_OF_FIELD, MarcRecord.LEADER_LENGTH) + 1;
    if (data == 0) {
      return record.failing(
          in.isLast() ? "the file is cut short within it" : "it has no directory");
    }
    int leader = leaderLength(bytes, data);
    record.leader = bytes.substring(0, leader);
    record.isPlain = isPlain(bytes);
    String directory = bytes.substring(leader, data - 1);
    if (!readByOffsets(bytes, data, directory, record)) {
      record.fields.clear();
      if (!readInOrder(bytes, data, directory, record)) {
        return record.failing(
            in.isLast()
                ? "the file is cut short within it"
                : "its directory does not list its fields");
      }
      record.repairs.add(
          "its directory does not match its fields, which were read by their terminators");
    } else if (!in.isLast() && number(bytes, 0, 5) != bytes.length() + 1) {
      record.repairs.add("its leader states a wrong length, so it was read to its terminator");
    }
    return record;
  }

  /**
   * A leader that has lost or gained a character shows in what the fields' entries leave for it.
   */
  private static int leaderLength(String bytes, int data) {
    if ((data - 1) % ENTRY == 0) {
      return MarcRecord.LEADER_LENGTH;
    }
    int left = data - 1 - ENTRY * CharMatcher.is(END_OF_FIELD).countIn(bytes.substring(data));
    boolean startsDirectory =
        left >= 0 && left + ENTRY < data && number(bytes, left + 7, left + ENTRY) == 0;
    return startsDirectory && Math.abs(left - MarcRecord.LEADER_LENGTH) < 3
        ? left
        : MarcRecord.LEADER_LENGTH;
  }

  private static boolean readByOffsets(String bytes, int data, String directory, RawRecord record) {
    int covered = 0;
    for (int entry = 0; entry + ENTRY <= directory.length(); entry += ENTRY) {
      int length = number(directory, entry + 3, entry + 7);
      int start = data + number(directory, entry + 7, entry + ENTRY);
      covered += length;
      if (length < 1
          || start < data
          || start > bytes.length()
          || data + covered > bytes.length()
          || bytes.charAt(start - 1) != END_OF_FIELD
          || bytes.indexOf(END_OF_FIELD, start) != start + length - 1) {
        return false;
      }
      record.add(directory.substring(entry, entry + 3), bytes.substring(start, start + length - 1));
    }
    return directory.length() % ENTRY == 0 && RawRecord.isBlank(bytes.substring(data + covered));
  }

  /**
   * The entry of a field that is too long, or lies too far, may have more digits than it should.
   */
  private boolean readInOrder(String bytes, int data, String directory, RawRecord record) {
    List<String> bodies =
        new ArrayList<>(Splitter.on(END_OF_FIELD).splitToList(bytes.substring(data)));
    if (in.isLast() || bodies.get(bodies.size() - 1).isBlank()) {
      bodies.remove(bodies.size() - 1);
    }
    boolean isRegular = directory.length() == bodies.size() * ENTRY;
    int entry = 0;
    int offset = 0;
    for (String body : bodies) {
      if (entry + ENTRY > directory.length()) {
        return false;
      }
      record.add(directory.substring(entry, entry + 3), body);
      entry += isRegular ? ENTRY : 3 + digits(body.length() + 1, 4) + digits(offset, 5);
      offset += body.length() + 1;
    }
    // Past a mismatch, the tags would be those of other fields.
    return entry == directory.length();
  }

  private static int digits(int number, int least) {
    return Math.max(least, String.valueOf(number).length());
  }

  private static int number(String text, int from, int to) {
    int number = 0;
    for (int i = from; i < to; i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      number = number * 10 + digit - '0';
    }
    return number;
  }

  private static boolean isPlain(String bytes) {
    for (byte each : bytes.getBytes(ISO_8859_1)) {
      if (each < END_OF_FIELD || each > '~') {
        return false;
      }
    }
    return !bytes.contains("&#x");
  }
}
