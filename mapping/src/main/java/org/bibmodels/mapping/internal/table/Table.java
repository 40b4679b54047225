package org.bibmodels.mapping.internal.table;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.bibmodels.core.Ontology;

/**
 * Named sections of rows: a built-in table, or the rows in force for one mapping. Immutable and
 * thread-safe.
 *
 * <p>A builder starts with its built-in table, lets rule files amend it, and makes its planner and
 * rules from the result, never from a static:
 *
 * <pre>{@code
 * private Table table = Table.builtIn(EdmImport.class, "edm.txt", Europeana.ontology(), Bibframe.ontology());
 *
 * protected boolean offer(Strategy strategy) {
 *   if (strategy instanceof Amendment amendment) {
 *     table = amendment.applyTo(table);
 *     return true;
 *   }
 *   return super.offer(strategy);
 * }
 *
 * protected List<Rule> builtInRules() {
 *   for (Row row : table.rows("classes")) { ... row.left().term() ... row.is("sole") ... }
 * }
 * }</pre>
 *
 * <p>A user's rows come first in their section, so a reader lets the first row that fits win. It
 * acts on every flag that its section declares, and calls {@link Row#require} for what else would
 * leave a row without effect. {@code Paths.of(side)} gives a side as a {@code PropertyPath}.
 */
public final class Table {
  private static final Map<List<Object>, Table> BUILT_IN = new ConcurrentHashMap<>();

  private final Map<String, Section> sections;
  private final Map<Object, Object> derived = new ConcurrentHashMap<>();

  Table(Map<String, Section> sections) {
    this.sections = sections;
  }

  public static Table empty() {
    return new Table(Map.of());
  }

  /** The table that lies beside a class, with the models that it names. It is parsed only once. */
  public static Table builtIn(Class<?> neighbour, String name, Ontology... models) {
    Map<String, Ontology> byId = new LinkedHashMap<>();
    List.of(models).forEach(model -> byId.put(model.id(), model));
    return builtIn(neighbour, name, "", byId);
  }

  /** A built-in table whose {@code from} model, of some identifier, is read as a profile of it. */
  public static Table builtInFor(
      Ontology profile, String base, Class<?> neighbour, String name, Ontology target) {
    return builtIn(neighbour, name, profile.id(), Map.of(base, profile, target.id(), target));
  }

  private static Table builtIn(
      Class<?> neighbour, String name, String variant, Map<String, Ontology> models) {
    return BUILT_IN.computeIfAbsent(
        List.of(neighbour.getPackageName(), name, variant),
        key -> {
          try {
            String text = Resources.toString(Resources.getResource(neighbour, name), UTF_8);
            return TableParser.parse(text, name, id -> requireNonNull(models.get(id), id)).table();
          } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the table " + name, e);
          }
        });
  }

  /** The sections of this table, then those of another that have other names. */
  public Table plus(Table other) {
    return derive(
        other,
        Table.class,
        self -> {
          Map<String, Section> both = new LinkedHashMap<>(sections);
          other.sections.forEach(both::putIfAbsent);
          return new Table(both);
        });
  }

  /** The rows of a section, in order. */
  public List<Row> rows(String section) {
    checkArgument(sections.containsKey(section), "There is no section %s", section);
    return requireNonNull(sections.get(section)).rows();
  }

  public boolean isEmpty() {
    return sections.isEmpty();
  }

  /** What a reader makes of this table, such as an index, made only once for each class. */
  public <T> T as(Class<T> type, Function<Table, T> reader) {
    return derive(type, type, reader);
  }

  /** As {@link #as}, once for each key. */
  public <T> T derive(Object key, Class<T> type, Function<Table, T> reader) {
    // Not computeIfAbsent, as one reader may ask for another.
    if (!derived.containsKey(key)) {
      derived.putIfAbsent(key, reader.apply(this));
    }
    return type.cast(requireNonNull(derived.get(key)));
  }

  /** This table with the sections of a rule file worked in. */
  public Table amendedBy(Table changes) {
    Map<String, Section> amended = new LinkedHashMap<>(sections);
    for (Section change : changes.sections.values()) {
      Section own = sections.get(change.name());
      if (own == null) {
        throw change
            .heading()
            .refusal(
                "this mapping has no section " + change.name() + ", only " + sections.keySet());
      }
      amended.put(own.name(), own.amendedBy(change));
    }
    return new Table(amended);
  }

  /** A rule file that puts exactly these rows in force, after those that are in no section. */
  public String toText(Ontology from, Ontology to, List<Row> pathRows) {
    StringBuilder text =
        new StringBuilder(
            "format 2\nfrom "
                + from.id()
                + "\nto "
                + to.id()
                + "\n# The first row that fits wins: edit rows in place, and add yours at the top of a section.\n");
    append(pathRows, text);
    for (Section section : sections.values()) {
      text.append("\nsection ").append(section.name());
      if (!section.isBetween(from, to)) {
        text.append(" from ").append(section.from().id()).append(" to ").append(section.to().id());
      }
      text.append(" takes ").append(section.form()).append("\nremove all\n");
      append(section.rows(), text);
    }
    return text.toString();
  }

  private static void append(List<Row> rows, StringBuilder text) {
    int width = rows.stream().mapToInt(row -> row.left().text().length()).max().orElse(0);
    rows.forEach(row -> text.append(row.toText(Math.min(width, 48))).append('\n'));
  }

  /** A file that goes with a table, such as its model's manifest. */
  public static URL fileBeside(Class<?> neighbour, String name) {
    return Resources.getResource(neighbour, name);
  }
}
