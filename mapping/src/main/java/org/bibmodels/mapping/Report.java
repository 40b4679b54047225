package org.bibmodels.mapping;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.common.collect.Ordering;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.report.Json;
import org.bibmodels.mapping.internal.report.RecordAccount;
import org.bibmodels.mapping.internal.report.ReportContent;
import org.bibmodels.mapping.internal.report.ReportHtml;
import org.bibmodels.mapping.internal.report.ReportJson;
import org.bibmodels.mapping.internal.report.ReportSummary;
import org.eclipse.rdf4j.model.IRI;
import org.immutables.value.Value.Default;
import org.immutables.value.Value.Immutable;

/**
 * An account of a conversion. Each source statement has exactly one {@link Outcome}, so the counts
 * add up to {@link #statements()}.
 */
@Immutable
@ValueStyle
public abstract class Report {
  static final Ordering<Problem> PROBLEM_ORDER =
      Ordering.from(
          Comparator.comparing(Problem::code)
              .thenComparing(Problem::message)
              .thenComparing(each -> each.resource().map(IRI::stringValue).orElse("")));

  Report() {}

  public abstract Ontology sourceModel();

  public abstract Ontology targetModel();

  /** The strategies used, by option name. A chain has them in its {@link #steps()}. */
  public abstract Map<String, String> options();

  /** The number of distinct statements in the input. */
  public abstract long statements();

  public abstract long outputStatements();

  /** One entry for each property of the input, in the order of their IRIs. */
  public abstract List<PropertyReport> properties();

  /** The number of entities of each of the source model's core classes. */
  public abstract Map<IRI, Long> entitiesBefore();

  /** The number of entities of each of the target model's core classes. */
  public abstract Map<IRI, Long> entitiesAfter();

  /** Further counts that the planner made, under stable names. */
  public abstract Map<String, Long> figures();

  /** The problems met in reading the input and in mapping it. */
  public abstract List<Problem> problems();

  /** For a chain of mappings, the report of each; otherwise empty. */
  public abstract List<Report> steps();

  /** The records and their fields. The step of a chain has none. */
  @Default
  RecordAccount records() {
    return RecordAccount.NONE;
  }

  public final long count(Outcome outcome) {
    return properties().stream().mapToLong(property -> property.count(outcome)).sum();
  }

  /** How many statements each strategy suppressed. */
  public final Map<String, Long> suppressedBy() {
    Map<String, Long> totals = new TreeMap<>();
    for (PropertyReport each : properties()) {
      each.suppressedBy().forEach((strategy, count) -> totals.merge(strategy, count, Long::sum));
    }
    return Collections.unmodifiableMap(totals);
  }

  /** A screen of text for people: fields and records, then statements. The wording may change. */
  public final String summary() {
    return ReportSummary.of(content());
  }

  /**
   * A self-contained page for people, with examples and the options that would change each loss.
   */
  public final String toHtml() {
    return ReportHtml.of(content());
  }

  /** The report in its versioned JSON format. */
  public final String toJson() {
    return Json.INDENTED.write(toMap()) + "\n";
  }

  /**
   * The members of {@link #toJson}, as maps, lists, strings and numbers. Jackson writes a report as
   * these.
   */
  @JsonValue
  public final Map<String, Object> toMap() {
    return ReportJson.of(content());
  }

  private ReportContent content() {
    return new ReportContent(
        sourceModel(),
        targetModel(),
        options(),
        statements(),
        outputStatements(),
        Outcome.byId(this::count),
        suppressedBy(),
        entitiesBefore(),
        entitiesAfter(),
        figures(),
        properties().stream().map(PropertyReport::content).toList(),
        problems(),
        records(),
        steps().stream().map(Report::content).toList());
  }

  @Override
  public final String toString() {
    return summary();
  }
}
