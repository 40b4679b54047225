package org.bibmodels.benchmarks;

import static java.util.stream.Collectors.joining;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.Splitter;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.DatasetEditor;
import org.bibmodels.core.io.Rdf;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Grouping;
import org.bibmodels.rda.RdaExpression;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.Resource;

/**
 * Pairwise precision and recall of grouping by keys, against a table of records and their Works.
 */
record GroupingScore(Share precision, Share recall, List<String> splits) {
  static String run(Path records, Path table) throws IOException {
    Dataset catalogue = Rdf.read(records);
    return of(catalogue, table)
        + "\n\nwithout uniform titles\n"
        + of(withoutUniformTitles(catalogue), table);
  }

  static Dataset withoutUniformTitles(Dataset catalogue) {
    DatasetEditor editor = catalogue.edit();
    catalogue.stream()
        .filter(each -> each.getPredicate().equals(BF.EXPRESSION_OF))
        .map(each -> (Resource) each.getObject())
        .distinct()
        .forEach(editor::delete);
    return editor.build();
  }

  static GroupingScore of(Dataset records, Path table) throws IOException {
    Dataset rda = byKeys(records);
    Table<String, Resource, Long> counts = HashBasedTable.create();
    for (String line : Files.readAllLines(table)) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      if (cells.get(0).startsWith("http")) {
        Resource found =
            rda.find(RdaExpression.TYPE, iri(cells.get(0)))
                .orElseThrow()
                .workExpressed()
                .get(0)
                .id();
        counts.row(cells.get(1)).merge(found, 1L, Long::sum);
      }
    }
    long both = counts.values().stream().mapToLong(GroupingScore::pairs).sum();
    List<String> splits =
        counts.rowMap().values().stream()
            .filter(row -> row.size() > 1)
            .map(row -> describe(row, rda))
            .toList();
    return new GroupingScore(
        new Share(both, pairs(counts.columnMap().values())),
        new Share(both, pairs(counts.rowMap().values())),
        splits);
  }

  private static Dataset byKeys(Dataset bibframe) {
    return BibframeToRda.builder().grouping(Grouping.keys()).build().apply(bibframe).dataset();
  }

  private static String describe(Map<Resource, Long> parts, Dataset rda) {
    return parts.entrySet().stream()
        .map(
            part ->
                part.getValue()
                    + " "
                    + RdaWork.TYPE
                        .view(rda.describe(part.getKey()))
                        .preferredTitleOfWork()
                        .strings()
                    + " "
                    + part.getKey())
        .collect(joining(", "));
  }

  private static long pairs(Collection<? extends Map<?, Long>> groups) {
    return groups.stream()
        .mapToLong(group -> pairs(group.values().stream().mapToLong(Long::longValue).sum()))
        .sum();
  }

  private static long pairs(long size) {
    return size * (size - 1) / 2;
  }

  /** For reading: each large Work with its creators and the titles of its Manifestations. */
  static String largestGroups(List<Path> inputs) {
    return byKeys(Rdf.read(inputs.toArray(Path[]::new))).all(RdaWork.TYPE).stream()
        .sorted(Comparator.comparing(work -> -work.expressionOfWork().size()))
        .limit(40)
        .map(
            work ->
                work.expressionOfWork().size()
                    + " "
                    + work.preferredTitleOfWork().strings()
                    + " "
                    + work.creatorAgentOfWork().strings()
                    + "\n    "
                    + work.expressionOfWork().stream()
                        .flatMap(each -> each.manifestationOfExpression().stream())
                        .flatMap(each -> each.titleProper().strings().stream())
                        .distinct()
                        .collect(joining(" | ")))
        .collect(joining("\n"));
  }

  @Override
  public String toString() {
    return "precision: "
        + precision
        + "\nrecall: "
        + recall
        + splits.stream().map(each -> "\nsplit: " + each).collect(joining());
  }
}
