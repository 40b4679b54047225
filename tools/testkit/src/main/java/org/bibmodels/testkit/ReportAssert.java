package org.bibmodels.testkit;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Report;

/** Assertions on a conversion's report. A failure shows its summary. */
public final class ReportAssert extends AbstractAssert<ReportAssert, Report> {
  ReportAssert(Report actual) {
    super(actual, ReportAssert.class);
  }

  /**
   * Gives each statement exactly one outcome, and each suppressed one a strategy, in every step
   * too.
   */
  @CanIgnoreReturnValue
  public ReportAssert addsUp() {
    actual.steps().forEach(step -> new ReportAssert(step).addsUp());
    return expect(
        Stream.of(Outcome.values()).mapToLong(actual::count).sum() == actual.statements()
            && actual.suppressedBy().values().stream().mapToLong(Long::longValue).sum()
                == actual.count(Outcome.SUPPRESSED)
            && actual.suppressedBy().keySet().stream().noneMatch(String::isBlank),
        "its counts to add up");
  }

  @CanIgnoreReturnValue
  public ReportAssert hasCount(Outcome outcome, long count) {
    return expect(
        actual.count(outcome) == count,
        count
            + " "
            + outcome
            + ", not "
            + actual.count(outcome)
            + actual.properties().stream()
                .flatMap(each -> each.examples(outcome).stream())
                .limit(5)
                .map(each -> "\n  " + each + " .")
                .collect(joining()));
  }

  /** Has nothing generalized, suppressed or unmapped. */
  @CanIgnoreReturnValue
  public ReportAssert losesNothing() {
    return hasCount(Outcome.UNMAPPED, 0)
        .hasCount(Outcome.SUPPRESSED, 0)
        .hasCount(Outcome.GENERALIZED, 0);
  }

  @CanIgnoreReturnValue
  public ReportAssert hasProblem(String code) {
    return expect(
        actual.problems().stream().anyMatch(each -> each.code().equals(code)),
        "a problem with the code " + code);
  }

  @CanIgnoreReturnValue
  public ReportAssert hasNoWarnings() {
    return expect(
        actual.problems().stream().allMatch(each -> each.severity() == Problem.Severity.INFO),
        "no warnings");
  }

  private ReportAssert expect(boolean holds, String expectation) {
    if (!holds) {
      throw failure("Expected %s%nin %s", expectation, actual.summary());
    }
    return this;
  }
}
