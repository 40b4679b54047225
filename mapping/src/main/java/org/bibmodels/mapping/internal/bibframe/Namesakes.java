package org.bibmodels.mapping.internal.bibframe;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.RdaMarks;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.Elements;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Converted catalogues mint an IRI for an agent or a heading each time that a record names it. This
 * finds the namesakes within one Work, whether it has one record or many, so that it lists each
 * once.
 */
public final class Namesakes {
  /** Asked of a contribution: does the same agent have a more exact role in the same Work? */
  public static final String REDUNDANT = "redundant";

  /** Asked of an agent in a flat model: which IRI stands for it? */
  private static final String SAME = "same-agent";

  private final RecordStructure records;
  private final BibframeData source;
  private final ListMultimap<Resource, Resource> mentions = ArrayListMultimap.create();
  // A title may be mentioned by several Works, and its agent is joined to only one of theirs.
  private final Set<Resource> settled = new HashSet<>();
  private final Set<Resource> givenUp = new HashSet<>();
  private final Plan.Builder plan;
  private final BiConsumer<Resource, Resource> joining;

  /** The last argument takes a node that is given up, and the one that is kept for it. */
  public Namesakes(
      RecordStructure records, Plan.Builder plan, BiConsumer<Resource, Resource> joining) {
    this.records = records;
    this.source = records.data();
    for (Relationship link : records.relationships()) {
      if (link.value() instanceof Resource other && records.isStub(other)) {
        mentions.put(link.owner(), other);
      }
    }
    this.plan = plan;
    this.joining = joining;
  }

  /** For a flat model, which gives an agent one name: joins those of each Work that read alike. */
  public static void planFlat(RecordStructure records, Plan.Builder plan) {
    BibframeData source = records.data();
    Namesakes namesakes =
        new Namesakes(
            records,
            plan,
            (node, kept) -> {
              if (kept.isIRI()
                  && source
                      .label(node)
                      .map(Isbd::strip)
                      .equals(source.label(kept).map(Isbd::strip))) {
                plan.decide(node, SAME, kept);
              }
            });
    records.classes().keySet().stream()
        .filter(work -> records.isWork(work) && !records.isStub(work))
        .sorted(source.dataset().order())
        .forEach(work -> namesakes.merge(List.of(work), records.expressedBy(work)));
  }

  /** What stands for a value in a flat model. */
  public static Value keptFor(Value node, Plan plan) {
    return node instanceof Resource own ? plan.decision(own, SAME).orElse(node) : node;
  }

  /**
   * Joins the namesakes of the members of a Work, of the titles that they mention, and of others.
   */
  public void merge(List<Resource> members, Collection<Resource> others) {
    List<Resource> mentioned = new ArrayList<>(others);
    for (Resource member : members) {
      mentioned.addAll(mentions.get(member));
      subjectsOf(member).stream()
          .filter(each -> records.isWork(each) && records.isStub(each))
          .forEach(mentioned::add);
    }
    if (members.size() == 1 && !repeatsName(members.get(0), mentioned)) {
      return;
    }
    Map<String, String> namesOfAgents = new HashMap<>();
    SetMultimap<String, Resource> namesakes = LinkedHashMultimap.create();
    ListMultimap<String, Resource> roleless = ArrayListMultimap.create();
    Set<String> creators = new HashSet<>();
    for (Resource member : members) {
      for (Contributor agent : source.contributors(member)) {
        String name = comparableName(agent);
        if (name.isEmpty()) {
          continue;
        }
        add(namesakes, "agent " + name, agent.value());
        namesOfAgents.put(Texts.fold(agent.toString()), name);
        if (Credits.relatorsOf(agent).stream().anyMatch(Credits::creates)) {
          creators.add(name);
        } else if (isRolelessPrimary(agent)) {
          roleless.put(name, (Resource) agent.contribution().value());
        }
      }
      for (Resource heading : subjectsOf(member)) {
        Literal label = source.label(heading).orElse(null);
        String agent = label == null ? null : namesOfAgents.get(Texts.fold(label.getLabel()));
        if (agent != null && source.is(heading, BF.AGENT) && isMinted(heading, member)) {
          add(namesakes, "agent " + agent, heading);
        } else if (label != null
            && members.size() > 1
            && source.dataset().pointingTo(heading).stream()
                .noneMatch(link -> link.getPredicate().equals(RDF.FIRST))) {
          List<String> schemes =
              source.values(heading, BF.SOURCE_PROP).stream().map(this::name).toList();
          add(
              namesakes,
              "subject " + Texts.fold(label.getLabel()) + source.types(heading) + schemes,
              heading);
        }
      }
    }
    for (Resource title : mentioned) {
      for (Contributor agent : source.contributors(title)) {
        if (!comparableName(agent).isEmpty() && isMinted(agent.value(), title)) {
          add(namesakes, "agent " + comparableName(agent), agent.value());
        }
      }
    }
    namesakes.asMap().values().forEach(this::mergeSameName);
    for (String name : creators) {
      roleless.get(name).forEach(each -> plan.decide(each, REDUNDANT, literal(true)));
    }
  }

  /** The headings, and what those with subdivisions start with. */
  private List<Resource> subjectsOf(Resource work) {
    List<Value> subjects = new ArrayList<>();
    for (Value heading : source.values(work, BF.SUBJECT)) {
      subjects.add(heading);
      source
          .values(heading, MADSRDF.COMPONENT_LIST)
          .forEach(list -> subjects.addAll(source.values(list, RDF.FIRST)));
    }
    return ImmutableList.copyOf(Iterables.filter(subjects, Resource.class));
  }

  private static String comparableName(Contributor agent) {
    return AgentName.of(agent.text().map(Literal::getLabel).orElse(""))
        .comparable(Credits.mayBePerson(agent));
  }

  /** A quick look, as most records name each agent once. */
  private boolean repeatsName(Resource work, List<Resource> mentioned) {
    List<Value> agents = new ArrayList<>();
    for (Resource each : Iterables.concat(List.of(work), mentioned)) {
      for (Value contribution : source.values(each, BF.CONTRIBUTION_PROP)) {
        agents.addAll(source.values(contribution, BF.AGENT_PROP));
      }
    }
    for (Value subject : agents.isEmpty() ? List.<Resource>of() : subjectsOf(work)) {
      if (source.is(subject, BF.AGENT)) {
        agents.add(subject);
      }
    }
    Set<String> starts = new HashSet<>();
    return agents.size() > 1
        && !agents.stream()
            .flatMap(agent -> source.label(agent).stream())
            .allMatch(name -> starts.add(Ascii.truncate(name.getLabel(), 5, "")));
  }

  private String name(Value scheme) {
    return scheme.isIRI()
        ? scheme.stringValue()
        : source.label(scheme).map(Literal::getLabel).orElse("");
  }

  private void add(SetMultimap<String, Resource> namesakes, String key, Value node) {
    if (node instanceof Resource resource
        && !(node.isBNode()
            && source.dataset().about(resource).stream()
                .anyMatch(each -> Elements.named(each.getObject()).isPresent()))
        && Stream.of(BF.HUB, BF.WORK, BF.INSTANCE, BF.ITEM)
            .noneMatch(type -> source.is(node, type))) {
      namesakes.put(key, resource);
    }
  }

  private static boolean isRolelessPrimary(Contributor agent) {
    return agent.isPrimary()
        && Contributor.allOf(agent.contribution()).size() == 1
        && agent.roles().stream()
            .allMatch(role -> role.relator().equals(Optional.of(Relator.CONTRIBUTOR)));
  }

  private void mergeSameName(Collection<Resource> nodes) {
    // Blank nodes with nothing but one and the same label become the same text anyway.
    if (nodes.size() < 2
        || (nodes.stream().allMatch(this::isOnlyText)
            && nodes.stream().map(source::label).distinct().count() == 1)) {
      return;
    }
    // Two people of one name differ in their dates.
    Multimap<String, Resource> byYear = Multimaps.index(nodes, this::firstYear);
    boolean oneYear = Sets.difference(byYear.keySet(), Set.of("")).size() <= 1;
    for (Collection<Resource> same : oneYear ? List.of(nodes) : byYear.asMap().values()) {
      Resource kept =
          Collections.min(
              same,
              Comparator.<Resource, Boolean>comparing(this::belongsToOneRecord)
                  .thenComparing(node -> firstYear(node).isEmpty())
                  .thenComparing(Value::isBNode)
                  .thenComparing(node -> !source.values(node, BF.SOURCE_PROP).isEmpty()));
      for (Resource node : same) {
        if (!node.equals(kept)
            && belongsToOneRecord(node)
            && !givenUp.contains(kept)
            && settled.add(node)) {
          settled.add(kept);
          givenUp.add(node);
          joining.accept(node, kept);
        }
      }
    }
  }

  private boolean isOnlyText(Resource node) {
    return node.isBNode()
        && source.dataset().about(node).stream()
            .allMatch(each -> each.getObject().isLiteral() || each.getPredicate().equals(RDF.TYPE));
  }

  private String firstYear(Resource node) {
    return source
        .label(node)
        .flatMap(label -> AgentName.of(label.getLabel()).firstYear())
        .orElse("");
  }

  private boolean belongsToOneRecord(Resource node) {
    // Our own conversion of MARC gives a record one node for each name.
    return (node.stringValue().contains("#Agent-")
            || (source.dataset().pointingTo(node).size() == 1 && !plan.isUsedElsewhere(node)))
        && source.values(node, BF.ADMIN_METADATA_PROP).isEmpty()
        && source.dataset().about(node, RdaMarks::isMark).isEmpty()
        && (!node.stringValue().contains("://id.loc.gov/") || node.stringValue().contains("#"));
  }

  /** Whether a node is of the kind that converters make for one field, and no authority's. */
  private static boolean isMinted(Value node, Resource work) {
    return !(node instanceof IRI name)
        || name.stringValue().contains("#")
        || (work instanceof IRI own && own.getNamespace().equals(name.getNamespace()));
  }
}
