package org.bibmodels.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.Stream;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Mapping;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged input gives a result or a clear error, and no reader runs away with time or memory. */
class MutationTest {
  private static final int ROUNDS = 400;
  private static final long MOST_BYTES_ALLOCATED = 200_000_000;
  private static final byte[] STRUCTURE =
      "\u001b\u001d\u001e\u001f<>&\"{}[]:,=$\\\n\r 0189^#".getBytes(ISO_8859_1);

  static Stream<Arguments> inputs() {
    Dataset sample = Rdf.read(Records.SAMPLE);
    String aleph =
        Records.lines(sample).stream()
            .map(
                line ->
                    "000000001 "
                        + line.substring(0, 3)
                        + (line.contains("$")
                                ? line.substring(5, 7)
                                    + " L "
                                    + line.substring(7).replace("$", "$$")
                                : "   L " + line.substring(5))
                            .replace('\\', ' ')
                        + "\n")
            .collect(joining());
    return Stream.concat(
        Stream.of(MarcFormat.values())
            .map(format -> Arguments.of(format.name(), Records.written(sample, format))),
        Stream.of(Arguments.of("ALEPH", aleph.getBytes(UTF_8))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("inputs")
  @Timeout(300)
  void damagedInputIsConvertedOrRefusedClearly(String format, byte[] sound) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Random random = new Random(format.hashCode());
    Mapping forth = MarcToBibframe.defaults();
    Mapping back = BibframeToMarc.defaults();
    back.apply(forth.apply(Records.read(sound)).dataset());
    int converted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] damaged = damage(sound, random);
      long before = threads.getCurrentThreadAllocatedBytes();
      try {
        Dataset records = back.apply(forth.apply(Records.read(damaged)).dataset()).dataset();
        // Damaged characters stay damaged, but the structure that is written must be sound.
        assertThat(Records.read(Records.written(records, MarcFormat.ISO_2709)).problems())
            .noneMatch(
                each ->
                    each.code().equals("record-repaired") && !each.message().contains("damaged"));
        converted++;
      } catch (BibmodelsException refusal) {
        assertThat(refusal.getMessage())
            .as("round %s", round)
            .isNotBlank()
            .doesNotContain("Exception");
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .as("round %s", round)
          .isLessThan(MOST_BYTES_ALLOCATED);
    }
    assertThat(converted).isGreaterThan(ROUNDS / 10);
  }

  private static byte[] damage(byte[] sound, Random random) {
    StringBuilder bytes = new StringBuilder(new String(sound, ISO_8859_1));
    for (int left = 1 + random.nextInt(6); left > 0 && !bytes.isEmpty(); left--) {
      int start = random.nextInt(bytes.length());
      int end = Math.min(bytes.length(), start + 1 + random.nextInt(30));
      switch (random.nextInt(9)) {
        case 0 -> bytes.setLength(start);
        case 1, 2 -> bytes.delete(start, end);
        case 3 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(start, end));
        case 4, 5 -> bytes.setCharAt(start, (char) random.nextInt(256));
        default -> bytes.setCharAt(start, (char) STRUCTURE[random.nextInt(STRUCTURE.length)]);
      }
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }
}
