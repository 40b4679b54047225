package org.bibmodels.core.io;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One JSON document, read within the limits, with the lines of its keys and strings. */
final class JsonTree {
  static final JsonProvider JSON = JsonProvider.provider();
  private static final JsonParserFactory PARSERS = JSON.createParserFactory(Map.of());

  /** A string that knows its line, and equals any other string of its text. */
  record Text(String getString, long line) implements JsonString {
    @Override
    public CharSequence getChars() {
      return getString;
    }

    @Override
    public ValueType getValueType() {
      return ValueType.STRING;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof JsonString that && getString.equals(that.getString());
    }

    @Override
    public int hashCode() {
      return getString.hashCode();
    }

    @Override
    public String toString() {
      return JSON.createValue(getString).toString();
    }
  }

  private final Reading reading;
  private final long linesBefore;
  private final Map<String, Long> keyLines = new HashMap<>();
  private final JsonValue root;

  /**
   * Reads a document that starts at a line of its file.
   *
   * @throws JsonParsingException if it is not JSON, with the reading at the line of the fault
   */
  JsonTree(Reader in, long firstLine, Reading reading) {
    this.reading = reading;
    this.linesBefore = firstLine - 1;
    reading.line = firstLine;
    try (JsonParser parser = PARSERS.createParser(in)) {
      root = read(parser, parser.next(), 0, 0);
    } catch (JsonParsingException e) {
      reading.line = Math.max(reading.line, linesBefore + e.getLocation().getLineNumber());
      throw e;
    }
  }

  JsonValue root() {
    return root;
  }

  /** Where a key first occurs. */
  long lineOf(String key) {
    return keyLines.getOrDefault(key, 0L);
  }

  /** Whether anything shows that it is meant as JSON-LD. */
  boolean hasKeywords() {
    return keyLines.keySet().stream().anyMatch(key -> key.startsWith("@"));
  }

  private JsonValue read(JsonParser parser, JsonParser.Event event, int objects, int arrays) {
    reading.line = lineOf(parser);
    reading.tokenEnded();
    reading.checkNesting(
        Math.max(objects, arrays) - (event == JsonParser.Event.START_OBJECT ? 0 : 1));
    return switch (event) {
      case START_OBJECT -> readObject(parser, objects + 1, arrays);
      case START_ARRAY -> readArray(parser, objects, arrays + 1);
      case VALUE_STRING -> new Text(parser.getString(), reading.line);
      default -> parser.getValue();
    };
  }

  private long lineOf(JsonParser parser) {
    return linesBefore + parser.getLocation().getLineNumber();
  }

  private JsonValue readArray(JsonParser parser, int objects, int arrays) {
    JsonArrayBuilder array = JSON.createArrayBuilder();
    for (JsonParser.Event next = parser.next();
        next != JsonParser.Event.END_ARRAY;
        next = parser.next()) {
      array.add(read(parser, next, objects, arrays));
    }
    return array.build();
  }

  private JsonValue readObject(JsonParser parser, int objects, int arrays) {
    ListMultimap<String, JsonValue> members = LinkedListMultimap.create();
    while (parser.next() != JsonParser.Event.END_OBJECT) {
      String key = parser.getString();
      keyLines.putIfAbsent(key, lineOf(parser));
      JsonValue value = read(parser, parser.next(), objects, arrays);
      if (!members.containsEntry(key, value)) {
        if (members.containsKey(key)) {
          reading.repaired(
              "duplicate-key",
              "an object has the key '" + Reading.excerpt(key) + "' twice",
              "read both values");
        }
        members.put(key, value);
      }
    }
    return objectOf(members);
  }

  /** An object in which the values of one key are joined. */
  static JsonValue objectOf(ListMultimap<String, JsonValue> members) {
    JsonObjectBuilder object = JSON.createObjectBuilder();
    Multimaps.asMap(members)
        .forEach((key, all) -> object.add(key, all.size() == 1 ? all.get(0) : joined(all)));
    return object.build();
  }

  private static JsonValue joined(List<JsonValue> all) {
    JsonArrayBuilder array = JSON.createArrayBuilder();
    all.stream()
        .flatMap(each -> each instanceof JsonArray items ? items.stream() : Stream.of(each))
        .forEach(array::add);
    return array.build();
  }
}
