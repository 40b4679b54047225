package org.bibmodels.cli;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Limit;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfReader;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How inputs are read. */
final class ReadOptions {
  static final Path STANDARD_INPUT = Path.of("-");
  private static final long WORTH_A_BAR = 1 << 20;

  @Option(
      names = "--context",
      paramLabel = "[ADDRESS=]FILE",
      description =
          "Read a remote JSON-LD context from a file. Without an address, it serves every document.")
  void supplyContexts(List<String> given) {
    // An address may hold an equals sign, and a file's name seldom does.
    given.forEach(
        each ->
            contexts.put(
                each.substring(0, Math.max(0, each.lastIndexOf('='))),
                Usage.check(() -> Path.of(each.substring(each.lastIndexOf('=') + 1)))));
  }

  final Map<String, Path> contexts = new HashMap<>();

  @Option(
      names = "--ontology",
      paramLabel = "FILE",
      description =
          "Read a publisher's terms as the known ones that its ontology declares them narrower than or equivalent to.")
  List<Path> ontologies = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Refuse faulty input instead of repairing it, and treat warnings as errors.")
  boolean strict;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the input, such as windows-1252 (default: detected).")
  @Nullable Charset encoding;

  @Option(
      names = "--input-base",
      paramLabel = "IRI",
      converter = ToIri.class,
      description =
          "What relative IRIs are resolved against (default: their file), and what the IRIs of MARC records start with (default: http://example.org/).")
  @Nullable IRI base;

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      converter = {Choice.OfLimit.class, ToPositive.class},
      description = "Change nesting, literal-length, entity-expansion or archive-expansion.")
  Map<Limit, Integer> limits = new EnumMap<>(Limit.class);

  private RdfReader reader() {
    RdfReader reader = strict ? Rdf.reader().strict() : Rdf.reader();
    Optional.ofNullable(encoding).ifPresent(reader::encoding);
    Optional.ofNullable(base).ifPresent(reader::base);
    limits.forEach(reader::limit);
    contexts.forEach(reader::jsonLdContext);
    ontologies.forEach(reader::ontology);
    return reader;
  }

  Dataset read(List<Path> paths, Console console) {
    RdfReader reader = reader();
    addAll(reader, paths, console);
    return refuseIfEmpty(reader.toDataset());
  }

  Stream<Dataset> records(List<Path> paths, Console console) {
    return reader().records(reader -> addAll(reader, paths, console));
  }

  private static void addAll(RdfReader reader, List<Path> paths, Console console) {
    long size = console.isTerminal() ? paths.stream().mapToLong(ReadOptions::size).sum() : 0;
    if (size < WORTH_A_BAR) {
      paths.forEach(path -> add(reader, path, console));
      return;
    }
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName("Reading")
            .setInitialMax(size)
            .setUnit(" MB", 1 << 20)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(200)
            .clearDisplayOnFinish()
            .build()) {
      reader.onProgress(bar::stepBy);
      paths.forEach(path -> add(reader, path, console));
    }
  }

  private static void add(RdfReader reader, Path path, Console console) {
    if (path.equals(STANDARD_INPUT)) {
      reader.add(console.in(), "standard input");
    } else {
      reader.add(path);
    }
  }

  @CanIgnoreReturnValue
  static Dataset refuseIfEmpty(Dataset data) {
    // The library may return an empty graph, but no command has anything to do with one.
    for (Problem problem : data.isEmpty() ? data.problems() : List.<Problem>of()) {
      if (problem.code().equals("empty-input")) {
        throw new BibmodelsException(problem.as(Problem.Severity.ERROR));
      }
    }
    return data;
  }

  static final class ToIri implements ITypeConverter<IRI> {
    @Override
    public IRI convert(String text) {
      try {
        return iri(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("'" + text + "' is not an absolute IRI");
      }
    }
  }

  static final class ToPositive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      Integer number = Ints.tryParse(text);
      if (number == null || number < 1) {
        throw new TypeConversionException(
            "'" + text + "' is not a number from 1 to " + Integer.MAX_VALUE);
      }
      return number;
    }
  }

  private static long size(Path input) {
    return RdfReader.filesOf(input).stream().mapToLong(file -> file.toFile().length()).sum();
  }
}
