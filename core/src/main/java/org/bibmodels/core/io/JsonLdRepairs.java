package org.bibmodels.core.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.bibmodels.core.io.JsonTree.JSON;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import no.hasmac.jsonld.JsonLdError;
import no.hasmac.jsonld.context.ActiveContext;
import no.hasmac.jsonld.context.TermDefinition;
import no.hasmac.jsonld.json.JsonUtils;
import no.hasmac.jsonld.lang.BlankNode;
import no.hasmac.jsonld.lang.Keywords;
import no.hasmac.jsonld.uri.UriUtils;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;

/**
 * Goes through JSON-LD before its processor does, with the processor's own contexts, and repairs or
 * reports what the processor would drop or misread in silence.
 */
final class JsonLdRepairs {
  private static final int FEW_KEYS = 5;
  private static final ImmutableSet<String> MAPS =
      ImmutableSet.of(Keywords.LANGUAGE, Keywords.ID, Keywords.TYPE, Keywords.INDEX);

  private final JsonTree tree;
  private final Reading reading;
  private final DocumentValues values;
  private final OfflineContexts contexts;
  private final List<JsonValue> wrapped = new ArrayList<>();
  private int undefinedKeys;

  JsonLdRepairs(JsonTree tree, Reading reading, DocumentValues values, OfflineContexts contexts) {
    this.tree = tree;
    this.reading = reading;
    this.values = values;
    this.contexts = contexts;
  }

  /** The document itself, and then each that was wrapped in it. */
  List<JsonStructure> apply(ActiveContext initial) throws JsonLdError {
    List<JsonStructure> all = new ArrayList<>();
    all.add((JsonStructure) value(withSuppliedContext(tree.root()), initial, "", false));
    for (JsonValue document : List.copyOf(wrapped)) {
      values.startRecord();
      all.add((JsonStructure) value(document, initial, "", false));
    }
    return all;
  }

  /** Finds the JSON-LD within plain JSON, such as the records in the response of a search. */
  private boolean unwrap(String key, JsonValue value) {
    int before = wrapped.size();
    if (value instanceof JsonArray items) {
      long unread = items.stream().filter(item -> !unwrap(key, item)).count();
      if (unread > 0 && unread < items.size()) {
        reading.line = tree.lineOf(key);
        reading.repaired(
            "record-skipped",
            "no @context is in " + unread + " of the items of '" + Reading.excerpt(key) + "'",
            "skipped them");
      }
    } else if (value instanceof JsonObject object && object.containsKey(Keywords.CONTEXT)) {
      wrapped.add(object);
    } else if (value instanceof JsonObject object) {
      object.forEach(this::unwrap);
    }
    return wrapped.size() > before;
  }

  private JsonValue value(JsonValue value, ActiveContext context, String property, boolean isInMap)
      throws JsonLdError {
    if (value instanceof JsonArray items) {
      JsonArrayBuilder array = JSON.createArrayBuilder();
      for (JsonValue item : items) {
        array.add(value(item, context, property, isInMap));
      }
      return array.build();
    }
    TermDefinition term = context.getTermNullable(property);
    if (value instanceof JsonObject object) {
      return node(object, scoped(isInMap ? context : outer(context, object), term), property);
    }
    ActiveContext scoped = scoped(context, term);
    String type = scoped.getTerm(property).map(TermDefinition::getTypeMapping).orElse("");
    return type.equals(Keywords.ID) || type.equals(Keywords.VOCAB)
        ? iris(value, scoped, type.equals(Keywords.VOCAB))
        : value;
  }

  /** The context of a type does not reach into the nodes that are described within its own. */
  private static ActiveContext outer(ActiveContext context, JsonObject object) throws JsonLdError {
    if (context.getPreviousContext() == null) {
      return context;
    }
    for (String key : object.keySet()) {
      String meaning = expand(key, context, true);
      if (Keywords.VALUE.equals(meaning) || (Keywords.ID.equals(meaning) && object.size() == 1)) {
        return context;
      }
    }
    return context.getPreviousContext();
  }

  private static ActiveContext scoped(ActiveContext context, @Nullable TermDefinition term)
      throws JsonLdError {
    return term == null || !term.hasLocalContext()
        ? context
        : context
            .newContext()
            .overrideProtected(true)
            .create(term.getLocalContext(), term.getBaseUrl());
  }

  private JsonValue node(JsonObject object, ActiveContext inherited, String property)
      throws JsonLdError {
    JsonObjectBuilder node = JSON.createObjectBuilder();
    ActiveContext own = inherited;
    if (object.containsKey(Keywords.CONTEXT)) {
      JsonValue local = contexts.repaired(requireNonNull(object.get(Keywords.CONTEXT)));
      reading.line = 0;
      try {
        own = inherited.newContext().create(local, inherited.getBaseUrl());
      } catch (JsonLdError fault) {
        local = withoutBadTerms(local, inherited);
        own = inherited.newContext().create(local, inherited.getBaseUrl());
      }
      node.add(Keywords.CONTEXT, local);
    }
    ActiveContext context = typed(own, object);
    for (Map.Entry<String, JsonValue> member : object.entrySet()) {
      String key = member.getKey();
      JsonValue value = member.getValue();
      String meaning = expand(key, context, true);
      if (meaning == null) {
        // A term that is defined as null is meant to be ignored.
        if (Keywords.matchForm(key)) {
          skip(key, "'" + Reading.excerpt(key) + "' is no keyword of JSON-LD");
        }
      } else if (meaning.equals(Keywords.LANGUAGE) && value instanceof JsonString) {
        if (contexts.language(value) instanceof JsonString tag) {
          node.add(key, tag);
        }
      } else if (!meaning.equals(Keywords.CONTEXT)) {
        node.add(
            key,
            switch (meaning) {
              case Keywords.ID -> iris(value, context, false);
              case Keywords.TYPE -> iris(value, own, true);
              case Keywords.LIST, Keywords.SET -> value(value, context, property, false);
              case Keywords.GRAPH, Keywords.INCLUDED, Keywords.REVERSE ->
                  value(value, context, "", false);
              case Keywords.NEST -> value(value, context, key, true);
              default ->
                  Keywords.contains(meaning) ? value : property(key, meaning, value, context);
            });
      }
    }
    return node.build();
  }

  private JsonValue withoutBadTerms(JsonValue local, ActiveContext outer) throws JsonLdError {
    JsonArrayBuilder sound = JSON.createArrayBuilder();
    ActiveContext context = outer;
    for (JsonValue each : local instanceof JsonArray several ? several : List.of(local)) {
      JsonValue part =
          each instanceof JsonObject terms
              ? ContextFile.withoutBadTerms(terms, context, reading)
              : each;
      context = context.newContext().create(part, context.getBaseUrl());
      sound.add(part);
    }
    return sound.build();
  }

  /** Some exports leave the context out, and the caller has supplied it. */
  private JsonValue withSuppliedContext(JsonValue root) {
    Optional<String> address = contexts.sole();
    if (address.isEmpty()) {
      return root;
    } else if (root instanceof JsonArray items) {
      JsonArrayBuilder array = JSON.createArrayBuilder();
      items.forEach(item -> array.add(withSuppliedContext(item)));
      return array.build();
    }
    return root instanceof JsonObject object
            && !object.containsKey(Keywords.CONTEXT)
            && Stream.of(Keywords.ID, Keywords.TYPE, Keywords.GRAPH, "id", "type")
                .anyMatch(object::containsKey)
        ? JSON.createObjectBuilder(object).add(Keywords.CONTEXT, address.get()).build()
        : root;
  }

  private static ActiveContext typed(ActiveContext own, JsonObject object) throws JsonLdError {
    ActiveContext context = own;
    for (Map.Entry<String, JsonValue> member : object.entrySet()) {
      if (Keywords.TYPE.equals(expand(member.getKey(), own, true))) {
        for (String type : JsonUtils.optimizedGetStrings(member.getValue())) {
          TermDefinition term = own.getTermNullable(type);
          if (term != null && term.hasLocalContext()) {
            context =
                context
                    .newContext()
                    .propagate(false)
                    .create(term.getLocalContext(), term.getBaseUrl());
          }
        }
      }
    }
    return context;
  }

  private JsonValue property(String key, String meaning, JsonValue value, ActiveContext context)
      throws JsonLdError {
    if (!UriUtils.isAbsoluteUri(meaning, false)) {
      if (!context.getTerms().isEmpty() || BlankNode.hasPrefix(meaning) || !unwrap(key, value)) {
        skip(
            key,
            "no @context defines '"
                + Reading.excerpt(key)
                + "', so it is not RDF"
                + (context.getTerms().isEmpty() && tree.hasKeywords()
                    ? " (--context FILE supplies a context)"
                    : ""));
      }
      // The nodes within a property that is a blank node still count.
      return BlankNode.hasPrefix(meaning) ? value(value, context, key, false) : value;
    }
    TermDefinition term = context.getTermNullable(key);
    if (term != null && Keywords.JSON.equals(term.getTypeMapping())) {
      return value;
    }
    return term != null
            && value instanceof JsonObject map
            && !Collections.disjoint(term.getContainerMapping(), MAPS)
        ? map(map, context, key, term)
        : value(value, context, key, false);
  }

  /** Values by language, identifier, type or index. */
  private JsonValue map(JsonObject map, ActiveContext context, String property, TermDefinition term)
      throws JsonLdError {
    boolean isByType = term.hasContainerMapping(Keywords.TYPE);
    boolean isByIri = isByType || term.hasContainerMapping(Keywords.ID);
    ActiveContext outer =
        isByIri ? requireNonNullElse(context.getPreviousContext(), context) : context;
    ListMultimap<String, JsonValue> members = LinkedListMultimap.create();
    for (Map.Entry<String, JsonValue> member : map.entrySet()) {
      JsonValue stated = new JsonTree.Text(member.getKey(), tree.lineOf(member.getKey()));
      JsonValue key;
      if (Keywords.NONE.equals(expand(member.getKey(), context, true))) {
        key = stated;
      } else if (term.hasContainerMapping(Keywords.LANGUAGE)) {
        key = contexts.language(stated);
      } else if (isByIri) {
        key = iris(stated, context, isByType);
      } else {
        key = value(stated, context, requireNonNullElse(term.getIndexMapping(), ""), false);
      }
      members.put(
          key instanceof JsonString text ? text.getString() : Keywords.NONE,
          value(
              member.getValue(),
              isByType ? scoped(outer, outer.getTermNullable(member.getKey())) : outer,
              property,
              true));
    }
    return JsonTree.objectOf(members);
  }

  private JsonValue iris(JsonValue value, ActiveContext context, boolean isTerm)
      throws JsonLdError {
    if (value instanceof JsonArray items) {
      JsonArrayBuilder array = JSON.createArrayBuilder();
      for (JsonValue item : items) {
        array.add(iris(item, context, isTerm));
      }
      return array.build();
    }
    if (!(value instanceof JsonTree.Text text)) {
      return value;
    }
    reading.line = text.line();
    String stated = text.getString();
    String expanded = expand(stated, context, isTerm);
    if (expanded == null && Keywords.matchForm(stated)) {
      return JSON.createValue(
          reading
              .skipped("bad-iri", "'" + Reading.excerpt(stated) + "' is no IRI", "the statement")
              .stringValue());
    }
    if (expanded == null || Keywords.contains(expanded) || BlankNode.hasPrefix(expanded)) {
      return value;
    }
    values.setBase(Objects.toString(context.getBaseUri(), ""));
    IRI repaired = values.createIRI(expanded);
    // A term must stay, as it may bring a context.
    return repaired.stringValue().equals(expanded)
            || (isTerm && context.containsTerm(stated))
            || processorResolves(expanded, repaired)
        ? value
        : JSON.createValue(repaired.stringValue());
  }

  /** The processor undoes percent-encoding, and takes what it cannot parse for the base itself. */
  private static boolean processorResolves(String reference, IRI resolved) {
    return !resolved.equals(Reading.UNUSABLE)
        && !resolved.stringValue().contains("%")
        && !reference.contains("://")
        && reference.equals(reference.strip())
        && UriUtils.create(reference) != null;
  }

  /** Without resolving what is relative. */
  private static @Nullable String expand(String text, ActiveContext context, boolean isTerm)
      throws JsonLdError {
    return Keywords.matchForm(text) && !Keywords.contains(text)
        ? null
        : context.uriExpansion().vocab(isTerm).expand(text);
  }

  private void skip(String key, String fault) {
    reading.line = tree.lineOf(key);
    if (!reading.isFirst(fault)) {
      return;
    }
    // JSON-LD may hold a few keys that it does not mean as RDF. Many show that a context is
    // missing.
    if (tree.hasKeywords() && ++undefinedKeys <= FEW_KEYS) {
      reading.repaired("undefined-term", fault, "skipped each use of it");
    } else {
      reading.skipped("undefined-term", fault, "each use of it");
    }
  }
}
