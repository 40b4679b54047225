package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.MADSRDF;
import org.bibmodels.core.Problem;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Finds the Hubs, Works, Instances and Items of a dataset, and the links among them. */
final class CoreResources {
  private static final ImmutableList<IRI> PRECEDENCE =
      ImmutableList.of(BF.HUB, BF.INSTANCE, BF.WORK, BF.ITEM);

  // The classes that a structural property implies for its subject and its object.
  private static final ImmutableMap<IRI, List<IRI>> ENDS =
      ImmutableMap.of(
          BF.HAS_INSTANCE,
          List.of(BF.WORK, BF.INSTANCE),
          BF.INSTANCE_OF,
          List.of(BF.INSTANCE, BF.WORK),
          BF.HAS_ITEM,
          List.of(BF.INSTANCE, BF.ITEM),
          BF.ITEM_OF,
          List.of(BF.ITEM, BF.INSTANCE),
          BF.HAS_EXPRESSION,
          List.of(BF.WORK, BF.WORK),
          BF.EXPRESSION_OF,
          List.of(BF.WORK, BF.WORK));

  /** The core class of each resource. */
  final Map<Resource, IRI> classes = new LinkedHashMap<>();

  final SetMultimap<Resource, Resource> instancesOfWork = LinkedHashMultimap.create();
  final SetMultimap<Resource, Resource> expressionsOf = LinkedHashMultimap.create();
  final SetMultimap<Resource, Resource> expressedBy = LinkedHashMultimap.create();
  final List<Relationship> relationships = new ArrayList<>();
  final List<Problem> problems = new ArrayList<>();

  /** What another description points to as a related resource or a subject. */
  final Set<Resource> cited = new HashSet<>();

  private final BibframeData source;
  private final Deque<Resource> unread = new ArrayDeque<>();

  CoreResources(BibframeData source) {
    this.source = source;
    Set<Resource> typed = new HashSet<>();
    for (IRI type : source.dataset().classCounts().keySet()) {
      if (PRECEDENCE.stream().anyMatch(core -> source.ontology().isA(type, core))) {
        source.dataset().pointingTo(type).forEach(statement -> typed.add(statement.getSubject()));
      }
    }
    for (Resource subject : source.dataset().subjects()) {
      if (subject.isIRI() || typed.contains(subject)) {
        classify(subject);
      }
    }
    for (Resource next = unread.poll(); next != null; next = unread.poll()) {
      readLinks(next);
    }
  }

  boolean isWork(Value node) {
    IRI type = classes.get(node);
    return BF.WORK.equals(type) || BF.HUB.equals(type);
  }

  private void classify(Resource subject) {
    Set<IRI> stated = source.ontology().classesOf(subject, source.dataset());
    List<IRI> core = new ArrayList<>(1);
    for (IRI candidate : PRECEDENCE) {
      for (IRI type : stated) {
        if (source.ontology().isA(type, candidate) && !core.contains(candidate)) {
          core.add(candidate);
        }
      }
    }
    if (core.isEmpty()
        ? stated.isEmpty()
        : !source.isTranscribedSeries(subject)
            && !isAddedAggregate(subject)
            && !source.isPartWithLanguage(subject)) {
      unread.add(subject);
      core.stream().findFirst().ifPresent(type -> classes.put(subject, type));
    }
    if (core.size() > 1 && !core.equals(List.of(BF.HUB, BF.WORK))) {
      problems.add(
          Problem.warning(
                  "conflicting-classes",
                  "it is described as both "
                      + core.get(0).getLocalName()
                      + " and "
                      + core.get(1).getLocalName()
                      + ", and was read as the first")
              .about(subject));
    }
  }

  private void readLinks(Resource subject) {
    for (Statement statement : source.dataset().about(subject)) {
      if (statement.getObject() instanceof Resource object) {
        IRI property = source.ontology().canonical(statement.getPredicate());
        List<IRI> ends = ENDS.get(property);
        if (ends != null && !isAddedAggregate(object)) {
          classes.putIfAbsent(subject, ends.get(0));
          imply(object, ends.get(1));
          readStructure(subject, property, object);
        } else if (property.equals(BF.SUBJECT)) {
          citeSubject(object);
        }
      }
    }
    List<Relationship> own = source.relationships(subject);
    own.forEach(each -> relate(subject, each, own));
  }

  private void readStructure(Resource subject, IRI property, Resource object) {
    boolean down = property.getLocalName().startsWith("has");
    Resource upper = down ? subject : object;
    Resource lower = down ? object : subject;
    if (property.equals(BF.HAS_INSTANCE) || property.equals(BF.INSTANCE_OF)) {
      instancesOfWork.put(upper, lower);
    } else if (isWork(upper)
        && isWork(lower)
        && !upper.equals(lower)
        && (property.equals(BF.HAS_EXPRESSION) || property.equals(BF.EXPRESSION_OF))) {
      expressionsOf.put(upper, lower);
      expressedBy.put(lower, upper);
    }
  }

  private void relate(Resource subject, Relationship relationship, List<Relationship> all) {
    if (relationship.value() instanceof Resource target && !target.equals(subject)) {
      // Data that came from RDA says outright what the other end is.
      if (RelationshipType.isWithinWork(relationship.type().property())
          && isWork(subject)
          && target.isIRI()
          && all.stream()
              .filter(each -> each.value().equals(target))
              .noneMatch(each -> each.type().designators().stream().anyMatch(Value::isIRI))) {
        imply(target, BF.WORK);
      }
      relationships.add(relationship);
      cited.add(target);
    }
  }

  private void citeSubject(Resource subject) {
    cited.add(subject);
    for (Value list : source.values(subject, MADSRDF.COMPONENT_LIST)) {
      source.values(list, RDF.FIRST).stream()
          .filter(Value::isResource)
          .forEach(first -> cited.add((Resource) first));
    }
  }

  private void imply(Resource node, IRI type) {
    if (classes.putIfAbsent(node, type) == null && node.isBNode()) {
      unread.add(node);
    }
  }

  /** A record file has it for other systems' sake; it is no Work that was catalogued. */
  private boolean isAddedAggregate(Resource work) {
    return !source.dataset().values(work, RdaMarks.GATHERS).isEmpty();
  }
}
