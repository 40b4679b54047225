package org.bibmodels.marc.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.base.Utf8;
import com.google.common.collect.ImmutableList;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marc4j.Mrk8TranslationTable;
import org.marc4j.converter.impl.AnselToUnicode;

/**
 * Decodes the text of one record. Leader/09 is often wrong, in both directions, so the bytes
 * decide. Not thread-safe.
 */
final class RecordText {
  private enum Encoding {
    UTF_8,
    MARC_8,
    WINDOWS_1252,
    UNKNOWN
  }

  private static final char ESCAPE = '\u001b';
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern REFERENCE =
      Pattern.compile("&#x(\\p{XDigit}{4,5});|\\{U\\+(\\p{XDigit}{4,5})}");
  private static final Pattern MNEMONIC = Pattern.compile("\\{\\w{1,12}}");
  private static final Pattern MNEMONICS_AND_LETTER =
      Pattern.compile("(?:\\{\\w{1,12}}){1,9}[A-Za-z]?");

  /** With MARC-8's own, such as its o with a stroke and its u with a horn. */
  private static final String VOWELS =
      "aeiouy\u00a2\u00a5\u00ac\u00ad\u00b2\u00b5\u00b8\u00bc\u00bd";

  /** The letters that MARC-8's diacritics from 0xE0 on are put on, besides the vowels. */
  private static final ImmutableList<String> CONSONANTS =
      ImmutableList.of(
          "",
          "n",
          "cgklnrsz",
          "cghjswz",
          "gn",
          "glmnr",
          "g",
          "bcdfgmnpstz",
          "",
          "cdghjklnrstz",
          "");

  static {
    // The table fills itself on first use, without a lock.
    Mrk8TranslationTable.fromMrk8("{dollar}");
  }

  private final Supplier<AnselToUnicode> marc8 =
      Suppliers.memoize(() -> new AnselToUnicode((severity, message) -> this.isDamaged = true));
  private final Optional<Charset> stated;
  private Encoding encoding = Encoding.UTF_8;
  private boolean isDamaged;

  RecordText(Optional<Charset> stated) {
    this.stated = stated;
  }

  /** Settles the encoding of a record, which fails if it has none that can be told. */
  void start(RawRecord record, boolean leaderNamesEncoding) {
    isDamaged = false;
    StringBuilder bytes = new StringBuilder();
    for (RawRecord.RawField each :
        record.isBytes && !record.isPlain && stated.isEmpty()
            ? record.fields
            : List.<RawRecord.RawField>of()) {
      if (!isPlain(each.body())) {
        bytes.append(each.body()).append(' ');
      }
    }
    encoding = bytes.isEmpty() ? Encoding.UTF_8 : encodingOf(bytes.toString());
    boolean saysUnicode = record.leader.startsWith("a", 9);
    if (encoding == Encoding.UNKNOWN) {
      record.failing(
          "its text is neither UTF-8 nor MARC-8: name the encoding, such as windows-1251, with --encoding or RdfReader.encoding");
    } else if (encoding == Encoding.WINDOWS_1252) {
      record.repairs.add(
          "its text is neither UTF-8 nor MARC-8, and was read as Windows-1252; --encoding names another");
    } else if (leaderNamesEncoding
        && !bytes.isEmpty()
        && saysUnicode != (encoding == Encoding.UTF_8)) {
      record.repairs.add(
          "its leader names the wrong encoding, so it was read as "
              + encoding.name().replace('_', '-'));
    }
  }

  /** Whether some of the record's text could not be decoded. */
  boolean isDamaged() {
    return isDamaged;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      if (each > '~' || each == ESCAPE) {
        return false;
      }
    }
    return true;
  }

  private static Encoding encodingOf(String bytes) {
    byte[] raw = bytes.getBytes(ISO_8859_1);
    if (Utf8.isWellFormed(raw)) {
      return CharMatcher.ascii().matchesAllOf(bytes) ? Encoding.MARC_8 : Encoding.UTF_8;
    }
    String asUtf8 = new String(raw, UTF_8);
    int undecodable = CharMatcher.is('\ufffd').countIn(asUtf8);
    if (CharMatcher.ascii().negate().countIn(asUtf8) > 2 * undecodable) {
      return Encoding.UTF_8;
    }
    return bytes.indexOf(ESCAPE) >= 0 ? Encoding.MARC_8 : eightBitEncodingOf(bytes);
  }

  /**
   * In MARC-8, the upper bytes are diacritics: never many in a row, and before a fitting letter.
   */
  private static Encoding eightBitEncodingOf(String bytes) {
    int likely = 0;
    int unlikely = 0;
    int inRuns = 0;
    int position = 0;
    while (position < bytes.length()) {
      int start = position;
      while (position < bytes.length() - 1 && bytes.charAt(position) >= 0xe0) {
        position++;
      }
      int marks = position - start;
      char next = Ascii.toLowerCase(bytes.charAt(position++));
      if (marks > 3) {
        inRuns += marks;
      } else if (marks > 0 && takes(next, bytes.charAt(start) - 0xe0)) {
        likely++;
      } else if (marks > 0 || next > 0xc8) {
        unlikely++;
      }
    }
    return inRuns > 4 && inRuns > likely
        ? Encoding.UNKNOWN
        : unlikely > likely ? Encoding.WINDOWS_1252 : Encoding.MARC_8;
  }

  private static boolean takes(char letter, int mark) {
    boolean isDefined = mark != 0x1c && mark != 0x1d && mark != 0x1f;
    return isDefined
        && (VOWELS.indexOf(letter) >= 0
            || (mark < CONSONANTS.size()
                ? CONSONANTS.get(mark).indexOf(letter) >= 0
                : Ascii.isLowerCase(letter)));
  }

  /**
   * The text of a subfield or a control field, composed, with its character references resolved.
   */
  String decode(String raw, RawRecord record) {
    boolean hasMnemonics = record.hasMnemonics && raw.indexOf('{') >= 0;
    if (!hasMnemonics && isPlain(raw) && !raw.contains("&#x")) {
      return raw;
    }
    String text;
    if (hasMnemonics && isPlain(raw)) {
      text = fromMnemonics(raw);
    } else {
      text = record.isBytes ? fromBytes(raw) : raw;
      text =
          hasMnemonics
              ? MNEMONICS_AND_LETTER
                  .matcher(text)
                  .replaceAll(run -> Matcher.quoteReplacement(fromMnemonics(run.group())))
              : text;
    }
    if (text.contains("&#x") || hasMnemonics) {
      text = REFERENCE.matcher(text).replaceAll(RecordText::referredTo);
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static String referredTo(MatchResult reference) {
    int character =
        Integer.parseInt(requireNonNullElse(reference.group(1), reference.group(2)), 16);
    boolean isText = character >= ' ' && Character.getType(character) != Character.SURROGATE;
    return Matcher.quoteReplacement(isText ? Character.toString(character) : reference.group());
  }

  private String fromMnemonics(String text) {
    return fromMarc8(
        MNEMONIC
            .matcher(text)
            .replaceAll(
                name -> Matcher.quoteReplacement(Mrk8TranslationTable.fromMrk8(name.group()))));
  }

  private String fromBytes(String bytes) {
    if (stated.isEmpty() && encoding == Encoding.MARC_8) {
      return fromMarc8(bytes);
    }
    String text =
        new String(
            bytes.getBytes(ISO_8859_1),
            stated.orElse(encoding == Encoding.UTF_8 ? UTF_8 : WESTERN));
    isDamaged |= text.indexOf('\ufffd') >= 0;
    return text;
  }

  private String fromMarc8(String bytes) {
    try {
      return marc8.get().convert(bytes.toCharArray());
    } catch (RuntimeException e) {
      // The converter runs past the end of some damaged escape sequences.
      isDamaged = true;
      return CharMatcher.inRange(' ', '~').negate().replaceFrom(bytes, '\ufffd');
    }
  }
}
