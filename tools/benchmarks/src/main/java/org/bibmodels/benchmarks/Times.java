package org.bibmodels.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The seconds that a process took, by the clock and on all processors. */
record Times(double elapsed, double processor) {
  /** A process that has ended no longer tells its processor time, so it is asked while it runs. */
  static Times of(ProcessBuilder builder, Path log) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Duration used = Duration.ZERO;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      used = process.info().totalCpuDuration().orElse(used);
    }
    checkState(process.exitValue() == 0, "%s failed: %s", builder.command(), Files.readString(log));
    return new Times((System.nanoTime() - start) / 1e9, used.toMillis() / 1e3);
  }

  static Times median(List<Times> runs) {
    return new Times(
        Quantiles.median().compute(Lists.transform(runs, Times::elapsed)),
        Quantiles.median().compute(Lists.transform(runs, Times::processor)));
  }
}
