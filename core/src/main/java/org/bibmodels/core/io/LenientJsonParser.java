package org.bibmodels.core.io;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import no.hasmac.jsonld.JsonLdError;
import no.hasmac.jsonld.document.Document;
import no.hasmac.jsonld.document.JsonDocument;
import no.hasmac.jsonld.loader.DocumentLoader;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Problem;
import org.bibmodels.core.spi.JsonLdContexts;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.rio.jsonld.JSONLDParser;
import org.eclipse.rdf4j.rio.jsonld.JSONLDSettings;
import org.jspecify.annotations.Nullable;

/** Rio's JSON-LD parser, offline, and made to report what JSON-LD processors drop in silence. */
final class LenientJsonParser extends JSONLDParser {
  // As the default vocabulary, it brings to light the keys that no context defines.
  private static final String UNDEFINED = "urn:bibmodels:undefined:";
  private static final JsonProvider JSON = JsonProvider.provider();

  private final Reading reading;
  private final DocumentValues values;
  private final Map<String, Long> firstLines = new HashMap<>();
  private final Set<String> undefined = new HashSet<>();

  LenientJsonParser(Reading reading, DocumentValues values) {
    this.reading = reading;
    this.values = values;
    set(
        JSONLDSettings.DOCUMENT_LOADER,
        (DocumentLoader) (address, options) -> context(address.toString()));
    set(JSONLDSettings.EXCEPTION_ON_WARNING, true);
    set(
        JSONLDSettings.EXPAND_CONTEXT,
        JsonDocument.of(JSON.createObjectBuilder().add("@vocab", UNDEFINED).build()));
  }

  @Override
  protected Document getDocument(@Nullable InputStream unused, Reader in) {
    try (JsonParser parser = JSON.createParser(in)) {
      JsonValue document = read(parser, parser.next(), 0, 0);
      if (parser.hasNext() || !(document instanceof JsonStructure structure)) {
        throw reading.refusal(
            "syntax-error", "not valid JSON-LD: the file must hold one object or array");
      }
      reading.line = 0;
      return JsonDocument.of(structure);
    } catch (JsonParsingException e) {
      String cause = Reading.causeOf(e).replaceFirst(" at \\(line no.*", "");
      reading.line = Math.max(reading.line, e.getLocation().getLineNumber());
      throw cause.contains("EOF") || cause.contains("char -1") || cause.contains("'\uffff'")
          ? reading.truncated()
          : reading.refusal("syntax-error", "not valid JSON-LD: " + cause);
    }
  }

  private JsonValue read(JsonParser parser, JsonParser.Event event, int objects, int arrays) {
    reading.line = parser.getLocation().getLineNumber();
    reading.tokenEnded();
    reading.checkNesting(
        Math.max(objects, arrays) - (event == JsonParser.Event.START_OBJECT ? 0 : 1));
    if (event == JsonParser.Event.START_OBJECT) {
      return readObject(parser, objects + 1, arrays);
    }
    if (event == JsonParser.Event.START_ARRAY) {
      JsonArrayBuilder array = JSON.createArrayBuilder();
      for (JsonParser.Event next = parser.next();
          next != JsonParser.Event.END_ARRAY;
          next = parser.next()) {
        array.add(read(parser, next, objects, arrays + 1));
      }
      return array.build();
    }
    JsonValue value = parser.getValue();
    if (value instanceof JsonString text
        && text.getString().startsWith("http")
        && !DocumentValues.isAbsolute(text.getString())) {
      firstLines.putIfAbsent(text.getString(), reading.line);
    }
    return value;
  }

  private JsonValue readObject(JsonParser parser, int objects, int arrays) {
    ListMultimap<String, JsonValue> members = LinkedListMultimap.create();
    while (parser.next() != JsonParser.Event.END_OBJECT) {
      String key = parser.getString();
      firstLines.putIfAbsent(UNDEFINED + key, parser.getLocation().getLineNumber());
      JsonValue value = read(parser, parser.next(), objects, arrays);
      if (key.equals("@language") && value instanceof JsonString tag) {
        String repaired = values.language(tag.getString());
        if (!repaired.isEmpty()) {
          members.put(key, JSON.createValue(repaired));
        }
      } else if (key.matches(
          "@(?!(base|container|context|direction|graph|id|import|included|index|language|list|nest|none|prefix|propagate|protected|reverse|set|type|value|version|vocab)$)[a-zA-Z]+")) {
        reading.skipped("undefined-term", "'" + key + "' is no keyword of JSON-LD", "it");
      } else if (!members.containsEntry(key, value)) {
        if (members.containsKey(key)) {
          reading.repaired(
              "duplicate-key",
              "an object has the key '" + Reading.excerpt(key) + "' twice",
              "read both values");
        }
        members.put(key, value);
      }
    }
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

  private Document context(String address) throws JsonLdError {
    Path file = reading.settings.contexts.get(address);
    if (file == null) {
      return JsonDocument.of(
          new StringReader(
              ServiceLoader.load(JsonLdContexts.class, LenientJsonParser.class.getClassLoader())
                  .stream()
                  .flatMap(each -> each.get().find(address).stream())
                  .findFirst()
                  .orElseThrow(
                      () ->
                          reading.refusal(
                              "remote-context",
                              "the JSON-LD context <"
                                  + address
                                  + "> is not available offline: download it and supply it with --context ADDRESS=FILE or RdfReader.jsonLdContext"))));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return JsonDocument.of(in);
    } catch (IOException e) {
      throw new BibmodelsException(
          Problem.error("cannot-read", "cannot read: " + AtomicFiles.reason(e)).in(file.toString()),
          e);
    }
  }

  @Override
  protected IRI createURI(String name) {
    reading.line = firstLines.getOrDefault(name, 0L);
    if (name.startsWith(UNDEFINED) && undefined.add(name)) {
      reading.skipped(
          "undefined-term",
          "no @context defines '"
              + Reading.excerpt(name.substring(UNDEFINED.length()))
              + "', so it is not RDF",
          "each use of it");
    }
    return name.startsWith(UNDEFINED) ? Reading.UNUSABLE : values.createIRI(name);
  }

  @Override
  protected Literal createLiteral(String label, @Nullable String tag, @Nullable IRI datatype) {
    reading.line = 0;
    return values.literal(label, tag, datatype == null ? null : createURI(datatype.stringValue()));
  }
}
