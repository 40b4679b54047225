package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.model.Resource;

/**
 * Joins groups by their keys. Where a group's Hubs have keys, those speak for it. The keys of its
 * other members, such as a translation's own title, only draw in groups that have no such Hub, and
 * only if they lead to one Work; otherwise one miscatalogued record could merge two large Works.
 */
public final class KeyJoins {
  /** One join and its evidence. */
  public record Join(Resource member, Resource joinedTo, String key) {}

  private final Partition groups;
  private final List<Join> joins = new ArrayList<>();
  private final Map<String, Resource> firstWithKey = new HashMap<>();

  private KeyJoins(Partition groups) {
    this.groups = groups;
  }

  /**
   * Joins sets of a partition.
   *
   * @param keys the keys of each member, in a stable order
   * @param isUniform whether a member stands for its Work, as a Hub does
   */
  public static List<Join> apply(
      Partition groups, SetMultimap<Resource, String> keys, Predicate<Resource> isUniform) {
    return new KeyJoins(groups).run(keys, isUniform);
  }

  private List<Join> run(SetMultimap<Resource, String> keys, Predicate<Resource> isUniform) {
    List<Resource> uniform = keys.keySet().stream().filter(isUniform).toList();
    Set<Resource> spokenFor = uniform.stream().map(groups::find).collect(toSet());
    Map<Boolean, List<Resource>> byWeight =
        keys.keySet().stream()
            .collect(
                Collectors.partitioningBy(
                    member -> isUniform.test(member) || !spokenFor.contains(groups.find(member))));
    for (Resource member : byWeight.getOrDefault(true, List.of())) {
      keys.get(member)
          .forEach(key -> join(member, firstWithKey.computeIfAbsent(key, unused -> member), key));
    }

    SetMultimap<String, Resource> witnesses = LinkedHashMultimap.create();
    byWeight
        .getOrDefault(false, List.of())
        .forEach(member -> keys.get(member).forEach(key -> witnesses.put(key, member)));
    Set<Resource> named = uniform.stream().map(groups::find).collect(toSet());
    for (String key : witnesses.keySet()) {
      Resource unnamed = firstWithKey.get(key);
      if (unnamed != null
          && !named.contains(groups.find(unnamed))
          && witnesses.get(key).stream().map(groups::find).distinct().count() == 1) {
        join(unnamed, witnesses.get(key).iterator().next(), key);
      }
    }
    return joins;
  }

  private void join(Resource member, Resource joinedTo, String key) {
    if (groups.join(joinedTo, member)) {
      joins.add(new Join(member, joinedTo, key));
    }
  }
}
