package org.bibmodels.mapping.rdabibframe.internal.torda;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.RdaMarks;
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
        } else if (!restore(
            credit, Records.fact(contributor.contribution(), out), contributor.roles(), out)) {
          credit(credit, contributor.roles(), out);
        }
      }
    }
  }

  /** Writes the elements that marks name, unless the role has been changed since. */
  private static boolean restore(Credit credit, Fact contribution, List<Role> roles, Output out) {
    List<Fact> marks = contribution.follow(RdaMarks.ELEMENT);
    List<MarkReader.Listed> names = MarkReader.listedIn(contribution.follow(RdaMarks.ORIGIN));
    List<IRI> elements =
        Stream.concat(
                marks.stream().flatMap(mark -> Elements.named(mark.value()).stream()),
                names.stream().map(MarkReader.Listed::element))
            .filter(Elements::isRole)
            .toList();
    List<Role> marked =
        roles.stream()
            .filter(
                role ->
                    elements.stream()
                            .map(credit.table()::relatorFor)
                            .anyMatch(each -> each.iri().equals(role.value()))
                        || (!elements.isEmpty() && credit.isNoted(role)))
            .toList();
    if (marked.isEmpty()) {
      return false;
    }
    for (Fact mark : marks) {
      Elements.named(mark.value())
          .filter(Elements::isRole)
          .ifPresent(
              element -> {
                Credit.Done done = credit.asMarked(element);
                done.written().forEach(written -> written.from(mark));
                marked.forEach(role -> done.cite(Records.fact(role.link(), out)));
              });
    }
    for (MarkReader.Listed name : names) {
      if (credit.isNamed(name.value())) {
        NodeValues.Converted text =
            new NodeValues.Converted(name.value(), RDAC.AGENT, List.of(name.fact(), name.mark()));
        Credit.Done done =
            new Credit(credit.table(), credit.owner(), text, credit.primary(), out)
                .asMarked(name.element());
        marked.forEach(role -> done.cite(Records.fact(role.link(), out)));
      }
    }
    List<Role> added = roles.stream().filter(role -> !marked.contains(role)).toList();
    if (!added.isEmpty() || !credit.agent().facts().stream().allMatch(Fact::isUsed)) {
      credit(credit, added.isEmpty() ? roles : added, out);
    }
    return true;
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
