package org.bibmodels.marc.internal.io;

import com.google.common.base.Strings;
import java.io.StringReader;
import java.util.MissingResourceException;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.bibmodels.marc.internal.MarcRecord;

/** Parses the XML of one record. No DTD is read, so there are no entities but XML's own. */
final class XmlRecordParser {
  private static final Pattern BARE_AMPERSAND =
      Pattern.compile("&(?!(?:amp|lt|gt|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});)");
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]|&#(?:x0*(?:[0-8bcefBCEF]|1\\p{XDigit})|0*(?:[0-8]|1[124-9]|2\\d|3[01]));");

  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

  XmlRecordParser() {
    // A prefix may have been declared in the envelope.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  RawRecord parse(String xml) {
    RawRecord record = attempt(xml, true);
    if (record.fault == null) {
      return record;
    }
    RawRecord repaired =
        attempt(
            BARE_AMPERSAND.matcher(FORBIDDEN.matcher(xml).replaceAll("")).replaceAll("&amp;"),
            true);
    repaired.repairs.add(
        "it has a control character, which was left out, or an ampersand that starts none of XML's own entities, which was kept as text");
    return repaired.fault == null ? repaired : record;
  }

  private RawRecord attempt(String text, boolean mayBePacked) {
    RawRecord record = new RawRecord();
    StringBuilder packed = new StringBuilder();
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      StringBuilder body = new StringBuilder();
      String tag = "";
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          switch (nameOf(xml)) {
            case "leader" -> record.leader = leaderIn(xml.getElementText());
            case "controlfield" -> record.add(attribute(xml, "tag"), xml.getElementText());
            case "datafield" -> {
              tag = attribute(xml, "tag");
              body.setLength(0);
              body.append((attribute(xml, "ind1") + " ").charAt(0))
                  .append((attribute(xml, "ind2") + " ").charAt(0));
            }
            case "subfield" ->
                body.append(RawRecord.DELIMITER)
                    .append((attribute(xml, "code") + "?").charAt(0))
                    .append(xml.getElementText());
            default -> {}
          }
        } else if (event == XMLStreamConstants.END_ELEMENT && nameOf(xml).equals("datafield")) {
          record.add(tag, body.toString());
        } else if (xml.hasText()
            && record.fields.isEmpty()
            && event != XMLStreamConstants.COMMENT) {
          packed.append(xml.getText());
        }
      }
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the wording of some of its own messages.
      String message = String.valueOf(e.getMessage());
      return record.failing(
          "it is not sound XML ("
              + RawRecord.excerpt(
                  message.substring(message.indexOf('\n') + 1).replace("Message: ", ""))
              + ")");
    }
    // SRU may pack a record as text.
    int start = packed.indexOf("<");
    return mayBePacked && record.fields.isEmpty() && start >= 0
        ? attempt(packed.substring(start, Math.max(start, packed.lastIndexOf(">") + 1)), false)
        : record;
  }

  private static String leaderIn(String text) {
    return text.length() > MarcRecord.LEADER_LENGTH ? text.strip() : text;
  }

  private static String nameOf(XMLStreamReader xml) {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Strings.nullToEmpty(xml.getAttributeValue(null, name));
  }
}
