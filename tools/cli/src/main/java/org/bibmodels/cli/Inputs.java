package org.bibmodels.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.core.io.RdfReader;
import org.bibmodels.core.io.RdfSyntax;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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

  Dataset read(Console console) {
    RdfReader reader = Rdf.reader();
    contexts.forEach(reader::jsonLdContext);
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

  private static long size(Path input) {
    try (Stream<Path> tree = Files.walk(input)) {
      return tree.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    } catch (IOException | UncheckedIOException e) {
      // Reading will name the cause.
      return 0;
    }
  }
}
