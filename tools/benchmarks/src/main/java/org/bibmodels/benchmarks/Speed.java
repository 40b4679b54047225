package org.bibmodels.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Times whole processes: a conversion to RDA in a 512 MB heap, and Rio copying the same file. */
final class Speed {
  private static final int RUNS = 5;
  private static final String HEAP = "-Xmx512m";

  private Speed() {}

  static String measure(Path launcher, Path folder) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("bibmodels-speed");
    Path input = scratch.resolve("in.nt");
    Path output = scratch.resolve("out.nt");
    try {
      concatenate(folder, input);
      double[] copies = new double[RUNS];
      double[] conversions = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        copies[run] =
            seconds(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                HEAP,
                "-cp",
                System.getProperty("java.class.path"),
                RioCopy.class.getName(),
                input,
                output);
        conversions[run] =
            seconds(launcher.toAbsolutePath(), "convert", "--to", "rda", input, "-o", output);
      }
      Arrays.sort(copies);
      Arrays.sort(conversions);
      return String.format(
          Locale.ROOT,
          "median of %d runs: Rio copy %.2f s, conversion %.2f s, ratio %.2f",
          RUNS,
          copies[RUNS / 2],
          conversions[RUNS / 2],
          conversions[RUNS / 2] / copies[RUNS / 2]);
    } finally {
      for (Path each : List.of(input, output, scratch)) {
        Files.deleteIfExists(each);
      }
    }
  }

  private static void concatenate(Path folder, Path target) throws IOException {
    try (OutputStream out = Files.newOutputStream(target)) {
      for (Path file : Benchmarks.filesIn(List.of(folder))) {
        try (InputStream in =
            file.toString().endsWith(".gz")
                ? new GZIPInputStream(Files.newInputStream(file))
                : Files.newInputStream(file)) {
          in.transferTo(out);
        }
      }
    }
  }

  private static double seconds(Object... arguments) throws IOException, InterruptedException {
    List<String> command = Stream.of(arguments).map(Object::toString).toList();
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_OPTS", HEAP);
    long start = System.nanoTime();
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    checkState(process.waitFor() == 0, "%s failed: %s", command, printed);
    return (System.nanoTime() - start) / 1e9;
  }
}
