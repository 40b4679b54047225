package org.bibmodels.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.PartTally;
import org.bibmodels.mapping.RecordConversion;
import org.bibmodels.mapping.Report;

/**
 * Converts records one by one, without a shuffle: each task streams its pieces of the input into
 * one file.
 */
final class RecordJob {
  private static final String UNFINISHED = "_temporary";

  /**
   * What a task leaves.
   *
   * @param names fingerprints of the IRIs that its MARC records got from their control numbers
   */
  private record Done(
      String file, PartTally tally, List<Problem> problems, long statements, Names names)
      implements Serializable {}

  private static final class Names implements Serializable {
    private static final long serialVersionUID = 1;
    final long[] fingerprints;

    Names(long[] fingerprints) {
      this.fingerprints = fingerprints;
    }
  }

  private RecordJob() {}

  static Report run(
      JavaSparkContext spark, MappingSupplier mapping, long taskBytes, String input, String output)
      throws IOException {
    // A mapping that needs all records refuses here, before any task starts.
    mapping.get().applyToEach(Stream.empty()).close();
    SerializableConfiguration settings = new SerializableConfiguration(spark.hadoopConfiguration());
    List<List<FilePiece>> tasks = tasks(InputFiles.list(spark, input), taskBytes, settings.value());
    Path folder = new Path(output);
    FileSystem system = folder.getFileSystem(settings.value());
    boolean isComplete = false;
    try {
      List<Done> done =
          spark
              .parallelize(
                  tasks.stream().map(pieces -> Serial.write(new ArrayList<>(pieces))).toList(),
                  tasks.size())
              .map(
                  pieces ->
                      Serial.write(
                          convert(
                              Serial.read(pieces, ArrayList.class),
                              mapping.get(),
                              settings.value(),
                              output)))
              .collect()
              .stream()
              .map(bytes -> Serial.read(bytes, Done.class))
              .toList();
      for (int i = 0; i < done.size(); i++) {
        Path file = new Path(folder, String.format(Locale.ROOT, "part-%05d.nt", i));
        if (!system.rename(new Path(done.get(i).file), file)) {
          throw new IOException("Cannot write " + file);
        }
      }
      system.create(new Path(folder, "_SUCCESS")).close();
      isComplete = true;
      return reportOf(done, mapping.get());
    } finally {
      system.delete(isComplete ? new Path(folder, UNFINISHED) : folder, true);
    }
  }

  private static List<List<FilePiece>> tasks(
      List<FileStatus> files, long taskBytes, Configuration settings) throws IOException {
    List<List<FilePiece>> tasks = new ArrayList<>();
    long bytes = taskBytes;
    for (FileStatus file : files) {
      for (FilePiece piece : FilePiece.of(file, taskBytes, settings)) {
        if (bytes >= taskBytes) {
          tasks.add(new ArrayList<>());
          bytes = 0;
        }
        tasks.get(tasks.size() - 1).add(piece);
        bytes += piece.end() - piece.start();
      }
    }
    return tasks;
  }

  private static Done convert(
      List<?> pieces, Mapping mapping, Configuration settings, String output) throws IOException {
    // Each attempt has a file of its own, as Spark may run a task twice.
    Path file =
        new Path(new Path(output, UNFINISHED), Long.toString(TaskContext.get().taskAttemptId()));
    List<Problem> problems = new ArrayList<>();
    LongStream.Builder names = LongStream.builder();
    LongAdder statements = new LongAdder();
    boolean isMarc = mapping.source().id().equals("marc");
    Stream<Dataset> records =
        Rdf.reader()
            .records(reader -> pieces.forEach(piece -> ((FilePiece) piece).addTo(reader, settings)))
            .peek(
                record -> {
                  record.problems().stream()
                      .limit(InputFiles.MOST_PROBLEMS - problems.size())
                      .forEach(problems::add);
                  if (isMarc) {
                    record
                        .subjects()
                        .forEach(
                            name ->
                                names.add(
                                    Hashing.farmHashFingerprint64()
                                        .hashString(name.stringValue(), UTF_8)
                                        .asLong()));
                  }
                });
    try (RecordConversion conversion = mapping.withThreads(1).applyToEach(records);
        OutputStream out = file.getFileSystem(settings).create(file)) {
      Rdf.write(
          conversion.withoutRepeats().peek(record -> statements.add(record.size())),
          out,
          RdfSyntax.NTRIPLES);
      return new Done(
          file.toString(),
          conversion.tally(),
          problems,
          statements.sum(),
          new Names(names.build().toArray()));
    }
  }

  private static Report reportOf(List<Done> done, Mapping mapping) {
    PartTally tally = new PartTally();
    done.forEach(each -> tally.addAll(each.tally));
    List<Problem> problems = new ArrayList<>();
    long[] names =
        done.stream()
            .flatMapToLong(each -> LongStream.of(each.names.fingerprints))
            .sorted()
            .toArray();
    long repeated = IntStream.range(1, names.length).filter(i -> names[i] == names[i - 1]).count();
    if (repeated > 0) {
      problems.add(
          Problem.warning(
              "shared-name",
              "records that have the 001 of one in another task, and so its IRIs: "
                  + repeated
                  + "; give each its own 001, or use convert --each-record, which keeps them apart"));
    }
    done.stream()
        .flatMap(each -> each.problems.stream())
        .limit(InputFiles.MOST_PROBLEMS)
        .forEach(problems::add);
    return tally.toReport(mapping, problems, done.stream().mapToLong(Done::statements).sum());
  }
}
