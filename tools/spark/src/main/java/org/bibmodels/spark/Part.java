package org.bibmodels.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * The statements that one task converts, and their form in transit, which keeps the labels of blank
 * nodes.
 */
final class Part {
  private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

  final Dataset dataset;
  final Set<Resource> shared = new HashSet<>();

  Part(Iterator<byte[]> payloads) {
    Dataset.Builder data = Dataset.builder();
    payloads.forEachRemaining(
        payload -> {
          ByteBuffer in = ByteBuffer.wrap(payload);
          boolean isShared = in.get() != 0;
          while (in.hasRemaining()) {
            Resource subject = (Resource) readValue(in);
            data.add(subject, (IRI) readValue(in), readValue(in));
            if (isShared) {
              shared.add(subject);
            }
          }
        });
    dataset = data.build();
  }

  static byte[] encode(List<Statement> statements) {
    ByteArrayDataOutput out = ByteStreams.newDataOutput(statements.size() * 128);
    out.write(0);
    for (Statement each : statements) {
      for (Value value : List.of(each.getSubject(), each.getPredicate(), each.getObject())) {
        out.write(
            value.isIRI()
                ? '<'
                : !(value instanceof Literal text)
                    ? '_'
                    : text.getLanguage().isPresent() ? '@' : '^');
        writeText(value.stringValue(), out);
        if (value instanceof Literal text) {
          writeText(text.getLanguage().orElse(text.getDatatype().stringValue()), out);
        }
      }
    }
    return out.toByteArray();
  }

  static byte[] marked(byte[] payload, boolean isShared) {
    byte[] copy = payload.clone();
    copy[0] = (byte) (isShared ? 1 : 0);
    return copy;
  }

  private static void writeText(String text, ByteArrayDataOutput out) {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static Value readValue(ByteBuffer in) {
    byte kind = in.get();
    String text = readText(in);
    return switch (kind) {
      case '<' -> VALUES.createIRI(text);
      case '_' -> VALUES.createBNode(text);
      case '@' -> VALUES.createLiteral(text, readText(in));
      default -> {
        String datatype = readText(in);
        yield datatype.equals(XSD.STRING.stringValue())
            ? VALUES.createLiteral(text)
            : VALUES.createLiteral(text, VALUES.createIRI(datatype));
      }
    };
  }

  private static String readText(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }
}
