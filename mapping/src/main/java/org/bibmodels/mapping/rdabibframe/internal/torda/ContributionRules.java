package org.bibmodels.mapping.rdabibframe.internal.torda;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Output;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.bibmodels.mapping.internal.bibframe.Namesakes;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;

/** A contribution becomes the element for its role and kind of agent, on the entity that has it. */
final class ContributionRules {
  private ContributionRules() {}

  static Rule rule(Roles table) {
    return Rule.forProperties(
        "contributions", Contributor::isStatedBy, (fact, out) -> map(table, fact, out));
  }

  private static void map(Roles table, Fact contribution, Output out) {
    if (!Levels.isLevel(out)) {
      return;
    }
    Optional<Relator> asProperty = Relator.find(contribution.property());
    for (Contributor contributor : Contributor.allOf(contribution)) {
      Fact link = Records.fact(contributor.link(), out);
      for (NodeValues.Converted agent :
          link.isUsed() ? List.<NodeValues.Converted>of() : NodeValues.of(link, out)) {
        Credit credit =
            new Credit(table, contribution.subject(), agent, contributor.isPrimary(), out);
        if (contributor.contribution().value() instanceof Resource node
            && out.plan().decision(node, Namesakes.REDUNDANT).isPresent()) {
          agent.facts().forEach(fact -> out.cover(fact, Outcome.MAPPED));
          contributor
              .roles()
              .forEach(role -> out.cover(Records.fact(role.link(), out), Outcome.MAPPED));
        } else if (contributor.copyHolder().isPresent() && out.counterparts(RDAC.ITEM).isEmpty()) {
          Credit.Done done = credit.ofSomeCopy(Optional.of(Credits.roleInWords(contributor)));
          contributor.roles().forEach(role -> done.cite(Records.fact(role.link(), out)));
          done.cite(Records.fact(contributor.copyHolder().get().link(), out));
        } else if (asProperty.isPresent()) {
          credit.inRole(asProperty, asProperty.map(Relator::label));
        } else {
          credit(credit, contributor.roles(), out);
        }
      }
    }
  }

  private static void credit(Credit credit, List<Role> roles, Output out) {
    List<IRI> elements =
        roles.stream()
            .flatMap(role -> Elements.named(role.value()).stream())
            .filter(Elements::isRole)
            .toList();
    List<Role> telling =
        !elements.isEmpty()
            ? List.of()
            : roles.stream().filter(ContributionRules::isTelling).toList();
    List<Credit.Done> done = new ArrayList<>();
    elements.forEach(
        element ->
            done.add(credit.asElement(element, true, Optional.of(Roles.plainLabel(element)))));
    for (Role role : telling) {
      Optional<Relator> relator = Credits.relatorOf(role);
      Optional<String> label =
          relator
              .filter(known -> role.value().isIRI() || role.text().isEmpty())
              .map(Relator::label)
              .or(() -> role.text().map(Literal::getLabel))
              .or(() -> Optional.of(role.value().stringValue()));
      if (relator.isEmpty()) {
        out.report(
            Problem.info(
                    "uncontrolled-role",
                    "the role \"" + label.orElseThrow() + "\" is no relator; it was kept in a note")
                .about(credit.owner()));
      }
      credit.inRole(relator, label).cite(Records.fact(role.link(), out));
    }
    if (elements.isEmpty() && telling.isEmpty()) {
      done.add(credit.inRole(Optional.empty(), Optional.empty()));
    }
    for (Role role : roles) {
      if (!telling.contains(role)) {
        done.forEach(each -> each.cite(Records.fact(role.link(), out)));
        out.cover(Records.fact(role.link(), out), Outcome.GENERALIZED);
      }
    }
  }

  private static boolean isTelling(Role role) {
    return Credits.relatorOf(role)
        .map(relator -> relator != Relator.CONTRIBUTOR && relator != Relator.OTHER)
        .orElseGet(
            () ->
                role.value().isIRI()
                    || role.text().filter(text -> !text.getLabel().isBlank()).isPresent());
  }
}
