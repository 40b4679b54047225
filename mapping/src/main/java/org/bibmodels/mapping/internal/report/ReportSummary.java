package org.bibmodels.mapping.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;

/** Puts a report into a few lines of text. */
public final class ReportSummary {
  private static final int MOST_NAMED = 3;

  private ReportSummary() {}

  public static String of(ReportContent report) {
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "%s: %,d statements in, %,d out",
            report.route(), report.statements(), report.outputStatements()));
    lines.add(format("  %-12s %s", "before", entities(report.entitiesBefore(), report.source())));
    lines.add(format("  %-12s %s", "after", entities(report.entitiesAfter(), report.target())));
    for (Map.Entry<String, Long> outcome : report.occurring().entrySet()) {
      String name = outcome.getKey();
      long count = outcome.getValue();
      lines.add(
          format("  %-12s %,d (%s)%s", name, count, share(count, report), causes(report, name)));
    }
    Maps.filterValues(report.figures(), count -> count > 0)
        .forEach((name, count) -> lines.add(format("  %s: %,d", name.replace('-', ' '), count)));
    for (List<Problem> alike :
        Multimaps.asMap(Multimaps.index(report.problems(), Problem::code)).values()) {
      Problem first = alike.get(0);
      String more = alike.size() == 1 ? "" : format(" and %,d more like it", alike.size() - 1);
      lines.add(format("  %s: %s%s", Ascii.toLowerCase(first.severity().name()), first, more));
    }
    return String.join("\n", lines);
  }

  static String share(long count, ReportContent report) {
    return format("%.1f%%", 100.0 * count / report.statements());
  }

  static String entities(Map<IRI, Long> counts, Ontology model) {
    StringJoiner text = new StringJoiner(", ");
    counts.forEach(
        (type, count) -> {
          String label = model.term(type).map(Term::label).orElse(type.getLocalName());
          String name = Ascii.toUpperCase(label.charAt(0)) + label.substring(1);
          text.add(format("%,d %s%s", count, name, count == 1 ? "" : "s"));
        });
    return text.toString();
  }

  private static String causes(ReportContent report, String outcome) {
    Map<String, Long> counts = new LinkedHashMap<>();
    if (outcome.equals("suppressed")) {
      counts.putAll(report.suppressedBy());
    } else if (!outcome.equals("mapped")) {
      for (ReportContent.Property each : report.propertiesWith(outcome)) {
        counts.merge(readableName(each.iri(), report.source()), each.count(outcome), Long::sum);
      }
    }
    return counts.isEmpty()
        ? ""
        : counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(each -> format("%s %,d", each.getKey(), each.getValue()))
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
  static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
