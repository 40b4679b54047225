package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own can show. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Only to end a hang.
class ProcessTest {
  @TempDir Path folder;

  private ProcessBuilder conversion(String heap, String model, String... options)
      throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("in.nt"),
            IntStream.range(0, 200_000)
                .mapToObj(i -> "<urn:w" + i + "> <" + RDF.TYPE + "> <" + BF.WORK + "> .\n")
                .collect(joining()));
    return conversion(input, heap, model, options);
  }

  private static ProcessBuilder conversion(
      Path input, String heap, String model, String... options) {
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx" + heap,
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName(),
                    "convert",
                    "--from",
                    "bibframe",
                    "--to",
                    model,
                    input.toString()),
                Stream.of(options))
            .toList());
  }

  private static String errorsOf(Process process) throws IOException, InterruptedException {
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isOne();
    return errors;
  }

  @Test
  void aKilledConversionLeavesTheEarlierOutputIntact() throws Exception {
    Path output = Files.writeString(folder.resolve("out.ttl"), "earlier");
    Process process = conversion("512m", "bibframe", "-o", output.toString()).start();

    while (process.isAlive()
        && Stream.of(folder.toFile().listFiles())
            .noneMatch(file -> file.getName().endsWith(".part") && file.length() > 0)) {
      Thread.sleep(1);
    }

    assertThat(process.destroyForcibly().waitFor()).isNotZero();
    assertThat(folder).isDirectoryContaining("glob:**.part");
    assertThat(output).hasContent("earlier");
  }

  @Test
  void aConversionThatIsToldToStopLeavesNoPartOfItsFolder() throws Exception {
    Path output = Files.createDirectory(folder.resolve("out"));
    Path editions =
        Files.writeString(
            folder.resolve("editions.nt"),
            IntStream.range(0, 20_000)
                .mapToObj(i -> "<urn:i" + i + "> <" + RDF.TYPE + "> <" + BF.INSTANCE + "> .\n")
                .collect(joining()));
    Process process =
        conversion(editions, "512m", "schemaorg", "--layout", "flat", "-o", output + "/records")
            .start();
    while (process.isAlive() && output.toFile().list().length == 0) {
      Thread.sleep(1);
    }
    process.destroy();

    assertThat(process.waitFor()).isNotZero();
    assertThat(output).isEmptyDirectory();
  }

  @Test
  void aClosedPipeGivesOneLine() throws Exception {
    Process process = conversion("512m", "bibframe").start();
    process.getInputStream().close();

    assertThat(errorsOf(process)).hasLineCount(1).contains("cannot write");
  }

  /** The heaps give out at different stages, each of which has threads of its own. */
  @ParameterizedTest
  @CsvSource({"20m", "24m", "48m", "96m"})
  void runningOutOfHeapSaysWhatToDo(String heap) throws Exception {
    assertThat(
            errorsOf(
                conversion(heap, "rda").redirectOutput(ProcessBuilder.Redirect.DISCARD).start()))
        .hasLineCount(1)
        .contains("JAVA_OPTS=-Xmx");
  }
}
