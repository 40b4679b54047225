package org.bibmodels.core.io;

import com.google.common.base.Ascii;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import no.hasmac.jsonld.JsonLdError;
import no.hasmac.jsonld.JsonLdOptions;
import no.hasmac.jsonld.context.ActiveContext;
import no.hasmac.jsonld.document.JsonDocument;
import no.hasmac.jsonld.lang.Keywords;
import no.hasmac.jsonld.loader.DocumentLoader;

/** A JSON-LD context that the caller has supplied, with what it imports from beside it. */
record ContextFile(Path file, Reading reading, DocumentLoader others) {
  JsonValue read() throws JsonLdError {
    JsonValue document = parse(file);
    if (!(document instanceof JsonObject top
        && top.get(Keywords.CONTEXT) instanceof JsonObject own)) {
      return document;
    }
    JsonObject whole = withImport(own);
    JsonLdOptions options = new JsonLdOptions(others);
    options.setUriValidation(false);
    URI address = file.toUri();
    return JsonTree.JSON
        .createObjectBuilder()
        .add(
            Keywords.CONTEXT,
            withoutBadTerms(whole, new ActiveContext(address, address, options), reading))
        .build();
  }

  private static JsonValue parse(Path file) throws JsonLdError {
    try (InputStream in = Files.newInputStream(file)) {
      return JsonDocument.of(in).getJsonContent().orElseThrow();
    } catch (IOException e) {
      throw RdfReader.unreadable(file.toString(), e);
    }
  }

  private JsonObject withImport(JsonObject own) throws JsonLdError {
    String name = own.getString(Keywords.IMPORT, "").replaceFirst("^\\./", "");
    if (!name.matches("[\\w-][\\w.-]*")
        || !Files.isRegularFile(file.resolveSibling(name))
        || !(parse(file.resolveSibling(name)) instanceof JsonObject top
            && top.get(Keywords.CONTEXT) instanceof JsonObject imported)) {
      return own;
    }
    JsonObjectBuilder both = JsonTree.JSON.createObjectBuilder(imported);
    own.forEach(both::add);
    return both.remove(Keywords.IMPORT).build();
  }

  /**
   * The context without the terms that the processor refuses. Any other fault stays for it to name.
   */
  static JsonObject withoutBadTerms(JsonObject context, ActiveContext outer, Reading reading) {
    if (faultIn(context, outer).isEmpty()) {
      return context;
    }
    JsonObjectBuilder keywords = JsonTree.JSON.createObjectBuilder();
    context.forEach(
        (key, value) -> {
          if (key.startsWith("@") || isPrefix(key, value)) {
            keywords.add(key, value);
          }
        });
    JsonObject frame = keywords.build();
    if (faultIn(frame, outer).isPresent()) {
      return context;
    }
    JsonObjectBuilder sound = JsonTree.JSON.createObjectBuilder(context);
    Map<String, String> faults = new LinkedHashMap<>();
    context.forEach(
        (term, definition) ->
            faultIn(JsonTree.JSON.createObjectBuilder(frame).add(term, definition).build(), outer)
                .ifPresent(
                    fault -> {
                      faults.put(term, fault);
                      sound.remove(term);
                    }));
    faults.forEach(
        (term, fault) ->
            reading.repaired(
                "bad-context-term",
                "the JSON-LD context defines '"
                    + Reading.excerpt(term)
                    + "' wrongly ("
                    + fault
                    + ")",
                "read without that definition"));
    return sound.build();
  }

  private static boolean isPrefix(String term, JsonValue definition) {
    return !term.contains(":")
        && definition instanceof JsonString text
        && text.getString().matches("\\w+:.*[/#:]");
  }

  private static Optional<String> faultIn(JsonObject context, ActiveContext outer) {
    try {
      outer.newContext().create(context, outer.getBaseUrl());
      return Optional.empty();
    } catch (JsonLdError e) {
      return Optional.of(Ascii.toLowerCase(e.getCode().name()).replace('_', ' '));
    }
  }
}
