package org.bibmodels.mapping;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Multimaps;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;

/** Puts a report into a few lines of text. */
final class ReportSummary {
  private static final int MOST_NAMED = 3;

  private ReportSummary() {}

  static String of(Report report) {
    List<String> lines = new ArrayList<>();
    lines.add(
        line(
            "%s to %s: %,d statements in, %,d out",
            report.sourceModel(),
            report.targetModel(),
            report.statements(),
            report.outputStatements()));
    lines.add(
        line("  %-12s %s", "before", entities(report.entitiesBefore(), report.sourceModel())));
    lines.add(line("  %-12s %s", "after", entities(report.entitiesAfter(), report.targetModel())));
    for (Outcome outcome : Outcome.values()) {
      long count = report.count(outcome);
      if (count > 0) {
        lines.add(
            line(
                "  %-12s %,d (%.1f%%)%s",
                outcome.id(), count, 100.0 * count / report.statements(), causes(report, outcome)));
      }
    }
    report
        .figures()
        .forEach(
            (name, count) -> {
              if (count > 0) {
                lines.add(line("  %s: %,d", name.replace('-', ' '), count));
              }
            });
    Multimaps.index(report.problems(), Problem::code)
        .asMap()
        .values()
        .forEach(
            problems -> {
              Problem first = problems.iterator().next();
              lines.add(
                  line(
                      "  %s: %s%s",
                      Ascii.toLowerCase(first.severity().name()),
                      first,
                      problems.size() == 1
                          ? ""
                          : line(" and %,d more like it", problems.size() - 1)));
            });
    return String.join("\n", lines);
  }

  static String entities(Map<IRI, Long> counts, Ontology model) {
    return counts.entrySet().stream()
        .map(
            each -> {
              String label =
                  model.term(each.getKey()).map(Term::label).orElse(each.getKey().getLocalName());
              return line(
                  "%,d %s%s%s",
                  each.getValue(),
                  Ascii.toUpperCase(label.charAt(0)),
                  label.substring(1),
                  each.getValue() == 1 ? "" : "s");
            })
        .collect(joining(", "));
  }

  private static String causes(Report report, Outcome outcome) {
    Map<String, Long> counts = new LinkedHashMap<>();
    if (outcome == Outcome.SUPPRESSED) {
      counts.putAll(report.suppressedBy());
    } else if (outcome != Outcome.MAPPED) {
      for (PropertyReport each : report.properties()) {
        if (each.count(outcome) > 0) {
          counts.merge(
              readableName(each.property(), report.sourceModel()), each.count(outcome), Long::sum);
        }
      }
    }
    return counts.isEmpty()
        ? ""
        : counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(each -> line("%s %,d", each.getKey(), each.getValue()))
            .collect(joining(", ", ": ", counts.size() > MOST_NAMED ? ", ..." : ""));
  }

  private static String readableName(IRI property, Ontology model) {
    return model
        .term(property)
        .map(
            term -> model.abbreviate(term.iri()).replaceFirst(":[A-Z]\\d+$", ":" + term.javaName()))
        .orElse(model.abbreviate(property));
  }

  @FormatMethod
  private static String line(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
