package org.bibmodels.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.io.Closeables;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Reads each file in a task of its own, a block of lines at a time. */
final class InputFiles {
  static final int MOST_LINES = 50_000;
  // One more than a report lists, so that it can say that there are more.
  private static final int MOST_PROBLEMS = 10_001;

  private InputFiles() {}

  static JavaRDD<Unit> read(
      JavaSparkContext spark, String input, MappingSupplier mapping, int blockLines)
      throws IOException {
    List<Tuple2<String, Integer>> files = new ArrayList<>();
    Path pattern = new Path(input);
    FileSystem system = pattern.getFileSystem(spark.hadoopConfiguration());
    for (FileStatus match : requireNonNullElse(system.globStatus(pattern), new FileStatus[0])) {
      Stream.of(
              match.isDirectory()
                  ? system.listStatus(match.getPath(), each -> !each.getName().matches("[._].*"))
                  : new FileStatus[] {match})
          .filter(each -> each.isFile() && each.getLen() > 0)
          .sorted()
          .forEach(each -> files.add(new Tuple2<>(each.getPath().toString(), files.size())));
    }
    if (files.isEmpty()) {
      throw new BibmodelsException(
          Problem.error("empty-input", "it names no file that holds anything").in(input));
    }
    SerializableConfiguration settings = new SerializableConfiguration(spark.hadoopConfiguration());
    return spark
        .parallelize(files, files.size())
        .flatMap(
            file ->
                Iterators.concat(
                    new Blocks(file._1, file._2, settings, mapping.get().source(), blockLines)));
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

  private static final class Blocks extends AbstractIterator<Iterator<Unit>> {
    private final String name;
    private final int number;
    private final Ontology model;
    private final int blockLines;
    private final BufferedReader lines;
    private long linesBefore;

    Blocks(
        String file, int number, SerializableConfiguration settings, Ontology model, int blockLines)
        throws IOException {
      this.name = file.replaceFirst("^file:", "");
      this.number = number;
      this.model = model;
      this.blockLines = blockLines;
      if (RdfSyntax.forFileName(name).filter(syntax -> syntax != RdfSyntax.NTRIPLES).isPresent()) {
        throw new BibmodelsException(
            Problem.error(
                    "not-ntriples", "Spark reads only N-Triples: convert the file to .nt first")
                .in(name));
      }
      Path path = new Path(file);
      InputStream bytes = path.getFileSystem(settings.value()).open(path);
      CompressionCodec codec = new CompressionCodecFactory(settings.value()).getCodec(path);
      // Latin-1 hands the bytes on untouched, for the reader to decode and check.
      BufferedReader opened =
          new BufferedReader(
              new InputStreamReader(
                  codec == null ? bytes : codec.createInputStream(bytes), ISO_8859_1),
              1 << 16);
      TaskContext.get()
          .addTaskCompletionListener(
              (TaskCompletionListener) task -> Closeables.closeQuietly(opened));
      lines = opened;
    }

    @Override
    protected @Nullable Iterator<Unit> computeNext() {
      List<String> block = lines.lines().limit(blockLines).toList();
      if (block.isEmpty()) {
        return endOfData();
      }
      // A bad last line means a truncated file only in the last block.
      byte[] text =
          (String.join("\n", block) + (block.size() == blockLines ? "\n#" : "\n"))
              .getBytes(ISO_8859_1);
      try {
        Dataset data =
            block.stream().allMatch(String::isBlank)
                ? Dataset.empty()
                : Rdf.reader()
                    .blankNodeScope("f" + number)
                    .base(iri("file:///"))
                    .add(new ByteArrayInputStream(text), "block.nt")
                    .toDataset();
        List<Unit> units = new ArrayList<>(Unit.in(data, model));
        data.problems().forEach(each -> units.add(Unit.reporting(placed(each))));
        linesBefore += block.size();
        return units.iterator();
      } catch (BibmodelsException e) {
        throw new BibmodelsException(placed(e.problem()));
      }
    }

    private Problem placed(Problem problem) {
      return problem
          .in(name)
          .atLine(problem.line().isPresent() ? linesBefore + problem.line().getAsLong() : 0);
    }
  }
}
