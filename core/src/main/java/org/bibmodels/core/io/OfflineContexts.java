package org.bibmodels.core.io;

import static java.util.Objects.requireNonNullElse;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
  private static final String ANY = "urn:bibmodels:context";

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
      context = JsonDocument.of((JsonStructure) repaired(load(address)));
      loaded.put(address, context);
    }
    return context;
  }

  private JsonValue load(URI address) throws JsonLdError {
    Map<String, Path> supplied = reading.settings.contexts;
    Path file = supplied.getOrDefault(address.toString(), supplied.get(asWritten(address)));
    Optional<String> builtIn = file == null ? builtIn(address.toString()) : Optional.empty();
    if (builtIn.isPresent()) {
      return JsonDocument.of(new StringReader(builtIn.get())).getJsonContent().orElseThrow();
    }
    file = file == null ? supplied.get("") : file;
    if (file == null) {
      throw reading.refusal(
          "remote-context",
          "the JSON-LD context <"
              + asWritten(address)
              + "> is not available offline: download it and give --context "
              + asWritten(address)
              + "=FILE, or RdfReader.jsonLdContext");
    }
    JsonValue known = reading.settings.readContexts.get(file);
    if (known == null) {
      known = new ContextFile(file, reading, this).read();
      reading.settings.readContexts.put(file, known);
    }
    return known;
  }

  /** A reference to the root of a server was resolved against the root of the file system. */
  private static String asWritten(URI address) {
    return "file".equals(address.getScheme())
        ? requireNonNullElse(address.getPath(), address.toString())
        : address.toString();
  }

  /** The address for a document that names no context, if just one was supplied. */
  Optional<String> sole() {
    Map<String, Path> supplied = reading.settings.contexts;
    return supplied.containsKey("")
        ? Optional.of(ANY)
        : supplied.size() == 1 ? supplied.keySet().stream().findFirst() : Optional.empty();
  }

  private static Optional<String> builtIn(String address) {
    return ServiceLoader.load(JsonLdContexts.class, OfflineContexts.class.getClassLoader()).stream()
        .flatMap(each -> each.get().find(address).stream())
        .findFirst();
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
