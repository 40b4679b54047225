package org.bibmodels.codegen;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.JavaFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bibmodels.core.spi.terms.Manifest;

/** The generator's command line. */
public final class Codegen {
  private static final String USAGE =
      """
      Usage: extract MANIFEST... SOURCE_FOLDER   write the tables beside the manifest
             generate MANIFEST... OUTPUT_FOLDER  write Java from the tables
             build MANIFEST... OUTPUT_FOLDER     do both, with the sources beside the manifest""";

  private Codegen() {}

  public static void main(String[] args) throws IOException {
    checkArgument(args.length >= 3, USAGE);
    Path folder = Path.of(args[args.length - 1]);
    for (String manifest : List.of(args).subList(1, args.length - 1)) {
      ModelFiles model = ModelFiles.at(Path.of(manifest));
      switch (args[0]) {
        case "extract" -> extract(model, folder);
        case "generate" -> generate(model, folder);
        case "build" -> {
          extract(model, model.manifestFile().toAbsolutePath().resolveSibling(""));
          generate(model, folder);
        }
        default -> throw new IllegalArgumentException(USAGE);
      }
    }
  }

  private static void extract(ModelFiles model, Path folder) throws IOException {
    OfficialFiles official = new OfficialFiles(model.manifest(), folder);
    List<String> terms = new TermExtractor(model.manifest(), official).extract();
    writeTable(model.terms(), Manifest.TERM_TABLE_HEADER, terms.stream());
    List<CodeRow> codes = new CodeExtractor(model.manifest(), official).extract();
    if (!codes.isEmpty()) {
      writeTable(model.codes(), CodeRow.HEADER, codes.stream().map(CodeRow::format));
    }
  }

  private static void writeTable(Path file, String header, Stream<String> rows) throws IOException {
    String text = rows.map(row -> row + "\n").collect(joining("", header + "\n", ""));
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.writeString(file, text);
    }
  }

  private static void generate(ModelFiles files, Path folder) throws IOException {
    JavaModel model = new JavaModel(files);
    List<JavaFile> sources = new ArrayList<>();
    sources.addAll(new ConstantsWriter(model).write());
    sources.addAll(new CodeListWriter(model).write());
    sources.addAll(new EntityWriter(model).write());
    sources.add(new FacadeWriter(model, files).write());

    Set<Path> current = new HashSet<>();
    // Some file systems ignore case.
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (JavaFile source : sources) {
      Path file =
          folder
              .resolve(source.packageName().replace('.', '/'))
              .resolve(source.typeSpec().name() + ".java");
      checkState(
          names.add(file.toString()), "Two classes would be named %s", source.typeSpec().name());
      current.add(file);
      String text = source.toString();
      // An untouched file is not compiled again.
      if (!Files.exists(file) || !Files.readString(file).equals(text)) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
      }
    }
    removeOutdated(folder.resolve(model.packageName().replace('.', '/')), current);
  }

  private static void removeOutdated(Path folder, Set<Path> current) throws IOException {
    try (Stream<Path> tree = Files.walk(folder, 2)) {
      // Other subpackages may belong to other models.
      for (Path file :
          tree.filter(
                  each ->
                      each.toString().endsWith(".java")
                          && (folder.equals(each.getParent())
                              || folder.resolve("codes").equals(each.getParent())))
              .toList()) {
        if (!current.contains(file)
            && Files.readString(file).startsWith("// " + JavaModel.FILE_COMMENT)) {
          Files.delete(file);
        }
      }
    }
  }
}
