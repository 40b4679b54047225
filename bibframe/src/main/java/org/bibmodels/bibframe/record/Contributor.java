package org.bibmodels.bibframe.record;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.core.StatementPath;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** An agent, with what it did for a resource. */
public final class Contributor extends RecordValue {
  private final StatementPath contribution;
  private final List<Role> roles;
  private final boolean isPrimary;

  private Contributor(StatementPath contribution, StatementPath agent, List<Role> roles) {
    super(RecordValue.of(agent), List.of());
    this.contribution = contribution;
    this.roles = roles;
    this.isPrimary = contribution.valueIs(BF.PRIMARY_CONTRIBUTION);
  }

  /** Whether a property leads to a contribution, or straight to an agent, as a relator does. */
  public static boolean isStatedBy(IRI property) {
    return property.equals(BF.CONTRIBUTION_PROP)
        || property.equals(BF.CONTRIBUTOR)
        || Relator.find(property).isPresent();
  }

  /** The agents in a statement of such a property; those of an RDF list in its order. */
  public static List<Contributor> allOf(StatementPath statement) {
    boolean isContribution = statement.property().equals(BF.CONTRIBUTION_PROP);
    return membersOf(statement).stream()
        .flatMap(each -> read(each, isContribution).stream())
        .toList();
  }

  private static List<Contributor> read(StatementPath statement, boolean isContribution) {
    if (!isContribution || statement.details().isEmpty() || statement.valueIs(BF.AGENT)) {
      return List.of(new Contributor(statement, statement, List.of()));
    }
    List<Role> roles = statement.follow(BF.ROLE_PROP).stream().map(Role::new).toList();
    return statement.follow(BF.AGENT_PROP).stream()
        .map(agent -> new Contributor(statement, agent, roles))
        .toList();
  }

  /** The statement that leads from the resource to the contribution. */
  public StatementPath contribution() {
    return contribution;
  }

  /** Whether the record is entered under this agent. */
  public boolean isPrimary() {
    return isPrimary;
  }

  /** The roles as they are stated. */
  public List<Role> roles() {
    return roles;
  }

  /** The relators among the roles, or the one that is the property. */
  public List<Relator> relators() {
    return Stream.concat(
            Relator.find(stated().property()).stream(),
            roles.stream().flatMap(role -> role.relator().stream()))
        .distinct()
        .toList();
  }

  /** The institution to whose copy alone the contribution was made, if the record names one. */
  public Optional<RecordValue> copyHolder() {
    // A printer has made every copy, whichever library has added the name.
    return contribution.follow(BFLC.APPLICABLE_INSTITUTION).stream()
        .filter(
            holder -> Collections.disjoint(relators(), List.of(Relator.PRINTER, Relator.PUBLISHER)))
        .findFirst()
        .map(RecordValue::of);
  }

  private StatementPath stated() {
    StatementPath step = contribution;
    while (step.property().equals(RDF.FIRST) || step.property().equals(RDF.REST)) {
      step = step.parent().orElseThrow();
    }
    return step;
  }

  @Override
  Object distinction() {
    return List.of(isPrimary, roles, relators());
  }
}
