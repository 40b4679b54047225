package org.bibmodels.marc.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.bibmodels.marc.internal.MarcRecord;
import org.jspecify.annotations.Nullable;

/**
 * The bibliographic and holdings records of one input, one by one. A faulty record is repaired or
 * skipped, and either is told with its position and its 001. Not thread-safe.
 */
public final class RecordReader {
  private static final int START = 1 << 16;

  private final RawReader source;
  private final RecordText text;
  private final Consumer<Problem> problems;
  private final boolean isBytes;
  private final boolean isIso2709;
  private RawRecord current = new RawRecord();
  private long position;

  /**
   * Starts on a stream that supports marks.
   *
   * @throws BibmodelsException as {@code not-marc} if it is in none of the formats
   */
  public RecordReader(
      InputStream in, Optional<Charset> encoding, int limit, Consumer<Problem> problems)
      throws IOException {
    in.mark(START);
    Syntax syntax =
        Syntax.of(in.readNBytes(START))
            .orElseThrow(
                () ->
                    new BibmodelsException(
                        Problem.error(
                            "not-marc",
                            "this is not ISO 2709, MARCXML, MarcEdit's text, MARC-in-JSON or Aleph sequential")));
    in.reset();
    in.skipNBytes(syntax.markLength());
    Optional<Charset> stated = syntax.markLength() > 0 ? Optional.empty() : encoding;
    this.isIso2709 = syntax.kind() == Syntax.Kind.ISO_2709;
    this.isBytes =
        !syntax.isWide()
            && (isIso2709
                || syntax.kind() == Syntax.Kind.MNEMONIC
                || syntax.kind() == Syntax.Kind.ALEPH);
    this.text = new RecordText(stated);
    this.problems = problems;
    Reader characters =
        new InputStreamReader(in, isBytes ? ISO_8859_1 : stated.orElse(syntax.charset()));
    this.source =
        switch (syntax.kind()) {
          case ISO_2709 -> new Iso2709Reader(new Pieces(characters, limit));
          case XML -> new XmlReader(new Pieces(characters, limit), problems);
          case MNEMONIC -> new MnemonicReader(new Pieces(characters, limit));
          case ALEPH -> new AlephReader(new Pieces(characters, limit));
          case JSON, JSON_LINES ->
              new JsonReader(characters, limit, syntax.kind() == Syntax.Kind.JSON_LINES);
        };
  }

  /** The next record; null at the end. */
  public @Nullable MarcRecord next() throws IOException {
    for (RawRecord raw = source.next(); raw != null; raw = source.next()) {
      current = raw;
      position++;
      raw.isBytes = isBytes;
      if (raw.fault == null) {
        text.start(raw, isIso2709);
      }
      MarcRecord record = raw.fault == null ? new RecordDecoder(raw, text).decode() : null;
      String fault = record == null ? raw.fault : otherKindOf(record);
      if (fault == null) {
        raw.repairs.forEach(repair -> warn("record-repaired", repair));
        return record;
      }
      warn("record-skipped", fault + "; skipped it");
    }
    return null;
  }

  /** Tells a problem of the record that was read last. */
  void warn(String code, String message) {
    String number = current.controlNumber();
    problems.accept(
        Problem.warning(
                code,
                "record "
                    + position
                    + (number.isEmpty() ? "" : " (001 " + number + ")")
                    + ": "
                    + message)
            .atLine(current.line));
  }

  private static @Nullable String otherKindOf(MarcRecord record) {
    if (record.fields().size() == 1) {
      return "it has no fields";
    } else if (record.has("200") && !record.has("245") && !record.has("008")) {
      return "it is UNIMARC, not MARC 21";
    }
    return switch (record.leader().charAt(6)) {
      case 'z' -> "it is an authority record";
      case 'w' -> "it is a classification record";
      case 'q' -> "it is a community information record";
      default -> null;
    };
  }
}
