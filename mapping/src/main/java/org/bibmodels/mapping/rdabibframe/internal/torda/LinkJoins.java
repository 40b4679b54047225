package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.bibmodels.bibframe.BF;
import org.bibmodels.mapping.internal.bibframe.CoreResources;
import org.bibmodels.mapping.internal.bibframe.Source;
import org.eclipse.rdf4j.model.Resource;

/** Joins the Hubs and bf:Works that the data links as one Work. */
final class LinkJoins {
  /**
   * The bf:Works that express or translate several differently titled Works, and so aggregate them.
   */
  final Set<Resource> aggregates = new LinkedHashSet<>();

  final Partition groups = new Partition();

  private final Source source;
  private final CoreResources core;
  private final Map<Resource, WorkRoles.Role> roles;

  LinkJoins(
      Source source,
      CoreResources core,
      Map<Resource, WorkRoles.Role> roles,
      Predicate<Resource> isStub) {
    this.source = source;
    this.core = core;
    this.roles = roles;
    SetMultimap<Resource, Resource> uppers = LinkedHashMultimap.create();
    core.expressedBy.forEach(
        (lower, upper) -> {
          if (role(upper).isExpression()) {
            groups.join(upper, lower);
          } else {
            uppers.put(lower, upper);
          }
        });
    for (CoreResources.Link link : joiningLinks()) {
      if (link.meaning().direct().equals(BF.TRANSLATION_OF) && isStub.test(link.to())) {
        uppers.put(link.from(), link.to());
      } else {
        groups.join(link.from(), link.to());
      }
    }
    uppers
        .asMap()
        .forEach(
            (lower, all) -> {
              if (nameDifferentWorks(all)) {
                aggregates.add(lower);
              } else {
                all.forEach(upper -> groups.join(upper, lower));
              }
            });
  }

  private List<CoreResources.Link> joiningLinks() {
    // Data that came from RDA says outright which Work each end belongs to.
    Set<List<Resource>> settled = new HashSet<>();
    core.links.stream()
        .filter(
            link -> !link.meaning().exact().isEmpty() && hasHub(link.from()) && hasHub(link.to()))
        .forEach(link -> settled.add(List.of(link.from(), link.to())));
    return core.links.stream()
        .filter(
            link ->
                link.meaning().joinsWorks()
                    && core.isWork(link.from())
                    && core.isWork(link.to())
                    && !settled.contains(List.of(link.from(), link.to())))
        .toList();
  }

  private boolean hasHub(Resource node) {
    return core.expressedBy.get(node).stream().anyMatch(upper -> role(upper) == WorkRoles.Role.HUB);
  }

  /**
   * Only like is compared with like: a Hub and an original may well spell one title differently.
   */
  private boolean nameDifferentWorks(Collection<Resource> uppers) {
    if (uppers.size() < 2) {
      return false;
    }
    Map<WorkRoles.Role, Set<String>> shared = new EnumMap<>(WorkRoles.Role.class);
    for (Resource upper : uppers) {
      Set<String> titles =
          TitleRules.workTitles(upper, role(upper), source).stream()
              .map(title -> TitleForms.comparable(title.getLabel(), List.of()))
              .collect(toSet());
      if (!titles.isEmpty()
          && Collections.disjoint(titles, shared.computeIfAbsent(role(upper), unused -> titles))
          && uppers.stream().map(groups::find).distinct().count() > 1) {
        return true;
      }
    }
    return false;
  }

  private WorkRoles.Role role(Resource node) {
    return requireNonNull(roles.get(node));
  }
}
