package org.bibmodels.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.io.RdfSyntax;
import org.bibmodels.mapping.Registry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The inputs of a command. */
final class Inputs {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "RDF files, gzipped or not, zip archives, folders, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Mixin final ReadOptions options = new ReadOptions();

  Dataset read(Console console) {
    return options.read(paths, console);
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
}
