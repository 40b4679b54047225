package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.List;
import java.util.function.Function;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.Written;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Each element for an agent becomes a contribution with a role. */
final class ContributionRule {
  private final Choices choices;

  ContributionRule(Choices choices) {
    this.choices = choices;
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
    Relator relator = choices.rows().roles.relatorFor(element);
    IRI agentType =
        Nodes.type(
            out, fact.value(), Elements.range(element).flatMap(Classes::toBibframe).orElseThrow());
    IRI agentClass = Classes.toRda(agentType);
    boolean primary = isPrimary(fact, out);
    Outcome outcome =
        choices.current() || choices.rows().roles.hasOwnRelator(element)
            ? Outcome.MAPPED
            : Outcome.GENERALIZED;
    for (Counterpart owner : owners) {
      Resource contribution =
          out.addNode(
              owner.id(), BF.CONTRIBUTION_PROP, BF.CONTRIBUTION, List.of(element, fact.value()));
      if (primary) {
        out.add(
            contribution,
            RDF.TYPE,
            choices.current() ? BF.PRIMARY_CONTRIBUTION : BFLC.PRIMARY_CONTRIBUTION);
      }
      addAgent(out, contribution, fact.value(), agentType).from(fact, outcome);
      addRole(out, contribution, relator.iri(), relator.label());
      List<IRI> levels = Nodes.levelsOf(owner.type());
      IRI wayBack =
          choices
              .rows()
              .roles
              .elementFor(relator, levels, agentClass)
              .map(Roles.Match::element)
              .orElseGet(() -> Elements.fitted(Roles.unspecified(levels, primary), agentClass));
      if (choices.current() && !wayBack.equals(element)) {
        addRole(out, contribution, element, Roles.plainLabel(element));
      }
    }
  }

  private static Written addAgent(Output out, Resource contribution, Value agent, IRI type) {
    if (agent.isResource()) {
      return out.add(contribution, BF.AGENT_PROP, Nodes.target(out, agent));
    }
    Resource node = out.addNode(contribution, BF.AGENT_PROP, BF.AGENT, List.of());
    out.add(node, RDF.TYPE, type);
    return out.add(node, RDFS.LABEL, agent);
  }

  private static void addRole(Output out, Resource contribution, IRI role, String label) {
    out.add(contribution, BF.ROLE_PROP, role);
    out.add(role, RDF.TYPE, BF.ROLE);
    out.add(role, RDFS.LABEL, literal(label));
  }

  /**
   * RDA has no main entry: the primary agent is the only creator, the only author, or heads the
   * access point.
   */
  private static boolean isPrimary(Fact fact, Output out) {
    if (!out.ontology().isA(fact.property(), RDAW.CREATOR_AGENT_OF_WORK)) {
      return false;
    }
    Function<IRI, PropertyValues<Value>> valuesOf =
        element ->
            PropertyValues.of(out.source().describe(fact.subject()), out.ontology(), element);
    List<Value> only = List.of(fact.value());
    if (valuesOf.apply(RDAW.CREATOR_AGENT_OF_WORK).equals(only)
        || (Elements.general(fact.property()).equals(RDAW.AUTHOR_AGENT)
            && valuesOf.apply(RDAW.AUTHOR_AGENT).equals(only))) {
      return true;
    }
    String name =
        out.ontology()
            .label(fact.value(), out.source())
            .map(label -> Texts.fold(label.getLabel()))
            .orElse("");
    return !name.isEmpty()
        && valuesOf.apply(RDAW.ACCESS_POINT_FOR_WORK).strings().stream()
            .anyMatch(each -> Texts.fold(each).startsWith(name + " "));
  }
}
