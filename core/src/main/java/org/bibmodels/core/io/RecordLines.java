package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.internal.DigestNode;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Writes datasets as N-Triples or N-Quads in the order of their triples, without an index. */
final class RecordLines {
  private static final int REMEMBERED = 1 << 12;
  private static final byte[] END = {'.', '\n'};

  private final OutputStream out;
  private final boolean withGraphs;
  private final byte[] bytes = new byte[1 << 16];
  private final @Nullable String[] names = new String[REMEMBERED];
  private final byte[][] spellings = new byte[REMEMBERED][];
  private int length;

  RecordLines(OutputStream out, boolean withGraphs) {
    this.out = out;
    this.withGraphs = withGraphs;
  }

  void write(Iterator<Dataset> records) throws IOException {
    while (records.hasNext()) {
      Dataset record = records.next();
      write(
          withGraphs && !record.graphNames().isEmpty()
              ? record.stream().flatMap(each -> record.inGraphs(each).stream()).toList()
              : record.unordered());
    }
    drain();
  }

  private void write(List<Statement> statements) throws IOException {
    for (int i = 0, size = statements.size(); i < size; i++) {
      Statement each = statements.get(i);
      append(each.getSubject());
      appendName(each.getPredicate());
      append(each.getObject());
      if (each.getContext() != null) {
        append(each.getContext());
      }
      append(END);
    }
  }

  private void append(Value value) throws IOException {
    if (value instanceof DigestNode node) {
      if (bytes.length - length < DigestNode.SPELT_LENGTH) {
        drain();
      }
      node.spell(bytes, length);
      length += DigestNode.SPELT_LENGTH;
    } else if (value.isIRI()) {
      appendName(value);
    } else if (value.isBNode()) {
      append(DigestNode.of(value.stringValue().getBytes(UTF_8)));
    } else {
      append(LineWriter.spelling(value));
    }
  }

  private void appendName(Value iri) throws IOException {
    String name = iri.stringValue();
    int slot = name.hashCode() & (REMEMBERED - 1);
    if (!name.equals(names[slot])) {
      names[slot] = name;
      spellings[slot] = LineWriter.spelling(iri);
    }
    append(spellings[slot]);
  }

  private void append(byte[] text) throws IOException {
    if (text.length > bytes.length - length) {
      drain();
      out.write(text);
    } else {
      System.arraycopy(text, 0, bytes, length, text.length);
      length += text.length;
    }
  }

  private void drain() throws IOException {
    out.write(bytes, 0, length);
    length = 0;
  }
}
