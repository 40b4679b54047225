package org.bibmodels.mapping.internal.bibframe;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.RelationshipType;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;

/** The section {@code relationships}: BIBFRAME's direct properties and RDA's relationships. */
public final class Relationships {
  /** A term of the other model, and whether it says as much. */
  public record Match(IRI term, boolean exact) {}

  private static final Ontology RDA = Rda.ontology();
  private static final Ontology BIBFRAME = Bibframe.ontology();
  public static final Table TABLE =
      Table.builtIn(Relationships.class, "relationships.txt", RDA, BIBFRAME);

  /** For the mappings that only borrow RDA's knowledge of relationships. */
  public static final Relationships BUILT_IN = new Relationships(TABLE);

  private final Map<IRI, Match> properties = new HashMap<>();
  private final SetMultimap<IRI, Match> elements = LinkedHashMultimap.create();

  public Relationships(Table table) {
    for (Row row : table.rows("relationships")) {
      IRI property = row.right().term();
      row.require(
          Elements.isRelationship(row.left().term()),
          row.left().text() + " is not one of RDA's relationships between resources");
      row.require(
          !row.backward() || RelationshipType.isDirect(property) || property.equals(BF.SUBJECT),
          row.right().text() + " is not read as a relationship: mark the row with ->");
      declare(property, row.left().term(), row);
    }
    for (Row row : table.rows("relationships")) {
      Optional<IRI> property = BIBFRAME.inverse(row.right().term());
      Optional<IRI> element = RDA.inverse(row.left().term());
      if (property.isPresent() && element.isPresent()) {
        declare(property.get(), element.get(), row);
      }
    }
  }

  private void declare(IRI property, IRI element, Row row) {
    boolean exact = !row.loose();
    if (row.forward()) {
      properties.putIfAbsent(element, new Match(property, exact));
    }
    if (row.backward()) {
      elements.put(property, new Match(element, exact));
    }
  }

  /** The nearest direct property for an element. */
  public Match propertyFor(IRI element) {
    for (IRI each : RDA.lineage(element)) {
      Match match = properties.get(each);
      if (match != null) {
        return each.equals(element) ? match : new Match(match.term(), false);
      }
    }
    return new Match(BF.RELATED_TO, false);
  }

  /** The elements for a direct property in order of preference: its own, then its ancestors'. */
  public List<Match> elementsFor(IRI property) {
    List<Match> matches = new ArrayList<>(elements.get(property));
    for (IRI ancestor : Iterables.concat(BIBFRAME.lineage(property), List.of(BF.RELATED_TO))) {
      elements.get(ancestor).forEach(match -> matches.add(new Match(match.term(), false)));
    }
    return matches;
  }
}
