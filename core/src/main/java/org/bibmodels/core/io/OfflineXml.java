package org.bibmodels.core.io;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** An XML reader that refuses external entities, which Rio would read as empty text. */
final class OfflineXml {
  private OfflineXml() {}

  static XMLReader reader() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      DefaultHandler2 refusal =
          new DefaultHandler2() {
            @Override
            public void externalEntityDecl(String name, @Nullable String publicId, String systemId)
                throws SAXException {
              throw new SAXException(
                  "the external entity "
                      + name
                      + " ("
                      + systemId
                      + ") is never read; put its text in the file");
            }
          };
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", refusal);
      reader.setErrorHandler(refusal);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser cannot be set up", e);
    }
  }
}
