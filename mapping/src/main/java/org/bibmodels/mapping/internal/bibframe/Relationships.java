package org.bibmodels.mapping.internal.bibframe;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;

/** The rows of {@code relationships.txt}: BIBFRAME's direct properties and RDA's relationships. */
public final class Relationships {
  /** A term of the other model, and whether it says as much. */
  public record Match(IRI term, boolean exact) {}

  private static final Ontology RDA = Rda.ontology();
  private static final Ontology BIBFRAME = Bibframe.ontology();
  private static final Map<IRI, Match> PROPERTIES = new HashMap<>();
  private static final SetMultimap<IRI, Match> ELEMENTS = LinkedHashMultimap.create();

  static {
    List<Row> rows =
        Table.builtIn(Relationships.class, "relationships.txt", RDA, BIBFRAME)
            .rows("relationships");
    for (Row row : rows) {
      declare(row.right().term(), row.left().term(), row);
    }
    for (Row row : rows) {
      BIBFRAME
          .inverse(row.right().term())
          .ifPresent(
              property ->
                  RDA.inverse(row.left().term())
                      .ifPresent(element -> declare(property, element, row)));
    }
  }

  private Relationships() {}

  private static void declare(IRI property, IRI element, Row row) {
    boolean exact = !row.loose();
    if (row.forward()) {
      PROPERTIES.putIfAbsent(element, new Match(property, exact));
    }
    if (row.backward()) {
      ELEMENTS.put(property, new Match(element, exact));
    }
  }

  /** The nearest direct property for an element. */
  public static Match propertyFor(IRI element) {
    for (IRI each : RDA.lineage(element)) {
      Match match = PROPERTIES.get(each);
      if (match != null) {
        return each.equals(element) ? match : new Match(match.term(), false);
      }
    }
    return new Match(BF.RELATED_TO, false);
  }

  /** The elements for a direct property in order of preference: its own, then its ancestors'. */
  public static List<Match> elementsFor(IRI property) {
    List<Match> matches = new ArrayList<>(ELEMENTS.get(property));
    for (IRI ancestor : Iterables.concat(BIBFRAME.lineage(property), List.of(BF.RELATED_TO))) {
      ELEMENTS.get(ancestor).forEach(match -> matches.add(new Match(match.term(), false)));
    }
    return matches;
  }

  /** Whether a BIBFRAME property relates resources, other than by the structure of the model. */
  public static boolean isDirect(IRI property) {
    return (BIBFRAME.isA(property, BF.RELATED_TO) || property.equals(BFLC.INDEXED_IN))
        && !Set.of(
                BF.HAS_INSTANCE,
                BF.INSTANCE_OF,
                BF.HAS_ITEM,
                BF.ITEM_OF,
                BF.HAS_EXPRESSION,
                BF.EXPRESSION_OF,
                BF.EVENT_CONTENT_OF)
            .contains(property);
  }
}
