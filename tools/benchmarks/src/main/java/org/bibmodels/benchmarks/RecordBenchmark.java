package org.bibmodels.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Result;
import org.bibmodels.mapping.schemaorg.BibframeToSchemaOrg;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One small record through a warm mapping, as a service converts it. Run with {@code
 * org.openjdk.jmh.Main RecordBenchmark -p record=BIBFRAME_FILE}. Each iteration also prints the
 * processor time of the whole process for a conversion, which counts other threads and the
 * collector.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 3)
@Measurement(iterations = 5, time = 2)
public class RecordBenchmark {
  @Param("record.rdf")
  public String record = "";

  private final Mapping mapping = BibframeToSchemaOrg.defaults();
  private Dataset input = Dataset.empty();
  private Duration start = Duration.ZERO;
  private int conversions;

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  @Setup
  public void read() {
    input = Rdf.read(Path.of(record));
  }

  @Setup(Level.Iteration)
  public void startClock() {
    conversions = 0;
    start = processorTime();
  }

  @TearDown(Level.Iteration)
  public void printProcessorTime() {
    System.out.printf(
        Locale.ROOT,
        "%.2f ms of processor time, ",
        processorTime().minus(start).toNanos() / 1e6 / conversions);
  }

  @Benchmark
  public Result convert() {
    conversions++;
    return mapping.apply(input);
  }
}
