package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.rdabibframe.internal.RdaText;
import org.bibmodels.rda.RDAA;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAU;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/** The agents of one Work, Expression, Manifestation or Item, whichever end states them. */
final class AgentLinks {
  record Link(IRI element, Value agent) {}

  private static final ImmutableSet<IRI> NOTES =
      ImmutableSet.of(
          RDAW.NOTE_ON_WORK,
          RDAE.NOTE_ON_EXPRESSION,
          RDAM.NOTE_ON_MANIFESTATION,
          RDAI.NOTE_ON_ITEM);
  private static final int LONGEST_ROLE = 40;

  private final Resource entity;
  private final Output out;
  private final List<Link> links = new ArrayList<>();

  AgentLinks(Resource entity, Output out) {
    this.entity = entity;
    this.out = out;
    Ontology rda = out.ontology();
    // An unconstrained element shows whether it is a role only as a fact of the entity.
    Predicate<IRI> mayBeRole =
        stated ->
            Elements.isRole(rda.canonical(stated))
                || rda.canonical(stated).getNamespace().equals(RDAU.NAMESPACE);
    for (Fact fact : Lists.transform(out.source().about(entity, mayBeRole), out::fact)) {
      if (Elements.isRole(fact.property()) && !fact.value().stringValue().isBlank()) {
        links.add(new Link(fact.property(), fact.value()));
      }
    }
    for (Statement each :
        out.source()
            .pointingTo(
                entity, stated -> rda.inverse(stated).filter(Elements::isRole).isPresent())) {
      links.add(new Link(rda.inverse(each.getPredicate()).orElseThrow(), each.getSubject()));
    }
  }

  /** The one described agent that a text names, or else the value itself. */
  Value resolve(Value agent) {
    if (agent.isResource()) {
      return agent;
    }
    Set<Value> named =
        links.stream()
            .map(Link::agent)
            .filter(each -> each.isResource() && isNamed(each, agent.stringValue()))
            .collect(toSet());
    return sole(named).orElse(agent);
  }

  /**
   * The roles that notes such as "Vocalist: Lee, Ann" give an agent, which RDA has no element for.
   */
  List<String> notedRoles(Value agent) {
    List<String> roles = new ArrayList<>();
    for (Statement note :
        out.source().about(entity, stated -> NOTES.contains(out.ontology().canonical(stated)))) {
      String text = note.getObject().stringValue();
      int colon = text.indexOf(": ");
      if (colon > 0
          && colon <= LONGEST_ROLE
          && (isNamed(agent, text.substring(colon + 2))
              || text.endsWith(": " + agent.stringValue()))) {
        roles.add(text.substring(0, colon).toLowerCase(Locale.ROOT));
      }
    }
    return roles;
  }

  private boolean isNamed(Value agent, String text) {
    return namesOf(agent).anyMatch(name -> RdaText.isSameName(name, text));
  }

  private Stream<String> namesOf(Value agent) {
    Stream<Value> names =
        agent instanceof Resource node
            ? Stream.concat(
                Stream.of(agent),
                PropertyValues.of(
                    out.source().describe(node), out.ontology(), RDAA.ACCESS_POINT_FOR_AGENT)
                    .stream())
            : Stream.of(agent);
    return names
        .flatMap(each -> out.ontology().label(each, out.source()).stream())
        .map(Literal::getLabel);
  }

  List<IRI> elementsOf(Value agent, IRI level) {
    return links.stream()
        .filter(link -> Elements.domain(link.element()).equals(level))
        .filter(
            link ->
                link.agent().equals(agent)
                    || (agent.isResource() && resolve(link.agent()).equals(agent)))
        .map(Link::element)
        .toList();
  }

  /**
   * RDA has no main entry: the primary agent heads the access point, or is the only creator or the
   * only author.
   */
  Optional<Value> primary() {
    Set<Value> creators =
        agents(element -> out.ontology().isA(element, RDAW.CREATOR_AGENT_OF_WORK));
    return sole(creators)
        .or(() -> sole(headingAccessPoint(creators)))
        .or(() -> sole(agents(element -> Elements.general(element).equals(RDAW.AUTHOR_AGENT))));
  }

  private Set<Value> headingAccessPoint(Set<Value> creators) {
    List<String> accessPoints =
        PropertyValues.of(out.source().describe(entity), out.ontology(), RDAW.ACCESS_POINT_FOR_WORK)
            .stream()
            .flatMap(each -> out.ontology().label(each, out.source()).stream())
            .map(each -> Texts.fold(each.getLabel()))
            .toList();
    return accessPoints.isEmpty()
        ? Set.of()
        : Sets.filter(
            creators,
            agent ->
                namesOf(agent)
                    .map(Texts::fold)
                    .anyMatch(
                        name ->
                            !name.isEmpty()
                                && accessPoints.stream()
                                    .anyMatch(each -> each.startsWith(name + " "))));
  }

  private Set<Value> agents(Predicate<IRI> elements) {
    return links.stream()
        .filter(link -> elements.test(link.element()))
        .map(link -> resolve(link.agent()))
        .collect(toSet());
  }

  private static Optional<Value> sole(Set<Value> agents) {
    return agents.size() == 1 ? agents.stream().findFirst() : Optional.empty();
  }
}
