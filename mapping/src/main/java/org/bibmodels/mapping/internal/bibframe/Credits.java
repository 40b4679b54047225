package org.bibmodels.mapping.internal.bibframe;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.Roles;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;

/** The relators of a contributor, also where its roles are RDA's. */
public final class Credits {
  // They are named in a record, but contributed nothing to the resource.
  private static final ImmutableSet<String> BYSTANDERS =
      ImmutableSet.of(
          "ant", "asn", "cou", "dfd", "dpc", "dte", "hnr", "jug", "ptf", "rcp", "ape", "apl",
          "cns");

  private static final ImmutableSet<String> ALWAYS_CREATORS =
      ImmutableSet.of("aut", "cre", "dis", "fmk");

  private static final Map<Relator, Boolean> OF_COPY = new ConcurrentHashMap<>();

  private Credits() {}

  /** An agent that is not said to be a body or a family may be a person. */
  public static boolean mayBePerson(RecordValue agent) {
    return Stream.of(BF.ORGANIZATION, BF.JURISDICTION, BF.MEETING, BF.FAMILY).noneMatch(agent::is);
  }

  /** Whether the agent is only named, as a dedicatee or an addressee is. */
  public static boolean isBystander(Contributor agent) {
    List<Relator> roles = relatorsOf(agent);
    return !roles.isEmpty() && roles.stream().allMatch(role -> BYSTANDERS.contains(role.code()));
  }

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
    List<Relator> roles = relatorsOf(agent);
    return roles.isEmpty()
        ? agent.isPrimary()
        : roles.stream().anyMatch(role -> isCreator(agent, role));
  }

  /** An interviewee or a composer, say, is a creator only of what is entered under them. */
  public static boolean isCreator(Contributor agent, Relator role) {
    return agent.isPrimary() ? creates(role) : ALWAYS_CREATORS.contains(role.code());
  }

  /** Whether the agent only had to do with one copy, as its owner or its binder. */
  public static boolean isOfCopy(Contributor agent) {
    List<Relator> roles = relatorsOf(agent);
    return agent.copyHolder().isPresent()
        || (!roles.isEmpty() && roles.stream().allMatch(Credits::isOfCopy));
  }

  private static boolean isOfCopy(Relator role) {
    return OF_COPY.computeIfAbsent(
        role,
        key ->
            Roles.BUILT_IN
                .elementFor(
                    key, List.of(RDAC.WORK, RDAC.EXPRESSION, RDAC.MANIFESTATION), RDAC.AGENT)
                .filter(match -> Elements.domain(match.element()).equals(RDAC.ITEM))
                .isPresent());
  }

  /** The roles for a note, such as "Former owner (applicable institution: DLC)". */
  public static String roleInWords(Contributor agent) {
    String roles =
        Stream.concat(
                relatorsOf(agent).stream().map(Relator::label),
                agent.roles().stream()
                    .filter(role -> relatorOf(role).isEmpty())
                    .map(Role::toString))
            .map(role -> role.toLowerCase(Locale.ROOT))
            .collect(joining(", "));
    return Texts.capitalized(roles.isEmpty() ? "contribution" : roles)
        + agent.copyHolder().map(holder -> " (applicable institution: " + holder + ")").orElse("");
  }

  /** Whether RDA counts a role among the creators of a Work. */
  public static boolean creates(Relator role) {
    return Roles.BUILT_IN
        .elementFor(role, List.of(RDAC.WORK), RDAC.AGENT)
        .filter(match -> Rda.ontology().isA(match.element(), RDAW.CREATOR_AGENT_OF_WORK))
        .isPresent();
  }
}
