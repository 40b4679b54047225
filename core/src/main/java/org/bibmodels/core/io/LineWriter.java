package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.internal.Dictionary;
import org.bibmodels.core.internal.TripleIndex;
import org.bibmodels.core.spi.Parallel;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;

/** Writes N-Triples as Rio does, but on all processors, and without spelling a value out anew. */
final class LineWriter {
  private static final int CHUNK = 1 << 12;
  private static final int MOST_CHUNKS_AT_ONCE = 16;
  private static final int REMEMBERED = 1 << 11;
  private static final byte[] END = {'.', '\n'};

  private final TripleIndex index;
  private final Dictionary values;
  private final int size;
  private final int[] labels;
  private final String labelStart;
  private int labelCount;

  private LineWriter(Dataset dataset) {
    index = TripleIndex.behind(dataset.statements());
    values = index.dictionary();
    size = dataset.size();
    labels = new int[values.size()];
    for (int position = 0; position < size; position++) {
      label(index.subjectAt(position));
      label(index.objectAt(position));
    }
    labelStart = labelCount == 0 ? "" : "_:" + BlankLabels.prefixFor(dataset);
  }

  static void write(Dataset dataset, OutputStream out) throws IOException {
    new LineWriter(dataset).writeTo(out);
    out.flush();
  }

  private void writeTo(OutputStream out) throws IOException {
    List<Chunk> chunks =
        Stream.generate(Chunk::new).limit(Math.min(MOST_CHUNKS_AT_ONCE, size / CHUNK + 1)).toList();
    for (int next = 0; next < size; ) {
      for (Chunk chunk : chunks) {
        chunk.start = next;
        next += Math.min(CHUNK, size - next);
        chunk.end = next;
      }
      Parallel.forEach(chunks, Runtime.getRuntime().availableProcessors(), Chunk::format);
      for (Chunk chunk : chunks) {
        out.write(chunk.bytes, 0, chunk.length);
      }
    }
  }

  /** Numbers blank nodes as {@link BlankLabels} does. */
  private void label(int number) {
    if (values.isBlank(number) && labels[number] == 0) {
      labels[number] = ++labelCount;
    }
  }

  private byte[] spell(int number) {
    if (values.isBlank(number)) {
      return (labelStart + labels[number] + " ").getBytes(UTF_8);
    }
    return spelling(values.get(number));
  }

  /** An IRI or a literal, and a space. */
  static byte[] spelling(Value value) {
    if (value.isIRI() && DocumentValues.isPlain(value.stringValue())) {
      return enclosed('<', value.stringValue().getBytes(UTF_8), '>');
    }
    if (value.isLiteral() && ((Literal) value).getCoreDatatype() == CoreDatatype.XSD.STRING) {
      byte[] text = value.stringValue().getBytes(UTF_8);
      if (isBare(text)) {
        return enclosed('"', text, '"');
      }
    }
    StringBuilder text = new StringBuilder();
    try {
      if (value.isLiteral()) {
        NTriplesUtil.append((Literal) value, text, true, false);
      } else {
        NTriplesUtil.append((IRI) value, text, false);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append(' ').toString().getBytes(UTF_8);
  }

  private static boolean isBare(byte[] text) {
    for (byte each : text) {
      if ((each >= 0 && each < ' ') || each == '"' || each == '\\' || each == 0x7f) {
        return false;
      }
    }
    return true;
  }

  private static byte[] enclosed(char open, byte[] text, char close) {
    byte[] term = new byte[text.length + 3];
    term[0] = (byte) open;
    System.arraycopy(text, 0, term, 1, text.length);
    term[text.length + 1] = (byte) close;
    term[text.length + 2] = ' ';
    return term;
  }

  /** The text of a run of statements, and the values that it last spelt. */
  private final class Chunk {
    private final int[] numbers = new int[REMEMBERED];
    private final byte[][] spellings = new byte[REMEMBERED][];
    byte[] bytes = {};
    int length;
    int start;
    int end;

    void format() {
      length = 0;
      for (int position = start; position < end; position++) {
        append(spelling(index.subjectAt(position)));
        append(spelling(index.predicateAt(position)));
        append(spelling(index.objectAt(position)));
        append(END);
      }
    }

    private byte[] spelling(int number) {
      int slot = number & (REMEMBERED - 1);
      if (spellings[slot] == null || numbers[slot] != number) {
        numbers[slot] = number;
        spellings[slot] = spell(number);
      }
      return spellings[slot];
    }

    private void append(byte[] text) {
      if (text.length > bytes.length - length) {
        bytes = Arrays.copyOf(bytes, Math.max(length + text.length, length + length / 2));
      }
      System.arraycopy(text, 0, bytes, length, text.length);
      length += text.length;
    }
  }
}
