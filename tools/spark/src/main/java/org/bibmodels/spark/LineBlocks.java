package org.bibmodels.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.AbstractIterator;
import com.google.common.io.Closeables;
import com.google.common.primitives.Longs;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfSyntax;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;

/** Reads an N-Triples file a block of lines at a time, with the outcome of reading it whole. */
final class LineBlocks extends AbstractIterator<Iterator<Unit>> {
  private static final Pattern NOT_FOR_SPARK =
      Pattern.compile("(?i)\\.(jsonl|ndjson|ndjsonld|zip|tar|tgz|tbz2?|txz|tzst|xz|zstd)$");
  private static final Set<String> SAID_ONCE =
      Set.of("relative-iri", "https-namespace", "double-encoding");

  private final String name;
  private final IRI base;
  private final int number;
  private final Ontology model;
  private final int blockLines;
  private final BufferedReader lines;
  private final Set<String> codes = new HashSet<>();
  private @Nullable Problem firstSkipped;
  private long linesBefore;
  private long kept;
  private long lost;

  LineBlocks(
      String file, int number, SerializableConfiguration settings, Ontology model, int blockLines)
      throws IOException {
    this.name = file.replaceFirst("^file:", "");
    this.number = number;
    this.model = model;
    this.blockLines = blockLines;
    Path path = new Path(file);
    URI address = path.toUri();
    base = iri((name.equals(file) ? address : java.nio.file.Path.of(name).toUri()).toString());
    CompressionCodec codec = new CompressionCodecFactory(settings.value()).getCodec(path);
    requireNTriples(
        codec == null
            ? name
            : CompressionCodecFactory.removeSuffix(name, codec.getDefaultExtension()));
    InputStream bytes = path.getFileSystem(settings.value()).open(path);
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

  private void requireNTriples(String unpacked) {
    if (NOT_FOR_SPARK.matcher(unpacked).find()
        || RdfSyntax.forFileName(unpacked).filter(each -> each != RdfSyntax.NTRIPLES).isPresent()) {
      throw refusal(
          "not-ntriples",
          "Spark reads only N-Triples, plain or compressed with one of Hadoop's codecs: convert the file to .nt first");
    }
  }

  @Override
  protected @Nullable Iterator<Unit> computeNext() {
    List<String> block = nextLines();
    if (block.isEmpty()) {
      if (firstSkipped != null && lost > 3 * kept) {
        throw new BibmodelsException(firstSkipped.as(Problem.Severity.ERROR));
      }
      return endOfData();
    }
    Dataset data = read(block);
    List<Unit> units = new ArrayList<>(Unit.in(data, model));
    for (Problem problem : data.problems()) {
      if (codes.add(problem.code()) || !SAID_ONCE.contains(problem.code())) {
        units.add(Unit.reporting(placed(problem)));
      }
    }
    count(block, data);
    linesBefore += block.size();
    return units.iterator();
  }

  private List<String> nextLines() {
    try {
      return lines.lines().limit(blockLines).toList();
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof EOFException
          ? refusal("truncated", "the file is cut short: fetch or export it again")
          : refusal("cannot-read", "cannot read: " + e.getMessage());
    }
  }

  private Dataset read(List<String> block) {
    // A bad last line means a truncated file only in the last block.
    String text =
        String.join("\n", block) + (block.size() == blockLines && !isAtEnd() ? "\n#" : "\n");
    try {
      return text.isBlank()
          ? Dataset.empty()
          : Rdf.reader()
              .syntax(RdfSyntax.NTRIPLES)
              .blankNodeScope("f" + number)
              .base(base)
              .add(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), name)
              .toDataset();
    } catch (BibmodelsException e) {
      throw new BibmodelsException(placed(e.problem()));
    }
  }

  private boolean isAtEnd() {
    try {
      lines.mark(1);
      boolean isAtEnd = lines.read() < 0;
      lines.reset();
      return isAtEnd;
    } catch (IOException e) {
      throw refusal("cannot-read", "cannot read: " + e.getMessage());
    }
  }

  private void count(List<String> block, Dataset data) {
    long stated =
        block.stream().filter(line -> !line.isBlank() && !line.strip().startsWith("#")).count();
    List<Problem> skipped =
        data.problems().stream().filter(each -> each.message().contains("; skipped ")).toList();
    long lostHere = Math.min(stated - data.size(), skipped.size() + unlisted(data));
    lost += lostHere;
    kept += stated - lostHere;
    if (firstSkipped == null && !skipped.isEmpty()) {
      firstSkipped = placed(skipped.get(0));
    }
  }

  /** A problem without a line starts with the number of those that it stands for. */
  private static long unlisted(Dataset data) {
    return data.problems().stream()
        .filter(each -> each.line().isEmpty())
        .map(each -> Longs.tryParse(each.message().replaceFirst(" .*", "")))
        .mapToLong(count -> count == null ? 0 : count)
        .sum();
  }

  private Problem placed(Problem problem) {
    return problem.atLine(
        problem.line().isPresent() ? linesBefore + problem.line().getAsLong() : 0);
  }

  private BibmodelsException refusal(String code, String message) {
    return new BibmodelsException(Problem.error(code, message).in(name));
  }
}
