package org.bibmodels.mapping.internal.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Writes nested maps, collections, strings, numbers and booleans as JSON. */
public enum Json {
  /** For people too. */
  INDENTED,
  /** Without white space, and without the members that are false or an empty list. */
  TERSE;

  public String write(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      if (this == INDENTED) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        json.setPrettyPrinter(
            new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter));
      }
      write(value, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> each : members.entrySet()) {
        Object member = requireNonNull(each.getValue());
        if (this == INDENTED || !(member.equals(List.of()) || member.equals(false))) {
          json.writeFieldName(String.valueOf(each.getKey()));
          write(member, json);
        }
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object each : items) {
        write(each, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
