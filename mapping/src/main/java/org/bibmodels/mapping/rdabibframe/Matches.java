package org.bibmodels.mapping.rdabibframe;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.io.AtomicFiles;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.rdabibframe.internal.matching.Decision;
import org.bibmodels.mapping.rdabibframe.internal.matching.Match;
import org.bibmodels.mapping.rdabibframe.internal.matching.MatchSheet;
import org.bibmodels.mapping.rdabibframe.internal.matching.MatchSheetReader;
import org.bibmodels.rda.Rda;

/**
 * A person's decisions on which Works and which agents are the same, and the proposals to decide
 * on. As a strategy on the way from BIBFRAME to RDA, the decisions overrule links, keys and
 * evidence. Immutable.
 *
 * <pre>{@code
 * Matches.find(catalogue, Bibframe.ontology(), Grouping.keys()).write(sheet);
 * // ... someone fills in the first column ...
 * Registry.installed().convert(catalogue, Rda.ontology(), Grouping.keys(), Matches.read(sheet));
 * }</pre>
 */
public final class Matches implements Strategy {
  /** Hears what a conversion finds. */
  record Listener(Consumer<Match> consumer) implements Strategy {}

  private final List<MatchSheet.Row> rows;

  private Matches(List<MatchSheet.Row> rows) {
    this.rows = List.copyOf(rows);
  }

  /**
   * The joins that a conversion to RDA would make, and its near misses. Decisions among the
   * strategies are kept.
   *
   * @throws IllegalArgumentException if the route from the model to RDA does not lead through
   *     BIBFRAME
   */
  public static Matches find(Dataset data, Ontology model, Strategy... strategies) {
    List<Match> found = new ArrayList<>();
    Listener listener = new Listener(found::add);
    checkArgument(
        Registry.installed().applies(listener, model, Rda.ontology()),
        "Works and agents are matched on the way from BIBFRAME to RDA, which %s does not take",
        model);
    Registry.installed()
        .mapping(
            model,
            Rda.ontology(),
            Stream.concat(Stream.of(strategies), Stream.of(listener)).toArray(Strategy[]::new))
        .apply(data);
    Stream<MatchSheet.Row> decided =
        Stream.of(strategies)
            .flatMap(
                each -> each instanceof Matches earlier ? earlier.rows.stream() : Stream.empty())
            .filter(row -> row.decision().isPresent());
    return new Matches(MatchSheet.rowsOf(decided.toList(), found));
  }

  /**
   * Reads a sheet as spreadsheets save it: with tabs, commas or semicolons, in UTF-8, UTF-16 or
   * Windows-1252.
   *
   * @throws org.bibmodels.core.BibmodelsException as {@code bad-matches}, with the line, if a
   *     decision cannot be read or contradicts others
   */
  public static Matches read(Path file) {
    return new Matches(MatchSheetReader.read(file));
  }

  /** Writes the sheet, whole or not at all. */
  public void write(Path file) {
    AtomicFiles.write(file, this::write);
  }

  /**
   * Writes the sheet as tab-separated UTF-8, in which no cell can run as a formula, and leaves the
   * stream open.
   */
  public void write(OutputStream out) throws IOException {
    MatchSheet.write(rows, out);
  }

  /** The number of pairs that a person has decided on. */
  public int decisionCount() {
    return decisions().size();
  }

  List<Decision> decisions() {
    return rows.stream().flatMap(row -> row.decision().stream()).distinct().toList();
  }

  @Override
  public String toString() {
    long joins = rows.stream().filter(MatchSheet.Row::isJoin).count();
    return String.format(
        Locale.ROOT,
        "joins: %,d; near misses: %,d; decisions: %,d",
        joins,
        rows.stream().filter(row -> !row.isJoin() && row.decision().isEmpty()).count(),
        decisionCount());
  }

  @Override
  public boolean needsAllRecords() {
    return true;
  }
}
