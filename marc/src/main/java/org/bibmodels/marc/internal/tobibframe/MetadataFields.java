package org.bibmodels.marc.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.collect.Streams;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.LcLanguage;
import org.bibmodels.bibframe.codes.LcNoteType;
import org.bibmodels.bibframe.codes.LcStatus;
import org.bibmodels.marc.internal.Field;
import org.bibmodels.marc.internal.Subfield;
import org.bibmodels.marc.internal.Vocabularies;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** What a record says of itself: the fields 001, 003, 005 and 040, and the day of the 008. */
final class MetadataFields {
  private static final Pattern ENTERED = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern CHANGED =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)");

  /** No MARC record is older than 1966. */
  private static final int FIRST_YEAR = 66;

  private MetadataFields() {}

  static void read(Conversion conversion) {
    control(conversion, "001")
        .ifPresent(
            number -> {
              Node identifier =
                  conversion
                      .metadata()
                      .child(BF.IDENTIFIED_BY, BF.LOCAL, "")
                      .put(RDF.VALUE, literal(number.text().strip()), number);
              control(conversion, "003")
                  .ifPresent(agency -> addAgency(identifier, BF.ASSIGNER, agency));
            });
    Field source =
        conversion.record.find("040").orElseGet(() -> new Field("040", ' ', ' ', List.of()));
    readCreation(conversion, source);
    readChange(conversion, source);
    for (Subfield each : source.all("b")) {
      LcLanguage.ofCode(each.text())
          .ifPresent(
              language ->
                  conversion
                      .metadata()
                      .term(BF.DESCRIPTION_LANGUAGE, language, BF.LANGUAGE)
                      .put(BF.CODE, literal(language.code()), each));
    }
    for (Subfield each : source.all("e")) {
      String code = each.text().strip();
      if (Vocabularies.isCode(code)) {
        conversion
            .metadata()
            .term(
                BF.DESCRIPTION_CONVENTIONS_PROP,
                Vocabularies.term("descriptionConventions", Ascii.toLowerCase(code)),
                BF.DESCRIPTION_CONVENTIONS)
            .put(BF.CODE, literal(Ascii.toLowerCase(code)), each);
      } else if (!code.isEmpty()) {
        conversion
            .metadata()
            .child(BF.DESCRIPTION_CONVENTIONS_PROP, BF.DESCRIPTION_CONVENTIONS, code)
            .put(BF.CODE, literal(code), each);
      }
    }
    // BIBFRAME has no place for who transcribed the record, nor for the order of those who changed
    // it.
    List<Subfield> agencies = source.all("cd");
    if (!agencies.isEmpty()) {
      source
          .with(agencies)
          .toKey()
          .ifPresent(
              text ->
                  conversion
                      .metadata()
                      .child(BF.NOTE_PROP, BF.NOTE, "")
                      .is(LcNoteType.INTERNAL.iri())
                      .put(RDFS.LABEL, literal(text), agencies));
    }
  }

  private static Optional<Subfield> control(Conversion conversion, String tag) {
    return conversion
        .record
        .find(tag)
        .filter(each -> each.isControl() && !each.data().isBlank())
        .map(each -> each.subfields().get(0));
  }

  private static void readCreation(Conversion conversion, Field source) {
    Matcher day = ENTERED.matcher(conversion.coded);
    Optional<Literal> date =
        day.lookingAt()
            ? valid(
                (Integer.parseInt(day.group(1)) < FIRST_YEAR ? "20" : "19")
                    + day.group(1)
                    + "-"
                    + day.group(2)
                    + "-"
                    + day.group(3),
                XSD.DATE)
            : Optional.empty();
    if (date.isPresent() || source.has('a')) {
      Node creation = event(conversion, LcStatus.NEW);
      date.ifPresent(known -> creation.put(BF.DATE, known));
      source.find('a').ifPresent(agency -> addAgency(creation, BF.AGENT_PROP, agency));
    }
  }

  private static void readChange(Conversion conversion, Field source) {
    Matcher time = CHANGED.matcher(conversion.record.control("005"));
    Optional<Literal> date =
        time.lookingAt()
            ? valid(
                time.group(1)
                    + "-"
                    + time.group(2)
                    + "-"
                    + time.group(3)
                    + "T"
                    + time.group(4)
                    + ":"
                    + time.group(5)
                    + ":"
                    + time.group(6),
                XSD.DATETIME)
            : Optional.empty();
    boolean isDeleted = conversion.record.leader().charAt(5) == 'd' || conversion.record.has("DEL");
    if (date.isPresent() || source.has('d') || isDeleted) {
      Node change = event(conversion, isDeleted ? LcStatus.DELETED : LcStatus.CHANGED);
      date.ifPresent(known -> change.put(BF.DATE, known, control(conversion, "005").orElseThrow()));
      Streams.findLast(source.all("d").stream())
          .ifPresent(agency -> addAgency(change, BF.DESCRIPTION_MODIFIER, agency));
    }
    if (isDeleted) {
      conversion.warn(
          "deleted-record", "the record is marked as deleted, and was converted all the same");
    }
  }

  private static Optional<Literal> valid(String text, IRI datatype) {
    try {
      LocalDateTime.parse(text.contains("T") ? text : text + "T00:00");
      return text.startsWith("0")
          ? Optional.empty()
          : Optional.of(SimpleValueFactory.getInstance().createLiteral(text, datatype));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static Node event(Conversion conversion, LcStatus status) {
    Node event = conversion.work.child(BF.ADMIN_METADATA_PROP, BF.ADMIN_METADATA, status.code());
    event.term(BF.STATUS_PROP, status, BF.STATUS);
    return event;
  }

  private static void addAgency(Node owner, IRI property, Subfield code) {
    if (!code.text().isBlank()) {
      ControlNumbers.agency(owner, property, code.text().strip())
          .put(BF.CODE, literal(code.text().strip()), code);
    }
  }
}
