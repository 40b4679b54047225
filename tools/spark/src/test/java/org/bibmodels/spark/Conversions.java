package org.bibmodels.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.Report;
import org.bibmodels.mapping.Result;
import org.bibmodels.testkit.BibAssertions;

/** Runs a mapping on Spark and in memory, and expects the same. */
final class Conversions {
  private Conversions() {}

  static JavaSparkContext start(String master) {
    return new JavaSparkContext(
        new SparkConf()
            .setMaster(master)
            .setAppName("test")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.executor.memory", "1g")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.executor.extraClassPath", System.getProperty("java.class.path")));
  }

  static void assertSameAsInMemory(
      JavaSparkContext spark, MappingSupplier mapping, Path input, Path output) throws IOException {
    Dataset data = Rdf.read(input);
    Result expected = mapping.get().apply(data);

    Report report =
        SparkConversion.of(mapping)
            .withPartSize(data.size() / 3 + 1)
            .run(spark, input.toString(), output.toString());

    try (Stream<Path> files = Files.list(output)) {
      List<Path> parts =
          files
              .filter(file -> file.toString().endsWith(".nt") && file.toFile().length() > 0)
              .toList();
      assertThat(parts).hasSizeGreaterThan(1);
      BibAssertions.assertThat(Rdf.read(parts.toArray(Path[]::new)))
          .isIsomorphicTo(expected.dataset());
    }
    assertThat(report.toJson().lines())
        .containsExactlyElementsOf(expected.report().toJson().lines().toList());
  }
}
