package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Also reads the events and attribute assignments of a model that is built on CIDOC CRM. */
class CrmReader extends ModelReader {
  CrmReader(Input source) {
    super(source);
  }

  @Override
  List<RdaStatement> read(Resource subject, IRI property, Value value) {
    if (value instanceof Resource node && source.kinds(node).isEmpty()) {
      for (EventRow event : table.events) {
        if (source.ontology().isA(property, event.link())
            && source.kinds(subject).stream().anyMatch(kind -> Kinds.isA(event.kind(), kind))) {
          return readEvent(subject, event, node);
        }
      }
      if (property.equals(CRM.P140I_WAS_ATTRIBUTED_BY)) {
        return readAssignment(subject, node);
      }
    }
    return super.read(subject, property, value);
  }

  private List<RdaStatement> readAssignment(Resource subject, Resource assignment) {
    List<RdaStatement> statements = new ArrayList<>();
    for (LinkType type : LinkType.on(assignment, source)) {
      for (Statement assigned : LinkType.objectsOf(assignment, source)) {
        Elements.named(type.type())
            .map(element -> unwrapped(subject, element, assigned.getObject()))
            .ifPresent(each -> statements.add(each.citing(type.frame(assignment, source))));
      }
    }
    return statements;
  }

  private List<RdaStatement> readEvent(Resource subject, EventRow event, Resource node) {
    List<RdaStatement> statements = new ArrayList<>();
    Set<IRI> read = new HashSet<>();
    for (EventRow row : table.events) {
      if (row.link().equals(event.link())
          && row.kind().equals(event.kind())
          && read.add(row.property())) {
        statements.addAll(
            row.isForAgents()
                ? readAgents(subject, row, node)
                : readValues(subject, row.element(), node, row.property()));
      }
    }
    readValues(subject, Kinds.note(event.kind()), node, CRM.P3_HAS_NOTE)
        .forEach(note -> statements.add(note.loosely()));
    IRI realized = table.model.expand(table.model.id() + ":R19");
    IRI realizes = table.model.expand(table.model.id() + ":R3i");
    for (Statement link : source.linking(node, realized)) {
      super.read(subject, realizes, Input.otherEnd(link, node))
          .forEach(each -> statements.add(each.citing(List.of(link))));
    }
    List<Statement> classes = source.data().about(node, RDF.TYPE::equals);
    return statements.stream().map(each -> each.citing(classes)).toList();
  }

  private List<RdaStatement> readValues(
      Resource subject, IRI element, Resource event, IRI property) {
    List<RdaStatement> statements = new ArrayList<>();
    for (Statement link : source.linking(event, property)) {
      Value value = Input.otherEnd(link, event);
      List<Statement> dates = TextNodes.datesOf(value, source);
      if (dates.isEmpty()) {
        statements.add(unwrapped(subject, element, value).citing(List.of(link)));
      }
      for (Statement date : dates) {
        statements.add(
            RdaStatement.of(subject, element, date.getObject())
                .citing(List.of(link, date))
                .citing(source.data().about(date.getSubject(), RDF.TYPE::equals)));
      }
    }
    return statements;
  }

  /** An agent's role is the type of a part of the event, or of the link to the agent. */
  private List<RdaStatement> readAgents(Resource subject, EventRow event, Resource node) {
    ListMultimap<Value, Statement> links =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    ListMultimap<Value, LinkType> roles = ArrayListMultimap.create();
    for (Statement link : source.linking(node, event.property())) {
      links.put(Input.otherEnd(link, node), link);
    }
    List<Statement> toParts = source.linking(node, CRM.P9_CONSISTS_OF);
    toParts.addAll(source.data().pointingTo(node, stated -> LinkType.namesSubject(stated, source)));
    for (Statement toPart : toParts) {
      if (Input.otherEnd(toPart, node) instanceof Resource part) {
        List<Statement> toAgents = source.linking(part, event.property());
        toAgents.addAll(LinkType.objectsOf(part, source));
        for (Statement link : toAgents) {
          Value agent = Input.otherEnd(link, part);
          links.putAll(agent, List.of(toPart, link));
          links.putAll(agent, source.data().about(part, RDF.TYPE::equals));
          for (LinkType role : LinkType.on(part, source)) {
            roles.put(agent, new LinkType(role.type(), false, true, role.evidence()));
          }
        }
      }
    }
    List<RdaStatement> statements = new ArrayList<>();
    for (Value agent : links.keySet()) {
      IRI kind = kindOf(agent, RDAC.AGENT);
      IRI element = Elements.fitted(event.element(), kind);
      Correspondence row = new Correspondence(event.property(), element, event.row(), true, false);
      typed(subject, event.kind(), row, agent, kind, roles.get(agent))
          .forEach(each -> statements.add(each.citing(links.get(agent))));
    }
    return statements;
  }
}
