package org.bibmodels.mapping.internal.bibframe;

import java.util.List;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;

/** The roles in a contributor's detail. */
public final class Credits {
  private Credits() {}

  /** Without "contributor", which names no role. */
  public static List<Relator> roles(Detail contributor) {
    return contributor.tags().stream()
        .flatMap(tag -> Relator.find(tag).stream())
        .filter(role -> role != Relator.CONTRIBUTOR)
        .toList();
  }

  public static boolean isCreator(Detail contributor) {
    return contributor.is(BF.PRIMARY_CONTRIBUTION)
        || roles(contributor).stream().anyMatch(Credits::creates);
  }

  /** Whether RDA counts a role among the creators of a Work. */
  public static boolean creates(Relator role) {
    return Roles.elementFor(role, List.of(RDAC.WORK), RDAC.AGENT)
        .filter(match -> Rda.ontology().isA(match.element(), RDAW.CREATOR_AGENT_OF_WORK))
        .isPresent();
  }
}
