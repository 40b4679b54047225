package org.bibmodels.marc.internal.io;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.MarcRecord;
import org.bibmodels.marc.internal.MarcTerms;
import org.bibmodels.marc.internal.Subfield;

/** Makes fields and subfields of a raw record, and notes on it what had to be repaired. */
record RecordDecoder(RawRecord raw, RecordText text) {
  private static final CharMatcher LINE_BREAK = CharMatcher.inRange('\t', '\r');

  MarcRecord decode() {
    List<Field> fields = new ArrayList<>(raw.fields.size());
    for (RawRecord.RawField each : raw.fields) {
      if (!MarcTerms.isTag(each.tag())) {
        raw.repairs.add(
            "'"
                + RawRecord.excerpt(each.tag())
                + "' is no tag, so its field was left out: "
                + RawRecord.excerpt(each.body()));
      } else if (each.tag().equals(Field.LEADER)) {
        raw.leader = raw.leader.isEmpty() ? each.body() : raw.leader;
      } else if (isControl(each)) {
        fields.add(Field.control(each.tag(), controlData(each)));
      } else {
        Field field = dataField(each.tag(), each.body());
        if (!field.subfields().isEmpty()) {
          fields.add(field);
        }
      }
    }
    if (raw.leader.length() != MarcRecord.LEADER_LENGTH) {
      raw.repairs.add(
          "its leader has "
              + raw.leader.length()
              + " characters instead of 24, so only its start was read");
    }
    if (text.isDamaged()
        || (!raw.isBytes
            && raw.fields.stream().anyMatch(each -> each.body().indexOf('\ufffd') >= 0))) {
      raw.repairs.add(
          "some of its characters are damaged or in another encoding, and were read as far as they could be");
    }
    return MarcRecord.of(raw.leader, fields);
  }

  /** Systems have control fields of their own, with letters in their tags. */
  private static boolean isControl(RawRecord.RawField field) {
    return field.body().indexOf(RawRecord.DELIMITER) < 0
        && (field.tag().startsWith("00")
            || !CharMatcher.inRange('0', '9').matchesAllOf(field.tag()));
  }

  private String controlData(RawRecord.RawField field) {
    String data = textOf(field.body()).replace('\u00a0', ' ');
    return field.tag().equals("008") && data.length() > 40 && data.substring(40).isBlank()
        ? data.substring(0, 40)
        : data;
  }

  private Field dataField(String tag, String body) {
    int end = endOfSubfield(body, 0);
    if (end > 2 && !body.substring(2, end).isBlank()) {
      boolean hasIndicators = CharMatcher.anyOf("0123456789 \\").matchesAllOf(body.substring(0, 2));
      raw.repairs.add("its field " + tag + " has text before any subfield, which was read as $a");
      return dataField(
          tag,
          (hasIndicators ? body.substring(0, 2) : "  ")
              + RawRecord.DELIMITER
              + 'a'
              + body.substring(hasIndicators ? 2 : 0));
    } else if (end < 2 && end < body.length()) {
      raw.repairs.add("its field " + tag + " lacks an indicator, so both were read as blank");
    }
    String indicators = end < 2 ? "  " : body;
    List<Subfield> subfields = new ArrayList<>(4);
    for (int start = end + 1; start < body.length(); start = end + 1) {
      end = endOfSubfield(body, start);
      if (end > start && MarcTerms.isCode(body.charAt(start))) {
        subfields.add(Subfield.of(body.charAt(start), textOf(body.substring(start + 1, end))));
      } else if (end > start) {
        raw.repairs.add(
            "its field "
                + tag
                + " has a subfield without a code, whose text was added to what comes before it");
        Subfield before =
            subfields.isEmpty() ? Subfield.of('a', "") : subfields.remove(subfields.size() - 1);
        subfields.add(
            Subfield.of(
                before.code(), (before.text() + " " + textOf(body.substring(start, end))).strip()));
      }
    }
    return new Field(
        tag,
        Field.indicator(indicators.charAt(0)),
        Field.indicator(indicators.charAt(1)),
        subfields);
  }

  private static int endOfSubfield(String body, int start) {
    int end = body.indexOf(RawRecord.DELIMITER, start);
    return end < 0 ? body.length() : end;
  }

  /** XML that was indented may break a text across lines, which MARC cannot. */
  private String textOf(String written) {
    if (raw.isPlain) {
      return written;
    }
    String decoded = text.decode(written, raw);
    return LINE_BREAK.matchesAnyOf(decoded)
        ? LINE_BREAK.or(CharMatcher.is(' ')).trimAndCollapseFrom(decoded, ' ')
        : decoded;
  }
}
