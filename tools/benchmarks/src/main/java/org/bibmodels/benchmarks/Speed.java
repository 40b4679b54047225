package org.bibmodels.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.LongMath;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole processes, and gives the results as ratios. */
final class Speed {
  private final Path launcher;
  private final Path input;
  private final Path scratch = Files.createTempDirectory("bibmodels-speed");
  private final List<String> lines = new ArrayList<>();

  Speed(Path launcher, Path input) throws IOException {
    this.launcher = launcher.toAbsolutePath();
    this.input = input;
  }

  /** The RDA input is the records' own conversion, repeated to about as many statements. */
  String besideRio() throws IOException, InterruptedException {
    Path rda = scratch.resolve("rda.nt");
    for (int times : List.of(1, 2, 10)) {
      int runs = 3;
      String heap = times < 10 ? "400m" : "2g";
      Path records = repeated(times);
      long size = linesOf(records);
      double copy = median(runs, heap, copying(records));
      compare(
          size + " triples, BIBFRAME to RDA, " + heap,
          median(runs, heap, converting(records, "out.nt", "--to", "rda")),
          copy);
      if (times == 1) {
        Files.move(scratch.resolve("out.nt"), rda);
      }
      compare(
          size + " triples, BIBFRAME to Schema.org, " + heap,
          median(runs, heap, converting(records, "out.nt", "--to", "schemaorg")),
          copy);
      Workloads.repeat(
          List.of(rda), (int) LongMath.divide(size, linesOf(rda), RoundingMode.UP), records);
      // Its output is twice its input.
      String largerHeap = times < 10 ? "1g" : "4g";
      compare(
          linesOf(records) + " triples, RDA to BIBFRAME, " + largerHeap,
          median(runs, largerHeap, converting(records, "out.nt", "--to", "bibframe")),
          median(runs, largerHeap, copying(records)));
    }
    return finish();
  }

  String atTenTimes() throws IOException, InterruptedException {
    Path few = repeated(1);
    Path many = repeated(10);
    for (String extension : List.of("nt", "nq", "ttl", "trig", "rdf", "jsonld")) {
      compare(
          "to RDA as ." + extension,
          median(1, "2g", converting(many, "out." + extension, "--to", "rda")),
          median(1, "2g", converting(few, "out." + extension, "--to", "rda")));
      Files.delete(scratch.resolve("out." + extension));
    }
    compare(
        "with keys",
        median(1, "2g", converting(many, "out.nt", "--to", "rda", "--grouping", "keys")),
        median(1, "2g", converting(few, "out.nt", "--to", "rda", "--grouping", "keys")));
    Workloads.oneWork(1_000, few);
    Workloads.oneWork(10_000, many);
    for (String model : List.of("bibframe", "schemaorg", "lrmoo")) {
      compare(
          "one Work to " + model,
          median(1, "2g", converting(many, "out.jsonld", "--to", model)),
          median(1, "2g", converting(few, "out.jsonld", "--to", model)));
    }
    return finish();
  }

  String fromColdStart() throws IOException, InterruptedException {
    compare(
        "to BIBFRAME",
        median(9, "512m", converting(input, "out.ttl", "--to", "bibframe")),
        median(9, "512m", copying(input)));
    return finish();
  }

  private static long linesOf(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.count();
    }
  }

  private Path repeated(int times) throws IOException {
    return Workloads.repeat(
        Benchmarks.filesIn(List.of(input)), times, scratch.resolve(times + ".nt"));
  }

  private List<String> copying(Path file) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        System.getProperty("java.class.path"),
        RioCopy.class.getName(),
        file.toString(),
        scratch.resolve("copy").toString());
  }

  private List<String> converting(Path file, String output, String... options) {
    return Stream.concat(
            Stream.of(
                launcher.toString(),
                "convert",
                file.toString(),
                "-o",
                scratch.resolve(output).toString()),
            Stream.of(options))
        .toList();
  }

  private void compare(String what, double seconds, double baseline) {
    lines.add(
        String.format(
            Locale.ROOT,
            "%s: %.2f s over %.2f s = %.2f",
            what,
            seconds,
            baseline,
            seconds / baseline));
    System.err.println(lines.get(lines.size() - 1));
  }

  private String finish() throws IOException {
    MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    return String.join("\n", lines);
  }

  private static double median(int runs, String heap, List<String> command)
      throws IOException, InterruptedException {
    double[] seconds = new double[runs];
    for (int run = 0; run < runs; run++) {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
      long start = System.nanoTime();
      Process process = builder.start();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      checkState(process.waitFor() == 0, "%s failed: %s", command, printed);
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    return Quantiles.median().compute(seconds);
  }
}
