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
import java.util.function.IntFunction;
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
      String heap = times < 10 ? "400m" : "2g";
      Path records = repeated(times);
      long size = linesOf(records);
      compare(
          size + " triples, BIBFRAME to Schema.org, " + heap,
          3,
          converting(records, heap, "out.nt", "--to", "schemaorg"),
          copying(records));
      compare(
          size + " triples, BIBFRAME to RDA, " + heap,
          3,
          converting(records, heap, "out.nt", "--to", "rda"),
          copying(records));
      if (times == 1) {
        Files.move(scratch.resolve("out.nt"), rda);
      }
      Workloads.repeat(
          List.of(rda), (int) LongMath.divide(size, linesOf(rda), RoundingMode.UP), records);
      // Its output is twice its input.
      String largerHeap = times < 10 ? "1g" : "4g";
      compare(
          linesOf(records) + " triples, RDA to BIBFRAME, " + largerHeap,
          3,
          converting(records, largerHeap, "out.nt", "--to", "bibframe"),
          copying(records));
    }
    return finish();
  }

  String atTenTimes() throws IOException, InterruptedException {
    Path few = repeated(1);
    Path many = repeated(10);
    for (String extension : List.of("nt", "nq", "ttl", "trig", "rdf", "jsonld")) {
      compareSizes("to RDA as ." + extension, many, few, "out." + extension, "--to", "rda");
    }

    Workloads.oneWork(1_000, few);
    Workloads.oneWork(10_000, many);
    for (String model : List.of("bibframe", "schemaorg", "lrmoo")) {
      compareSizes("one Work to " + model, many, few, "out.jsonld", "--to", model);
    }
    return finish();
  }

  String matchingAtTenTimes() throws IOException, InterruptedException {
    Path few = repeated(1);
    Path many = repeated(10);
    String[] options = {"--to", "rda", "--grouping", "keys", "--agents", "catalogue"};
    compareSizes("real records", many, few, "out.nt", options);
    for (String shared : List.of("author", "title", "author and title")) {
      IntFunction<String> author =
          number ->
              (shared.contains("author") ? "Wren" : Workloads.word(number)) + ", John, 1701-1760";
      IntFunction<String> title =
          number -> "Harbour " + (shared.contains("title") ? "lights" : Workloads.word(number));
      Workloads.records(10_000, author, title, few);
      Workloads.records(100_000, author, title, many);
      compareSizes("one " + shared, many, few, "out.nt", options);
    }
    return finish();
  }

  String fromColdStart() throws IOException, InterruptedException {
    compare(
        "to BIBFRAME", 9, converting(input, "512m", "out.ttl", "--to", "bibframe"), copying(input));
    return finish();
  }

  private void compareSizes(String what, Path many, Path few, String output, String... options)
      throws IOException, InterruptedException {
    compare(
        what, 1, converting(many, "2g", output, options), converting(few, "2g", output, options));
    Files.delete(scratch.resolve(output));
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

  private ProcessBuilder copying(Path file) {
    return new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        System.getProperty("java.class.path"),
        RioCopy.class.getName(),
        file.toString(),
        scratch.resolve("copy").toString());
  }

  private ProcessBuilder converting(Path file, String heap, String output, String... options) {
    ProcessBuilder process =
        new ProcessBuilder(
            launcher.toString(),
            "convert",
            file.toString(),
            "-o",
            scratch.resolve(output).toString());
    process.command().addAll(List.of(options));
    process.environment().put("JAVA_OPTS", "-Xmx" + heap);
    return process;
  }

  /** The two take turns, so that a machine whose speed drifts slows both alike. */
  private void compare(String what, int runs, ProcessBuilder measured, ProcessBuilder beside)
      throws IOException, InterruptedException {
    double[] measuredRuns = new double[runs];
    double[] baselineRuns = new double[runs];
    for (int run = 0; run < runs; run++) {
      measuredRuns[run] = secondsOf(measured);
      baselineRuns[run] = secondsOf(beside);
    }
    double seconds = Quantiles.median().compute(measuredRuns);
    double baseline = Quantiles.median().compute(baselineRuns);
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

  private static double secondsOf(ProcessBuilder builder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    checkState(process.waitFor() == 0, "%s failed: %s", builder.command(), printed);
    return (System.nanoTime() - start) / 1e9;
  }
}
