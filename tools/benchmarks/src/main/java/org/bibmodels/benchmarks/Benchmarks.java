package org.bibmodels.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.core.io.RdfSyntax;

/** Prints one measure. */
public final class Benchmarks {
  private static final String USAGE =
      """
      Usage: round-trip RDA_FILE...            how much returns from BIBFRAME
             return-trip BIBFRAME_FILE...      how much returns from RDA
        marc-reference MARC_CORPUS        our BIBFRAME beside the Library of Congress's
        marc-trip MARC_FILE...            how many subfields map, and how many return
      sources ARCHIVE [CONTEXT]         how much of a national library's records arrives
      elements                          how many RDA elements map
             arrival BIBFRAME_FILE...          how much arrives in RDA
             web BIBFRAME_FILE...              how much arrives in Schema.org
             precision [--to MODEL]... [--examples N] BIBFRAME_FILE...
                                               untraced text, repeated fields and known symptoms
             draw --to MODEL --seed N [--count 30] [--except FOLDER]... -o FOLDER BIBFRAME_FILE...
                                               random records beside their conversions, to read
             grouping BIBFRAME_FILE WORKS.tsv  precision and recall of --grouping keys
             groups BIBFRAME_FILE...           the largest Works that --grouping keys makes
             paths RDA_FILE BIBFRAME_FILE      our BIBFRAME beside another converter's
             speed LAUNCHER FOLDER [TIMES]     converting N-Triples beside Rio copying them
      each-record LAUNCHER MARC_FILE    ten times the records, and beside a copy of the output
             scaling LAUNCHER FOLDER           the time for ten times the input
             matching LAUNCHER FOLDER          the same, finding Works and agents
        start LAUNCHER FILE               a small conversion beside a small copy
             memory FILE...                    the heap that a loaded dataset takes
             repeat FOLDER TIMES OUTPUT.nt     N-Triples repeated with fresh IRIs
             page FILE...                      the size of an explorer page, and its time to search
             reference                         the rule reference, as Markdown""";

  private Benchmarks() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<Path> files = Stream.of(args).skip(1).map(Path::of).toList();
    String command = args.length == 0 ? "" : args[0];
    String text =
        switch (command
            + (Set.of("grouping", "paths", "speed", "scaling", "matching", "start", "each-record")
                        .contains(command)
                    && files.size() < 2
                ? "?"
                : "")) {
          case "round-trip" -> RoundTrip.of(files).toString();
          case "return-trip" -> ReturnTrip.of(files).toString();
          case "marc-reference" -> MarcReference.of(files.get(0)).toString();
          case "marc-trip" -> MarcTrip.of(files).toString();
          case "sources" -> SourceArrival.of(files).toString();
          case "elements" -> ElementCoverage.measure().toString();
          case "arrival" -> Arrival.of(files).toString();
          case "web" -> WebArrival.of(files).toString();
          case "precision" -> Precision.run(List.of(args).subList(1, args.length));
          case "draw" -> Draw.run(List.of(args).subList(1, args.length));
          case "grouping" -> GroupingScore.run(files.get(0), files.get(1));
          case "groups" -> GroupingScore.largestGroups(files);
          case "paths" -> PathComparison.of(files.get(0), files.get(1));
          case "speed" ->
              new Speed(files.get(0), files.get(1))
                  .besideRio(args.length > 3 ? List.of(Integer.valueOf(args[3])) : List.of(2, 10));
          case "each-record" -> new Speed(files.get(0), files.get(1)).recordByRecord();
          case "scaling" -> new Speed(files.get(0), files.get(1)).atTenTimes();
          case "matching" -> new Speed(files.get(0), files.get(1)).matchingAtTenTimes();
          case "start" -> new Speed(files.get(0), files.get(1)).fromColdStart();
          case "memory" -> Memory.measure(files);
          case "repeat" ->
              Workloads.repeat(
                      filesIn(files.subList(0, 1)), Integer.parseInt(args[2]), files.get(2))
                  .toString();
          case "page" -> PageSpeed.measure(files);
          case "reference" -> RuleReference.write();
          default -> USAGE;
        };
    new PrintStream(System.out, true, UTF_8).println(text);
  }

  /** The RDF files that some files and folders hold, each to be converted on its own. */
  static List<Path> filesIn(List<Path> inputs) {
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      try (Stream<Path> tree = Files.walk(input)) {
        tree.filter(
                file ->
                    Files.isRegularFile(file) && RdfSyntax.forFileName(file.toString()).isPresent())
            .sorted()
            .forEach(files::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    checkArgument(!files.isEmpty(), "No RDF files in %s", inputs);
    return files;
  }
}
