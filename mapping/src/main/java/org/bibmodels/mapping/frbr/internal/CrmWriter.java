package org.bibmodels.mapping.frbr.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * Writes a model that is built on CIDOC CRM. Creators, dates and places go on events. Where a
 * property says less than the element, or there is none, the element is the type of a node or of an
 * Attribute Assignment.
 */
class CrmWriter extends ClaimWriter {
  private final List<Event> events;
  private final boolean writesEvents;

  CrmWriter(Correspondences table, boolean writesEvents) {
    super(table);
    this.events = Event.of(table.model);
    this.writesEvents = writesEvents;
  }

  @Override
  final Optional<IRI> categoryProperty() {
    return Optional.of(CRM.P2_HAS_TYPE);
  }

  /** The resource that an event of an entity is linked to. */
  Resource ownerOf(Event event, Resource entity, Pen pen) {
    return entity;
  }

  @Override
  void writeElement(Link link, Pen pen) {
    if (writeOnEvent(link, pen)
        || link.inverse().filter(inverse -> writeOnEvent(inverse, pen)).isPresent()) {
      return;
    }
    Optional<Row> found =
        table.writing(link.element(), link.subjectKind()).stream()
            .filter(row -> suits(row, link))
            .findFirst();
    if (found.isPresent()) {
      writeRow(link, found.get(), pen);
    } else if (link.value().isLiteral() && link.valueKind().equals(Kinds.CONCEPT)) {
      writeStatement(link, pen);
    } else if (link.valueKind().equals(Kinds.CONCEPT) && Elements.range(link.element()).isEmpty()) {
      pen.say(link.subject(), CRM.P2_HAS_TYPE, link.value());
      assign(link, link.value(), link.element(), pen);
    } else {
      assign(link, nodeFor(link, Optional.empty(), pen), link.element(), pen);
    }
  }

  /** A property for text can have no type, so it serves only for its own element. */
  private boolean suits(Row row, Link link) {
    return !table.rangeOf(row.term()).isEmpty()
        || (link.value().isLiteral()
            && link.type() == null
            && table
                .reading(row.term(), link.subjectKind(), Kinds.CONCEPT, link.value(), type -> false)
                .map(Row::element)
                .equals(Optional.of(link.element())));
  }

  private void writeRow(Link link, Row row, Pen pen) {
    List<IRI> range = table.rangeOf(row.term());
    if (range.isEmpty()) {
      pen.say(link.subject(), row.term(), link.value());
      return;
    }
    Optional<IRI> valueClass =
        Optional.ofNullable(row.valueClass())
            .or(
                () ->
                    Optional.of(range.get(0))
                        .filter(
                            type ->
                                link.valueKind().equals(Kinds.CONCEPT)
                                    && !type.equals(CRM.E1_CRM_ENTITY)));
    Resource value =
        nodeFor(link, valueClass.filter(type -> link.valueKind().equals(Kinds.CONCEPT)), pen);
    valueClass.ifPresent(type -> pen.add(value, RDF.TYPE, type));
    if (table.model.term(row.term()).orElseThrow().domain().contains(CRM.E33_LINGUISTIC_OBJECT)) {
      pen.add(link.subject(), RDF.TYPE, CRM.E33_LINGUISTIC_OBJECT);
    }
    pen.say(link.subject(), row.term(), value);
    link.typeBeyond(wayBack(link, row.term(), row.valueClass(), pen))
        .ifPresent(
            type -> {
              if (link.value().isLiteral()
                  && link.type() == null
                  && (link.valueKind().equals(RDAC.NOMEN)
                      || link.valueKind().equals(Kinds.CONCEPT))) {
                categorize(value, CRM.P2_HAS_TYPE, type, pen);
              } else {
                assign(link, value, type, pen);
              }
            });
  }

  private Resource nodeFor(Link link, Optional<IRI> type, Pen pen) {
    return link.value() instanceof Resource node ? node : wrap(link, link.valueKind(), type, pen);
  }

  private void writeStatement(Link link, Pen pen) {
    Resource text = wrap(link, Kinds.CONCEPT, Optional.of(CRM.E33_LINGUISTIC_OBJECT), pen);
    pen.say(link.subject(), CRM.P67I_IS_REFERRED_TO_BY, text);
    categorize(text, CRM.P2_HAS_TYPE, link.element(), link.type() == null ? pen : pen.loosely());
  }

  private void assign(Link link, Value value, Value type, Pen pen) {
    Resource assignment =
        pen.out()
            .addNode(
                link.subject(),
                CRM.P140I_WAS_ATTRIBUTED_BY,
                CRM.E13_ATTRIBUTE_ASSIGNMENT,
                List.of(value, type));
    pen.add(assignment, CRM.P140_ASSIGNED_ATTRIBUTE_TO, link.subject());
    pen.say(assignment, CRM.P141_ASSIGNED, value);
    categorize(
        assignment,
        table.model.term(CRM.P177_ASSIGNED_PROPERTY_OF_TYPE).isPresent()
            ? CRM.P177_ASSIGNED_PROPERTY_OF_TYPE
            : CRM.P2_HAS_TYPE,
        type,
        pen);
  }

  private boolean writeOnEvent(Link link, Pen pen) {
    for (Event event : events) {
      Optional<IRI> property =
          link.subjectKind().equals(event.kind())
              ? event.propertyFor(link.element())
              : Optional.empty();
      boolean isAgent = property.equals(Optional.of(CRM.P14_CARRIED_OUT_BY));
      // The name of a publisher may be a Nomen, which cannot act.
      if (property.isEmpty()
          || (isAgent && link.value().isResource() && link.valueKind().equals(RDAC.NOMEN))) {
        continue;
      }
      if (!writesEvents) {
        pen.suppress("view:static");
        return true;
      }
      IRI kind = isAgent && !Elements.isAgent(link.valueKind()) ? RDAC.AGENT : link.valueKind();
      Resource node =
          pen.out()
              .addNode(ownerOf(event, link.subject(), pen), event.link(), event.type(), List.of());
      Resource value =
          link.value() instanceof Resource named ? named : wrap(link, kind, Optional.empty(), pen);
      pen.say(node, property.get(), value);
      if (isAgent) {
        IRI wayBack =
            Elements.fitted(
                requireNonNull(event.agent()), link.value().isLiteral() ? kindBack(kind) : kind);
        link.typeBeyond(Optional.of(wayBack))
            .ifPresent(
                role -> {
                  Resource part =
                      pen.out()
                          .addNode(node, CRM.P9_CONSISTS_OF, CRM.E7_ACTIVITY, List.of(value, role));
                  pen.add(part, CRM.P14_CARRIED_OUT_BY, value);
                  categorize(part, CRM.P2_HAS_TYPE, role, pen);
                });
      }
      return true;
    }
    return false;
  }

  @Override
  final void categorize(Resource subject, IRI property, Value type, Pen pen) {
    Resource node =
        type instanceof Resource named ? named : Identifiers.blankNode(List.of(subject, type));
    super.categorize(subject, property, node, pen);
    pen.add(node, RDF.TYPE, CRM.E55_TYPE);
    if (type.isLiteral()) {
      pen.add(node, RDFS.LABEL, type);
    }
  }

  @Override
  final void name(Resource node, IRI kind, Value text, Pen pen) {
    if (kind.equals(RDAC.NOMEN) || kind.equals(RDAC.TIMESPAN)) {
      super.name(node, kind, text, pen);
    } else {
      pen.say(node, RDFS.LABEL, text);
    }
  }
}
