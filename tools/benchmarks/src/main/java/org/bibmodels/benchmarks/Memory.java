package org.bibmodels.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;

/** The heap that a loaded dataset takes, with both its indexes built. */
final class Memory {
  private Memory() {}

  static String measure(List<Path> inputs) {
    return String.format(Locale.ROOT, "%.0f bytes a triple", bytesPerTriple(inputs));
  }

  static double bytesPerTriple(List<Path> inputs) {
    long before = used();
    Dataset data = Rdf.read(inputs.toArray(Path[]::new));
    checkState(!data.pointingTo(data.statements().get(0).getObject()).isEmpty());
    long after = used();
    return (double) (after - before) / data.size();
  }

  private static long used() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
