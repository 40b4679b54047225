package org.bibmodels.mapping.rdabibframe.internal.matching;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.RecordValue;
import org.bibmodels.core.StatementPath;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.mapping.internal.bibframe.Credits;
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
      label = labelOf(agent, data);
      numbers = Numbers.ofAgent(id, data);
      names.forEach(name -> name.addTo(traits));
      Stream.of(BF.PERSON, BF.FAMILY)
          .filter(agent::is)
          .forEach(type -> traits.add(Trait.KIND, type.getLocalName()));
      if (!Credits.mayBePerson(agent) && !agent.is(BF.FAMILY)) {
        traits.add(Trait.KIND, "body");
      }
      Numbers.addAuthorities(numbers, traits);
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

  private AgentMatcher() {}

  /**
   * The contributors of all resources, and the agents that are subjects, in the order of their
   * content.
   *
   * @param owners takes each with the resources that name it
   */
  public static Map<Resource, RecordValue> agentsOf(
      RecordStructure structure, Multimap<Resource, Resource> owners) {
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
          .forEach(
              agent -> {
                agents.putIfAbsent((Resource) agent.value(), agent);
                owners.put((Resource) agent.value(), each);
              });
    }
    return agents;
  }

  /** With a title that it is named for, since namesakes read alike. */
  public static String labelOf(RecordValue agent, BibframeData data) {
    StatementPath start = agent.link();
    while (start.parent().isPresent()) {
      start = start.parent().get();
    }
    return agent
        + data.titles(start.subject()).stream().findFirst().map(title -> " | " + title).orElse("");
  }

  /**
   * Of the records of one Work, the creator with the fullest name, and then those whose names are
   * shorter forms of it.
   */
  public static List<Resource> formsOfCreator(List<Resource> records, BibframeData data) {
    Map<Resource, Name> names = new LinkedHashMap<>();
    records.stream()
        .flatMap(each -> data.contributors(each).stream())
        .filter(each -> each.isPrimary() && each.value().isResource())
        .forEach(
            each ->
                Name.allOf(each).stream()
                    .filter(Name::isPerson)
                    .findFirst()
                    .ifPresent(name -> names.put((Resource) each.value(), name)));
    return names.entrySet().stream()
        .max(Comparator.comparingInt(each -> each.getValue().words().length()))
        .map(
            fullest ->
                Stream.concat(
                        Stream.of(fullest.getKey()),
                        names.entrySet().stream()
                            .filter(
                                each ->
                                    !each.getValue().words().equals(fullest.getValue().words())
                                        && each.getValue().fits(fullest.getValue())
                                        && each.getValue()
                                            .dates()
                                            .allow(fullest.getValue().dates()))
                            .map(Map.Entry::getKey))
                    .toList())
        .orElse(List.of());
  }

  /** Returns the joins and the near misses. */
  public static List<Match> join(
      Collection<RecordValue> agents,
      BibframeData data,
      Partition sets,
      BiConsumer<Resource, String> keying) {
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
                keying.accept(profile.id, "agent " + key);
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
              Set.of(Trait.LIFE_DATES, Trait.FORENAME)));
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
