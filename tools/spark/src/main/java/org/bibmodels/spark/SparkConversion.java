package org.bibmodels.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.google.common.collect.Streams;
import com.google.common.hash.Hashing;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Text;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.PartTally;
import org.bibmodels.mapping.Report;
import org.bibmodels.spark.internal.NTriplesFiles;
import scala.Tuple2;

/**
 * Converts N-Triples files that are too large for one heap, with the output and the report that
 * {@code Mapping.apply} would give. Set {@code spark.serializer} to Kryo for speed. Immutable.
 *
 * <pre>{@code
 * Report report = SparkConversion.of(BibframeToRda::defaults).run(spark, "hdfs:///records", "hdfs:///rda");
 * }</pre>
 */
public final class SparkConversion {
  private static final int USUAL_PART_SIZE = 200_000;
  // Of ISO 2709, where a field is a statement.
  private static final long BYTES_PER_STATEMENT = 60;

  private final MappingSupplier mapping;
  private final int partSize;
  private final boolean isByRecord;

  private SparkConversion(MappingSupplier mapping, int partSize, boolean isByRecord) {
    this.isByRecord = isByRecord;
    this.mapping = mapping;
    this.partSize = partSize;
  }

  public static SparkConversion of(MappingSupplier mapping) {
    return new SparkConversion(requireNonNull(mapping), USUAL_PART_SIZE, false);
  }

  /**
   * Converts each record by itself, as {@code Mapping.applyToEach} does, and so needs no shuffle.
   * The files may be in any syntax, MARC, or archives. A large file in ISO 2709 is split between
   * tasks.
   */
  public SparkConversion eachRecord() {
    return new SparkConversion(mapping, partSize, true);
  }

  /**
   * With about this many statements in a part, instead of 200,000. Each core holds one part at a
   * time.
   */
  public SparkConversion withPartSize(int statements) {
    checkArgument(statements > 0, "The size of a part must be positive, not %s", statements);
    return new SparkConversion(mapping, statements, isByRecord);
  }

  /**
   * Converts a file, or the files of a folder or a glob, into a new folder of N-Triples files. Each
   * blank node is within one of them.
   *
   * @throws BibmodelsException if the input cannot be read, the output exists, or the mapping
   *     refuses
   */
  public Report run(JavaSparkContext spark, String input, String output) {
    try (Scratch scratch = new Scratch()) {
      Path folder = new Path(output);
      if (folder.getFileSystem(spark.hadoopConfiguration()).exists(folder)) {
        throw new BibmodelsException(
            Problem.error("cannot-write", "cannot write: it exists already; name a new folder")
                .in(output));
      }
      if (isByRecord) {
        return RecordJob.run(spark, mapping, partSize * BYTES_PER_STATEMENT, input, output);
      }
      JavaRDD<Unit> read =
          scratch.keep(
              InputFiles.read(spark, input, mapping, Math.min(partSize, InputFiles.MOST_LINES)));
      List<Problem> problems = InputFiles.problemsIn(read);
      int parts = (int) (read.map(unit -> (long) unit.size).fold(0L, Long::sum) / partSize + 1);
      Placement placement = new Placement(read.filter(unit -> unit.size > 0), parts, scratch);
      return convert(placement.parts(mapping), parts, labelPrefix(read), output, problems, scratch);
    } catch (Exception e) {
      // Spark throws a checked exception that Java cannot name.
      Throwables.getCausalChain(e)
          .forEach(cause -> Throwables.throwIfInstanceOf(cause, BibmodelsException.class));
      Throwables.throwIfUnchecked(e);
      throw new BibmodelsException(
          Problem.error("spark-failed", "Spark failed: " + Throwables.getRootCause(e)), e);
    }
  }

  /** Keeps the blank nodes of one job's output apart from those of another's. */
  private String labelPrefix(JavaRDD<Unit> units) {
    long content =
        units
            .filter(unit -> unit.size > 0)
            .map(unit -> Hashing.farmHashFingerprint64().hashBytes(unit.payload).asLong())
            .fold(0L, Long::sum);
    long strategies = Unit.hash(mapping.get().apply(Dataset.empty()).report().toJson());
    return "b" + Long.toUnsignedString(content + strategies, Character.MAX_RADIX);
  }

  private Report convert(
      JavaPairRDD<Integer, byte[]> payloads,
      int parts,
      String labelPrefix,
      String output,
      List<Problem> problems,
      Scratch scratch) {
    MappingSupplier supplier = mapping;
    JavaRDD<ConvertedPart> converted =
        scratch.keep(
            payloads
                .values()
                .mapPartitions(
                    each ->
                        List.of(
                                new ConvertedPart(
                                    supplier.get(), new Part(each), parts, labelPrefix))
                            .iterator()));
    JavaRDD<String> lines =
        scratch.keep(
            converted
                .flatMapToPair(ConvertedPart::linesByFile)
                .partitionBy(new HashPartitioner(parts))
                .values()
                .mapPartitions(
                    texts ->
                        Streams.stream(texts)
                            .flatMap(
                                text ->
                                    Splitter.on('\n')
                                        .omitEmptyStrings()
                                        .splitToStream(new String(text, UTF_8)))
                            .distinct()
                            .sorted()
                            .iterator()));
    // Tallies travel in Java's serialization, whichever serializer Spark is set to.
    JavaRDD<byte[]> shared =
        converted
            .flatMapToPair(ConvertedPart::claims)
            .reduceByKey((left, right) -> left.compareTo(right) <= 0 ? left : right, parts)
            .mapPartitions(
                claims -> {
                  PartTally tally = new PartTally();
                  claims.forEachRemaining(each -> tally.addClaim(each._1, each._2));
                  return List.of(Serial.write(tally)).iterator();
                });
    PartTally tally =
        Serial.read(
            converted
                .map(part -> part.tally)
                .union(shared)
                .treeReduce(
                    (left, right) ->
                        Serial.write(
                            Serial.read(left, PartTally.class)
                                .addAll(Serial.read(right, PartTally.class)))),
            PartTally.class);
    Report report = tally.toReport(mapping.get(), problems, lines.count());
    lines
        .mapToPair(line -> new Tuple2<>(NullWritable.get(), new Text(line)))
        .saveAsNewAPIHadoopFile(output, NullWritable.class, Text.class, NTriplesFiles.class);
    return report;
  }
}
