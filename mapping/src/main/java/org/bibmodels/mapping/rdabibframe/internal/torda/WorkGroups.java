package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.Objects.requireNonNull;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.rdabibframe.internal.matching.CreatorTitleKey;
import org.bibmodels.mapping.rdabibframe.internal.matching.Decision;
import org.bibmodels.mapping.rdabibframe.internal.matching.Evidence;
import org.bibmodels.mapping.rdabibframe.internal.matching.KeyJoins;
import org.bibmodels.mapping.rdabibframe.internal.matching.Match;
import org.bibmodels.mapping.rdabibframe.internal.matching.Matching;
import org.bibmodels.mapping.rdabibframe.internal.matching.Partition;
import org.bibmodels.mapping.rdabibframe.internal.matching.WorkMatcher;
import org.eclipse.rdf4j.model.Resource;

/**
 * Settles which Hubs and bf:Works are one Work: by a person's decisions, then by links, keys and
 * evidence.
 */
final class WorkGroups {
  private static final int KEYS_AT_ONCE = 1000;

  final Partition groups = new Partition();

  /** The record that each stub names by a number. */
  final Map<Resource, Resource> records = new LinkedHashMap<>();

  private final RecordStructure core;
  private final Map<Resource, WorkRoles.Role> roles;
  private final Plan.Builder plan;

  WorkGroups(
      RecordStructure core,
      Map<Resource, WorkRoles.Role> roles,
      Matching matching,
      Plan.Builder plan) {
    this.core = core;
    this.roles = roles;
    this.plan = plan;
    Decision.apply(matching.decisions(), roles::containsKey, groups, plan::key, plan).stream()
        .filter(Decision::isSame)
        .forEach(each -> tell(each.second(), each.first(), "a decision"));
    for (Resource aggregate : new LinkJoins(core, roles, groups).aggregates) {
      plan.decide(aggregate, BibframePlanner.AGGREGATE, literal(true))
          .problem(
              Problem.info(
                      "aggregate",
                      "it expresses or translates several differently titled Works, so it was made a Work of its own instead of merging them")
                  .about(aggregate));
    }
    if (!matching.joinsWorks()) {
      plan.count(
          "works-that-keys-would-join",
          joinByKeys(CreatorTitleKey::keysOf, new Partition(groups)).size());
      return;
    }
    List<KeyJoins.Join> joins =
        matching.key().map(key -> joinByKeys(key, groups)).orElse(List.of());
    joins.forEach(join -> tell(join.member(), join.joinedTo(), "the key \"" + join.key() + "\""));
    plan.count(
        "works-joined-by-keys",
        joins.size() + (matching.weighsEvidence() ? joinByEvidence(matching.listener()) : 0));
  }

  private long joinByEvidence(Consumer<Match> listener) {
    WorkMatcher matcher = new WorkMatcher(List.copyOf(roles.keySet()), core, groups, plan);
    records.putAll(matcher.records);
    matcher.matches.forEach(listener);
    List<Evidence> joins =
        matcher.matches.stream().filter(Match::isJoin).map(Match::evidence).toList();
    joins.forEach(join -> tell(join.second(), join.first(), join.reason()));
    return joins.size();
  }

  private List<KeyJoins.Join> joinByKeys(Function<BfWork, Set<String>> key, Partition sets) {
    SetMultimap<Resource, String> keys = LinkedHashMultimap.create();
    List<Resource> nodes = List.copyOf(roles.keySet());
    Function<Resource, Set<String>> keysOf =
        node -> new TreeSet<>(key.apply(BfWork.TYPE.view(core.data().dataset().describe(node))));
    Streams.forEachPair(
        nodes.stream(),
        plan
            .compute(
                Lists.partition(nodes, KEYS_AT_ONCE), some -> some.stream().map(keysOf).toList())
            .stream()
            .flatMap(List::stream),
        keys::putAll);
    keys.forEach(plan::key);
    return KeyJoins.apply(
        sets, keys, node -> !requireNonNull(roles.get(node)).isExpression() || core.isHub(node));
  }

  private void tell(Resource member, Resource joinedTo, String reason) {
    plan.problem(
        Problem.info(
                "works-joined",
                "joined to "
                    + (joinedTo.isIRI() ? "<" + joinedTo + ">" : "a blank node")
                    + " by "
                    + reason)
            .about(member));
  }
}
