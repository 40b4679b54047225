package org.bibmodels.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.bibmodels.cli.MappingOptions;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Report;

/** The job for {@code spark-submit}. */
public final class ConvertJob {
  private static final String USAGE =
      "Usage: INPUT OUTPUT_FOLDER --from MODEL --to MODEL [--each-record] [the strategy options of bibmodels convert]";

  private ConvertJob() {}

  public static void main(String[] args) throws IOException {
    ArrayList<String> options = Stream.of(args).skip(2).collect(toCollection(ArrayList::new));
    boolean isByRecord = options.remove("--each-record");
    try {
      Mapping mapping = MappingOptions.parse(options);
      if (isByRecord) {
        mapping.applyToEach(Stream.empty()).close();
      }
    } catch (IllegalArgumentException e) {
      fail(e.getMessage() + "\n" + USAGE, 2);
    }
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "bibmodels")
            .setIfMissing("spark.rdd.compress", "true")
            .setIfMissing("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      LongAdder shuffled = new LongAdder();
      spark
          .sc()
          .addSparkListener(
              new SparkListener() {
                @Override
                public void onStageCompleted(SparkListenerStageCompleted stage) {
                  shuffled.add(
                      stage.stageInfo().taskMetrics().shuffleWriteMetrics().bytesWritten());
                }
              });
      SparkConversion conversion = SparkConversion.of(() -> MappingOptions.parse(options));
      Report report =
          (isByRecord ? conversion.eachRecord() : conversion).run(spark, args[0], args[1]);
      Path file = new Path(args[1], "_report");
      try (OutputStream out = file.getFileSystem(spark.hadoopConfiguration()).create(file)) {
        out.write(report.toJson().getBytes(UTF_8));
      }
      System.err.printf(
          Locale.ROOT, "%s%n  shuffled: %,d MB%n", report.summary(), shuffled.sum() / 1_000_000);
    } catch (BibmodelsException e) {
      fail(e.problem().toString(), 1);
    }
  }

  private static void fail(String message, int status) {
    System.err.println("bibmodels: " + message);
    System.exit(status);
  }
}
