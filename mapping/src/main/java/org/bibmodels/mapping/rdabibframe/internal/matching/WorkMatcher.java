package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.mapping.Plan;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * Joins the groups of descriptions that links have left apart, where the evidence says that they
 * are one Work.
 */
public final class WorkMatcher {
  private static final int PROFILES_AT_ONCE = 500;
  private static final int NEIGHBOURS = 3;
  private static final ImmutableSet<IRI> TO_OTHER_WORKS =
      ImmutableSet.of(
          BF.DERIVATIVE_OF,
          BF.HAS_DERIVATIVE,
          BF.SUPPLEMENT,
          BF.SUPPLEMENT_TO,
          BF.HAS_SERIES,
          BF.PART_OF);

  /** The joins and the near misses. */
  public final List<Match> matches;

  /** The record that each stub names by a number. */
  public final Map<Resource, Resource> records = new LinkedHashMap<>();

  private final RecordStructure structure;
  private final Partition groups;
  private final Plan.Builder plan;
  private final Candidates<WorkProfile> candidates = new Candidates<>(WorkEvidence::between);

  /** Runs on the Hubs and Works, which are in the order of their content. */
  public WorkMatcher(
      List<Resource> works, RecordStructure structure, Partition groups, Plan.Builder plan) {
    this.structure = structure;
    this.groups = groups;
    this.plan = plan;
    List<WorkProfile> profiles = profilesOf(works);
    structure.relationships().stream()
        .filter(this::leadsToOtherWork)
        .forEach(link -> groups.keepApart(link.owner(), (Resource) link.value()));
    Collection<Collection<WorkProfile>> byCreator =
        index(
                profiles,
                each ->
                    each.creators.stream().flatMap(name -> name.keys().stream()).collect(toSet()))
            .asMap()
            .values();
    for (Collection<WorkProfile> some : byCreator) {
      Set<String> titles =
          some.stream().flatMap(each -> each.titlesAlone().stream()).collect(toSet());
      some.forEach(each -> each.compareSubtitlesWith(titles));
    }
    ListMultimap<String, WorkProfile> byNumber =
        index(profiles, each -> Sets.union(each.numbers, each.otherFormats));
    byNumber.asMap().values().forEach(candidates::addAmong);
    index(profiles, WorkMatcher::namesWithTitles).asMap().values().forEach(candidates::addAmong);
    byCreator.forEach(this::addSimilarTitles);
    matches = Clusters.join(Match.Kind.WORK, groups, profiles, candidates.evidence());
    findRecords(profiles, byNumber);
  }

  private List<WorkProfile> profilesOf(List<Resource> works) {
    Map<Resource, List<Resource>> named = new LinkedHashMap<>();
    for (Resource work : works) {
      // A Hub speaks through its members.
      if (structure.expressionsOf(work).stream()
              .noneMatch(member -> groups.areTogether(work, member))
          || !structure.isHub(work)) {
        named.put(
            work,
            new ArrayList<>(
                structure.expressedBy(work).stream()
                    .filter(
                        hub ->
                            groups.areTogether(work, hub) && structure.instancesOf(hub).isEmpty())
                    .toList()));
      }
    }
    for (Relationship link : structure.relationships()) {
      if (link.type().property().equals(BF.TRANSLATION_OF)
          && link.value() instanceof Resource original
          && structure.isWork(original)
          && groups.areTogether(link.owner(), original)) {
        named.getOrDefault(link.owner(), new ArrayList<>()).add(original);
      }
    }
    List<Resource> ids = List.copyOf(named.keySet());
    return plan
        .compute(
            Lists.partition(IntStream.range(0, ids.size()).boxed().toList(), PROFILES_AT_ONCE),
            ranks ->
                ranks.stream()
                    .map(
                        rank ->
                            new WorkProfile(
                                ids.get(rank),
                                rank,
                                requireNonNull(named.get(ids.get(rank))),
                                structure))
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private boolean leadsToOtherWork(Relationship link) {
    IRI property = link.type().property();
    // A book that succeeds another is mostly its next edition.
    boolean succeeds =
        structure.data().is(link.owner(), BF.SERIAL)
            && Stream.of(BF.PRECEDED_BY, BF.SUCCEEDED_BY)
                .anyMatch(each -> Bibframe.ontology().isA(property, each));
    return structure.isWork(link.owner())
        && structure.isWork(link.value())
        && (succeeds || TO_OTHER_WORKS.contains(property));
  }

  private ListMultimap<String, WorkProfile> index(
      List<WorkProfile> profiles, Function<WorkProfile, Set<String>> keys) {
    ListMultimap<String, WorkProfile> index = ArrayListMultimap.create(16, 1);
    for (WorkProfile each : profiles) {
      for (String key : keys.apply(each)) {
        index.put(key, each);
        plan.key(each.id, key);
      }
    }
    return index;
  }

  private static Set<String> namesWithTitles(WorkProfile work) {
    Set<String> keys = new HashSet<>();
    Set<String> forms = work.creators.isEmpty() ? work.titles : work.forms();
    for (Name name : Iterables.concat(work.creators, work.contributors)) {
      name.keys().forEach(key -> forms.forEach(title -> keys.add(key + " / " + title)));
    }
    if (work.creators.isEmpty() && !work.isSeries()) {
      work.uniformTitles.forEach(title -> keys.add(" / " + title));
    }
    return keys;
  }

  /**
   * A misspelling leaves either the start of a title or its end as it was, so the two sort near
   * each other.
   */
  private void addSimilarTitles(Collection<WorkProfile> byOneCreator) {
    for (boolean isReversed : byOneCreator.size() < 2 ? List.<Boolean>of() : List.of(false, true)) {
      SortedMap<String, WorkProfile> byTitle = new TreeMap<>();
      byOneCreator.forEach(
          work ->
              Sets.union(work.titles, work.uniformTitles)
                  .forEach(
                      title ->
                          byTitle.putIfAbsent(
                              isReversed ? new StringBuilder(title).reverse().toString() : title,
                              work)));
      List<WorkProfile> sorted = List.copyOf(byTitle.values());
      for (int i = 0; i < sorted.size(); i++) {
        for (WorkProfile other :
            sorted.subList(i + 1, Math.min(sorted.size(), i + 1 + NEIGHBOURS))) {
          candidates.add(sorted.get(i), other);
        }
      }
    }
  }

  /**
   * A stub is a record if just one of its Work has its number, and that is not the record that
   * cites it.
   */
  private void findRecords(List<WorkProfile> profiles, ListMultimap<String, WorkProfile> byNumber) {
    Map<String, List<WorkProfile>> catalogued = new HashMap<>();
    SetMultimap<Value, Resource> citing = HashMultimap.create();
    structure.relationships().forEach(link -> citing.put(link.value(), link.owner()));
    for (WorkProfile stub :
        Iterables.filter(profiles, each -> each.isStub && !structure.isHub(each.id))) {
      Function<Predicate<String>, Set<Resource>> namedBy =
          kind ->
              stub.numbers.stream()
                  .filter(kind)
                  .flatMap(
                      number ->
                          catalogued
                              .computeIfAbsent(
                                  number,
                                  key ->
                                      byNumber.get(key).stream()
                                          .filter(
                                              each -> !each.isStub && each.numbers.contains(key))
                                          .limit(2)
                                          .toList())
                              .stream())
                  .map(each -> each.id)
                  .filter(record -> !citing.containsEntry(stub.id, record))
                  .collect(toSet());
      // The formats of a serial share its linking ISSN.
      Set<Resource> exact = namedBy.apply(number -> !number.startsWith(Numbers.ISSN));
      Set<Resource> named = exact.isEmpty() ? namedBy.apply(number -> true) : exact;
      if (named.size() == 1 && groups.areTogether(stub.id, named.iterator().next())) {
        records.put(stub.id, named.iterator().next());
      }
    }
  }
}
