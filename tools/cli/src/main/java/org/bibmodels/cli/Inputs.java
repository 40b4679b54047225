package org.bibmodels.cli;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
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
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.Limit;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfReader;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Registry;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The inputs of a command. */
final class Inputs {
  private static final Path STANDARD_INPUT = Path.of("-");
  private static final long WORTH_A_BAR = 1 << 20;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "RDF files, gzipped or not, zip archives, folders, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--context",
      paramLabel = "ADDRESS=FILE",
      description = "Read a remote JSON-LD context from a file.")
  Map<String, Path> contexts = new HashMap<>();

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
      description = "What relative IRIs are resolved against (default: their file).")
  @Nullable IRI base;

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      converter = {Choice.OfLimit.class, ToPositive.class},
      description = "Change nesting, literal-length, entity-expansion or archive-expansion.")
  Map<Limit, Integer> limits = new EnumMap<>(Limit.class);

  /** A reader with the chosen settings. */
  RdfReader reader() {
    RdfReader reader = strict ? Rdf.reader().strict() : Rdf.reader();
    Optional.ofNullable(encoding).ifPresent(reader::encoding);
    Optional.ofNullable(base).ifPresent(reader::base);
    limits.forEach(reader::limit);
    contexts.forEach(reader::jsonLdContext);
    return reader;
  }

  Dataset read(Console console) {
    RdfReader reader = reader();
    long size = console.isTerminal() ? paths.stream().mapToLong(Inputs::size).sum() : 0;
    if (size < WORTH_A_BAR) {
      return read(reader, console);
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
      return read(reader.onProgress(bar::stepBy), console);
    }
  }

  private Dataset read(RdfReader reader, Console console) {
    for (Path path : paths) {
      if (path.equals(STANDARD_INPUT)) {
        reader.add(console.in(), "standard input");
      } else {
        reader.add(path);
      }
    }
    return reader.toDataset();
  }

  /** The model of what was read. */
  Ontology detect(Dataset data) {
    try {
      return Registry.installed().detect(data);
    } catch (BibmodelsException e) {
      Problem problem = e.problem();
      throw new BibmodelsException(
          Problem.error(
                  problem.code(),
                  problem.message() + (problem.code().equals("mixed-models") ? " with --from" : ""))
              .in(name()),
          e);
    }
  }

  /** Whether writing a file would replace one of the inputs. */
  boolean include(Path file) {
    try {
      for (Path input : Files.isRegularFile(file) ? paths : List.<Path>of()) {
        if (Files.exists(input)
            && (Files.isSameFile(input, file)
                || (file.toRealPath().startsWith(input.toRealPath())
                    && RdfSyntax.forFileName(file.toString()).isPresent()))) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A folder is named once, as are several files, because the problem is with them as a whole. */
  String name() {
    return paths.get(0) + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "");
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
    try (Stream<Path> tree = Files.walk(input)) {
      return tree.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    } catch (IOException | UncheckedIOException e) {
      // Reading will name the cause.
      return 0;
    }
  }
}
