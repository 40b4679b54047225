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
    if (writeOnEvent(link) || link.inverse().filter(this::writeOnEvent).isPresent()) {
      return;
    }
    Optional<Correspondence> row =
        table
            .writing(link.element(), link.subjectKind())
            .filter(each -> suits(each, link))
            .findFirst();
    boolean isOfNoKind = link.valueKind().equals(Kinds.CONCEPT);
    if (row.isPresent()) {
      writeRow(link, row.get());
    } else if (isOfNoKind && link.value().isLiteral()) {
      Resource text = nodeFor(link, Kinds.CONCEPT, Optional.of(CRM.E33_LINGUISTIC_OBJECT));
      express(link, CRM.P67I_IS_REFERRED_TO_BY, text);
      categorize(link.exactIf(link.type() == null), text, CRM.P2_HAS_TYPE, link.element());
    } else {
      if (isOfNoKind && Elements.range(link.element()).isEmpty()) {
        express(link, CRM.P2_HAS_TYPE, link.value());
      }
      assign(link, nodeFor(link, link.valueKind(), Optional.empty()), link.element());
    }
  }

  /** A property for text can have no type, so it serves only for its own element. */
  private boolean suits(Correspondence row, RdaStatement link) {
    return !table.rangeOf(row.term()).isEmpty()
        || (link.value().isLiteral()
            && link.typeBeyond(wayBack(link, row.term(), Optional.empty())).isEmpty());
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
      if (event.takes(link)) {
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
    IRI kind =
        event.isForAgents() && !Elements.isAgent(link.valueKind()) ? RDAC.AGENT : link.valueKind();
    Resource node = addNode(ownerOf(event, link.subject()), event.link(), event.type());
    Resource value = nodeFor(link, kind, Optional.empty());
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
