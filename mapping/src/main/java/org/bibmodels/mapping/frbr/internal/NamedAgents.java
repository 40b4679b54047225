package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.RdaEntities;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * Agents that are known only by a name. Within a Work, with its Expressions, Manifestations and
 * Items, one name is one agent; in another Work it may be a namesake.
 */
final class NamedAgents {
  private record Name(Resource work, Value text) {}

  private final ModelReader reader;
  private final Input source;
  private final UnaryOperator<Resource> works;

  /**
   * @param works the Work that an entity belongs to, or else the entity
   */
  NamedAgents(ModelReader reader, UnaryOperator<Resource> works) {
    this.reader = reader;
    this.source = reader.source;
    this.works = works;
  }

  /** A blank agent that has only a name and stays within one Work is read as that text. */
  void takeForText(Map<Resource, List<IRI>> kinds) {
    Set<Resource> bare =
        kinds.keySet().stream()
            .filter(each -> TextNodes.isOnlyNamedAgent(each, source))
            .collect(Collectors.toSet());
    SetMultimap<Resource, Resource> usedIn = HashMultimap.create();
    for (Resource entity : bare.isEmpty() ? Set.<Resource>of() : kinds.keySet()) {
      for (RdaStatement each : reader.readAll(entity)) {
        if (each.value() instanceof Resource agent && bare.contains(agent)) {
          usedIn.put(agent, works.apply(entity));
        }
      }
    }
    bare.stream().filter(agent -> usedIn.get(agent).size() == 1).forEach(kinds::remove);
  }

  /** Gives a name the narrowest kind that its roles imply, unless they contradict each other. */
  void decideKinds(Set<Resource> entities, Plan.Builder plan) {
    SetMultimap<Name, IRI> implied = HashMultimap.create();
    for (Resource entity : entities) {
      if (Kinds.isLevel(source.kind(entity))) {
        for (RdaStatement each : reader.readAll(entity)) {
          Elements.range(each.element())
              .filter(kind -> each.value().isLiteral() && Elements.isAgent(kind))
              .ifPresent(kind -> implied.put(new Name(works.apply(entity), each.value()), kind));
        }
      }
    }
    for (Name name : implied.keySet()) {
      IRI narrowest = RdaEntities.deciding(implied.get(name)).get(0);
      if (implied.get(name).stream().allMatch(kind -> Kinds.isA(narrowest, kind))) {
        plan.decide(name.work(), Decisions.kindOfAgent(name.text()), narrowest);
      }
    }
  }
}
