package org.bibmodels.core.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Writes datasets one after another as one document, and holds only the one in hand. */
final class RecordsWriter {
  private final OutputStream out;
  private final Writer text;
  private final Map<String, String> declared = new HashMap<>();

  RecordsWriter(OutputStream out) {
    this.out = out;
    this.text = new TextBuffer(out);
  }

  void write(Iterator<Dataset> records, RdfSyntax syntax) throws IOException {
    switch (syntax) {
      case NTRIPLES, NQUADS -> new RecordLines(out, syntax.hasGraphs()).write(records);
      case TURTLE, TRIG -> writeTurtle(records, syntax.hasGraphs());
      case RDFXML -> writeXml(records);
      case JSONLD -> writeJson(records);
    }
    text.flush();
  }

  private void writeTurtle(Iterator<Dataset> records, boolean withGraphs) throws IOException {
    while (records.hasNext()) {
      Dataset record = records.next();
      Map<String, String> used = DatasetWriter.usedNamespaces(record);
      if (withGraphs && !record.graphNames().isEmpty()) {
        text.flush();
        DatasetWriter.write(record, out, RdfSyntax.TRIG);
      } else {
        new NestedTurtleWriter(record, text).write(used, declared);
      }
      declared.putAll(used);
    }
  }

  private void writeXml(Iterator<Dataset> records) throws IOException {
    NestedXmlWriter.writeStart(Map.of("rdf", RDF.NAMESPACE), text);
    while (records.hasNext()) {
      Dataset record = records.next();
      new NestedXmlWriter(record, Nesting.of(record), text)
          .writeTops(DatasetWriter.usedNamespaces(record));
    }
    text.write(NestedXmlWriter.END);
  }

  private void writeJson(Iterator<Dataset> records) throws IOException {
    try (JsonGenerator json = JsonLdWriter.generator(text)) {
      json.writeStartArray();
      while (records.hasNext()) {
        JsonLdWriter.writeNodes(records.next(), json);
      }
      json.writeEndArray();
      json.writeRaw('\n');
    }
  }
}
