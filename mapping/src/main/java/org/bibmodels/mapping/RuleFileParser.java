package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.CharMatcher;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bibmodels.core.BibmodelsException;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a {@link RuleFile}. */
final class RuleFileParser {
  private static final String VALUE =
      "\"(?:[^\"\\\\]|\\\\.)*+\"(?:@[\\w-]+)?|<[^>\\s]*>|[^\\s\\[\\],=\"<]+";
  private static final Pattern TOKEN = Pattern.compile("\\s*(" + VALUE + "|\\S)");

  private final String name;
  private final Registry registry;
  private final Map<String, String> prefixes = new HashMap<>();
  private final Map<String, Ontology> models = new HashMap<>();
  private final Map<String, PathRule> rules = new LinkedHashMap<>();
  private final Deque<String> tokens = new ArrayDeque<>();
  private @Nullable Draft draft;
  private boolean hasFormat;
  private int line;

  private static final class Draft {
    final String name;
    final int line;
    final Map<String, PropertyPath> paths = new HashMap<>();
    final BiMap<Value, Value> values = HashBiMap.create();
    boolean generalizes;

    Draft(String name, int line) {
      this.name = name;
      this.line = line;
    }
  }

  RuleFileParser(String name, Registry registry) {
    this.name = name;
    this.registry = registry;
  }

  RuleFile parse(String text) {
    try {
      for (String each : CharMatcher.is('\ufeff').trimLeadingFrom(text).lines().toList()) {
        line++;
        TOKEN
            .matcher(each)
            .results()
            .map(match -> match.group(1))
            .takeWhile(token -> !token.startsWith("#"))
            .forEach(tokens::add);
        if (!tokens.isEmpty()) {
          readLine(next("a keyword"));
          checkArgument(tokens.isEmpty(), "'%s' is one word too many", tokens.peek());
        }
      }
      finishRule();
      checkArgument(!rules.isEmpty(), "the file has no rule");
      return new RuleFile(name, model("from"), model("to"), List.copyOf(rules.values()));
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new BibmodelsException(
          Problem.error("bad-rule", String.valueOf(e.getMessage())).in(name).atLine(line), e);
    }
  }

  private void readLine(String keyword) {
    checkArgument(hasFormat || keyword.equals("format"), "a rule file starts with 'format 1'");
    switch (keyword) {
      case "format" -> {
        checkArgument(next("a version").equals("1"), "this release reads only format 1");
        hasFormat = true;
      }
      case "from", "to" ->
          checkArgument(
              models.put(keyword, registry.model(next("a model"))) == null,
              "'%s' is given twice",
              keyword);
      case "prefix" ->
          prefixes.put(
              next("a prefix").replaceFirst(":$", ""),
              iri(CharMatcher.anyOf("<>").trimFrom(next("a namespace"))).stringValue());
      case "rule" -> {
        finishRule();
        draft = new Draft(next("a name"), line);
        checkArgument(
            !rules.containsKey(draft.name), "there is a rule named %s already", draft.name);
      }
      case "source", "target" ->
          checkArgument(
              draft().paths.put(keyword, path(model(keyword.equals("source") ? "from" : "to")))
                  == null,
              "the rule has a %s already",
              keyword);
      case "value" -> {
        Value from = value(model("from"));
        checkArgument(skip("="), "a value line has the form: value SOURCE = TARGET");
        Value to = value(model("to"));
        checkArgument(
            !draft().values.containsKey(from) && !draft().values.containsValue(to),
            "each value may be listed only once, so that the rule can be inverted");
        draft().values.put(from, to);
      }
      case "generalizing" -> draft().generalizes = true;
      default ->
          throw new IllegalArgumentException(
              "'"
                  + keyword
                  + "' is not one of format, from, to, prefix, rule, source, target, value, generalizing");
    }
  }

  private void finishRule() {
    if (draft == null) {
      return;
    }
    PropertyPath source = draft.paths.get("source");
    PropertyPath target = draft.paths.get("target");
    if (source == null || target == null) {
      line = draft.line;
      throw new IllegalArgumentException("the rule " + draft.name + " needs a source and a target");
    }
    PathRule rule = PathRule.of(draft.name, source, target);
    rule = draft.values.isEmpty() ? rule : rule.translating(draft.values);
    rules.put(draft.name, draft.generalizes ? rule.generalizing() : rule);
  }

  private PropertyPath path(Ontology model) {
    PropertyPath path = skip("*") ? PropertyPath.onAny() : PropertyPath.on(term(model));
    boolean hasEnded;
    do {
      IRI property = term(model);
      hasEnded = !skip("[");
      path = hasEnded ? path.then(property) : node(path.via(property, term(model)), model);
      checkArgument(
          !hasEnded || tokens.isEmpty(),
          "a property in the middle of a path needs the class of its node, as in bf:title[bf:Title]");
    } while (!tokens.isEmpty());
    path.check(model, draft().name);
    return path;
  }

  private PropertyPath node(PropertyPath start, Ontology model) {
    PropertyPath path = start;
    while (skip(",")) {
      if (skip("shared")) {
        path = path.shared();
      } else {
        IRI property = term(model);
        checkArgument(skip("="), "a condition has the form PROPERTY=VALUE");
        path = path.where(property, value(model));
      }
    }
    checkArgument(skip("]"), "a closing ] is missing");
    return path;
  }

  private Value value(Ontology model) {
    return requireNonNullElse(tokens.peek(), "").startsWith("\"")
        ? NTriplesUtil.parseLiteral(next("a value"), SimpleValueFactory.getInstance())
        : term(model);
  }

  private IRI term(Ontology model) {
    String word = next("a term");
    if (word.matches("<.+>")) {
      return model.canonical(iri(word.substring(1, word.length() - 1)));
    }
    String namespace = prefixes.get(word.substring(0, Math.max(0, word.indexOf(':'))));
    return model.canonical(
        namespace == null
            ? model.expand(word)
            : iri(namespace + word.substring(word.indexOf(':') + 1)));
  }

  private String next(String wanted) {
    checkArgument(!tokens.isEmpty(), "%s is missing at the end of the line", wanted);
    return tokens.remove();
  }

  private boolean skip(String token) {
    return token.equals(tokens.peek()) && tokens.removeFirstOccurrence(token);
  }

  private Draft draft() {
    if (draft == null) {
      throw new IllegalArgumentException("a line 'rule NAME' must come first");
    }
    return draft;
  }

  private Ontology model(String keyword) {
    return Optional.ofNullable(models.get(keyword))
        .orElseThrow(
            () -> new IllegalArgumentException("a line '" + keyword + " MODEL' must come first"));
  }
}
