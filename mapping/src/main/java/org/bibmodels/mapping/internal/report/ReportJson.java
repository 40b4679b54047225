package org.bibmodels.mapping.internal.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;

/** The members of a report in JSON. Within a format version, fields are only ever added. */
public final class ReportJson {
  private static final int FORMAT_VERSION = 1;

  private ReportJson() {}

  public static Map<String, Object> of(ReportContent report) {
    Map<String, Object> fields = report(report);
    fields.put("records", report.account().records());
    fields.put("fields", Lists.transform(report.account().fields(), ReportJson::field));
    fields.put("notUnderstood", Lists.transform(report.notUnderstood(), ReportJson::value));
    return fields;
  }

  private static Map<String, Object> field(FieldCount field) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", field.name());
    fields.put("values", byFate(field.values()));
    fields.put("records", byFate(field.records()));
    fields.put("leftOutBy", field.reasons());
    fields.put("examples", field.examples().stream().map(ReportJson::name).toList());
    return fields;
  }

  private static Map<String, Integer> byFate(Multiset<Fate> counts) {
    Map<String, Integer> fields = new LinkedHashMap<>();
    for (Fate fate : Fate.values()) {
      fields.put(fate.id, counts.count(fate));
    }
    return fields;
  }

  private static Map<String, Object> value(NotUnderstood value) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", value.kind());
    fields.put("text", value.text());
    fields.put("message", value.message());
    fields.put("records", Lists.transform(value.records(), ReportJson::name));
    return fields;
  }

  private static Map<String, String> name(RecordName name) {
    return Maps.filterValues(
        ImmutableMap.of("resource", name.iri(), "title", name.title()), text -> !text.isEmpty());
  }

  private static Map<String, Object> report(ReportContent report) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("formatVersion", FORMAT_VERSION);
    fields.put("from", report.source().id());
    fields.put("to", report.target().id());
    fields.put("options", report.options());
    fields.put("statements", report.statements());
    fields.put("outputStatements", report.outputStatements());
    fields.put("outcomes", report.outcomes());
    fields.put("suppressedBy", report.suppressedBy());
    fields.put("entitiesBefore", byName(report.entitiesBefore()));
    fields.put("entitiesAfter", byName(report.entitiesAfter()));
    fields.put("figures", report.figures());
    fields.put("properties", Lists.transform(report.properties(), ReportJson::property));
    fields.put("problems", Lists.transform(report.problems(), Problem::toMap));
    fields.put("steps", Lists.transform(report.steps(), ReportJson::report));
    return fields;
  }

  private static Map<String, Object> property(ReportContent.Property property) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("property", property.iri().stringValue());
    fields.put("label", property.label());
    fields.put("outcomes", property.outcomes());
    fields.put("suppressedBy", property.suppressedBy());
    fields.put("examples", Maps.filterValues(property.examples(), each -> !each.isEmpty()));
    return fields;
  }

  private static Map<String, Long> byName(Map<IRI, Long> counts) {
    Map<String, Long> named = new LinkedHashMap<>();
    counts.forEach((type, count) -> named.put(type.stringValue(), count));
    return named;
  }
}
