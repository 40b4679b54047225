package org.bibmodels.mapping.internal.table;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.base.CharMatcher;
import com.google.common.base.Enums;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.jspecify.annotations.Nullable;

/**
 * Reads the table language, which is rule file format 2, and format 1.
 *
 * <pre>
 * format 2
 * from rda
 * to bibframe
 * prefix local https://example.org/local/
 *
 * section attributes takes PROPERTY PATH -&gt; &lt;- loose text on=CLASS codes=WORD
 * rdae:contentType  bf:content[bf:Content]  codes=RdaContentType
 * local:binding     bf:note[bf:Note,bf:noteType="binding"]/rdfs:label  -&gt; on=rdac:Item
 * </pre>
 *
 * <ul>
 *   <li>A row has a side in the {@code from} model, a side in the {@code to} model, and flags.
 *       Sides joined by commas make a row each.
 *   <li>A term is {@code prefix:name}, {@code <IRI>}, or the Java name of one term of the side's
 *       model. The prefixes are the file's, then those of the side's model, then the other's.
 *       {@code ?prefix:name} is a name that data uses and the model does not define.
 *   <li>{@code section NAME [from MODEL to MODEL] [takes LEFT RIGHT FLAG...]} declares the {@link
 *       Shape}s of the sides and every flag that the section's reader acts on. The flag {@code -}
 *       allows {@code -} as the right side. A name is used once among the tables of a mapping.
 *   <li>These flags mean the same wherever they are declared: {@code ->} only left to right, {@code
 *       <-} only right to left, {@code loose} says less, {@code text} only for literals, {@code
 *       on=} the subject's class on the left, {@code as=} its class on the right, {@code codes=} a
 *       code list.
 *   <li>A rule file may also {@code remove all}, {@code remove LEFT [RIGHT]} and {@code replace
 *       ROW}. Its rows before the first section are path rules.
 * </ul>
 */
public final class TableParser {
  /** What a file holds. */
  public record Parsed(Ontology from, Ontology to, List<Row> pathRows, Table table) {
    /** The path rules with one of the file's two models on the left. */
    public List<Row> pathRowsFrom(Ontology model) {
      return model.id().equals(from.id()) ? pathRows : pathRows.stream().map(Row::inverse).toList();
    }
  }

  private static final String QUOTED = "\"(?:[^\"\\\\]|\\\\.)*+\"(?:@[\\w-]+)?|<[^>\\s]*>|<-";
  private static final Pattern WORDS = Pattern.compile(QUOTED + "|[^\\s\\[\\],=\"<]+|\\S");
  private static final Pattern STEPS = Pattern.compile(QUOTED + "|[^\\s\\[\\],=\"</]+|\\S");
  private static final Side NOTHING = new Side("-", List.of());
  private static final Section.Form PATH_RULES =
      new Section.Form(
          Shape.PATH,
          Shape.PATH,
          ImmutableMap.of(
              "->",
              Shape.NONE,
              "<-",
              Shape.NONE,
              "loose",
              Shape.NONE,
              "on",
              Shape.CLASS,
              "as",
              Shape.CLASS,
              "name",
              Shape.WORD));

  private final String file;
  private final Function<String, Ontology> models;
  private final Map<String, String> header = new HashMap<>();
  private final Map<String, String> prefixes = new HashMap<>();
  private final Map<String, ListMultimap<String, Term>> javaNames = new HashMap<>();
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final List<Row> pathRows = new ArrayList<>();
  private final Deque<String> tokens = new ArrayDeque<>();
  private final StringBuilder spelling = new StringBuilder();
  private @Nullable Section section;
  private int line;

  private TableParser(String file, Function<String, Ontology> models) {
    this.file = file;
    this.models = models;
  }

  /** Reads a text, under a name for messages. A fault is a {@code bad-rule} error with its line. */
  public static Parsed parse(String text, String file, Function<String, Ontology> models) {
    TableParser parser = new TableParser(file, models);
    try {
      return parser.read(CharMatcher.is('\ufeff').trimLeadingFrom(text));
    } catch (IllegalArgumentException e) {
      throw parser.row(NOTHING, NOTHING, Map.of()).refusal(String.valueOf(e.getMessage()));
    }
  }

  private Parsed read(String text) {
    for (String each : text.lines().toList()) {
      line++;
      boolean hasSlashes = isFormatOne() || each.strip().startsWith("prefix");
      Matcher token = (hasSlashes ? WORDS : STEPS).matcher(each);
      while (token.find() && !token.group().startsWith("#")) {
        tokens.add(token.group());
      }
      if (!tokens.isEmpty()) {
        readLine();
        checkArgument(tokens.isEmpty(), "'%s' is one word too many", tokens.peek());
      }
    }
    checkArgument(isFormatOne() ? !pathRows.isEmpty() : !header.isEmpty(), "the file has no rule");
    requireWholeRule();
    return new Parsed(model("from"), model("to"), List.copyOf(pathRows), new Table(sections));
  }

  private void readLine() {
    String keyword = peek();
    checkArgument(
        !header.isEmpty() || keyword.equals("format"), "a rule file starts with 'format 2'");
    if (skip("format") || skip("from") || skip("to")) {
      String value = next("a value");
      checkArgument(header.put(keyword, value) == null, "'%s' is given twice", keyword);
      if (keyword.equals("format")) {
        checkArgument(value.matches("[12]"), "this release reads only formats 1 and 2");
      } else {
        model(keyword);
      }
    } else if (skip("prefix")) {
      prefixes.put(
          CharMatcher.is(':').trimTrailingFrom(next("a prefix")),
          iri(CharMatcher.anyOf("<>").trimFrom(next("a namespace"))).stringValue());
    } else if (skip("value")) {
      readValues();
    } else if (isFormatOne()) {
      readFormatOne(next("a keyword"));
    } else if (skip("section")) {
      readSection();
    } else if (skip("remove") || skip("replace")) {
      readEdit(keyword.equals("replace"));
    } else {
      readRows();
    }
  }

  private void readSection() {
    String name = next("a name");
    checkArgument(!sections.containsKey(name), "there is a section named %s already", name);
    Ontology from = skip("from") ? models.apply(next("a model")) : model("from");
    Ontology to = skip("to") ? models.apply(next("a model")) : model("to");
    Section.Form form = skip("takes") ? new Section.Form(shape(), shape(), declared()) : null;
    Row heading = row(NOTHING, NOTHING, Map.of());
    section = new Section(name, from, to, form, new ArrayList<>(), new ArrayList<>(), heading);
    sections.put(name, section);
  }

  private Map<String, Shape> declared() {
    Map<String, Shape> flags = new LinkedHashMap<>();
    while (!tokens.isEmpty()) {
      flags.put(next("a flag"), skip("=") ? shape() : Shape.NONE);
    }
    return flags;
  }

  private Shape shape() {
    String word = next("a shape");
    return Enums.getIfPresent(Shape.class, word)
        .toJavaUtil()
        .orElseThrow(() -> new IllegalArgumentException("'" + word + "' is not a shape"));
  }

  private void readRows() {
    Section into = section();
    List<Side> lefts = list(() -> side(into.from()));
    List<Side> rights = list(() -> side(into.to()));
    Map<String, List<Side>> flags = flags();
    for (Side left : lefts) {
      for (Side right : rights) {
        Row row = row(left, right, flags);
        into.check(row);
        into.rows().add(row);
      }
    }
  }

  private void readEdit(boolean replaces) {
    Section into = section();
    checkArgument(!into.name().isEmpty(), "a line 'section NAME' must come first");
    if (replaces) {
      Row row = row(side(into.from()), side(into.to()), flags());
      into.edits().add(new Section.Edit(row.left(), null, row, true));
    } else {
      Side left = skip("all") ? null : side(into.from());
      Side right = left == null || tokens.isEmpty() ? null : side(into.to());
      into.edits().add(new Section.Edit(left, right, row(NOTHING, NOTHING, Map.of()), false));
    }
  }

  private void readValues() {
    checkArgument(section().name().isEmpty(), "only a row before the sections can list values");
    Map<Value, Value> values = lastPathRow().values();
    Value from = value(model("from"));
    checkArgument(skip("="), "a value line has the form: value SOURCE = TARGET");
    Value to = value(model("to"));
    checkArgument(
        !values.containsKey(from) && !values.containsValue(to),
        "each value may be listed only once, so that the rule can be inverted");
    values.put(from, to);
  }

  /** Format 1 spreads one row over several lines. */
  private void readFormatOne(String keyword) {
    switch (keyword) {
      case "rule" -> {
        requireWholeRule();
        String name = next("a name");
        checkArgument(
            pathRows.stream().noneMatch(row -> row.word("name").orElseThrow().equals(name)),
            "there is a rule named %s already",
            name);
        Map<String, List<Side>> flags = new LinkedHashMap<>();
        flags.put("name", List.of(new Side('"' + name + '"', List.of())));
        pathRows.add(row(NOTHING, NOTHING, flags));
      }
      case "source", "target" -> readPath(keyword, keyword.equals("source"));
      case "generalizing" -> lastPathRow().flags().put("loose", List.of());
      default ->
          throw new IllegalArgumentException(
              "'"
                  + keyword
                  + "' is not one of format, from, to, prefix, rule, source, target, value, generalizing");
    }
  }

  private void readPath(String keyword, boolean isLeft) {
    Ontology model = model(isLeft ? "from" : "to");
    Row row = lastPathRow();
    checkArgument(
        (isLeft ? row.left() : row.right()).isNothing(), "the rule has a %s already", keyword);
    if (!skip("*")) {
      Side start = single(model);
      Shape.CLASS.check(start, List.of(model));
      row.flags().put(isLeft ? "on" : "as", List.of(start));
    }
    Side path = side(model);
    Shape.PATH.check(path, List.of(model));
    Side left = isLeft ? path : row.left();
    Side right = isLeft ? row.right() : path;
    pathRows.set(
        pathRows.size() - 1, new Row(left, right, row.flags(), row.values(), file, row.line()));
  }

  private void requireWholeRule() {
    for (Row row : pathRows) {
      row.require(
          !row.left().isNothing() && !row.right().isNothing(),
          "the rule " + row.word("name").orElse("") + " needs a source and a target");
    }
  }

  private Map<String, List<Side>> flags() {
    Map<String, List<Side>> flags = new LinkedHashMap<>();
    while (!tokens.isEmpty()) {
      String flag = next("a flag");
      List<Side> given = skip("=") ? list(() -> single(section().from())) : List.of();
      checkArgument(flags.put(flag, given) == null, "'%s' is given twice", flag);
    }
    return flags;
  }

  private List<Side> list(Supplier<Side> item) {
    List<Side> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (skip(","));
    return items;
  }

  private Side single(Ontology model) {
    if (isWord()) {
      return word(model);
    }
    spelling.setLength(0);
    Hop only = new Hop(term(model), null, List.of(), false);
    return new Side(spelling.toString(), List.of(only));
  }

  private Side word(Ontology model) {
    String word = next("a term");
    checkArgument(!word.matches("->|<-|[\\[\\],=/]"), "a term is missing before '%s'", word);
    List<Term> named =
        javaNames
            .computeIfAbsent(model.id(), id -> Multimaps.index(model.terms(), Term::javaName))
            .get(word);
    boolean isTerm = named.size() == 1;
    return new Side(
        word, isTerm ? List.of(new Hop(named.get(0).iri(), null, List.of(), false)) : List.of());
  }

  private Side side(Ontology model) {
    if (isWord()) {
      return word(model);
    }
    spelling.setLength(0);
    List<Hop> hops = new ArrayList<>(List.of(hop(model)));
    while (isFormatOne() ? !tokens.isEmpty() : skip("/")) {
      spelling.append(isFormatOne() ? "/" : "");
      hops.add(hop(model));
    }
    return new Side(spelling.toString(), List.copyOf(hops));
  }

  private Hop hop(Ontology model) {
    IRI property = term(model);
    if (!skip("[")) {
      return new Hop(property, null, List.of(), false);
    }
    IRI type = term(model);
    List<Hop.Condition> conditions = new ArrayList<>();
    boolean shared = false;
    while (skip(",")) {
      if (skip("shared")) {
        shared = true;
      } else {
        IRI term = term(model);
        boolean isClass = !skip("=");
        Hop.check(term, isClass, model);
        conditions.add(
            isClass ? new Hop.Condition(RDF.TYPE, term) : new Hop.Condition(term, value(model)));
      }
    }
    checkArgument(skip("]"), "a closing ] is missing");
    return new Hop(property, type, List.copyOf(conditions), shared);
  }

  private Value value(Ontology model) {
    if (!peek().startsWith("\"")) {
      return term(model);
    }
    spelling.append(peek());
    return NTriplesUtil.parseLiteral(next("a value"), SimpleValueFactory.getInstance());
  }

  private IRI term(Ontology model) {
    String word = next("a term");
    int colon = word.indexOf(':');
    String prefix = word.substring(word.startsWith("?") ? 1 : 0, Math.max(colon, 1));
    String local = word.substring(colon + 1);
    Section in = section();
    Ontology owner = model.namespaces().containsKey(prefix) ? model : in.to();
    owner = owner.namespaces().containsKey(prefix) ? owner : in.from();
    IRI name;
    if (word.matches("<.+>") || prefixes.containsKey(prefix)) {
      IRI given =
          iri(
              word.startsWith("<")
                  ? word.substring(1, word.length() - 1)
                  : prefixes.get(prefix) + local);
      name = model.term(given).map(Term::iri).orElse(given);
      spelling.append('<').append(given).append('>');
    } else {
      String namespace = word.startsWith("?") ? owner.namespaces().get(prefix) : null;
      name = namespace == null ? owner.expand(word) : iri(namespace, local);
      spelling.append(word);
    }
    return in.name().isEmpty() ? model.canonical(name) : name;
  }

  private boolean isWord() {
    return peek().startsWith("\"") || (!tokens.isEmpty() && !peek().contains(":"));
  }

  private String peek() {
    return requireNonNullElse(tokens.peek(), "");
  }

  private String next(String wanted) {
    checkArgument(!tokens.isEmpty(), "%s is missing at the end of the line", wanted);
    return tokens.remove();
  }

  private boolean skip(String token) {
    boolean isNext = token.equals(peek());
    if (isNext) {
      spelling.append(tokens.remove());
    }
    return isNext;
  }

  private Row row(Side left, Side right, Map<String, List<Side>> flags) {
    return new Row(left, right, flags, new LinkedHashMap<>(), file, line);
  }

  private Row lastPathRow() {
    checkArgument(!pathRows.isEmpty(), "a rule must come first");
    return pathRows.get(pathRows.size() - 1);
  }

  /** The last section so far, or else the nameless one of the path rules. */
  private Section section() {
    if (section == null) {
      Row heading = row(NOTHING, NOTHING, Map.of());
      section =
          new Section("", model("from"), model("to"), PATH_RULES, pathRows, List.of(), heading);
    }
    return section;
  }

  private boolean isFormatOne() {
    return "1".equals(header.get("format"));
  }

  private Ontology model(String keyword) {
    checkArgument(header.containsKey(keyword), "a line '%s MODEL' must come first", keyword);
    return models.apply(requireNonNull(header.get(keyword)));
  }
}
