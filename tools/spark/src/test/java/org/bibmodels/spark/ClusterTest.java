package org.bibmodels.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.rdabibframe.Clustering;
import org.bibmodels.mapping.rdabibframe.RdaToBibframe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterTest {
  @Test
  void twoExecutorsRunAUsersStrategy(@TempDir Path folder) throws IOException {
    // All that Spark needs of a distribution to start executors.
    Path home = Path.of(System.getenv("SPARK_HOME"));
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    Path input = folder.resolve("in.nt");
    Rdf.write(
        Rdf.read(Path.of(System.getProperty("bibmodels.root"), "examples/odyssey.ttl")), input);

    try (JavaSparkContext spark = Conversions.start("local-cluster[2,1,1024]")) {
      Conversions.assertSameAsInMemory(
          spark,
          () ->
              RdaToBibframe.builder()
                  .clustering(
                      Clustering.of(
                          "star",
                          (cluster, link) ->
                              cluster.works().stream()
                                  .skip(1)
                                  .forEach(each -> link.accept(cluster.works().get(0), each))))
                  .build(),
          input,
          folder.resolve("out"));
      assertThat(spark.statusTracker().getExecutorInfos())
          .as("the driver and its executors")
          .hasSize(3);
    }
  }
}
