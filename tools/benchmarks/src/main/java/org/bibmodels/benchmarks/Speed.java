package org.bibmodels.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.LongMath;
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
  String besideRio(List<Integer> repeats) throws IOException, InterruptedException {
    Path rda = scratch.resolve("rda.nt");
    for (int times : repeats) {
      String heap = 210 * times + "m";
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
      if (!Files.exists(rda)) {
        Files.move(scratch.resolve("out.nt"), rda);
      }
      Workloads.repeat(
          List.of(rda), (int) LongMath.divide(size, linesOf(rda), RoundingMode.UP), records);
      // Its output is twice its input.
      String largerHeap = 500 * times + "m";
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

  /** The input is MARC, repeated with fresh 001s. */
  String recordByRecord() throws IOException, InterruptedException {
    Path few = Workloads.marc(input, 50_000, scratch.resolve("few.mrc"));
    Path many = Workloads.marc(input, 500_000, scratch.resolve("many.mrc"));
    for (String model : List.of("schemaorg", "bibframe")) {
      String[] options = {"--each-record", "--to", model};
      compare(
          "500,000 over 50,000 to " + model,
          1,
          converting(many, "256m", "many.nt.gz", options),
          converting(few, "256m", "few.nt.gz", options));
    }
    compare(
        "50,000 to BIBFRAME over the copy of the output",
        1,
        converting(few, "256m", "out.nt", "--each-record", "--to", "bibframe"),
        copying(scratch.resolve("out.nt")));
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
    List<Times> measuredRuns = new ArrayList<>();
    List<Times> baselineRuns = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      measuredRuns.add(Times.of(measured, scratch.resolve("log")));
      baselineRuns.add(Times.of(beside, scratch.resolve("log")));
    }
    Times own = Times.median(measuredRuns);
    Times baseline = Times.median(baselineRuns);
    lines.add(
        String.format(
            Locale.ROOT,
            "%s: %.2f s over %.2f s = %.2f; processor %.2f s over %.2f s = %.2f",
            what,
            own.elapsed(),
            baseline.elapsed(),
            own.elapsed() / baseline.elapsed(),
            own.processor(),
            baseline.processor(),
            own.processor() / baseline.processor()));
    System.err.println(lines.get(lines.size() - 1));
  }

  private String finish() throws IOException {
    MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    return String.join("\n", lines);
  }
}
