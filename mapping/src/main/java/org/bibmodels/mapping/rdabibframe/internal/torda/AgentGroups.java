package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.rdabibframe.internal.matching.AgentMatcher;
import org.bibmodels.mapping.rdabibframe.internal.matching.Decision;
import org.bibmodels.mapping.rdabibframe.internal.matching.Evidence;
import org.bibmodels.mapping.rdabibframe.internal.matching.Match;
import org.bibmodels.mapping.rdabibframe.internal.matching.Matching;
import org.bibmodels.mapping.rdabibframe.internal.matching.Partition;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.OWL;

/** Settles which nodes are one agent or one heading, and which of them stands for it. */
final class AgentGroups {
  private final RecordStructure core;
  private final Matching matching;
  private final Plan.Builder plan;
  private final Partition sets = new Partition();
  private final Set<Resource> joined = new LinkedHashSet<>();
  private final Set<Resource> givenUp = new HashSet<>();
  private final Multimap<Resource, Resource> owners = LinkedHashMultimap.create();
  private final Map<Resource, RecordValue> agents;

  AgentGroups(RecordStructure core, Matching matching, Plan.Builder plan) {
    this.core = core;
    this.matching = matching;
    this.plan = plan;
    this.agents =
        matching.joinsAgents() || !matching.decisions().isEmpty()
            ? AgentMatcher.agentsOf(core, owners)
            : Map.of();
    Decision.apply(matching.decisions(), agents::containsKey, sets, this::key, plan).stream()
        .filter(Decision::isSame)
        .forEach(each -> Collections.addAll(joined, each.first(), each.second()));
  }

  /**
   * Work that is split up copies an agent to wherever it is named, so it is the records that must
   * stay together.
   */
  private void key(Resource agent, String key) {
    owners.get(agent).forEach(owner -> plan.key(owner, key));
  }

  /** For namesakes within one Work. */
  void join(Resource node, Resource kept) {
    if (sets.join(kept, node)) {
      Collections.addAll(joined, kept, node);
      givenUp.add(node);
      if (agents.containsKey(node) && agents.containsKey(kept)) {
        matching
            .listener()
            .accept(
                new Match(
                    Match.Kind.AGENT,
                    new Evidence(kept, node, 7, "the same name in one Work", Set.of()),
                    AgentMatcher.labelOf(requireNonNull(agents.get(kept)), core.data()),
                    AgentMatcher.labelOf(requireNonNull(agents.get(node)), core.data()),
                    ""));
      }
    }
  }

  /** The similar names by which records were joined are one creator's. */
  void joinCreators(List<Resource> records) {
    List<Resource> forms =
        records.size() < 2 ? List.of() : AgentMatcher.formsOfCreator(records, core.data());
    forms.stream()
        .skip(1)
        .filter(
            form ->
                form.isBNode()
                    ? core.data().dataset().pointingTo(form).size() == 1
                    : form.stringValue().contains("#Agent"))
        .forEach(form -> join(form, forms.get(0)));
  }

  void finish() {
    BibframeData source = core.data();
    if (matching.joinsAgents()) {
      List<Match> matches = AgentMatcher.join(agents.values(), source, sets, this::key);
      matches.forEach(matching.listener());
      List<Evidence> joins = matches.stream().filter(Match::isJoin).map(Match::evidence).toList();
      joins.forEach(join -> Collections.addAll(joined, join.first(), join.second()));
      plan.count("agents-joined", joins.size());
    }
    Comparator<Resource> preference =
        Comparator.<Resource, Boolean>comparing(givenUp::contains)
            .thenComparing(node -> !isPublished(node))
            .thenComparing(Value::isBNode)
            .thenComparing(source.dataset().order());
    for (Collection<Resource> same : Multimaps.index(joined, sets::find).asMap().values()) {
      Resource kept = Collections.min(same, preference);
      // One record may know that the agent is a person, and another not.
      IRI type =
          same.stream()
              .sorted(preference)
              .map(node -> NodeValues.bibframeClass(node, source))
              .min(Comparator.comparing(BF.AGENT::equals))
              .orElseThrow();
      same.forEach(each -> plan.entity(each, type).counterpart(each, kept, Classes.toRda(type)));
    }
  }

  /** Converters mint the IRIs of a record's agents as fragments of its own. */
  private static boolean isPublished(Resource node) {
    return node.isIRI() && !node.stringValue().contains("#");
  }

  /** An authority's IRI that was given up still identifies the agent. */
  static Rule rule() {
    return Rule.forEntities(
        "joined-agents",
        BF.AGENT,
        (agent, out) -> {
          Resource kept = out.counterparts().get(0).id();
          if (!kept.equals(agent) && isPublished(agent) && isPublished(kept)) {
            out.add(kept, OWL.SAMEAS, agent);
          }
        });
  }
}
