package org.bibmodels.mapping.frbr.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.bibmodels.core.Ontology;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.table.Hop;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;

/**
 * A row that puts an element on an event in the life of an entity.
 *
 * @param link from the entity to the event
 * @param property from the event to the element's value
 */
record EventRow(IRI link, IRI type, IRI property, IRI element, Row row) {
  static EventRow of(Row row, Ontology model) {
    List<Hop> hops = row.left().hops();
    row.require(
        hops.size() == 2 && !row.left().endsInNode() && hops.get(0).conditions().isEmpty(),
        "the left side has the form LINK[EVENT]/PROPERTY");
    row.require(Elements.named(row.right().term()).isPresent(), "the right side is an RDA element");
    return new EventRow(
        model.canonical(hops.get(0).property()),
        model.canonical(requireNonNull(hops.get(0).type())),
        model.canonical(hops.get(1).property()),
        row.right().term(),
        row);
  }

  /** The kind of entity that has the event. */
  IRI kind() {
    return Elements.domain(element);
  }

  /** A row for agents also takes the narrower elements, which are then their roles. */
  boolean isForAgents() {
    return property.equals(CRM.P14_CARRIED_OUT_BY);
  }

  /** The role that a transcribed name implies; any other element itself. */
  static IRI roleOf(IRI element) {
    return element.equals(RDAM.NAME_OF_PUBLISHER)
        ? RDAM.PUBLISHER_AGENT
        : element.equals(RDAM.NAME_OF_MANUFACTURER) ? RDAM.MANUFACTURER_AGENT : element;
  }

  boolean takes(RdaStatement statement, Correspondences table) {
    IRI stated = statement.element();
    if (!row.backward() || !statement.subjectKind().equals(kind())) {
      return false;
    } else if (!isForAgents()) {
      return stated.equals(element);
    }
    // The name of a publisher may be a Nomen, which cannot act.
    return table.lineage(roleOf(stated)).contains(element)
        && !(statement.value().isResource() && statement.valueKind().equals(RDAC.NOMEN));
  }
}
