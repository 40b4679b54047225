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
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.core.values.TitleText;
import org.bibmodels.mapping.internal.bibframe.RdaRelationship;
import org.bibmodels.mapping.rdabibframe.internal.matching.Partition;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** Joins the Hubs and bf:Works that the data links as one Work. */
final class LinkJoins {
  /**
   * The bf:Works that express or translate several differently titled Works, and so aggregate them.
   */
  final Set<Resource> aggregates = new LinkedHashSet<>();

  private final Partition groups;

  private final RecordStructure core;
  private final Map<Resource, WorkRoles.Role> roles;

  LinkJoins(RecordStructure core, Map<Resource, WorkRoles.Role> roles, Partition groups) {
    this.groups = groups;
    this.core = core;
    this.roles = roles;
    SetMultimap<Resource, Resource> uppers = LinkedHashMultimap.create();
    for (Resource lower : roles.keySet()) {
      for (Resource upper : core.expressedBy(lower)) {
        if (role(upper).isExpression()) {
          groups.join(upper, lower);
        } else {
          uppers.put(lower, upper);
        }
      }
    }
    for (Relationship link : joiningLinks()) {
      Resource other = (Resource) link.value();
      if (RdaRelationship.of(link.type()).direct().equals(BF.TRANSLATION_OF)
          && core.isStub(other)) {
        uppers.put(link.owner(), other);
      } else {
        groups.join(link.owner(), other);
      }
    }
    for (Resource lower : uppers.keySet()) {
      if (nameDifferentWorks(uppers.get(lower)) || holdsOtherWorks(lower, uppers.get(lower))) {
        aggregates.add(lower);
      } else {
        uppers.get(lower).forEach(upper -> groups.join(upper, lower));
      }
    }
  }

  private List<Relationship> joiningLinks() {
    // Data that came from RDA says outright which Work each end belongs to.
    Set<List<Value>> settled = new HashSet<>();
    core.relationships().stream()
        .filter(
            link ->
                !RdaRelationship.of(link.type()).exact().isEmpty()
                    && hasHub(link.owner())
                    && hasHub((Resource) link.value()))
        .forEach(link -> settled.add(List.of(link.owner(), link.value())));
    return core.relationships().stream()
        .filter(
            link ->
                RdaRelationship.of(link.type()).joinsWorks()
                    && core.isWork(link.owner())
                    && core.isWork(link.value())
                    && !(isSerial(link.owner()) && core.isStub((Resource) link.value()))
                    && !settled.contains(List.of(link.owner(), link.value())))
        .toList();
  }

  /** Each edition of a serial runs on by itself, and so is a Work of its own. */
  private boolean isSerial(Resource work) {
    return core.data().is(work, BF.SERIAL) && !MarkReader.isFromRda(work, core.data());
  }

  private boolean hasHub(Resource node) {
    return core.expressedBy(node).stream().anyMatch(upper -> role(upper) == WorkRoles.Role.HUB);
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
          TitleRules.workTitles(upper, role(upper), core.data()).stream()
              .map(title -> TitleText.of(title.getLabel()).comparable(List.of()))
              .collect(toSet());
      if (!titles.isEmpty()
          && Collections.disjoint(titles, shared.computeIfAbsent(role(upper), unused -> titles))
          && uppers.stream().map(groups::find).distinct().count() > 1) {
        return true;
      }
    }
    return false;
  }

  /** MARC enters an album under its first piece, and lists the others as parts. */
  private boolean holdsOtherWorks(Resource lower, Collection<Resource> uppers) {
    BibframeData source = core.data();
    List<String> parts =
        source.relationships(lower).stream()
            .filter(
                link ->
                    link.type().property().equals(BF.HAS_PART)
                        && core.isHub(link.value())
                        && core.isStub((Resource) link.value()))
            .map(link -> TitleText.of(link.toString()).comparable(List.of()))
            .toList();
    List<TitleText> wholes =
        parts.isEmpty()
            ? List.of()
            : uppers.stream()
                .flatMap(upper -> TitleRules.workTitles(upper, role(upper), source).stream())
                .map(title -> TitleText.of(title.getLabel()))
                .toList();
    return !wholes.isEmpty()
        && !MarkReader.isFromRda(lower, source)
        && wholes.stream()
            .noneMatch(
                whole ->
                    whole.isCollective(List.of())
                        || parts.stream()
                            .allMatch(part -> part.startsWith(whole.comparable(List.of()))));
  }

  private WorkRoles.Role role(Resource node) {
    return requireNonNull(roles.get(node));
  }
}
