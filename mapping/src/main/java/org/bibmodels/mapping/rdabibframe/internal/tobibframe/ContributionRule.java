package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * An agent has one contribution for each role. A role that only repeats a narrower one adds none.
 */
final class ContributionRule {
  private static final ImmutableSet<Relator> UNSPECIFIC =
      Sets.immutableEnumSet(Relator.CREATOR, Relator.CONTRIBUTOR);

  private final Choices choices;
  private final Roles roles;

  ContributionRule(Choices choices) {
    this.choices = choices;
    this.roles = choices.rows().roles;
  }

  Rule rule() {
    return Rule.forProperties("contributions", Elements::isRole, this::map);
  }

  private void map(Fact fact, Output out) {
    IRI element = fact.property();
    List<Counterpart> owners = Nodes.forDomain(out, Elements.domain(element));
    if (owners.isEmpty()) {
      return;
    }
    if (fact.value().stringValue().isBlank()) {
      out.suppress(fact, Records.PLACEHOLDERS);
      return;
    }
    AgentLinks links = new AgentLinks(fact.subject(), out);
    Value agent = links.resolve(fact.value());
    IRI level = Elements.domain(element);
    List<IRI> own = links.elementsOf(agent, level);
    IRI agentType =
        Nodes.type(out, agent, Elements.range(element).flatMap(Classes::toBibframe).orElseThrow());
    List<Value> noted = notedRoles(element, links.notedRoles(agent), Classes.toRda(agentType));
    boolean primary =
        level.equals(RDAC.WORK)
            && narrowest(element, own, out) == mainRole(own, out)
            && links.primary().equals(Optional.of(agent));
    for (Counterpart owner : owners) {
      List<IRI> stated = new ArrayList<>(own);
      if (UNSPECIFIC.contains(roles.relatorFor(element)) && !primary) {
        stated.addAll(atOtherLevel(fact, agent, owner, out));
      }
      Relator relator = narrowest(element, stated, out);
      boolean isExact =
          choices.namesElements()
              || (roles.hasOwnRelator(element) && relator == roles.relatorFor(element));
      List<Value> played = new ArrayList<>(noted);
      if (noted.isEmpty() || !UNSPECIFIC.contains(roles.relatorFor(element))) {
        played.add(0, relator.iri());
      }
      for (Value role : played) {
        Resource contribution =
            out.addNode(owner.id(), BF.CONTRIBUTION_PROP, BF.CONTRIBUTION, List.of(role, agent));
        if (primary && role.equals(played.get(0))) {
          out.add(
              contribution,
              RDF.TYPE,
              choices.current() ? BF.PRIMARY_CONTRIBUTION : BFLC.PRIMARY_CONTRIBUTION);
        }
        addAgent(out, contribution, agent, agentType).from(fact, Records.outcome(isExact));
        addRole(out, contribution, role);
        mark(contribution, fact, agent, out);
      }
    }
  }

  private void mark(Resource contribution, Fact fact, Value agent, Output out) {
    if (choices.namesElements() && agent.equals(fact.value())) {
      Origins.markNode(out, contribution, fact.property());
    } else if (choices.namesElements()) {
      Origins.markValue(out, contribution, fact.property(), fact.value());
    }
  }

  private static void addRole(Output out, Resource contribution, Value role) {
    Optional<Relator> relator = Relator.find(role);
    if (relator.isPresent()) {
      out.add(contribution, BF.ROLE_PROP, role);
      out.add(relator.get().iri(), RDF.TYPE, BF.ROLE);
      Nodes.label(out, relator.get());
    } else {
      out.add(out.addNode(contribution, BF.ROLE_PROP, BF.ROLE, List.of()), RDFS.LABEL, role);
    }
  }

  /** Of the roles in notes, as relators or in words, those that an element is the nearest for. */
  private List<Value> notedRoles(IRI element, List<String> noted, IRI agentClass) {
    List<Value> found = new ArrayList<>();
    boolean isUnspecific = UNSPECIFIC.contains(roles.relatorFor(element));
    for (String words : new TreeSet<>(noted)) {
      Optional<Relator> relator = Roles.relatorNamed(words);
      Optional<IRI> nearest =
          relator
              .flatMap(
                  each -> roles.elementFor(each, List.of(Elements.domain(element)), agentClass))
              .map(Roles.Match::element);
      if (isUnspecific
          || nearest.map(Elements::general).equals(Optional.of(Elements.general(element)))) {
        found.add(relator.<Value>map(Relator::iri).orElse(literal(words)));
      }
    }
    return found;
  }

  /** A bf:Work shows the agents of its Work beside those of its Expression. */
  private static List<IRI> atOtherLevel(Fact fact, Value agent, Counterpart owner, Output out) {
    IRI level = Elements.domain(fact.property());
    if (level.equals(RDAC.WORK) && owner.type().equals(BF.WORK)) {
      return new AgentLinks(owner.id(), out).elementsOf(agent, RDAC.EXPRESSION);
    }
    return PropertyValues.of(
            out.source().describe(fact.subject()), out.ontology(), RDAE.WORK_EXPRESSED)
        .stream()
        .filter(
            work ->
                level.equals(RDAC.EXPRESSION)
                    && out.plan().counterparts(work, BF.WORK).contains(owner.id()))
        .flatMap(work -> new AgentLinks((Resource) work, out).elementsOf(agent, RDAC.WORK).stream())
        .toList();
  }

  /** An element's relator, or that of a narrower element that the agent has too. */
  private Relator narrowest(IRI element, List<IRI> stated, Output out) {
    Relator own = roles.relatorFor(element);
    return stated.stream()
        .filter(other -> says(other, element, out))
        .min(Comparator.comparing(IRI::stringValue))
        .map(other -> narrowest(other, stated, out))
        .orElse(own);
  }

  private boolean says(IRI narrower, IRI broader, Output out) {
    Relator specific = roles.relatorFor(narrower);
    Relator general = roles.relatorFor(broader);
    if (specific == general || specific == Relator.CONTRIBUTOR) {
      return false;
    }
    return general == Relator.CONTRIBUTOR
        || (specific != Relator.CREATOR
            && (out.ontology().isA(Elements.general(narrower), Elements.general(broader))
                || (general == Relator.CREATOR
                    && out.ontology().isA(narrower, RDAW.CREATOR_AGENT_OF_WORK)
                    && !out.ontology().isA(broader, RDAW.CREATOR_AGENT_OF_WORK))));
  }

  /** Of an agent's roles as a creator, only one makes the main entry. */
  private @Nullable Relator mainRole(List<IRI> stated, Output out) {
    return stated.stream()
        .filter(element -> out.ontology().isA(element, RDAW.CREATOR_AGENT_OF_WORK))
        .map(element -> narrowest(element, stated, out))
        .min(
            Comparator.<Relator, Boolean>comparing(each -> each != Relator.AUTHOR)
                .thenComparing(Relator::code))
        .orElse(null);
  }

  private Written addAgent(Output out, Resource contribution, Value agent, IRI type) {
    if (agent.isResource()) {
      return out.add(contribution, BF.AGENT_PROP, Nodes.target(out, agent));
    }
    Resource node = out.addNode(contribution, BF.AGENT_PROP, BF.AGENT, List.of());
    out.add(node, RDF.TYPE, type);
    HeadingKeys.ofAgent(agent.stringValue(), type, false)
        .filter(key -> choices.allows(BFLC.MARC_KEY))
        .ifPresent(key -> HeadingRule.addKey(out, node, key));
    return out.add(node, RDFS.LABEL, agent);
  }
}
