package org.bibmodels.marc.internal.table;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.mapping.RuleTable;
import org.bibmodels.marc.internal.MarcTerms;
import org.eclipse.rdf4j.model.IRI;

/** The rows in force between MARC and BIBFRAME, indexed for each direction. Thread-safe. */
public final class Crosswalk {
  /** A row of the section {@code links}: a linking entry and the relationship that it states. */
  public record LinkRow(
      FieldPattern field, IRI relationship, boolean isForward, boolean isBackward) {}

  public static final Supplier<RuleTable> BUILT_IN =
      Suppliers.memoize(() -> table("fields.txt").plus(table("positions.txt")));

  public final List<LinkRow> links;

  private final List<FieldRow> fields;
  private final ImmutableListMultimap<IRI, FieldRow> byProperty;
  private final ImmutableListMultimap<String, PositionRow> positions;
  private final Map<String, List<FieldRow>> byTag = new ConcurrentHashMap<>();

  private Crosswalk(RuleTable table) {
    fields = table.rows("fields").stream().map(FieldRow::new).toList();
    byProperty =
        Multimaps.index(
            Iterables.filter(fields, row -> row.isBackward && !row.isDetail),
            row -> row.path.get(0).property());
    positions =
        Multimaps.index(
            table.rows("positions").stream().map(PositionRow::of).iterator(), PositionRow::kind);
    links =
        table.rows("links").stream()
            .map(
                line ->
                    new LinkRow(
                        FieldPattern.of(line),
                        line.path().get(0).property(),
                        !line.has("<-"),
                        !line.has("->")))
            .toList();
  }

  private static RuleTable table(String name) {
    return RuleTable.beside(Crosswalk.class, name, MarcTerms.ONTOLOGY, Bibframe.ontology());
  }

  public static Crosswalk of(RuleTable table) {
    return table.as(Crosswalk.class, Crosswalk::new);
  }

  /**
   * In the table's order. A detail for many tags is written only in those that define its subfield.
   */
  public List<FieldRow> rowsFor(String tag) {
    List<FieldRow> known = byTag.get(tag);
    return known != null
        ? known
        : byTag.computeIfAbsent(
            tag,
            key ->
                fields.stream()
                    .filter(row -> row.field.coversTag(tag))
                    .filter(
                        row ->
                            !(row.isDetail && row.field.isWildcard())
                                || !row.isBackward
                                || MarcTerms.isDefined(tag, row.field.codes().charAt(0))
                                || !MarcTerms.isDefined(tag, 'a'))
                    .toList());
  }

  /** The rows that make a field of a property. */
  public List<FieldRow> rowsFor(IRI property) {
    return byProperty.get(property);
  }

  public List<PositionRow> positionsOf(String kind) {
    return positions.get(kind);
  }
}
