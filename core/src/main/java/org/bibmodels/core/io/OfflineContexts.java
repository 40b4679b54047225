package org.bibmodels.core.io;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import no.hasmac.jsonld.JsonLdError;
import no.hasmac.jsonld.document.Document;
import no.hasmac.jsonld.document.JsonDocument;
import no.hasmac.jsonld.lang.Keywords;
import no.hasmac.jsonld.lang.LanguageTag;
import no.hasmac.jsonld.loader.DocumentLoader;
import no.hasmac.jsonld.loader.DocumentLoaderOptions;
import org.bibmodels.core.spi.JsonLdContexts;

/** The JSON-LD contexts that the caller has supplied or that a model brings, and no others. */
final class OfflineContexts implements DocumentLoader {
  private final Reading reading;
  private final DocumentValues values;
  private final Map<URI, Document> loaded = new HashMap<>();

  OfflineContexts(Reading reading, DocumentValues values) {
    this.reading = reading;
    this.values = values;
  }

  @Override
  public Document loadDocument(URI address, DocumentLoaderOptions options) throws JsonLdError {
    Document context = loaded.get(address);
    if (context == null) {
      JsonValue json = load(address.toString()).getJsonContent().orElseThrow();
      context = JsonDocument.of((JsonStructure) repaired(json));
      loaded.put(address, context);
    }
    return context;
  }

  private Document load(String address) throws JsonLdError {
    Path file = reading.settings.contexts.get(address);
    if (file == null) {
      return JsonDocument.of(new StringReader(builtIn(address)));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return JsonDocument.of(in);
    } catch (IOException e) {
      throw RdfReader.unreadable(file.toString(), e);
    }
  }

  private String builtIn(String address) {
    return ServiceLoader.load(JsonLdContexts.class, OfflineContexts.class.getClassLoader()).stream()
        .flatMap(each -> each.get().find(address).stream())
        .findFirst()
        .orElseThrow(
            () ->
                reading.refusal(
                    "remote-context",
                    "the JSON-LD context <"
                        + address
                        + "> is not available offline: download it and supply it with --context ADDRESS=FILE or RdfReader.jsonLdContext"));
  }

  /** A context with its languages repaired, as a bad one would cost every text that has it. */
  JsonValue repaired(JsonValue context) {
    if (context instanceof JsonArray several) {
      JsonArrayBuilder array = JsonTree.JSON.createArrayBuilder();
      several.forEach(each -> array.add(repaired(each)));
      return array.build();
    }
    if (!(context instanceof JsonObject definitions)) {
      return context;
    }
    JsonObjectBuilder object = JsonTree.JSON.createObjectBuilder();
    definitions.forEach(
        (key, value) ->
            object.add(key, key.equals(Keywords.LANGUAGE) ? language(value) : repaired(value)));
    return object.build();
  }

  /** A well-formed language tag, or JSON's null. */
  JsonValue language(JsonValue value) {
    if (!(value instanceof JsonString stated)) {
      return value;
    }
    reading.line = value instanceof JsonTree.Text text ? text.line() : 0;
    String tag = values.language(stated.getString(), LanguageTag::isWellFormed);
    reading.line = 0;
    return tag.isEmpty() ? JsonValue.NULL : JsonTree.JSON.createValue(tag);
  }
}
