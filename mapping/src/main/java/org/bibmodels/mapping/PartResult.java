package org.bibmodels.mapping;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;

/**
 * A mapping applied to one part of a dataset, for engines that split up the work. A part must hold
 * whole groups of linked Works, Instances and the like, all entities that share a {@linkplain
 * #keysOf key}, and a copy of whatever they refer to. Immutable.
 */
public final class PartResult {
  private final Dataset dataset;
  private final PartTally tally = new PartTally();
  private final Map<String, String> claims = new HashMap<>();

  private PartResult(Mapping mapping, Dataset part, Predicate<Resource> isShared) {
    List<Step.Done> steps = mapping.runSteps(part, isShared);
    Ledger whole = Mapping.ledgerOf(steps);
    dataset = steps.get(steps.size() - 1).output();
    tally.addProblems(part.problems());
    for (int i = 0; i < steps.size(); i++) {
      tally.addStep(i, steps.get(i).report());
      // What an earlier step wrote about a shared resource is in several parts too.
      account(
          i,
          i == 0 ? part : steps.get(i - 1).output(),
          steps.get(i).ledger(),
          i == 0 ? isShared : subject -> true);
    }
    tally.addRecords(new FieldTally().add(part, steps, whole, isShared).toAccount());
    if (steps.size() > 1) {
      account(steps.size(), part, whole, isShared);
    }
  }

  /**
   * Applies a mapping to a part.
   *
   * @param isShared whether other parts have a copy of a subject's statements
   */
  public static PartResult of(Mapping mapping, Dataset part, Predicate<Resource> isShared) {
    return new PartResult(mapping, part, isShared);
  }

  /** The {@linkplain Plan.Builder#key keys} of any step, by the nearest subject of the part. */
  public static SetMultimap<Resource, String> keysOf(Mapping mapping, Dataset part) {
    SetMultimap<Resource, String> keys = LinkedHashMultimap.create();
    Dataset current = part;
    for (Iterator<Step> steps = mapping.steps().iterator(); steps.hasNext(); ) {
      Step step = steps.next();
      if (step instanceof RuleStep planned) {
        Dataset input = current;
        Plan.Builder plan = new Plan.Builder(resource -> false, Execution.DEFAULT);
        planned.planner().plan(input, planned.source().withLocalTermsOf(input), plan);
        plan.keys.forEach(
            (entity, key) ->
                nearestIn(part, entity, input).ifPresent(subject -> keys.put(subject, key)));
      }
      current =
          steps.hasNext()
              ? step.apply(current, Execution.DEFAULT, false, resource -> false).output()
              : current;
    }
    return keys;
  }

  private static Optional<Resource> nearestIn(Dataset part, Resource entity, Dataset converted) {
    List<Resource> reached = new ArrayList<>(List.of(entity));
    Set<Resource> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      if (!part.about(reached.get(i)).isEmpty()) {
        return Optional.of(reached.get(i));
      }
      converted.pointingTo(reached.get(i)).stream()
          .map(Statement::getSubject)
          .filter(seen::add)
          .forEach(reached::add);
    }
    return Optional.empty();
  }

  private void account(int stage, Dataset input, Ledger ledger, Predicate<Resource> isShared) {
    for (int position = 0; position < input.size(); position++) {
      Statement each = input.statements().get(position);
      if (isShared.test(each.getSubject())) {
        claims.put(
            PartTally.keyOf(stage, each),
            PartTally.claimOf(ledger.outcome(position), ledger.strategy(position)));
      } else {
        tally.add(stage, each, ledger.outcome(position), ledger.strategy(position));
      }
    }
  }

  /** The output, of which other parts may give some statements too. */
  public Dataset dataset() {
    return dataset;
  }

  /** The account of all that is this part's alone. */
  public PartTally tally() {
    return new PartTally().addAll(tally);
  }

  /**
   * Opaque accounts of the shared statements. Of all parts' values for one key, give the least to
   * {@link PartTally#addClaim}.
   */
  public Map<String, String> claims() {
    return Collections.unmodifiableMap(claims);
  }
}
