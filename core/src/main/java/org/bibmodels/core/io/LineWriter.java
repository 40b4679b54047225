package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.internal.NumberedValues;
import org.bibmodels.core.internal.Parallel;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;

/** Writes N-Triples as Rio does, but on all processors, and without escaping what needs none. */
final class LineWriter {
  private static final int CHUNK = 1 << 12;
  private static final int CHUNKS_AT_ONCE = 32;

  private final List<Statement> statements;
  private int[] labels = new int[1 << 10];

  private LineWriter(Dataset dataset) {
    statements = dataset.statements();
    int next = 0;
    for (Statement each : statements) {
      next = label(each.getObject(), label(each.getSubject(), next));
    }
  }

  static void write(Dataset dataset, OutputStream out) throws IOException {
    LineWriter writer = new LineWriter(dataset);
    for (List<List<Statement>> chunks :
        Lists.partition(Lists.partition(writer.statements, CHUNK), CHUNKS_AT_ONCE)) {
      for (byte[] text : Parallel.map(chunks, writer::format)) {
        out.write(text);
      }
    }
    out.flush();
  }

  /** Blank nodes are numbered in order of appearance, so that equal datasets give equal files. */
  private int label(Value value, int used) {
    int number = value.isBNode() ? NumberedValues.numberOf(value) : -1;
    if (number >= labels.length) {
      labels = Arrays.copyOf(labels, number + number / 2);
    }
    if (number < 0 || labels[number] > 0) {
      return used;
    }
    labels[number] = used + 1;
    return used + 1;
  }

  private byte[] format(List<Statement> chunk) {
    StringBuilder text = new StringBuilder(chunk.size() * 160);
    BitSet plain = new BitSet();
    try {
      for (Statement each : chunk) {
        append(each.getSubject(), plain, text);
        append(each.getPredicate(), plain, text);
        append(each.getObject(), plain, text);
        text.append(".\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().getBytes(UTF_8);
  }

  private void append(Value value, BitSet plain, StringBuilder text) throws IOException {
    int number = NumberedValues.numberOf(value);
    if (number < 0) {
      NTriplesUtil.append((Literal) value, text, true, false);
    } else if (value.isBNode()) {
      text.append("_:b").append(labels[number]);
    } else if (plain.get(number) || DocumentValues.isPlain(value.stringValue())) {
      plain.set(number);
      text.append('<').append(value.stringValue()).append('>');
    } else {
      NTriplesUtil.append((IRI) value, text, false);
    }
    text.append(' ');
  }
}
