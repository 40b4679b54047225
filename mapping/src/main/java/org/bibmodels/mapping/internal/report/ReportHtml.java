package org.bibmodels.mapping.internal.report;

import static java.util.Objects.requireNonNull;
import static org.bibmodels.mapping.internal.report.Html.escape;
import static org.bibmodels.mapping.internal.report.ReportSummary.format;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.errorprone.annotations.FormatMethod;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Puts a report on a page. */
public final class ReportHtml {
  private static final int MOST_PROBLEMS = 100;
  private static final int MOST_VALUES = 500;
  private static final String KEY =
      "A record is an edition with its Works and copies. A value is kept if all of its content"
          + " arrived, and less exactly if that was under a broader element or in a note. A"
          + " contributor without the role, say, is partly kept.";
  private static final ImmutableMap<String, String> MEANINGS =
      ImmutableMap.of(
          "mapped",
          "The output says the same.",
          "generalized",
          "The output says less, such as with a broader property or a note.",
          "carried",
          "Copied in the source's own vocabulary.",
          "suppressed",
          "Left out on purpose.",
          "unmapped",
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
  private final ReportContent report;

  private ReportHtml(ReportContent report) {
    this.report = report;
  }

  public static String of(ReportContent report) {
    ReportHtml page = new ReportHtml(report);
    page.fields();
    page.notUnderstood();
    page.overview();
    Stream.of("unmapped", "suppressed", "generalized", "carried", "mapped")
        .filter(report.occurring()::containsKey)
        .forEach(page::properties);
    page.problems();
    return Html.page(report.route(), page.html + "</main>", "");
  }

  private void fields() {
    report
        .alarms()
        .forEach(each -> add("<p><strong>Warning: %s.</strong></p>", escape(each.message())));
    add("<h2>Fields of %s</h2>", ReportSummary.counted(report.account().records(), "record"));
    add("<table><tbody>");
    for (FieldCount field : report.account().fields()) {
      add("<tr><th scope=\"row\">%s</th><td>", escape(field.name()));
      if (field.examples().isEmpty()) {
        add("%s", escape(field.inWords()));
      } else {
        add(
            "<details><summary>%s</summary><p>The first records with a loss:</p>",
            escape(field.inWords()));
        records(field.examples());
        add("</details>");
      }
      field.reasons().forEach(each -> add("<p class=\"soft\">%s</p>", remedy(each)));
      add("</td></tr>");
    }
    add("</tbody></table><p class=\"soft\">%s</p>", KEY);
  }

  private void notUnderstood() {
    List<NotUnderstood> values = report.notUnderstood();
    if (values.isEmpty()) {
      return;
    }
    add("<h2>Values that were not understood</h2>");
    for (NotUnderstood value : Iterables.limit(values, MOST_VALUES)) {
      if (value.records().isEmpty()) {
        add("<div class=\"line\">%s</div>", escape(value.message()));
      } else {
        add("<details><summary>%s</summary>", counted(value.records().size(), value.message()));
        records(value.records());
        add("</details>");
      }
    }
    if (values.size() > MOST_VALUES) {
      add("<p>The JSON report lists all %,d.</p>", values.size());
    }
  }

  private void records(Collection<RecordName> records) {
    add("<ul>");
    for (RecordName each : Iterables.limit(records, MOST_PROBLEMS)) {
      add("<li><bdi>%s</bdi> <code>%s</code></li>", escape(each.title()), escape(each.iri()));
    }
    add(
        "%s</ul>",
        records.size() > MOST_PROBLEMS ? "<li>The JSON report lists them all.</li>" : "");
  }

  private static String remedy(String strategy) {
    String kind = strategy.replaceFirst(":.*", "");
    String remedy = REMEDIES.getOrDefault(kind, "A rule from --rules FILE comes before it.");
    return format("By <code>%s</code>. %s", escape(strategy), remedy);
  }

  private void overview() {
    add(
        "<h2>Statements</h2><p>%,d statements in, %,d out.</p>",
        report.statements(), report.outputStatements());
    add("<table><tbody>");
    report.occurring().forEach(this::outcome);
    add("</tbody></table><h2>Entities</h2><dl>");
    entry("Before", ReportSummary.entities(report.entitiesBefore(), report.source()));
    entry("After", ReportSummary.entities(report.entitiesAfter(), report.target()));
    report.figures().forEach(this::figure);
    add("</dl><h2>Options</h2><dl>");
    for (ReportContent step : steps()) {
      entry(step.route(), Joiner.on("; ").withKeyValueSeparator(": ").join(step.options()));
    }
    add("</dl>");
  }

  private List<ReportContent> steps() {
    return report.steps().isEmpty() ? List.of(report) : report.steps();
  }

  private void outcome(String name, long count) {
    add("<tr><th scope=\"row\"><a href=\"#%s\">%s</a></th>", name, heading(name));
    add("<td class=\"number\">%,d</td>", count);
    add("<td class=\"number\">%s</td>", ReportSummary.share(count, report));
    add("<td>%s</td></tr>", requireNonNull(MEANINGS.get(name)));
  }

  private void figure(String name, long count) {
    boolean hasRemedy = name.equals("works-that-keys-would-join") && count > 0;
    entry(heading(name), format("%,d%s", count, hasRemedy ? "; --grouping keys joins them" : ""));
  }

  private void entry(String term, String text) {
    add("<dt>%s</dt><dd>%s</dd>", escape(term), escape(text));
  }

  private void properties(String outcome) {
    add("<h2 id=\"%s\">%s</h2>", outcome, heading(outcome));
    if (outcome.equals("unmapped")) {
      add("<p>--unmapped carry copies these as they are, and --rules FILE can map them.</p>");
    } else if (outcome.equals("generalized")) {
      boolean isClassic =
          steps().stream().anyMatch(step -> "classic".equals(step.options().get("profile")));
      add(
          "<p>%s--rules FILE can give these a place of your choosing.</p>",
          isClassic ? "--profile current keeps the exact RDA elements. " : "");
    }
    report.propertiesWith(outcome).stream()
        .sorted(Comparator.comparingLong(each -> -each.count(outcome)))
        .forEach(each -> property(each, outcome));
  }

  private void property(ReportContent.Property property, String outcome) {
    String name = escape(report.source().abbreviate(property.iri()));
    String line = counted(property.count(outcome), property.label()) + " <code>" + name + "</code>";
    if (outcome.equals("mapped")) {
      add("<div class=\"line\">%s</div>", line);
      return;
    }
    add("<details><summary>%s</summary>", line);
    if (outcome.equals("suppressed")) {
      property.suppressedBy().keySet().forEach(each -> add("<p>%s</p>", remedy(each)));
    }
    add("<ul>");
    property.examples().getOrDefault(outcome, List.of()).forEach(this::item);
    add("</ul></details>");
  }

  private void problems() {
    add("<h2>Problems</h2>%s", report.problems().isEmpty() ? "<p>None.</p>" : "");
    Multimaps.index(
            report.problems(),
            each -> Ascii.toLowerCase(each.severity().name()) + ": " + each.code())
        .asMap()
        .forEach(
            (kind, alike) -> {
              add("<details><summary>%s</summary><ul>", counted(alike.size(), kind));
              alike.stream().limit(MOST_PROBLEMS).forEach(this::item);
              if (alike.size() > MOST_PROBLEMS) {
                item("The JSON report lists them all.");
              }
              add("</ul></details>");
            });
  }

  private void item(Object text) {
    add("<li><code>%s</code></li>", escape(text));
  }

  private static String counted(long count, String what) {
    return format("<span class=\"count\">%,d</span> %s", count, escape(what));
  }

  private static String heading(String name) {
    String words = name.replace('-', ' ');
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  @FormatMethod
  private void add(String markup, Object... arguments) {
    html.append(format(markup, arguments));
  }
}
