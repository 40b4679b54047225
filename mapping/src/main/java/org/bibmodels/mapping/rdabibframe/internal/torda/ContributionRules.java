package org.bibmodels.mapping.rdabibframe.internal.torda;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** A contribution becomes the element for its role and kind of agent, on the entity that has it. */
final class ContributionRules {
  private ContributionRules() {}

  static List<Rule> all() {
    return List.of(
        Rule.forProperty("contributions", BF.CONTRIBUTION_PROP, ContributionRules::mapContribution),
        Rule.forProperties(
            "contributions",
            property -> property.equals(BF.CONTRIBUTOR) || Relator.find(property).isPresent(),
            ContributionRules::mapDirect));
  }

  /** The relator that a role is: by IRI, by label, or as the twin of an unconstrained element. */
  static Optional<Relator> relatorOf(Value role, Source source) {
    return Relator.find(role)
        .or(
            () ->
                Elements.named(role)
                    .map(Roles::plainLabel)
                    .or(() -> source.label(role).map(Literal::getLabel))
                    .flatMap(Roles::relatorNamed));
  }

  private static void mapDirect(Fact fact, Output out) {
    if (Elements.LEVELS.contains(out.counterparts().get(0).type())) {
      for (NodeValues.Converted agent : NodeValues.of(fact, out)) {
        Optional<Relator> relator = Relator.find(fact.property());
        new Credit(fact.subject(), agent, false, out).inRole(relator, relator.map(Relator::label));
      }
    }
  }

  private static void mapContribution(Fact contribution, Output out) {
    if (!Elements.LEVELS.contains(out.counterparts().get(0).type())) {
      return;
    }
    boolean primary = contribution.valueIs(BF.PRIMARY_CONTRIBUTION);
    List<Fact> roles = contribution.follow(BF.ROLE_PROP);
    List<Fact> links =
        contribution.details().isEmpty()
            ? List.of(contribution)
            : contribution.follow(BF.AGENT_PROP);
    for (Fact link : links.stream().filter(each -> !each.isUsed()).toList()) {
      for (NodeValues.Converted agent : NodeValues.of(link, out)) {
        if (contribution.value() instanceof Resource node
            && out.plan().decision(node, Namesakes.REDUNDANT).isPresent()) {
          Stream.concat(agent.facts().stream(), roles.stream())
              .forEach(fact -> out.cover(fact, Outcome.MAPPED));
        } else {
          credit(new Credit(contribution.subject(), agent, primary, out), roles, out);
        }
      }
    }
  }

  private static void credit(Credit credit, List<Fact> roles, Output out) {
    Source source = Source.of(out);
    List<IRI> elements =
        roles.stream()
            .flatMap(role -> Elements.named(role.value()).stream())
            .filter(Elements::isRole)
            .toList();
    List<Fact> telling =
        !elements.isEmpty()
            ? List.of()
            : roles.stream().filter(role -> isTelling(role.value(), source)).toList();
    List<Credit.Done> done = new ArrayList<>();
    elements.forEach(
        element ->
            done.add(credit.asElement(element, true, Optional.of(Roles.plainLabel(element)))));
    for (Fact role : telling) {
      Optional<Relator> relator = relatorOf(role.value(), source);
      Optional<String> label =
          relator
              .map(Relator::label)
              .or(() -> source.label(role.value()).map(Literal::getLabel))
              .or(() -> Optional.of(role.value().stringValue()));
      if (relator.isEmpty()) {
        out.report(
            Problem.info(
                "uncontrolled-role",
                "the role \"" + label.orElseThrow() + "\" is no relator; it was kept in a note"));
      }
      credit.inRole(relator, label).cite(role);
    }
    if (elements.isEmpty() && telling.isEmpty()) {
      done.add(credit.inRole(Optional.empty(), Optional.empty()));
    }
    for (Fact role : roles) {
      if (!telling.contains(role)) {
        done.forEach(each -> each.cite(role));
        out.cover(role, Outcome.GENERALIZED);
      }
    }
  }

  private static boolean isTelling(Value role, Source source) {
    Optional<Relator> relator = relatorOf(role, source);
    return relator.isPresent()
        ? relator.get() != Relator.CONTRIBUTOR && relator.get() != Relator.OTHER
        : role.isIRI()
            || source.label(role).filter(label -> !label.getLabel().isBlank()).isPresent();
  }
}
