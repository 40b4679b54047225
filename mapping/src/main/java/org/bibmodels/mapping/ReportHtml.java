package org.bibmodels.mapping;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multimaps;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.internal.Html;
import org.bibmodels.mapping.internal.Texts;

/** Puts a report on a page. */
final class ReportHtml {
  private static final int MOST_PROBLEMS = 100;
  private static final ImmutableMap<Outcome, String> MEANINGS =
      ImmutableMap.of(
          Outcome.MAPPED,
          "The output says the same.",
          Outcome.GENERALIZED,
          "The output says less, such as with a broader property or a note.",
          Outcome.CARRIED,
          "Copied in the source's own vocabulary.",
          Outcome.SUPPRESSED,
          "Left out on purpose.",
          Outcome.UNMAPPED,
          "No rule applied, so the output lacks it.");
  private static final ImmutableMap<String, String> REMEDIES =
      ImmutableMap.of(
          "clustering",
          "--clustering hub keeps it.",
          "work-relations",
          "--clustering hub --work-relations hub keeps it.",
          "view",
          "--view events keeps it.",
          "layout",
          "--layout levels keeps it.",
          "edm-pattern",
          "--edm-pattern frbroo keeps Works and Hubs.",
          "not-online",
          "EDM describes only what has a web address; --edm-pattern resource keeps the Works.",
          "placeholders",
          "It only says that something is unknown; no option keeps it.",
          "empty-values",
          "It has no content; no option keeps it.");

  private final StringBuilder html = new StringBuilder("<main>");
  private final Report report;

  private ReportHtml(Report report) {
    this.report = report;
  }

  static String of(Report report) {
    ReportHtml page = new ReportHtml(report);
    page.overview();
    Stream.of(
            Outcome.UNMAPPED,
            Outcome.SUPPRESSED,
            Outcome.GENERALIZED,
            Outcome.CARRIED,
            Outcome.MAPPED)
        .filter(each -> report.count(each) > 0)
        .forEach(page::properties);
    page.problems();
    return Html.page(
        report.sourceModel() + " to " + report.targetModel(), page.html + "</main>", "");
  }

  private void overview() {
    html.append(
        "<p>"
            + number(report.statements())
            + " statements in, "
            + number(report.outputStatements())
            + " out.</p><table><tbody>");
    for (Outcome outcome : Outcome.values()) {
      long count = report.count(outcome);
      if (count > 0) {
        html.append(
            "<tr><th scope=\"row\"><a href=\"#"
                + outcome.id()
                + "\">"
                + Texts.capitalized(outcome.id())
                + "</a></th><td class=\"number\">"
                + number(count)
                + "</td><td class=\"number\">"
                + String.format(Locale.ROOT, "%.1f%%", 100.0 * count / report.statements())
                + "</td><td>"
                + MEANINGS.get(outcome)
                + "</td></tr>");
      }
    }
    html.append("</tbody></table><h2>Entities</h2><dl>");
    entry("Before", ReportSummary.entities(report.entitiesBefore(), report.sourceModel()));
    entry("After", ReportSummary.entities(report.entitiesAfter(), report.targetModel()));
    report
        .figures()
        .forEach(
            (name, count) ->
                entry(
                    Texts.capitalized(name.replace('-', ' ')),
                    number(count)
                        + (name.equals("works-that-keys-would-join") && count > 0
                            ? "; --grouping keys joins them"
                            : "")));
    html.append("</dl><h2>Options</h2><dl>");
    (report.steps().isEmpty() ? List.of(report) : report.steps())
        .forEach(
            step ->
                entry(
                    step.sourceModel() + " to " + step.targetModel(),
                    Joiner.on("; ").withKeyValueSeparator(": ").join(step.options())));
    html.append("</dl>");
  }

  private void entry(String term, String text) {
    html.append("<dt>" + Html.escape(term) + "</dt><dd>" + Html.escape(text) + "</dd>");
  }

  private void properties(Outcome outcome) {
    html.append("<h2 id=\"" + outcome.id() + "\">" + Texts.capitalized(outcome.id()) + "</h2>");
    if (outcome == Outcome.UNMAPPED) {
      html.append(
          "<p>--unmapped carry copies these as they are, and --rules FILE can map them.</p>");
    } else if (outcome == Outcome.GENERALIZED) {
      boolean isClassic =
          Stream.concat(Stream.of(report), report.steps().stream())
              .anyMatch(step -> "classic".equals(step.options().get("profile")));
      html.append(
          "<p>"
              + (isClassic ? "--profile current keeps the exact RDA elements. " : "")
              + "--rules FILE can give these a place of your choosing.</p>");
    }
    report.properties().stream()
        .filter(each -> each.count(outcome) > 0)
        .sorted(Comparator.comparingLong(each -> -each.count(outcome)))
        .forEach(
            each -> {
              String heading =
                  "<span class=\"count\">"
                      + number(each.count(outcome))
                      + "</span> "
                      + Html.escape(each.label())
                      + " <code>"
                      + Html.escape(report.sourceModel().abbreviate(each.property()))
                      + "</code>";
              if (outcome == Outcome.MAPPED) {
                html.append("<div class=\"line\">" + heading + "</div>");
                return;
              }
              html.append("<details><summary>" + heading + "</summary>");
              if (outcome == Outcome.SUPPRESSED) {
                each.suppressedBy()
                    .keySet()
                    .forEach(
                        strategy ->
                            html.append(
                                "<p>By <code>"
                                    + Html.escape(strategy)
                                    + "</code>. "
                                    + REMEDIES.getOrDefault(
                                        strategy.replaceFirst(":.*", ""),
                                        "A rule from --rules FILE comes before it.")
                                    + "</p>"));
              }
              list(each.examples(outcome).stream());
              html.append("</details>");
            });
  }

  private void problems() {
    html.append("<h2>Problems</h2>" + (report.problems().isEmpty() ? "<p>None.</p>" : ""));
    Multimaps.index(
            report.problems(),
            each -> Ascii.toLowerCase(each.severity().name()) + ": " + each.code())
        .asMap()
        .forEach(
            (kind, alike) -> {
              html.append(
                  "<details><summary><span class=\"count\">"
                      + number(alike.size())
                      + "</span> "
                      + Html.escape(kind)
                      + "</summary>");
              list(
                  Stream.concat(
                      alike.stream().limit(MOST_PROBLEMS).map(Problem::toString),
                      Stream.of("The JSON report lists them all.")
                          .limit(alike.size() > MOST_PROBLEMS ? 1 : 0)));
              html.append("</details>");
            });
  }

  private void list(Stream<String> items) {
    html.append(
        items
            .map(each -> "<li><code>" + Html.escape(each) + "</code></li>")
            .collect(joining("", "<ul>", "</ul>")));
  }

  private static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
