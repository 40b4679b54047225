package org.bibmodels.mapping;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.bibmodels.core.Problem;

/** Writes a report as JSON. Within a format version, fields are only ever added. */
final class ReportJson {
  private static final int FORMAT_VERSION = 1;

  private final JsonGenerator json;

  private ReportJson(JsonGenerator json) {
    this.json = json;
  }

  static String of(Report report) {
    StringWriter text = new StringWriter();
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter));
      new ReportJson(json).write(report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void write(Report report) throws IOException {
    json.writeStartObject();
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeStringField("from", report.sourceModel().id());
    json.writeStringField("to", report.targetModel().id());
    object("options", report.options());
    json.writeNumberField("statements", report.statements());
    json.writeNumberField("outputStatements", report.outputStatements());
    outcomes(report::count);
    object("suppressedBy", report.suppressedBy());
    object("entitiesBefore", report.entitiesBefore());
    object("entitiesAfter", report.entitiesAfter());
    object("figures", report.figures());
    array("properties", report.properties(), this::write);
    array("problems", report.problems(), this::write);
    array("steps", report.steps(), this::write);
    json.writeEndObject();
  }

  private void write(PropertyReport property) throws IOException {
    json.writeStartObject();
    json.writeStringField("property", property.property().stringValue());
    json.writeStringField("label", property.label());
    outcomes(property::count);
    object("suppressedBy", property.suppressedBy());
    json.writeObjectFieldStart("examples");
    for (Outcome outcome : Outcome.values()) {
      if (!property.examples(outcome).isEmpty()) {
        array(outcome.id(), property.examples(outcome), json::writeString);
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void write(Problem problem) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("severity", Ascii.toLowerCase(problem.severity().name()));
    fields.put("code", problem.code());
    fields.put("message", problem.message());
    problem.file().ifPresent(file -> fields.put("file", file));
    problem.line().ifPresent(line -> fields.put("line", line));
    problem.resource().ifPresent(resource -> fields.put("resource", resource.stringValue()));
    fields(fields);
  }

  private void outcomes(ToLongFunction<Outcome> count) throws IOException {
    json.writeObjectFieldStart("outcomes");
    for (Outcome outcome : Outcome.values()) {
      json.writeNumberField(outcome.id(), count.applyAsLong(outcome));
    }
    json.writeEndObject();
  }

  private void object(String name, Map<?, ?> fields) throws IOException {
    json.writeFieldName(name);
    fields(fields);
  }

  private void fields(Map<?, ?> fields) throws IOException {
    json.writeStartObject();
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      json.writeObjectField(field.getKey().toString(), field.getValue());
    }
    json.writeEndObject();
  }

  private <T> void array(String name, List<T> items, ItemWriter<T> writer) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      writer.write(item);
    }
    json.writeEndArray();
  }

  private interface ItemWriter<T> {
    void write(T item) throws IOException;
  }
}
