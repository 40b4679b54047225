package org.bibmodels.mapping;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.table.Amendment;
import org.bibmodels.mapping.internal.table.Hop;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/**
 * Sections of rows in the language of {@linkplain RuleFile rule files}, for an {@link Extension}
 * whose mapping reads them itself. Immutable and thread-safe.
 */
public final class RuleTable {
  /** One step of a path. */
  public static final class Link {
    private final Hop hop;

    private Link(Hop hop) {
      this.hop = hop;
    }

    public IRI property() {
      return hop.property();
    }

    /** The class of the node that the step leads to; empty if it leads to the value. */
    public Optional<IRI> nodeClass() {
      return Optional.ofNullable(hop.type());
    }

    /** The fixed values of that node, by property. */
    public List<Map.Entry<IRI, Value>> conditions() {
      return hop.conditions().stream()
          .map(each -> Map.entry(each.property(), each.value()))
          .toList();
    }

    /** Whether all values are written on one node. */
    public boolean isShared() {
      return hop.shared();
    }
  }

  /** A row whose left side is a word and whose right side is a path, or nothing. */
  public static final class Line {
    private final Row row;

    private Line(Row row) {
      this.row = row;
    }

    public String word() {
      return row.left().word();
    }

    public List<Link> path() {
      return row.right().hops().stream().map(Link::new).toList();
    }

    public boolean has(String flag) {
      return row.is(flag);
    }

    public Optional<String> wordOf(String flag) {
      return row.word(flag);
    }

    public Optional<IRI> termOf(String flag) {
      return row.term(flag);
    }

    /** Refuses the row as {@code bad-rule}, with its file and line, unless a condition holds. */
    public void require(boolean condition, String reason) {
      row.require(condition, reason);
    }
  }

  private final Table table;

  private RuleTable(Table table) {
    this.table = table;
  }

  /** The table that lies beside a class, with the models that it names. */
  public static RuleTable beside(Class<?> neighbour, String name, Ontology... models) {
    return new RuleTable(Table.builtIn(neighbour, name, models));
  }

  /** The sections of this table, then those of another. */
  public RuleTable plus(RuleTable other) {
    return new RuleTable(table.plus(other.table));
  }

  /** This table with a rule file's changes, if that is what a builder was offered. */
  public Optional<RuleTable> amendedBy(Strategy offered) {
    return offered instanceof Amendment changes
        ? Optional.of(new RuleTable(changes.applyTo(table)))
        : Optional.empty();
  }

  /** The rows of a section, those of rule files first. */
  public List<Line> rows(String section) {
    return table.rows(section).stream().map(Line::new).toList();
  }

  /** What a reader makes of this table, made only once for each class. */
  public <T> T as(Class<T> type, Function<RuleTable, T> reader) {
    return table.as(type, same -> reader.apply(this));
  }
}
