package org.bibmodels.mapping.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Term;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.table.Row;
import org.bibmodels.mapping.internal.table.Table;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAI;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;

/** The section {@code roles}: MARC relators and RDA's elements for agents. */
public final class Roles {
  /** An element for a relator, and whether it says as much. */
  public record Match(IRI element, boolean exact) {}

  private static final Ontology RDA = Rda.ontology();
  public static final Table TABLE =
      Table.builtIn(Roles.class, "roles.txt", RDA, Bibframe.ontology());

  /** For the mappings that only borrow RDA's knowledge of roles. */
  public static final Roles BUILT_IN = new Roles(TABLE);

  private static final Map<String, Relator> BY_LABEL = new HashMap<>();

  static {
    BUILT_IN.relators.forEach(
        (element, relator) -> BY_LABEL.putIfAbsent(Texts.squeeze(plainLabel(element)), relator));
  }

  private final ListMultimap<Relator, Match> elements = ArrayListMultimap.create();
  private final Map<IRI, Relator> relators = new HashMap<>();

  public Roles(Table table) {
    for (Row row : table.rows("roles")) {
      IRI element = row.left().term();
      // Retired elements have no range to tell by.
      boolean isWritten =
          Elements.isRole(element) || RDA.term(element).filter(Term::isDeprecated).isPresent();
      row.require(
          row.forward() ? isWritten : Elements.named(element).isPresent(),
          row.left().text() + " is not one of RDA's elements for an agent's role");
      Relator relator =
          Relator.find(row.right().term())
              .orElseThrow(() -> row.refusal(row.right().text() + " is not a MARC relator"));
      if (row.backward()) {
        elements.put(relator, new Match(element, !row.loose()));
      }
      if (row.forward()) {
        relators.putIfAbsent(element, relator);
      }
    }
  }

  /** An element's label as a relationship designator: "translator" for "has translator person". */
  public static String plainLabel(IRI element) {
    return Elements.label(Elements.general(element))
        .replaceFirst(" agent\\b", "")
        .replaceFirst(" of (work|expression|manifestation|item)$", "");
  }

  /** The relator for an element, or for its nearest ancestor that has one, or "contributor". */
  public Relator relatorFor(IRI element) {
    return Stream.concat(Stream.of(element), RDA.lineage(Elements.general(element)).stream())
        .flatMap(each -> Stream.of(relators.get(each), relators.get(Elements.general(each))))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(Relator.CONTRIBUTOR);
  }

  public boolean hasOwnRelator(IRI element) {
    return relators.containsKey(element) || relators.containsKey(Elements.general(element));
  }

  /** The relator that a label, an abbreviation or a code stands for. */
  public static Optional<Relator> relatorNamed(String label) {
    return Role.relatorNamed(label)
        .or(() -> Optional.ofNullable(BY_LABEL.get(Texts.squeeze(label))));
  }

  /**
   * The element for a relator; none for "contributor" and "other", which name no role.
   *
   * @param levels the RDA entities that the contribution's owner stands for
   */
  public Optional<Match> elementFor(Relator relator, Collection<IRI> levels, IRI agentClass) {
    Comparator<Match> byLevel =
        Comparator.comparing(match -> !levels.contains(Elements.domain(match.element())));
    Predicate<Match> isOpen =
        match ->
            Elements.range(match.element()).filter(range -> RDA.isA(agentClass, range)).isPresent();
    return elements.get(relator).stream()
        .min(byLevel.thenComparing(match -> !isOpen.test(match)))
        .map(match -> fitted(match, agentClass));
  }

  private static Match fitted(Match match, IRI agentClass) {
    IRI fitted = Elements.fitted(match.element(), agentClass);
    boolean isSame = Elements.general(fitted).equals(Elements.general(match.element()));
    return new Match(fitted, match.exact() && isSame);
  }

  /** The element for a contribution that names no role. */
  public static IRI unspecified(Collection<IRI> levels, boolean primary) {
    if (levels.contains(RDAC.WORK) && (primary || !levels.contains(RDAC.EXPRESSION))) {
      return primary ? RDAW.CREATOR_AGENT_OF_WORK : RDAW.RELATED_AGENT_OF_WORK;
    }
    if (levels.contains(RDAC.EXPRESSION)) {
      return RDAE.RELATED_AGENT_OF_EXPRESSION;
    }
    return levels.contains(RDAC.ITEM)
        ? RDAI.RELATED_AGENT_OF_ITEM
        : RDAM.RELATED_AGENT_OF_MANIFESTATION;
  }
}
