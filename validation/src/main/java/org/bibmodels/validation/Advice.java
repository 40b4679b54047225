package org.bibmodels.validation;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.bibmodels.bibframe.Bibframe;
import org.bibmodels.bibframe.codes.Relator;
import org.bibmodels.bibframe.record.BibframeData;
import org.bibmodels.bibframe.record.Contributor;
import org.bibmodels.bibframe.record.RecordStructure;
import org.bibmodels.bibframe.record.Relationship;
import org.bibmodels.bibframe.record.Role;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Entity;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Rule;
import org.bibmodels.mapping.rdabibframe.BibframeToRda;
import org.bibmodels.mapping.rdabibframe.Grouping;
import org.bibmodels.rda.RdaWork;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/**
 * Finds what is valid but will convert badly. It looks at BIBFRAME, which other models are
 * converted to first.
 */
final class Advice {
  private static final ImmutableSet<IRI> BARE_DERIVATION =
      ImmutableSet.of(BF.HAS_DERIVATIVE, BF.DERIVATIVE_OF);

  private final BibframeData source;
  private final RecordStructure records;
  private final List<Problem> advice = new ArrayList<>();

  private Advice(Dataset bibframe) {
    source = BibframeData.of(bibframe);
    records = RecordStructure.of(source);
  }

  static List<Problem> on(Dataset data, Ontology model) {
    // The flat models have no place for what the advice asks for.
    if (!Set.of("bibframe", "bibframe1", "bibliotek-o", "rda", "frbr", "lrm")
        .contains(model.id())) {
      return List.of();
    }
    Advice advice =
        new Advice(
            model.id().equals("bibframe")
                ? data
                : Registry.installed().mapping(model, Bibframe.ontology()).apply(data).dataset());
    advice.source.dataset().subjects().stream()
        .filter(each -> advice.source.is(each, BF.WORK) && !advice.source.is(each, BF.HUB))
        .forEach(advice::checkWork);
    advice.source.dataset().subjects().stream()
        .filter(each -> advice.source.is(each, BF.INSTANCE))
        .forEach(advice::checkInstance);
    advice.findOrphans();
    return advice.advice;
  }

  private void give(String code, String message, Resource about) {
    advice.add(Places.about(Problem.info(code, message), about, source.dataset()));
  }

  /** Whether this is a description, and not a mention within another. */
  private boolean isCatalogued(Resource node) {
    return node.isIRI() && !source.is(node, BFLC.UNCONTROLLED) && !records.isStub(node);
  }

  private void checkWork(Resource work) {
    if (!isCatalogued(work)) {
      return;
    }
    if (source.values(work, BF.CONTENT_PROP).isEmpty()
        && !source.linked(work, BF.HAS_INSTANCE).isEmpty()) {
      give(
          "no-content-type",
          "no content type is given, so other models must guess what kind of resource this is",
          work);
    }
    for (Contributor agent : source.contributors(work)) {
      List<Role> roles = agent.roles();
      if (Relator.find(agent.contribution().property()).isEmpty()
          && roles.stream().noneMatch(role -> role.value().isIRI())) {
        give(
            "uncontrolled-role",
            roles.isEmpty()
                ? "a contribution has no role; give a relator, so that it reaches the right level"
                : "a role is only text; give a relator's IRI, so that it reaches the right level",
            work);
      }
    }
    Set<Value> derivations = new HashSet<>();
    Set<Value> explained = new HashSet<>();
    for (Relationship each : source.relationships(work)) {
      boolean isBare =
          BARE_DERIVATION.contains(each.type().property()) && each.type().designators().isEmpty();
      (isBare ? derivations : explained).add(each.value());
    }
    if (!explained.containsAll(derivations)) {
      give(
          "vague-derivation",
          "a derivation is read as a new Work; if it is an abridgement or a revision, say so in a bf:Relation",
          work);
    }
  }

  private void checkInstance(Resource instance) {
    if (isCatalogued(instance)
        && !source.is(instance, BFLC.SECONDARY_INSTANCE)
        && source.values(instance, BF.CARRIER_PROP).isEmpty()
        && source.linked(instance, BF.INSTANCE_OF).stream().allMatch(this::isCatalogued)) {
      give(
          "no-carrier-type",
          "no carrier type is given, so other models cannot tell print from online",
          instance);
    }
  }

  /** What creator and title would join to a Work that its links do not. */
  private void findOrphans() {
    Map<Resource, Resource> byLinks = new HashMap<>();
    expressionsByWork(Grouping.links())
        .forEach(group -> group.forEach(each -> byLinks.put(each, group.get(0))));
    for (List<Resource> expressions : expressionsByWork(Grouping.keys())) {
      List<Resource> members =
          expressions.stream()
              .filter(each -> byLinks.containsKey(each) && isCatalogued(each))
              .toList();
      Multiset<Resource> groups =
          HashMultiset.create(
              members.stream().map(each -> requireNonNull(byLinks.get(each))).toList());
      members.stream()
          .filter(each -> members.size() > 1 && groups.count(byLinks.get(each)) == 1)
          .forEach(
              each ->
                  give(
                      "orphan-work",
                      "it has the creator and title of other Works but no link to them; link them to one Hub, or convert with --grouping keys",
                      each));
    }
  }

  /** Converts only the structure, as a whole conversion needs several times the memory. */
  private List<List<Resource>> expressionsByWork(Grouping grouping) {
    BibframeToRda.Builder structure = BibframeToRda.builder().grouping(grouping);
    BibframeToRda.defaults().rules().stream()
        .map(Rule::name)
        .filter(name -> !name.equals("expressions"))
        .forEach(structure::removeRule);
    return structure.build().apply(source.dataset()).dataset().all(RdaWork.TYPE).stream()
        .map(work -> work.expressionOfWork().stream().map(Entity::id).toList())
        .toList();
  }
}
