package org.bibmodels.mapping.rdabibframe.internal.torda;

import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.core.values.AgentName;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.bibframe.Credits;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Converted catalogues mint an IRI for an agent or a heading in each record. When records become
 * one Work, this makes the namesakes among them one resource, so that the Work lists each once.
 */
final class Namesakes {
  /** Asked of a contribution: does the same agent have a more exact role in the same Work? */
  static final String REDUNDANT = "redundant";

  private final BibframeData source;
  private final Plan.Builder plan;

  Namesakes(BibframeData source, Plan.Builder plan) {
    this.source = source;
    this.plan = plan;
  }

  void merge(List<Resource> members) {
    SetMultimap<String, Resource> namesakes = LinkedHashMultimap.create();
    ListMultimap<String, Resource> roleless = ArrayListMultimap.create();
    Set<String> creators = new HashSet<>();
    for (Resource member : members) {
      for (Contributor agent : source.contributors(member)) {
        String name =
            AgentName.of(agent.text().map(Literal::getLabel).orElse(""))
                .comparable(agent.is(BF.PERSON));
        if (name.isEmpty()) {
          continue;
        }
        add(namesakes, "agent " + name, agent.value());
        if (Credits.relatorsOf(agent).stream().anyMatch(Credits::creates)) {
          creators.add(name);
        } else if (isRolelessPrimary(agent)) {
          roleless.put(name, (Resource) agent.contribution().value());
        }
      }
      for (Value heading : source.values(member, BF.SUBJECT)) {
        Literal label = source.label(heading).orElse(null);
        if (label != null) {
          List<String> schemes =
              source.values(heading, BF.SOURCE_PROP).stream().map(this::name).toList();
          add(
              namesakes,
              "subject " + Texts.fold(label.getLabel()) + source.types(heading) + schemes,
              heading);
        }
      }
    }
    namesakes.asMap().values().forEach(this::mergeSameName);
    for (String name : creators) {
      roleless.get(name).forEach(each -> plan.decide(each, REDUNDANT, literal(true)));
    }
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
                  .thenComparing(Value::isBNode));
      IRI type = NodeValues.bibframeClass(source.types(kept));
      List<Resource> merged =
          same.stream().filter(node -> !node.equals(kept) && belongsToOneRecord(node)).toList();
      if (!merged.isEmpty()) {
        plan.entity(kept, type).counterpart(kept, kept, Classes.toRda(type));
        merged.forEach(
            node -> plan.entity(node, type).counterpart(node, kept, Classes.toRda(type)));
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
    return source.dataset().pointingTo(node).size() == 1
        && !plan.isUsedElsewhere(node)
        && source.values(node, BF.ADMIN_METADATA_PROP).isEmpty()
        && !node.stringValue().contains("://id.loc.gov/");
  }
}
