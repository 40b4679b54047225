package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.mapping.Plan;
import org.eclipse.rdf4j.model.Resource;

/**
 * Joins the agents of a whole catalogue that have one identifier, or one name and the same dates.
 */
public final class AgentMatcher {
  private static final class AgentProfile extends Profile {
    final List<Name> names;
    final Set<String> numbers;
    private final String label;

    AgentProfile(RecordValue agent, int rank, BibframeData data) {
      super((Resource) agent.value(), rank);
      names = Name.allOf(agent);
      label = agent.toString();
      numbers =
          Stream.concat(Numbers.authoritiesOf(id, data), Numbers.ofAgent(id, data))
              .collect(toCollection(TreeSet::new));
      names.stream()
          .map(Name::dates)
          .filter(LifeDates::areKnown)
          .forEach(dates -> traits.add(Trait.LIFE_DATES, dates.toString()));
      Stream.of(BF.PERSON, BF.FAMILY)
          .filter(agent::is)
          .forEach(type -> traits.add(Trait.KIND, type.getLocalName()));
      if (!Name.mayBePerson(agent) && !agent.is(BF.FAMILY)) {
        traits.add(Trait.KIND, "body");
      }
      numbers.stream()
          .filter(number -> AUTHORITY_FILES.stream().anyMatch(number::contains))
          .forEach(
              number ->
                  traits.add(
                      Trait.AUTHORITY,
                      Trait.scoped(number.substring(0, number.lastIndexOf('/')), number)));
    }

    @Override
    String label() {
      return label;
    }

    @Override
    String signature() {
      return List.of(names, traits, numbers).toString();
    }
  }

  /** These give one agent one number, as a library's own records need not. */
  private static final ImmutableList<String> AUTHORITY_FILES =
      ImmutableList.of(
          "id.loc.gov/authorities/names/", "d-nb.info/gnd/", "orcid.org/", "number de588/");

  private AgentMatcher() {}

  /**
   * The contributors of all resources, and the agents that are subjects, in the order of their
   * content.
   */
  public static Map<Resource, RecordValue> agentsOf(RecordStructure structure) {
    BibframeData data = structure.data();
    Map<Resource, RecordValue> agents = new TreeMap<>(data.dataset().order());
    for (Resource each : structure.classes().keySet()) {
      Stream.concat(
              data.contributors(each).stream(),
              data.statements(each, BF.SUBJECT).stream()
                  .map(RecordValue::of)
                  .filter(subject -> subject.is(BF.AGENT)))
          .filter(
              agent ->
                  agent.value() instanceof Resource node
                      && !structure.classes().containsKey(node)
                      && !data.isSubdivided(node))
          .forEach(agent -> agents.putIfAbsent((Resource) agent.value(), agent));
    }
    return agents;
  }

  /** Returns the joins and the near misses. */
  public static List<Match> join(
      Collection<RecordValue> agents, BibframeData data, Partition sets, Plan.Builder plan) {
    List<AgentProfile> profiles = new ArrayList<>();
    ListMultimap<String, AgentProfile> byKey = ArrayListMultimap.create(16, 1);
    for (RecordValue agent : agents) {
      AgentProfile profile = new AgentProfile(agent, profiles.size(), data);
      profiles.add(profile);
      Stream.concat(
              profile.numbers.stream(),
              profile.names.stream().flatMap(name -> name.keys().stream()))
          .distinct()
          .forEach(
              key -> {
                byKey.put(key, profile);
                plan.key(profile.id, "agent " + key);
              });
    }
    Candidates<AgentProfile> candidates = new Candidates<>(AgentMatcher::weigh);
    byKey.asMap().values().forEach(candidates::addAmong);
    return Clusters.join(Match.Kind.AGENT, sets, profiles, candidates.evidence());
  }

  private static Optional<Evidence> weigh(AgentProfile first, AgentProfile second) {
    List<Evidence> found = new ArrayList<>();
    for (String number : Sets.intersection(first.numbers, second.numbers)) {
      // The number of a title, or of a body's parent, is often put beside a name.
      boolean isPlausible =
          first.names.isEmpty()
              || second.names.isEmpty()
              || first.names.stream()
                  .anyMatch(
                      own ->
                          second.names.stream()
                              .anyMatch(other -> !Collections.disjoint(own.keys(), other.keys())));
      found.add(
          new Evidence(
              first.id,
              second.id,
              isPlausible ? 10 : 3,
              "the same " + number,
              Set.of(Trait.LIFE_DATES)));
    }
    for (Name own : first.names) {
      for (Name other : Iterables.filter(second.names, own::fits)) {
        boolean isSame = own.words().equals(other.words());
        if (own.dates().confirm(other.dates())) {
          found.add(
              new Evidence(
                  first.id,
                  second.id,
                  isSame ? 8 : 6,
                  (isSame ? "the same" : "a similar") + " name and the same dates",
                  Set.of()));
        } else if (isSame) {
          boolean isTelling =
              !own.isPerson() && !other.isPerson() && !AgentName.of(own.words()).isCommonForBody();
          found.add(
              new Evidence(
                  first.id,
                  second.id,
                  isTelling ? 5 : 3,
                  isTelling ? "the same distinctive name of a body" : "the same name",
                  Set.of()));
        }
      }
    }
    return found.stream().max(Comparator.comparingInt(Evidence::weight));
  }
}
