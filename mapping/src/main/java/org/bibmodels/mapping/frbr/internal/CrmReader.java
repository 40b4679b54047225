package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.bibmodels.frbr.lrmoo.CRM;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Also reads the events and attribute assignments of a model that is built on CIDOC CRM. */
class CrmReader extends ClaimReader {
  private final List<Event> events;
  private final IRI realized;
  private final IRI realizes;

  CrmReader(Correspondences table) {
    super(table);
    events = Event.of(table.model);
    realized = table.model.expand(table.model.id() + ":R19");
    realizes = table.model.expand(table.model.id() + ":R3i");
  }

  @Override
  List<Claim> read(Resource subject, IRI property, Value value, Input source) {
    if (value instanceof Resource node && source.kinds(node).isEmpty()) {
      for (Event event : events) {
        if (source.ontology().isA(property, event.link())
            && source.kinds(subject).stream().anyMatch(kind -> Kinds.isA(event.kind(), kind))) {
          return readEvent(subject, event, node, source);
        }
      }
      if (property.equals(CRM.P140I_WAS_ATTRIBUTED_BY)) {
        return readAssignment(subject, node, source);
      }
    }
    return super.read(subject, property, value, source);
  }

  private List<Claim> readAssignment(Resource subject, Resource assignment, Input source) {
    List<Claim> claims = new ArrayList<>();
    for (Typings.Typing typing : Typings.on(assignment, source)) {
      for (Statement assigned : Typings.objectsOf(assignment, source)) {
        Elements.named(typing.type())
            .ifPresent(
                element ->
                    claims.add(
                        unwrapped(Claim.of(subject, element, assigned.getObject()), source)
                            .citing(Typings.frame(assignment, typing, source))));
      }
    }
    return claims;
  }

  private List<Claim> readEvent(Resource subject, Event event, Resource node, Input source) {
    List<Claim> claims = new ArrayList<>(readAgents(subject, event, node, source));
    BiConsumer<IRI, @Nullable IRI> plain =
        (property, element) -> {
          if (element != null) {
            for (Statement link : source.linking(node, property)) {
              Claim claim =
                  unwrapped(Claim.of(subject, element, Input.otherEnd(link, node)), source)
                      .citing(List.of(link));
              claims.add(property.equals(CRM.P3_HAS_NOTE) ? claim.loosely() : claim);
            }
          }
        };
    plain.accept(CRM.P4_HAS_TIME_SPAN, event.date());
    plain.accept(CRM.P7_TOOK_PLACE_AT, event.place());
    plain.accept(CRM.P3_HAS_NOTE, Kinds.note(event.kind()));
    for (Statement link : source.linking(node, realized)) {
      super.read(subject, realizes, Input.otherEnd(link, node), source)
          .forEach(claim -> claims.add(claim.citing(List.of(link))));
    }
    List<Statement> classes = source.data().about(node, RDF.TYPE::equals);
    return claims.stream().map(claim -> claim.citing(classes)).toList();
  }

  /** An agent's role is the type of a part of the event, or of the link to the agent. */
  private List<Claim> readAgents(Resource subject, Event event, Resource node, Input source) {
    IRI general = event.agent();
    if (general == null) {
      return List.of();
    }
    ListMultimap<Value, Statement> links =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    ListMultimap<Value, Typings.Typing> roles = ArrayListMultimap.create();
    for (Statement link : source.linking(node, CRM.P14_CARRIED_OUT_BY)) {
      links.put(Input.otherEnd(link, node), link);
    }
    for (Statement toPart :
        Iterables.concat(
            source.linking(node, CRM.P9_CONSISTS_OF),
            source.data().pointingTo(node, stated -> Typings.namesSubject(stated, source)))) {
      if (Input.otherEnd(toPart, node) instanceof Resource part) {
        for (Statement link :
            Iterables.concat(
                source.linking(part, CRM.P14_CARRIED_OUT_BY), Typings.objectsOf(part, source))) {
          Value agent = Input.otherEnd(link, part);
          links.putAll(
              agent,
              Iterables.concat(List.of(toPart, link), source.data().about(part, RDF.TYPE::equals)));
          Typings.on(part, source)
              .forEach(
                  role ->
                      roles.put(
                          agent, new Typings.Typing(role.type(), false, true, role.evidence())));
        }
      }
    }
    List<Claim> claims = new ArrayList<>();
    for (Value agent : links.keySet()) {
      IRI kind = kindOf(agent, RDAC.AGENT, source);
      Row row =
          new Row(
              CRM.P14_CARRIED_OUT_BY, Elements.fitted(general, kind), Set.of(), null, null, null);
      typed(subject, event.kind(), row, agent, kind, roles.get(agent), source)
          .forEach(claim -> claims.add(claim.citing(links.get(agent))));
    }
    return claims;
  }
}
