package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Streams;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BfWork;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.bibframe.Namesakes;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Groups Hubs and bf:Works into RDA Works, and gives every core resource its counterparts. */
public final class BibframePlanner {
  /** Asked of a Hub or bf:Work: which member of its group gives the Work its title? */
  static final String TITLE_SOURCE = "title-source";

  /** Asked of a Hub or bf:Work: its {@link WorkRoles.Role}, by name. */
  static final String ROLE = "role";

  /** Asked of any core resource: which RDA entities of it are known only from a mention? */
  static final String STUB = "stub";

  /**
   * Asked of rdf:nil, for the whole input: does it name RDA elements as sources or relationships?
   */
  static final String NAMES_ELEMENTS = "names-elements";

  /** Asked of a bf:Work: its one Instance that is not secondary, if it has just one. */
  static final String MAIN_INSTANCE = "main-instance";

  /** Asked of a bf:Work: is it linked to several Works that are its parts? */
  static final String AGGREGATE = "aggregate";

  /** Asked of an Instance or an Item: does it only give an address of its Manifestations? */
  static final String ADDRESS = "address";

  /** Asked of a secondary Instance that stays a Manifestation: which edition is it a version of? */
  static final String VERSION_OF = "version-of";

  private static final int KEYS_AT_ONCE = 1000;

  private final Function<BfWork, Set<String>> key;
  private final boolean joinsByKey;

  private final BibframeData source;
  private final Plan.Builder plan;
  private final RecordStructure core;
  private final boolean namesElements;
  private final Map<Resource, WorkRoles.Role> roles = new LinkedHashMap<>();

  private BibframePlanner(
      Function<BfWork, Set<String>> key,
      boolean joinsByKey,
      RecordStructure core,
      Plan.Builder plan) {
    this.key = key;
    this.joinsByKey = joinsByKey;
    this.source = core.data();
    this.plan = plan;
    this.core = core;
    this.namesElements =
        Rda.ontology().terms().stream()
            .anyMatch(term -> !source.dataset().pointingTo(term.iri()).isEmpty());
  }

  public static Planner of(Function<BfWork, Set<String>> key, boolean joinsByKey) {
    return (data, ontology, plan) ->
        new BibframePlanner(key, joinsByKey, Records.structureOf(data, ontology, plan), plan).run();
  }

  private void run() {
    WorkRoles workRoles = new WorkRoles(core);
    core.classes().keySet().stream()
        .filter(core::isWork)
        .sorted(source.dataset().order())
        .forEach(node -> roles.put(node, workRoles.of(node)));
    LinkJoins links = new LinkJoins(core, roles);
    for (Resource aggregate : links.aggregates) {
      plan.decide(aggregate, AGGREGATE, literal(true))
          .problem(
              Problem.info(
                      "aggregate",
                      "it expresses or translates several differently titled Works, so it was made a Work of its own instead of merging them")
                  .about(aggregate));
    }
    Partition groups = links.groups;
    joinByKeys(joinsByKey ? groups : new Partition(groups));
    if (namesElements) {
      plan.decide(RDF.NIL, NAMES_ELEMENTS, literal(true));
    }
    for (Map.Entry<Resource, IRI> each : core.classes().entrySet()) {
      Resource node = each.getKey();
      plan.entity(node, each.getValue());
      List<Resource> addressed = AddressRules.editionsAddressedBy(node, core);
      if (addressed.isEmpty()) {
        core.addressedBy(node).stream()
            .min(source.dataset().order())
            .ifPresent(edition -> plan.decide(node, VERSION_OF, edition));
      }
      if (!addressed.isEmpty()) {
        plan.decide(node, ADDRESS, literal(true));
        addressed.forEach(edition -> plan.counterpart(node, edition, RDAC.MANIFESTATION));
      } else if (!core.isWork(node)) {
        plan.counterpart(
            node, node, each.getValue().equals(BF.INSTANCE) ? RDAC.MANIFESTATION : RDAC.ITEM);
      }
      Collection<Resource> main = source.mainAmong(core.instancesOf(node));
      if (main.size() == 1) {
        plan.decide(node, MAIN_INSTANCE, main.iterator().next());
      }
    }
    planAuthorities();
    Namesakes namesakes = new Namesakes(core, plan, this::joinNamesake);

    Multimaps.index(roles.keySet(), groups::find)
        .asMap()
        .values()
        .forEach(members -> planGroup(List.copyOf(members), namesakes));
  }

  /** Agents, places and timespans are mapped where they are used; these stand on their own. */
  private void planAuthorities() {
    Dataset dataset = source.dataset();
    for (Resource subject : dataset.subjects()) {
      if (subject.isIRI()
          && !core.classes().containsKey(subject)
          && (dataset.pointingTo(subject).isEmpty()
              || !source.values(subject, BF.RELATION_PROP).isEmpty())) {
        Classes.deciding(source.types(subject))
            .ifPresent(
                type ->
                    plan.entity(subject, type).counterpart(subject, subject, Classes.toRda(type)));
      }
    }
  }

  private void joinByKeys(Partition groups) {
    SetMultimap<Resource, String> keys = LinkedHashMultimap.create();
    List<Resource> nodes = List.copyOf(roles.keySet());
    Streams.forEachPair(
        nodes.stream(),
        plan
            .compute(
                Lists.partition(nodes, KEYS_AT_ONCE),
                some -> some.stream().map(this::keysOf).toList())
            .stream()
            .flatMap(List::stream),
        keys::putAll);
    keys.forEach(plan::key);
    List<KeyJoins.Join> joins =
        KeyJoins.apply(groups, keys, node -> !role(node).isExpression() || core.isHub(node));
    plan.count(joinsByKey ? "works-joined-by-keys" : "works-that-keys-would-join", joins.size());
    for (KeyJoins.Join join : joinsByKey ? joins : List.<KeyJoins.Join>of()) {
      String other = join.joinedTo().isIRI() ? "<" + join.joinedTo() + ">" : "a blank node";
      plan.problem(
          Problem.info("works-joined", "joined to " + other + " by the key \"" + join.key() + "\"")
              .about(join.member()));
    }
  }

  private Set<String> keysOf(Resource node) {
    return new TreeSet<>(key.apply(BfWork.TYPE.view(source.dataset().describe(node))));
  }

  private void planGroup(List<Resource> members, Namesakes namesakes) {
    List<Resource> ranked = members.stream().sorted(Comparator.comparing(this::role)).toList();
    Resource first = ranked.get(0);
    // An Expression that the data only points to has its Work in whatever file describes it.
    boolean hasWork = members.size() > 1 || source.describes(first) || !role(first).isExpression();
    Resource work =
        role(first).compareTo(WorkRoles.Role.WORK_ITSELF) <= 0
            ? first
            : Identifiers.derive(first, "rdaWork", source.dataset());
    Resource titleSource =
        titleSource(
            members.stream()
                .sorted(Comparator.comparing(this::role).thenComparing(this::isCitedEdition))
                .toList());
    for (Resource member : members) {
      plan.decide(member, TITLE_SOURCE, titleSource)
          .decide(member, ROLE, literal(role(member).name()));
      if (role(member).isExpression()) {
        plan.counterpart(member, member, RDAC.EXPRESSION);
      }
      if (hasWork) {
        plan.counterpart(member, work, RDAC.WORK);
      }
      if (role(member) == WorkRoles.Role.TRANSLATION_HUB) {
        core.expressionsOf(member).stream()
            .filter(each -> role(each).isExpression())
            .forEach(each -> plan.counterpart(member, each, RDAC.EXPRESSION));
      }
    }
    markStubs(members);
    if ((joinsByKey && members.size() > 1)
        || !namesElements
        || members.stream().noneMatch(each -> MarkReader.isFromRda(each, source))) {
      namesakes.merge(ranked, List.of());
    }
  }

  private void joinNamesake(Resource node, Resource kept) {
    IRI type = NodeValues.bibframeClass(kept, source);
    Stream.of(kept, node)
        .forEach(each -> plan.entity(each, type).counterpart(each, kept, Classes.toRda(type)));
  }

  /** Among the best sources, and all Hubs count as equal, one with the title that most have. */
  private Resource titleSource(List<Resource> ranked) {
    if (ranked.size() == 1) {
      return ranked.get(0);
    }
    Map<Resource, Set<String>> titles = new LinkedHashMap<>();
    for (Resource member : ranked) {
      Set<String> own =
          TitleRules.workTitles(member, role(member), source).stream()
              .map(Literal::getLabel)
              .collect(toSet());
      if (!own.isEmpty()
          && (titles.isEmpty() || isEqualSource(member, titles.keySet().iterator().next()))) {
        titles.put(member, own);
      }
    }
    Multiset<Set<String>> votes = HashMultiset.create(titles.values());
    return titles.entrySet().stream()
        .max(Comparator.comparing(each -> votes.count(each.getValue())))
        .map(Map.Entry::getKey)
        .orElse(ranked.get(0));
  }

  private boolean isEqualSource(Resource one, Resource other) {
    return (role(one) == role(other) && isCitedEdition(one) == isCitedEdition(other))
        || (core.isHub(one) && core.isHub(other));
  }

  private boolean isCitedEdition(Resource member) {
    return core.isStub(member) && !core.isHub(member);
  }

  private void markStubs(List<Resource> members) {
    List<Resource> stubs = members.stream().filter(core::isStub).toList();
    boolean wholeWork = stubs.size() == members.size();
    plan.count("works-only-mentioned", wholeWork ? 1 : 0);
    for (Resource stub : stubs) {
      plan.decide(stub, STUB, wholeWork ? RDAC.WORK : RDAC.EXPRESSION);
      core.instancesOf(stub).forEach(instance -> plan.decide(instance, STUB, RDAC.MANIFESTATION));
    }
  }

  private WorkRoles.Role role(Resource node) {
    return requireNonNull(roles.get(node));
  }
}
