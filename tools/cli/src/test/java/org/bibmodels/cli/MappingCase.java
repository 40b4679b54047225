package org.bibmodels.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.io.Rdf;

/**
 * An input in Turtle whose first lines state a behaviour and the options of {@code convert}, and
 * the files beside it that say what is expected. {@code docs/contributing.md} describes the form.
 */
record MappingCase(Path input) {
  private static final String GRAPH = ".expected.ttl";
  private static final String OPTIONS = "# convert:";
  private static final String REFUSAL = "# expect: refusal";
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1");

  static boolean isInput(Path file) {
    return file.toString().endsWith(".ttl") && !file.toString().endsWith(GRAPH);
  }

  /** The input, its expectations, and the files that its options name. */
  Stream<Path> files() {
    return Stream.concat(
        Stream.of(input, query(), graph()), options().stream().flatMap(this::fileNamed));
  }

  /** Converts the input, writing in a scratch folder, and fails unless the case holds. */
  void check(Path scratch) throws IOException {
    checkForm();
    Path output = scratch.resolve("output.nt");
    Files.deleteIfExists(output);
    List<String> arguments = new ArrayList<>(List.of("convert"));
    for (String word : options()) {
      arguments.add(fileNamed(word).map(Path::toString).findFirst().orElse(word));
    }
    arguments.addAll(List.of(input.toString(), "-o", output.toString()));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8),
                false),
            arguments.toArray(String[]::new));
    String message = err.toString(UTF_8);
    if (expectsRefusal()) {
      // A wrong option or a crash is no refusal.
      require(
          status == 1 && !message.isBlank() && !message.contains("internal error"),
          "not refused; exit status " + status + "\n" + message);
      return;
    }
    require(status == 0, "exit status " + status + "\n" + message);
    CaseGraph actual = new CaseGraph(Rdf.read(output));
    Dataset source = Rdf.read(input);
    if (Files.exists(query())) {
      require(
          actual.answers(Files.readString(query())),
          "the query is false of this output:\n" + actual.toTurtle(source));
    }
    if (Files.exists(graph())) {
      Dataset expected = Rdf.reader().strict().add(graph()).toDataset();
      String difference = actual.differenceFrom(expected);
      require(difference.isEmpty(), "the output is not the expected graph.\n" + difference);
    }
  }

  private void checkForm() {
    List<String> header = header();
    require(
        header.size() >= 2 && header.get(0).length() > 2 && header.get(1).startsWith(OPTIONS),
        "line 1 must be a comment that states the behaviour, and line 2 start with " + OPTIONS);
    require(WORD.matcher(header.get(1)).replaceAll("").isBlank(), "a quotation mark is not closed");
    require(
        header.stream().skip(2).noneMatch(line -> line.startsWith("# expect") && !expectsRefusal()),
        "the only expectation that a comment can state is, on line 3, " + REFUSAL);
    require(
        expectsRefusal() != (Files.exists(query()) || Files.exists(graph())),
        expectsRefusal()
            ? "a refusal has no query and no expected graph"
            : "add " + query().getFileName() + " or " + graph().getFileName());
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(
          input + ": " + fault + "\n" + header().stream().findFirst().orElse(""));
    }
  }

  private List<String> header() {
    try {
      return new String(Files.readAllBytes(input), UTF_8)
          .replace("\uFEFF", "")
          .lines()
          .takeWhile(line -> line.startsWith("#"))
          .map(String::strip)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean expectsRefusal() {
    return header().indexOf(REFUSAL) == 2;
  }

  /** The options, split as a shell would. */
  private List<String> options() {
    return header().stream()
        .filter(line -> line.startsWith(OPTIONS))
        .limit(1)
        .flatMap(line -> WORD.matcher(line.substring(OPTIONS.length())).results())
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$2"))
        .toList();
  }

  private Stream<Path> fileNamed(String word) {
    return word.matches("[\\w./-]+")
        ? Stream.of(input.resolveSibling(word).normalize()).filter(Files::isRegularFile)
        : Stream.empty();
  }

  private Path query() {
    return beside(".rq");
  }

  private Path graph() {
    return beside(GRAPH);
  }

  private Path beside(String ending) {
    return input.resolveSibling(input.getFileName().toString().replaceFirst("\\.ttl$", ending));
  }
}
