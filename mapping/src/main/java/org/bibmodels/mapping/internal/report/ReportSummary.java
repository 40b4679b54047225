package org.bibmodels.mapping.internal.report;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Puts a report into a few lines of text. */
public final class ReportSummary {
  private static final int MOST_NAMED = 3;
  private static final int MOST_FIELDS = 12;
  private static final int LONGEST_TEXT = 50;
  private static final ImmutableSet<String> MAIN =
      EnumSet.range(Field.TITLES, Field.NOTES).stream().map(Field::label).collect(toImmutableSet());

  private ReportSummary() {}

  public static String of(ReportContent report) {
    List<String> lines = new ArrayList<>();
    lines.add(report.route() + ": " + counted(report.account().records(), "record"));
    report.alarms().forEach(each -> lines.add("  warning: " + each));
    fields(report.account().fields(), lines);
    notUnderstood(report.notUnderstood(), lines);
    lines.add(format("%,d statements in, %,d out", report.statements(), report.outputStatements()));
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
    List<Problem> others = new ArrayList<>(report.problems());
    others.removeAll(report.alarms());
    others.removeIf(NotUnderstood::isToldBy);
    for (List<Problem> alike : Multimaps.asMap(Multimaps.index(others, Problem::code)).values()) {
      Problem first = alike.get(0);
      String more = alike.size() == 1 ? "" : format(" and %,d more like it", alike.size() - 1);
      lines.add(format("  %s: %s%s", Ascii.toLowerCase(first.severity().name()), first, more));
    }
    return String.join("\n", lines);
  }

  /** The main fields, those that the most records lost, and a count of the rest. */
  private static void fields(List<FieldCount> fields, List<String> lines) {
    List<FieldCount> shown =
        fields.stream()
            .sorted(
                Comparator.<FieldCount, Boolean>comparing(each -> !MAIN.contains(each.name()))
                    .thenComparingInt(
                        each ->
                            -each.records().count(Fate.DROPPED)
                                - each.records().count(Fate.IN_PART))
                    .thenComparingInt(each -> each.kept() - each.values().size()))
            .limit(MOST_FIELDS)
            .toList();
    fields.stream()
        .filter(shown::contains)
        .forEach(each -> lines.add("  " + oneLine(each.name()) + ": " + each.inWords()));
    List<FieldCount> rest = fields.stream().filter(each -> !shown.contains(each)).toList();
    if (!rest.isEmpty()) {
      long losing = rest.stream().filter(each -> each.kept() < each.values().size()).count();
      lines.add(
          format(
              "  and %s, %s; --report FILE.html lists all",
              counted(rest.size(), "more field"),
              losing == 0 ? "with every value kept" : format("%,d with losses", losing)));
    }
  }

  private static void notUnderstood(List<NotUnderstood> values, List<String> lines) {
    if (!values.isEmpty()) {
      lines.add("Not understood: " + counted(values.size(), "value"));
    }
    for (NotUnderstood value : Iterables.limit(values, MOST_NAMED)) {
      String line =
          value.kind().isEmpty()
              ? "  " + oneLine(value.message())
              : format("  %s \"%s\"", value.kind(), oneLine(value.text()));
      if (!value.records().isEmpty()) {
        RecordName first = value.records().get(0);
        int more = value.records().size() - 1;
        line +=
            format(
                " in %s%s",
                new RecordName(first.iri(), oneLine(first.title())),
                more == 0 ? "" : format(" and %,d more", more));
      }
      lines.add(line);
    }
  }

  /** Catalogue text may be long, and may hold characters that a terminal would obey. */
  private static String oneLine(String text) {
    String line = CharMatcher.javaIsoControl().replaceFrom(text, ' ');
    return line.codePointCount(0, line.length()) <= LONGEST_TEXT
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
  }

  static String counted(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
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
        // RDF's own properties are parts of values, which the fields have told of.
        if (!Set.of(RDF.NAMESPACE, RDFS.NAMESPACE).contains(each.iri().getNamespace())) {
          counts.merge(readableName(each.iri(), report.source()), each.count(outcome), Long::sum);
        }
      }
    }
    return counts.isEmpty()
        ? ""
        : counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(each -> format("%s %,d", each.getKey(), each.getValue()))
            .collect(joining(", ", ", such as ", ""));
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
