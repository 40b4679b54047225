package org.bibmodels.marc.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** MARC-in-JSON: one record, an array of them, or one after another. */
final class JsonReader implements RawReader {
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(StreamReadFeature.AUTO_CLOSE_SOURCE).build();

  private final int limit;
  private final @Nullable Pieces lines;
  private @Nullable JsonParser parser;
  private long line;
  private long size;

  /** With a record on each line, a fault costs only that line. */
  JsonReader(Reader in, int limit, boolean hasRecordOnEachLine) throws IOException {
    this.limit = limit;
    this.lines = hasRecordOnEachLine ? new Pieces(in, limit) : null;
    this.parser = hasRecordOnEachLine ? null : JSON.createParser(in);
  }

  @Override
  public @Nullable RawRecord next() throws IOException {
    while (true) {
      RawRecord record = parser == null ? null : read(parser);
      if (record != null || lines == null) {
        return record;
      }
      String text = lines.line();
      line++;
      if (text == null || lines.isCut()) {
        parser = null;
        return text == null ? null : new RawRecord().tooLong(limit);
      }
      parser = JSON.createParser(text);
    }
  }

  private @Nullable RawRecord read(JsonParser json) throws IOException {
    RawRecord record = new RawRecord();
    boolean hasBegun = false;
    size = 0;
    try {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        String name = token == JsonToken.FIELD_NAME ? json.currentName() : "";
        if (name.equals("leader") || name.equals("fields")) {
          record.line = hasBegun ? record.line : lineOf(json);
          hasBegun = true;
          json.nextToken();
          if (name.equals("leader")) {
            record.leader = text(json);
          } else {
            eachMember(json, tag -> readField(tag, json, record));
          }
        } else if (hasBegun && token == JsonToken.END_OBJECT) {
          return size > limit ? record.tooLong(limit) : record;
        } else if (hasBegun) {
          json.skipChildren();
        }
      }
      return null;
    } catch (JsonProcessingException e) {
      parser = null;
      record.line = lineOf(json);
      return record.failing(
          "it is not valid JSON ("
              + RawRecord.excerpt(String.valueOf(e.getOriginalMessage()))
              + ")"
              + (lines == null ? ", and what follows it cannot be read" : ""));
    }
  }

  private long lineOf(JsonParser json) {
    return lines == null ? json.currentLocation().getLineNr() : line;
  }

  private interface Member {
    void read(String name) throws IOException;
  }

  /** The members of an object, or of the objects in an array. */
  private static void eachMember(JsonParser json, Member member) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        eachMember(json, member);
      }
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        member.read(name);
      }
    }
  }

  private void readField(String tag, JsonParser json, RawRecord record) throws IOException {
    StringBuilder body = new StringBuilder();
    if (json.currentToken().isScalarValue()) {
      body.append(text(json));
    } else {
      body.append("  ");
      eachMember(
          json,
          name -> {
            if (name.equals("subfields")) {
              eachMember(
                  json,
                  code -> {
                    String text = text(json);
                    body.append(
                        size > limit
                            ? ""
                            : RawRecord.DELIMITER + (code + "?").substring(0, 1) + text);
                  });
            } else if (name.equals("ind1") || name.equals("ind2")) {
              body.setCharAt(name.equals("ind1") ? 0 : 1, (text(json) + " ").charAt(0));
            } else {
              json.skipChildren();
            }
          });
    }
    size += tag.length() + 1;
    if (size <= limit) {
      record.add(tag, body.toString());
    }
  }

  private String text(JsonParser json) throws IOException {
    String text = json.getValueAsString("");
    json.skipChildren();
    size += text.length() + 1;
    return text;
  }
}
