package org.bibmodels.mapping.rdabibframe.internal.tobibframe;

import static java.util.stream.Collectors.toSet;
import static org.eclipse.rdf4j.model.util.Values.literal;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bibmodels.bibframe.BF;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.Problem;
import org.bibmodels.core.PropertyValues;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.Planner;
import org.bibmodels.mapping.internal.Classes;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.RdaEntities;
import org.bibmodels.mapping.internal.strategy.Branches;
import org.bibmodels.mapping.internal.strategy.Branches.Branch;
import org.bibmodels.rda.RDAA;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.bibmodels.rda.RDAW;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Decides which BIBFRAME resources each RDA entity becomes. */
public final class RdaPlanner {
  /** Asked of an Expression: is there no Manifestation of it? */
  static final String UNEMBODIED = "unembodied";

  /** Asked of an Expression: is it of no Work? */
  static final String ORPHAN = "orphan";

  /** Asked of a Work: which bf:Work stands in for its unknown Expression? */
  static final String STAND_IN = "stand-in";

  /** Asked of a Work and its Expressions: did a composed clustering give it no Hub? */
  static final String HUBLESS = "hubless";

  /** Asked of a Work: which branches of a composed clustering act on it? */
  private static final String BRANCHES = "branches";

  private static final ImmutableSet<String> MEETINGS = ImmutableSet.of("meeting", "conference");
  private static final Value YES = literal(true);

  private final Branches<Choices.Clusterer, Choices.Members> clustering;

  private final Dataset source;
  private final Ontology ontology;
  private final Plan.Builder plan;
  private final Map<Resource, List<IRI>> classes;
  private final SetMultimap<Resource, Resource> expressionsOfWork = LinkedHashMultimap.create();
  private final SetMultimap<Resource, Resource> worksOfExpression = LinkedHashMultimap.create();
  private final SetMultimap<Resource, Resource> expressionsOfManifestation =
      LinkedHashMultimap.create();
  private final SetMultimap<Resource, Resource> manifestationsOfWork = LinkedHashMultimap.create();
  private final Set<Resource> embodied = new HashSet<>();

  private RdaPlanner(
      Branches<Choices.Clusterer, Choices.Members> clustering,
      Dataset source,
      Ontology ontology,
      Plan.Builder plan) {
    this.clustering = clustering;
    this.source = source;
    this.ontology = ontology;
    this.plan = plan;
    this.classes = RdaEntities.of(source, ontology, plan);
  }

  public static Planner of(Branches<Choices.Clusterer, Choices.Members> clustering) {
    return (source, ontology, plan) -> new RdaPlanner(clustering, source, ontology, plan).run();
  }

  private void run() {
    Set<IRI> links =
        source.propertyCounts().keySet().stream().filter(this::mayBeLink).collect(toSet());
    for (Statement statement : source) {
      if (links.contains(statement.getPredicate())) {
        readLink(statement);
      }
    }
    classes.forEach(
        (entity, types) -> {
          // A Nomen becomes a title, an identifier or a name, so it waits for the rule that meets
          // it.
          if (!types.contains(RDAC.NOMEN)) {
            types.forEach(type -> plan.entity(entity, type));
            addCounterparts(entity, types);
          }
        });
  }

  private boolean mayBeLink(IRI property) {
    return Stream.concat(
            Stream.of(ontology.canonical(property)), ontology.inverse(property).stream())
        .anyMatch(
            element ->
                ontology.isA(element, RDAW.EXPRESSION_OF_WORK) || Elements.isInherent(element));
  }

  private void readLink(Statement statement) {
    if (statement.getObject() instanceof Resource object) {
      IRI element = ontology.canonical(statement.getPredicate());
      link(statement.getSubject(), element, object);
      ontology.inverse(element).ifPresent(inverse -> link(object, inverse, statement.getSubject()));
    }
  }

  private void link(Resource from, IRI element, Resource to) {
    if (ontology.isA(element, RDAW.EXPRESSION_OF_WORK)
        && is(from, RDAC.WORK)
        && is(to, RDAC.EXPRESSION)) {
      expressionsOfWork.put(from, to);
      worksOfExpression.put(to, from);
    } else if (element.equals(RDAM.EXPRESSION_MANIFESTED) && is(to, RDAC.EXPRESSION)) {
      expressionsOfManifestation.put(from, to);
      embodied.add(to);
    } else if (element.equals(RDAW.MANIFESTATION_OF_WORK) && is(to, RDAC.MANIFESTATION)) {
      manifestationsOfWork.put(from, to);
    }
  }

  private boolean is(Resource entity, IRI type) {
    return classes.getOrDefault(entity, List.of()).contains(type);
  }

  private void addCounterparts(Resource entity, List<IRI> types) {
    if (types.equals(List.of(RDAC.WORK))) {
      planWork(entity);
      return;
    }
    if (types.contains(RDAC.ITEM)) {
      plan.counterpart(entity, entity, BF.ITEM);
    }
    if (types.contains(RDAC.MANIFESTATION) || (types.contains(RDAC.ITEM) && types.size() > 1)) {
      plan.counterpart(
          entity,
          types.contains(RDAC.ITEM) ? Identifiers.derive(entity, "instance", source) : entity,
          BF.INSTANCE);
    }
    if (types.contains(RDAC.EXPRESSION) || types.contains(RDAC.WORK)) {
      planExpression(entity);
    }
    if (!Elements.LEVELS.contains(types.get(0))) {
      plan.counterpart(
          entity,
          entity,
          types.get(0).equals(RDAC.CORPORATE_BODY)
              ? kindOfBody(entity)
              : Classes.toBibframe(types.get(0)).orElse(RDFS.RESOURCE));
    }
  }

  private IRI kindOfBody(Resource body) {
    Function<IRI, List<Value>> values =
        element -> PropertyValues.of(source.describe(body), ontology, element);
    boolean isMeeting =
        Stream.of(RDAA.NUMBER_OF_CONFERENCE, RDAA.DATE_OF_CONFERENCE, RDAA.PLACE_OF_CONFERENCE)
                .anyMatch(each -> !values.apply(each).isEmpty())
            || values.apply(RDAA.CATEGORY_OF_CORPORATE_BODY).stream()
                .anyMatch(each -> MEETINGS.contains(Texts.fold(each.stringValue())));
    return isMeeting
        ? BF.MEETING
        : values.apply(RDAA.CATEGORY_OF_GOVERNMENT).isEmpty() ? BF.ORGANIZATION : BF.JURISDICTION;
  }

  private Resource bibframeWork(Resource expression) {
    return is(expression, RDAC.MANIFESTATION) || is(expression, RDAC.ITEM)
        ? Identifiers.derive(expression, "work", source)
        : expression;
  }

  private void planExpression(Resource expression) {
    plan.counterpart(expression, bibframeWork(expression), BF.WORK);
    if (!embodied.contains(expression) && bibframeWork(expression).equals(expression)) {
      plan.decide(expression, UNEMBODIED, YES);
    }
    if (worksOfExpression.get(expression).isEmpty()) {
      plan.decide(expression, ORPHAN, YES);
    } else if (worksOfExpression.get(expression).size() > 1) {
      plan.problem(
          Problem.warning(
                  "several-works",
                  "RDA allows an Expression one Work, but this has several; its bf:Work has the facts of them all")
              .about(expression));
    }
  }

  private void planWork(Resource work) {
    Set<Resource> expressions = expressionsOfWork.get(work);
    boolean manifestedDirectly =
        manifestationsOfWork.get(work).stream()
            .anyMatch(
                each ->
                    expressionsOfManifestation.get(each).stream().noneMatch(expressions::contains));
    List<Resource> members =
        expressions.stream()
            .sorted(
                Comparator.<Resource, Boolean>comparing(each -> !embodied.contains(each))
                    .thenComparing(source.order()))
            .map(this::bibframeWork)
            .toList();
    boolean makesHubs =
        chooseClustering(work, members).stream().anyMatch(each -> each.strategy().makesHubs());
    if (!makesHubs && clustering.isComposed()) {
      plan.decide(work, HUBLESS, YES);
      expressions.forEach(each -> plan.decide(each, HUBLESS, YES));
    }
    if (expressions.isEmpty()) {
      plan.counterpart(work, work, makesHubs && !manifestedDirectly ? BF.HUB : BF.WORK);
      plan.decide(work, STAND_IN, work);
      return;
    }
    if (makesHubs) {
      plan.counterpart(work, work, BF.HUB);
    }
    members.forEach(member -> plan.counterpart(work, member, BF.WORK));
    if (manifestedDirectly) {
      Resource standIn = makesHubs ? Identifiers.derive(work, "expression", source) : work;
      plan.counterpart(work, standIn, BF.WORK).decide(work, STAND_IN, standIn);
    }
  }

  private List<Branch<Choices.Clusterer>> chooseClustering(Resource work, List<Resource> members) {
    if (!clustering.isComposed()) {
      return clustering.all();
    }
    List<Integer> chosen =
        clustering
            .choice()
            .apply(
                new Choices.Members(
                    source.describe(work),
                    Optional.empty(),
                    members.isEmpty() ? List.of(work) : members));
    plan.decide(work, BRANCHES, literal(Joiner.on(' ').join(chosen)));
    plan.count("clustering: " + Branches.nameOf(clustering.at(chosen)), 1);
    return clustering.at(chosen);
  }

  /** The branches of the clustering that were chosen for a Work. */
  static List<Branch<Choices.Clusterer>> clusteringOf(Value work, Choices choices, Plan plan) {
    return plan.decision((Resource) work, BRANCHES)
        .map(
            positions ->
                Splitter.on(' ')
                    .omitEmptyStrings()
                    .splitToStream(positions.stringValue())
                    .map(Integer::valueOf)
                    .toList())
        .map(choices.clustering()::at)
        .orElse(choices.clustering().all());
  }
}
