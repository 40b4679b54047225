package org.bibmodels.validation;

import com.google.common.base.Ascii;
import com.google.common.collect.Multimaps;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;

/** What a {@link Validator} found. Immutable. */
public final class Validation {
  private static final int EXAMPLES = 3;

  private final Ontology model;
  private final List<Problem> problems;

  Validation(Ontology model, List<Problem> problems) {
    this.model = model;
    this.problems =
        problems.stream()
            .sorted(
                Comparator.comparing(Problem::severity)
                    .reversed()
                    .thenComparing(Problem::code)
                    .thenComparing(each -> each.file().orElse(""))
                    .thenComparingLong(each -> each.line().orElse(0))
                    .thenComparing(Problem::message)
                    .thenComparing(Problem::toString))
            .toList();
  }

  public Ontology model() {
    return model;
  }

  /**
   * Errors, then warnings, then advice. A problem with a blank node names the resource that it
   * hangs on.
   */
  public List<Problem> problems() {
    return problems;
  }

  /** Whether there is no error. A shape that cannot be checked is one. */
  public boolean isValid() {
    return count(Problem.Severity.ERROR) == 0;
  }

  public long count(Problem.Severity severity) {
    return problems.stream().filter(each -> each.severity() == severity).count();
  }

  /** Each different finding once, with its number and a few of its places, for people. */
  public String summary() {
    StringBuilder text = new StringBuilder();
    Multimaps.index(
            problems,
            each ->
                Ascii.toLowerCase(each.severity().name())
                    + ": "
                    + each.message()
                    + " ["
                    + each.code()
                    + "]")
        .asMap()
        .forEach(
            (finding, alike) -> {
              text.append(finding)
                  .append(
                      alike.size() > 1
                          ? String.format(Locale.ROOT, ", %,d times", alike.size())
                          : "")
                  .append('\n');
              alike.stream()
                  .flatMap(each -> placeOf(each).stream())
                  .distinct()
                  .limit(EXAMPLES)
                  .forEach(place -> text.append("    ").append(place).append('\n'));
            });
    return text + toString();
  }

  private static Optional<String> placeOf(Problem problem) {
    return problem
        .resource()
        .map(name -> "<" + name + ">")
        .or(
            () ->
                problem
                    .file()
                    .map(
                        file ->
                            file
                                + (problem.line().isPresent()
                                    ? ":" + problem.line().getAsLong()
                                    : "")));
  }

  private String verdict() {
    boolean hasFault =
        problems.stream()
            .anyMatch(
                each ->
                    each.severity() == Problem.Severity.ERROR
                        && !each.code().equals(UncheckedShapes.CODE));
    return isValid() ? "Valid" : hasFault ? "Invalid" : "Not fully checked as";
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s %s (errors: %,d; warnings: %,d; advice: %,d)",
        verdict(),
        model,
        count(Problem.Severity.ERROR),
        count(Problem.Severity.WARNING),
        count(Problem.Severity.INFO));
  }
}
