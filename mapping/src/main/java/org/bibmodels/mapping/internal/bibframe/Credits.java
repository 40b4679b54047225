package org.bibmodels.mapping.internal.bibframe;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;

/** The relators of a contributor, also where its roles are RDA's. */
public final class Credits {
  private Credits() {}

  public static Optional<Relator> relatorOf(Role role) {
    Optional<IRI> element = Elements.named(role.value());
    return element.isPresent()
        ? element
            .filter(Elements::isRole)
            .map(Roles.BUILT_IN::relatorFor)
            .or(() -> Roles.relatorNamed(Roles.plainLabel(element.get())))
        : role.relator().or(() -> role.text().flatMap(text -> Roles.relatorNamed(text.getLabel())));
  }

  /** Without "contributor", which names no role. */
  public static List<Relator> relatorsOf(Contributor contributor) {
    return Stream.concat(
            contributor.relators().stream(),
            contributor.roles().stream().flatMap(role -> relatorOf(role).stream()))
        .filter(role -> role != Relator.CONTRIBUTOR)
        .distinct()
        .toList();
  }

  public static boolean isCreator(Contributor agent) {
    return agent.isPrimary() || relatorsOf(agent).stream().anyMatch(Credits::creates);
  }

  /** Whether RDA counts a role among the creators of a Work. */
  public static boolean creates(Relator role) {
    return Roles.BUILT_IN
        .elementFor(role, List.of(RDAC.WORK), RDAC.AGENT)
        .filter(match -> Rda.ontology().isA(match.element(), RDAW.CREATOR_AGENT_OF_WORK))
        .isPresent();
  }
}
