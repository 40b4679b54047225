package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.core.Dataset;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.bibframe.Namesakes;
import org.bibmodels.mapping.internal.bibframe.Records;
import org.bibmodels.mapping.rdabibframe.internal.matching.Matching;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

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

  /** Asked of a bf:Work: was it joined to other records that nothing links it to? */
  static final String MERGED = "merged";

  /** Asked of a stub: which catalogued resource is it? */
  static final String RESOLVED = "resolved";

  private final Matching matching;
  private final BibframeData source;
  private final Plan.Builder plan;
  private final RecordStructure core;
  private final boolean namesElements;
  private final Map<Resource, Resource> rdaWorks = new HashMap<>();
  private final Map<Resource, WorkRoles.Role> roles = new LinkedHashMap<>();

  private BibframePlanner(Matching matching, RecordStructure core, Plan.Builder plan) {
    this.matching = matching;
    this.source = core.data();
    this.plan = plan;
    this.core = core;
    this.namesElements =
        Rda.ontology().terms().stream()
            .anyMatch(term -> !source.dataset().pointingTo(term.iri()).isEmpty());
  }

  public static Planner of(Matching matching) {
    return (data, ontology, plan) ->
        new BibframePlanner(matching, Records.structureOf(data, ontology, plan), plan).run();
  }

  private void run() {
    WorkRoles workRoles = new WorkRoles(core);
    core.classes().keySet().stream()
        .filter(core::isWork)
        .sorted(source.dataset().order())
        .forEach(node -> roles.put(node, workRoles.of(node)));
    WorkGroups works = new WorkGroups(core, roles, matching, plan);
    Set<Resource> resolved = planResolved(works.records);
    if (namesElements) {
      plan.decide(RDF.NIL, NAMES_ELEMENTS, literal(true));
    }
    for (Map.Entry<Resource, IRI> each : core.classes().entrySet()) {
      Resource node = each.getKey();
      if (resolved.contains(node)) {
        continue;
      }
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
    AgentGroups agents = new AgentGroups(core, matching, plan);
    Namesakes namesakes = new Namesakes(core, plan, agents::join);
    Multimaps.index(Sets.difference(roles.keySet(), resolved), works.groups::find)
        .asMap()
        .values()
        .forEach(members -> planGroup(List.copyOf(members), namesakes, agents));
    agents.finish();
    works.records.forEach(
        (stub, record) -> {
          if (resolved.contains(stub)) {
            plan.counterpart(stub, record, RDAC.EXPRESSION)
                .counterpart(stub, requireNonNull(rdaWorks.get(record)), RDAC.WORK);
          }
        });
  }

  /** A stub that names a record becomes that record's entities, and adds nothing to them. */
  private Set<Resource> planResolved(Map<Resource, Resource> records) {
    Set<Resource> resolved = new HashSet<>();
    records.forEach(
        (stub, record) -> {
          Collection<Resource> editions = source.mainAmong(core.instancesOf(record));
          if (editions.size() == 1 && role(record).isExpression()) {
            Resource edition = editions.iterator().next();
            resolved.add(stub);
            plan.entity(stub, RDFS.RESOURCE)
                .decide(stub, RESOLVED, record)
                .count("stubs-resolved", 1);
            for (Resource cited : core.instancesOf(stub)) {
              resolved.add(cited);
              plan.entity(cited, RDFS.RESOURCE)
                  .decide(cited, RESOLVED, edition)
                  .counterpart(cited, edition, RDAC.MANIFESTATION);
            }
          }
        });
    return resolved;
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

  private void planGroup(List<Resource> members, Namesakes namesakes, AgentGroups agents) {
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
        rdaWorks.put(member, work);
        plan.counterpart(member, work, RDAC.WORK);
      }
      if (role(member) == WorkRoles.Role.TRANSLATION_HUB) {
        core.expressionsOf(member).stream()
            .filter(each -> role(each).isExpression())
            .forEach(each -> plan.counterpart(member, each, RDAC.EXPRESSION));
      }
    }
    markStubs(members);
    List<Resource> records =
        members.stream()
            .filter(
                each ->
                    matching.joinsWorks()
                        && members.size() > 1
                        && role(each).isExpression()
                        && !core.isStub(each)
                        && !core.isHub(each)
                        && !MarkReader.isFromRda(each, source))
            .toList();
    records.forEach(each -> plan.decide(each, MERGED, literal(true)));
    EditionValues.plan(records, source, plan);
    if ((matching.joinsWorks() && members.size() > 1)
        || !namesElements
        || members.stream().noneMatch(each -> MarkReader.isFromRda(each, source))) {
      namesakes.merge(ranked, List.of());
    }
    agents.joinCreators(records);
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
