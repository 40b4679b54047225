package org.bibmodels.mapping;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.report.NotUnderstood;
import org.bibmodels.mapping.internal.report.RecordAccount;
import org.eclipse.rdf4j.model.IRI;

/** What a report says of a whole conversion, and not of each step or part. */
final class WholeReport {
  private WholeReport() {}

  /** The resources that have a value that was not understood. */
  static Set<IRI> notUnderstood(Collection<Problem> problems) {
    return problems.stream()
        .filter(NotUnderstood::isToldBy)
        .flatMap(each -> each.resource().stream())
        .collect(toSet());
  }

  /** The report with its records, and with a warning if the conversion came to little. */
  static Report of(Report statements, RecordAccount records) {
    ImmutableReport.Builder whole = ImmutableReport.builder().from(statements).records(records);
    warning(statements, records).ifPresent(whole::addProblems);
    return whole.build();
  }

  private static Optional<Problem> warning(Report report, RecordAccount records) {
    if (report.statements() == 0
        || report.problems().stream().anyMatch(each -> each.code().equals("no-entities"))) {
      return Optional.empty();
    }
    String model = report.sourceModel().name();
    String remedy = "; if the input is not " + model + ", name its model with --from";
    long arrived = report.count(Outcome.MAPPED) + report.count(Outcome.GENERALIZED);
    long wanted = report.statements() - report.count(Outcome.SUPPRESSED);
    // Authorities and the plumbing of values can outnumber the statements of well kept records.
    if (arrived * 10 < wanted || (arrived * 3 < wanted && records.losesMostValues())) {
      String message =
          String.format(
              Locale.ROOT,
              "almost nothing was converted, only %,d of %,d statements%s, or map its terms with --rules",
              arrived,
              report.statements(),
              remedy);
      return Optional.of(Problem.warning("little-mapped", message));
    }
    boolean isEmpty =
        records.records() == 0
            && !report.entitiesBefore().isEmpty()
            && report.entitiesBefore().values().stream().allMatch(count -> count == 0);
    return isEmpty
        ? Optional.of(Problem.warning("no-records", "no Work, edition or copy was found" + remedy))
        : Optional.empty();
  }
}
