package org.bibmodels.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;

class DamagedInputTest {
  private static final Dataset SAMPLE =
      Rdf.parse(
          """
      @prefix ex: <https://example.org/> .
      ex:a a ex:Work ; ex:p "Ὀδύσσεια"@grc, "two\\nlines <&> 𝄞", 1.50, ( "x" [ ex:p ex:a ] ) ; ex:q _:s .
      ex:g { ex:b ex:q _:s . _:s ex:p "shared" }
      """);
  private static final byte[] MEANINGFUL = "<>\"'\\&;.,[](){}@#:_ \n^=/%-".getBytes(UTF_8);

  enum Packing {
    NONE,
    GZIP,
    ZIP
  }

  private static byte[] file(RdfSyntax syntax, Packing packing) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        packing == Packing.ZIP
            ? new ZipOutputStream(bytes)
            : packing == Packing.GZIP ? new GZIPOutputStream(bytes) : bytes) {
      if (out instanceof ZipOutputStream archive) {
        ZipEntry member = new ZipEntry("a." + syntax.extensions().get(0));
        member.setTime(0);
        archive.putNextEntry(member);
      }
      Rdf.write(SAMPLE, out, syntax);
    }
    return bytes.toByteArray();
  }

  private static Optional<Dataset> read(byte[] file, RdfSyntax syntax) {
    return assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> {
          try {
            return Optional.of(
                Rdf.reader()
                    .add(new ByteArrayInputStream(file), "a." + syntax.extensions().get(0))
                    .toDataset());
          } catch (BibmodelsException refusal) {
            assertThat(refusal.problem().file()).isPresent();
            return Optional.empty();
          }
        });
  }

  @Property(seed = "6", tries = 6000)
  void aMutatedFileGivesDataThatIsValidOrARefusal(
      @ForAll RdfSyntax syntax,
      @ForAll @IntRange(min = 1, max = 4) int edits,
      @ForAll Random random)
      throws IOException {
    List<Byte> bytes =
        new ArrayList<>(
            Bytes.asList(
                file(
                    syntax,
                    random.nextInt(8) > 0 ? Packing.NONE : Packing.values()[random.nextInt(3)])));
    for (int i = 0; i < edits; i++) {
      int place = random.nextInt(bytes.size());
      switch (random.nextInt(4)) {
        case 0 -> bytes.remove(place);
        case 1 -> bytes.set(place, (byte) random.nextInt());
        case 2 -> bytes.set(place, MEANINGFUL[random.nextInt(MEANINGFUL.length)]);
        default -> bytes.add(place, MEANINGFUL[random.nextInt(MEANINGFUL.length)]);
      }
    }

    Optional<Dataset> data = read(Bytes.toArray(bytes), syntax);

    if (data.isPresent()) {
      assertThat(
              Rio.parse(
                  new StringReader(Rdf.toString(data.get(), RdfSyntax.NTRIPLES)),
                  RDFFormat.NTRIPLES))
          .hasSize(data.get().size());
    }
  }

  @Property(seed = "6", tries = 2000)
  void aFileThatIsCutShortIsRefusedUnlessItEndsWithAStatement(
      @ForAll RdfSyntax syntax, @ForAll Packing packing, @ForAll Random random) throws IOException {
    byte[] whole = file(syntax, packing);
    byte[] part = Arrays.copyOf(whole, random.nextInt(whole.length));

    read(part, syntax)
        .filter(data -> !data.isIsomorphicTo(SAMPLE))
        .filter(
            data -> data.problems().stream().map(Problem::code).noneMatch("empty-input"::equals))
        .ifPresent(
            data -> {
              assertThat(packing).isEqualTo(Packing.NONE);
              assertThat(syntax).isNotIn(RdfSyntax.RDFXML, RdfSyntax.JSONLD);
              assertThat(new String(part, UTF_8).strip()).matches("(?s).*[.}]");
            });
  }
}
