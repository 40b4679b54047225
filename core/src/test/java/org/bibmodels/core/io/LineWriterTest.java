package org.bibmodels.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.rdf4j.model.util.Values.bnode;
import static org.eclipse.rdf4j.model.util.Values.iri;
import static org.eclipse.rdf4j.model.util.Values.literal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineWriterTest {
  // Without graph names, Rio's N-Quads are N-Triples.
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4096, 4097, 65_536, 70_001})
  void writesTheBytesThatRioWrites(int size) throws IOException {
    Dataset.Builder builder = Dataset.builder();
    for (int i = 0; i < size; i++) {
      builder.add(node(i / 3), iri("http://example.org/p" + i % 7), value(i));
    }
    Dataset data = builder.build();

    assertThat(data.size()).isEqualTo(size);
    assertThat(Arrays.mismatch(bytes(data, RdfSyntax.NTRIPLES), bytes(data, RdfSyntax.NQUADS)))
        .as("the first byte that differs")
        .isEqualTo(-1);
  }

  private static Resource node(int n) {
    return n % 2 == 0
        ? bnode("x" + n)
        : iri("http://example.org/" + (n % 3 == 0 ? "Ὅμηρος" : "") + n);
  }

  private static Value value(int n) {
    return switch (n % 7) {
      case 0 -> literal("\"a\"\n\\ 𝄞 " + n);
      case 1 -> literal("Ὀδύσσεια " + n, "grc");
      case 3 -> literal(n + " " + (char) (n / 7 % 0x300) + "\u2028𝄞");
      case 2 -> literal(n);
      default -> node(n * 31 % 9973);
    };
  }

  private static byte[] bytes(Dataset data, RdfSyntax syntax) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DatasetWriter.write(data, out, syntax);
    return out.toByteArray();
  }
}
