package org.bibmodels.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;

/** Records for tests, written as MarcEdit's text with {@code ¦} between the fields. */
final class Records {
  static final String LEADER = "=LDR  00000nam a2200000 i 4500\n";
  static final Path SAMPLE =
      Path.of(System.getProperty("bibmodels.root"), "examples", "odyssey.mrk");

  private Records() {}

  /** A book with the 001 {@code 1}, and with a title unless the fields have one. */
  static String book(String fields) {
    String lines =
        Splitter.on('¦')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(fields)
            .map(line -> "=" + line + "\n")
            .collect(joining());
    return (lines.contains("=LDR") ? "" : LEADER)
        + lines
        + "=001  1\n"
        + (lines.contains("=245") ? "" : "=245  00$aTitle.\n");
  }

  static Dataset read(byte[] bytes) {
    return Rdf.reader().add(new ByteArrayInputStream(bytes), "test").toDataset();
  }

  static Dataset read(String text) {
    return read(text.getBytes(UTF_8));
  }

  static Dataset bibframe(String fields) {
    return MarcToBibframe.defaults().apply(read(book(fields))).dataset();
  }

  static byte[] written(Dataset records, MarcFormat format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Marc.write(records, out, format);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** The fields of all records, as {@link #book} takes them. */
  static List<String> lines(Dataset records) {
    return new String(written(records, MarcFormat.MNEMONIC), UTF_8)
        .lines()
        .filter(line -> !line.isEmpty())
        .map(line -> line.substring(1))
        .toList();
  }

  static List<String> codes(Dataset records) {
    return records.problems().stream().map(Problem::code).toList();
  }
}
