package org.bibmodels.marc.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.MarcRecord;
import org.bibmodels.marc.internal.Subfield;
import org.marc4j.MarcException;
import org.marc4j.MarcJsonWriter;
import org.marc4j.MarcStreamWriter;
import org.marc4j.MarcWriter;
import org.marc4j.MarcXmlWriter;
import org.marc4j.Mrk8StreamWriter;
import org.marc4j.marc.Record;

/** Writes records in UTF-8 with marc4j's writers, after the checks that those leave out. */
public final class RecordWriter {
  private static final int LONGEST_FIELD = 9_999;
  private static final int LONGEST_RECORD = 99_999;
  private static final int DIRECTORY_ENTRY = 12;

  /** The formats take these for structure, or forbid them. */
  private static final CharMatcher FORBIDDEN =
      CharMatcher.inRange('\0', '\u001f').or(CharMatcher.anyOf("\ufffe\uffff")).precomputed();

  private RecordWriter() {}

  public static void writeIso2709(Iterable<MarcRecord> records, OutputStream out)
      throws IOException {
    for (MarcRecord each : records) {
      checkLengths(each);
      byte[] bytes;
      // The writers share their number formats.
      synchronized (RecordWriter.class) {
        bytes = alone(each, buffer -> new MarcStreamWriter(buffer, "UTF-8"));
      }
      out.write(bytes);
    }
  }

  public static void writeXml(Iterable<MarcRecord> records, OutputStream out) throws IOException {
    OutputStream leftOpen =
        new BufferedOutputStream(out) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    try {
      MarcWriter writer = new MarcXmlWriter(leftOpen, "UTF-8", true);
      records.forEach(each -> writer.write(writable(each)));
      writer.close();
    } catch (MarcException e) {
      Throwables.throwIfInstanceOf(Throwables.getRootCause(e), IOException.class);
      throw e;
    }
  }

  public static void writeMnemonic(Iterable<MarcRecord> records, OutputStream out)
      throws IOException {
    for (MarcRecord each : records) {
      out.write(alone(each, Mrk8StreamWriter::new));
    }
  }

  public static void writeJson(Iterable<MarcRecord> records, OutputStream out) throws IOException {
    String separator = "\n";
    out.write('[');
    for (MarcRecord each : records) {
      out.write(
          (separator + new String(alone(each, MarcJsonWriter::new), UTF_8).strip())
              .getBytes(UTF_8));
      separator = ",\n";
    }
    out.write("\n]\n".getBytes(UTF_8));
  }

  /** Through memory, as some of the writers swallow a failure of their stream. */
  private static byte[] alone(MarcRecord record, Function<OutputStream, MarcWriter> format) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    MarcWriter writer = format.apply(buffer);
    writer.write(writable(record));
    writer.close();
    return buffer.toByteArray();
  }

  /** A system's own control field, such as Aleph's FMT, would be read as a broken data field. */
  private static Record writable(MarcRecord record) {
    List<Field> fields = new ArrayList<>();
    for (Field field : Iterables.skip(record.fields(), 1)) {
      boolean needsCode = field.isControl() && !field.tag().startsWith("00");
      fields.add(
          field.with(
              field.subfields().stream()
                  .map(
                      each ->
                          Subfield.of(
                              needsCode ? 'a' : each.code(),
                              FORBIDDEN.replaceFrom(each.text(), ' ')))
                  .toList()));
    }
    return MarcRecord.of(record.leader(), fields).toMarc4j();
  }

  public static void checkLengths(MarcRecord record) {
    long total = MarcRecord.LEADER_LENGTH + 2;
    for (Field field : Iterables.skip(record.fields(), 1)) {
      long length = field.isControl() && field.tag().startsWith("00") ? -1 : 3;
      for (Subfield each : field.subfields()) {
        length += 2 + each.text().getBytes(UTF_8).length;
      }
      require(length, LONGEST_FIELD, "field " + field.tag() + " of the record", record);
      total += DIRECTORY_ENTRY + length;
    }
    require(total, LONGEST_RECORD, "the record", record);
  }

  private static void require(long length, int most, String what, MarcRecord record) {
    if (length > most) {
      throw new BibmodelsException(
          Problem.error(
              "too-long-for-iso-2709",
              String.format(
                  Locale.ROOT,
                  "%s %s (%s) has %,d bytes, and ISO 2709 allows %,d: write MARCXML, which has no limit",
                  what,
                  RawRecord.excerpt(record.control("001")),
                  RawRecord.excerpt(
                      record.find("245").map(title -> title.text('a')).orElse("no title")),
                  length,
                  most)));
    }
  }
}
