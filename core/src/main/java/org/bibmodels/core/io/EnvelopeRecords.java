package org.bibmodels.core.io;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.xml.sax.Attributes;

/**
 * Follows what an OAI-PMH or SRU response says around its RDF, so that no record goes unnoticed.
 */
final class EnvelopeRecords {
  private record Unread(long line, String fault) {}

  private static final ImmutableSet<String> MARC =
      ImmutableSet.of("leader", "controlfield", "datafield");
  private static final ImmutableSet<String> WITH_TEXT =
      ImmutableSet.of(
          "recordData",
          "metadata",
          "identifier",
          "recordPosition",
          "resumptionToken",
          "nextRecordPosition",
          "error",
          "message",
          "details",
          "uri");
  private static final ImmutableSet<String> LISTS =
      ImmutableSet.of("ListRecords", "GetRecord", "searchRetrieveResponse");
  private static final int MOST_WITHOUT_RDF = 100_000;

  private final Reading reading;
  private final List<Unread> unread = new ArrayList<>();
  private final List<String> serverSays = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final EmptyHolders holders = new EmptyHolders();
  private String root = "";
  private String element = "";
  private String identifier = "";
  private String content = "";
  private String errorCode = "";
  private int recordDepth;
  private int diagnosticDepth;
  private int deletedDepth;
  private long recordCount;
  private long recordLine;
  private long rdfCount;
  private long rdfBeforeRecord;
  private boolean isList;
  private boolean holdsMarc;

  EnvelopeRecords(Reading reading) {
    this.reading = reading;
  }

  void foundRdf() {
    rdfCount++;
    recordCount++;
  }

  /** Whether this is within the metadata of a record, after its first piece of RDF. */
  boolean continuesRecord() {
    return recordDepth > 0 && rdfCount > rdfBeforeRecord;
  }

  /** That of the record in hand, from its OAI-PMH header. */
  Optional<String> identifier() {
    return Optional.of(identifier).filter(text -> !text.isEmpty());
  }

  boolean isInDeletedRecord() {
    return deletedDepth > 0;
  }

  void start(String name, String qualified, Attributes attributes, int depth, long line) {
    if (name.equals("header") && "deleted".equals(attributes.getValue("status"))) {
      deletedDepth = depth - 1;
      recordCount++;
    }
    if (isInDeletedRecord()) {
      return;
    }
    holders.start(name, line, recordCount);
    root = depth == 1 ? qualified : root;
    isList |= LISTS.contains(name);
    holdsMarc |= MARC.contains(name);
    if (recordDepth == 0
        && (name.equals("recordData") || (name.equals("metadata") && element.equals("header")))) {
      recordDepth = depth;
      recordLine = line;
      rdfBeforeRecord = rdfCount;
      content = "";
    } else if (recordDepth > 0 && (MARC.contains(name) || content.isEmpty())) {
      content = MARC.contains(name) ? "MARC" : "<" + qualified + ">";
    } else if (recordDepth == 0 && name.equals("leader")) {
      skip(line, "a record holds MARC, not RDF");
    }
    diagnosticDepth = name.equals("diagnostic") ? depth : diagnosticDepth;
    if (name.equals("error") && depth == 2) {
      errorCode = Optional.ofNullable(attributes.getValue("code")).orElse("error");
    }
    element = name;
    text.setLength(0);
  }

  void text(char[] characters, int start, int length) {
    if (!isInDeletedRecord()
        && (!text.isEmpty()
            || WITH_TEXT.contains(element)
            || startsMarkup(characters, start, length))) {
      reading.checkLiteral((long) text.length() + length);
      text.append(characters, start, length);
    }
  }

  private static boolean startsMarkup(char[] characters, int start, int length) {
    return new String(characters, start, length).stripLeading().startsWith("<");
  }

  /** The XML of a record that ends here and was packed as text, as SRU and Alma may do. */
  Optional<String> packedRecord(int depth) {
    return Optional.of(text.toString().strip())
        .filter(xml -> xml.startsWith("<"))
        .filter(xml -> depth == recordDepth ? content.isEmpty() : xml.contains(RDF.NAMESPACE));
  }

  void unpackingFailed(String cause) {
    content = "text that is not sound XML (" + cause + ")";
    if (recordDepth == 0) {
      skip(reading.line, "a record holds " + content);
    }
  }

  void end(String name, int depth) {
    String value = Reading.excerpt(text.toString().strip());
    if (isInDeletedRecord() && depth > deletedDepth) {
      return;
    }
    deletedDepth = 0;
    if (depth == recordDepth) {
      endRecord();
    } else if (diagnosticDepth > 0) {
      diagnosticDepth = depth == diagnosticDepth ? 0 : diagnosticDepth;
      if (!value.isEmpty()) {
        serverSays.add(value);
      }
    } else if (recordDepth == 0) {
      endOutsideRecord(name, value, depth);
    }
    holders.end(recordCount);
    // What has ended is kept in hand, as OAI-PMH's metadata is known by the header before it.
    element = name.equals("header") ? name : "";
    text.setLength(0);
  }

  private void endOutsideRecord(String name, String value, int depth) {
    if (name.equals("identifier")) {
      identifier = text.toString().strip();
    } else if (name.equals("error") && depth == 2 && errorCode.equals("noRecordsMatch")) {
      isList = true;
    } else if (name.equals("error") && depth == 2) {
      serverSays.add(Reading.excerpt(errorCode) + (value.isEmpty() ? "" : ": " + value));
    } else if (!value.isEmpty()
        && (name.equals("resumptionToken") || name.equals("nextRecordPosition"))) {
      reading.note(
          Problem.info(
              "partial-harvest", "the response says that more records wait to be harvested"));
    }
  }

  private void endRecord() {
    if (rdfCount == rdfBeforeRecord) {
      skip(
          recordLine,
          (identifier.isEmpty() ? "a record" : "the record " + Reading.excerpt(identifier))
              + (!serverSays.isEmpty()
                  ? " is missing, and the server says: " + String.join("; ", serverSays)
                  : content.isEmpty() ? " holds no XML" : " holds " + content + ", not RDF"));
      serverSays.clear();
    }
    recordDepth = 0;
    identifier = "";
  }

  // Kept for the end, as a document that has no RDF at all is refused for that.
  private void skip(long line, String fault) {
    unread.add(new Unread(line, fault));
    recordCount++;
    if (rdfCount > 0 || unread.size() > MOST_WITHOUT_RDF) {
      reportUnread();
    }
  }

  void finish() {
    reportUnread();
    holders.report(reading);
  }

  private void reportUnread() {
    long line = reading.line;
    reading.line = 0;
    String answer = "the server answered with an error: " + String.join("; ", serverSays);
    if (rdfCount == 0) {
      refuseUnlessEmptyList(answer);
    } else if (!serverSays.isEmpty() && recordDepth == 0) {
      reading.repaired("record-skipped", answer, "records may be missing");
      serverSays.clear();
    }
    for (Unread each : unread) {
      reading.line = each.line();
      reading.repaired("record-skipped", each.fault(), "skipped it");
    }
    unread.clear();
    reading.line = line;
  }

  private void refuseUnlessEmptyList(String answer) {
    if (holdsMarc) {
      throw reading.refusal("not-rdf", DocumentStart.MARC_ADVICE);
    } else if (!serverSays.isEmpty()) {
      throw reading.refusal("not-rdf", answer);
    } else if (!isList || !unread.isEmpty()) {
      throw reading.refusal(
          "not-rdf",
          "this XML document, <"
              + root
              + ">, holds no rdf:RDF element"
              + (unread.isEmpty() ? "" : " (" + unread.get(0).fault() + ")")
              + ": ask its source for RDF or oai_dc");
    }
    reading.note(Problem.info("no-records", "the response holds no records, or only deleted ones"));
  }
}
