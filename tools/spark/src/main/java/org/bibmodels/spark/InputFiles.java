package org.bibmodels.spark;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import scala.Tuple2;

/** Finds the files of an input, and reads each in a task of its own. */
final class InputFiles {
  static final int MOST_LINES = 50_000;
  // One more than a report lists, so that it can say that there are more.
  static final int MOST_PROBLEMS = 10_001;

  // Hadoop's own files start with an underscore, but so may a file of records.
  private static final Pattern HOUSEKEEPING = Pattern.compile("(?s)\\..*|_(?!.*\\.nt\\b).*");

  private InputFiles() {}

  static List<FileStatus> list(JavaSparkContext spark, String input) throws IOException {
    List<FileStatus> files = new ArrayList<>();
    Path pattern = new Path(input);
    FileSystem system = pattern.getFileSystem(spark.hadoopConfiguration());
    for (FileStatus match : requireNonNullElse(system.globStatus(pattern), new FileStatus[0])) {
      addFiles(match, system, files);
    }
    if (files.isEmpty()) {
      throw new BibmodelsException(
          Problem.error("empty-input", "it names no file that holds anything").in(input));
    }
    return files;
  }

  static JavaRDD<Unit> read(
      JavaSparkContext spark, String input, MappingSupplier mapping, int blockLines)
      throws IOException {
    List<Tuple2<String, Integer>> files = new ArrayList<>();
    list(spark, input)
        .forEach(file -> files.add(new Tuple2<>(file.getPath().toString(), files.size())));
    SerializableConfiguration settings = new SerializableConfiguration(spark.hadoopConfiguration());
    return spark
        .parallelize(files, files.size())
        .flatMap(
            file ->
                Iterators.concat(
                    new LineBlocks(
                        file._1, file._2, settings, mapping.get().source(), blockLines)));
  }

  static List<Problem> problemsIn(JavaRDD<Unit> units) {
    return units
        .filter(unit -> unit.size == 0)
        .map(unit -> unit.payload)
        .take(MOST_PROBLEMS)
        .stream()
        .map(bytes -> Serial.read(bytes, Problem.class))
        .toList();
  }

  private static void addFiles(FileStatus entry, FileSystem system, List<FileStatus> files)
      throws IOException {
    if (entry.isDirectory()) {
      FileStatus[] entries =
          system.listStatus(
              entry.getPath(), each -> !HOUSEKEEPING.matcher(each.getName()).matches());
      Arrays.sort(entries);
      for (FileStatus each : entries) {
        addFiles(each, system, files);
      }
    } else if (entry.getLen() > 0) {
      files.add(entry);
    }
  }
}
