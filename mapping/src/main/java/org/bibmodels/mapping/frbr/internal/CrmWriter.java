package org.bibmodels.mapping.frbr.internal;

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
class CrmWriter extends ModelWriter {
  private final boolean withEvents;

  CrmWriter(Target target, boolean withEvents) {
    super(target);
    this.withEvents = withEvents;
  }

  /** The resource that an event of an entity is linked to. */
  Resource ownerOf(EventRow event, Resource entity) {
    return entity;
  }

  @Override
  void writeElement(RdaStatement link) {
    if (link.namesNothing()) {
      writeByType(link.between(link.subject(), link.subjectKind(), link.value(), Kinds.CONCEPT));
      return;
    }
    if (writeOnEvent(link) || link.inverse().filter(this::writeOnEvent).isPresent()) {
      return;
    }
    Optional<Correspondence> row =
        table
            .writing(link.element(), link.subjectKind())
            .filter(each -> suits(each, link))
            .findFirst();
    if (row.isPresent()) {
      writeRow(link, row.get());
    } else {
      writeByType(link);
    }
  }

  /** Says no more than the element does, by making that the type of a text or an assignment. */
  private void writeByType(RdaStatement link) {
    if (link.valueKind().equals(Kinds.CONCEPT) && link.value().isLiteral()) {
      Resource text = nodeFor(link, Kinds.CONCEPT, Optional.of(CRM.E33_LINGUISTIC_OBJECT));
      express(link, CRM.P67I_IS_REFERRED_TO_BY, text);
      categorize(link.exactIf(link.type() == null), text, CRM.P2_HAS_TYPE, link.element());
    } else {
      assign(link, nodeFor(link, link.valueKind(), Optional.empty()), link.element());
    }
  }

  /** A property for text can have no type, so it serves only for its own element. */
  private boolean suits(Correspondence row, RdaStatement link) {
    if (table.rangeOf(row.term()).isEmpty()) {
      return link.value().isLiteral()
          && link.typeBeyond(wayBack(link, row.term(), Optional.empty())).isEmpty();
    }
    IRI implied = table.impliedKind(row.term());
    return !Kinds.isLevel(implied)
        || implied.equals(link.valueKind())
        || admitsValue(row.term(), link);
  }

  private void writeRow(RdaStatement link, Correspondence row) {
    List<IRI> range = table.rangeOf(row.term());
    if (range.isEmpty()) {
      express(link, row.term(), link.value());
      return;
    }
    boolean isOfNoKind = link.valueKind().equals(Kinds.CONCEPT);
    Optional<IRI> stated = row.valueClass(table.model);
    Optional<IRI> valueClass =
        stated.isEmpty() && isOfNoKind && !range.get(0).equals(CRM.E1_CRM_ENTITY)
            ? Optional.of(range.get(0))
            : stated;
    Resource value = nodeFor(link, link.valueKind(), valueClass.filter(type -> isOfNoKind));
    valueClass.ifPresent(type -> target.add(value, RDF.TYPE, type));
    if (table.model.term(row.term()).orElseThrow().domain().contains(CRM.E33_LINGUISTIC_OBJECT)) {
      target.add(link.subject(), RDF.TYPE, CRM.E33_LINGUISTIC_OBJECT);
    }
    express(link, row.term(), value);
    Optional<Value> type = link.typeBeyond(wayBack(link, row.term(), stated));
    if (link.value().isLiteral()
        && link.type() == null
        && (isOfNoKind || link.valueKind().equals(RDAC.NOMEN))) {
      type.ifPresent(each -> categorize(link, value, CRM.P2_HAS_TYPE, each));
    } else {
      type.ifPresent(each -> assign(link, value, each));
    }
  }

  private void assign(RdaStatement link, Value value, Value type) {
    Resource assignment =
        addNode(
            link.subject(), CRM.P140I_WAS_ATTRIBUTED_BY, CRM.E13_ATTRIBUTE_ASSIGNMENT, value, type);
    target.add(assignment, CRM.P140_ASSIGNED_ATTRIBUTE_TO, link.subject());
    target.express(link, assignment, CRM.P141_ASSIGNED, value);
    boolean hasOwnProperty = table.model.term(CRM.P177_ASSIGNED_PROPERTY_OF_TYPE).isPresent();
    categorize(
        link,
        assignment,
        hasOwnProperty ? CRM.P177_ASSIGNED_PROPERTY_OF_TYPE : CRM.P2_HAS_TYPE,
        type);
  }

  private boolean writeOnEvent(RdaStatement link) {
    for (EventRow event : table.events) {
      if (event.takes(link, table)) {
        if (withEvents) {
          writeOn(event, link);
        } else {
          target.suppress(link, "view:static");
        }
        return true;
      }
    }
    return false;
  }

  private void writeOn(EventRow event, RdaStatement link) {
    if (event.property().equals(CRM.P4_HAS_TIME_SPAN)) {
      writeDate(event, link);
      return;
    }
    if (link.subjectKind().equals(RDAC.MANIFESTATION) && mayRepeatAnother(link)) {
      writeByType(link.between(link.subject(), link.subjectKind(), link.value(), Kinds.CONCEPT));
      return;
    }
    IRI kind =
        event.isForAgents() && !Elements.isAgent(link.valueKind()) ? RDAC.AGENT : link.valueKind();
    Resource value = nodeFor(link, kind, Optional.empty());
    Resource node = event.row().is("each") ? addEvent(event, link, value) : addEvent(event, link);
    target.express(link, node, event.property(), value);
    if (event.isForAgents()) {
      IRI wayBack =
          Elements.fitted(event.element(), link.value().isLiteral() ? kindBack(kind) : kind);
      Optional<Value> role = link.typeBeyond(Optional.of(wayBack));
      if (role.isPresent()) {
        Resource part = addNode(node, CRM.P9_CONSISTS_OF, CRM.E7_ACTIVITY, value, role.get());
        target.add(part, CRM.P14_CARRIED_OUT_BY, value);
        categorize(link, part, CRM.P2_HAS_TYPE, role.get());
      }
    }
  }

  /** Whether a name in an imprint may be that of an actor or a place which the event has anyway. */
  private boolean mayRepeatAnother(RdaStatement link) {
    IRI role = EventRow.roleOf(link.element());
    return EventValues.like(link, target).isInSecondScript(link.value())
        || (!role.equals(link.element())
            && target
                .around(link)
                .anyMatch(
                    each ->
                        table.lineage(each.element()).contains(role) && each.value().isResource()));
  }

  /**
   * An event has one time-span, which holds all its dates. Where they differ it cannot be said to
   * fall within each, so they are only labels, and a Timespan of the source stays beside the event.
   */
  private void writeDate(EventRow event, RdaStatement link) {
    EventValues dates = EventValues.like(link, target);
    if (link.value().isLiteral()) {
      Resource span = addNode(addEvent(event, link), event.property(), CRM.E52_TIME_SPAN);
      IRI property = dates.areOneDate() ? CRM.P82_AT_SOME_TIME_WITHIN : RDFS.LABEL;
      target.express(link, span, property, link.value());
    } else if (dates.all().size() == 1) {
      target.express(link, addEvent(event, link), event.property(), link.value());
    } else {
      writeByType(link);
    }
  }

  private Resource addEvent(EventRow event, RdaStatement link, Value... identity) {
    return addNode(ownerOf(event, link.subject()), event.link(), event.type(), identity);
  }

  private Resource addNode(Resource owner, IRI property, IRI type, Value... identity) {
    return target.out().addNode(owner, property, type, List.of(identity));
  }

  @Override
  final void categorize(RdaStatement link, Resource subject, IRI property, Value type) {
    Resource node =
        type instanceof Resource named ? named : Identifiers.blankNode(List.of(subject, type));
    super.categorize(link, subject, property, node);
    target.add(node, RDF.TYPE, CRM.E55_TYPE);
    if (type.isLiteral()) {
      target.add(node, RDFS.LABEL, type);
    }
  }
}
