package org.bibmodels.core.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.core.spi.terms.RecordLink;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Finds the statements of one record in any source that can be asked about a resource. */
public final class RecordWalk {
  // An agent, its name, and the name's scheme.
  private static final int REACH = 3;

  private record Visit(Resource node, int reach) {}

  private final Function<Resource, List<Statement>> about;
  private final Function<Resource, List<Statement>> pointingTo;
  private final Function<IRI, RecordLink> links;
  private final Predicate<IRI> isCoreClass;
  private final Set<Resource> members = new LinkedHashSet<>();
  // Not a set, in which one triple in two graphs might count once.
  private final List<Statement> statements = new ArrayList<>();
  private final Map<Resource, Integer> reached = new HashMap<>();
  private final Deque<Visit> unread = new ArrayDeque<>();

  private RecordWalk(
      Function<Resource, List<Statement>> about,
      Function<Resource, List<Statement>> pointingTo,
      Function<IRI, RecordLink> links,
      Predicate<IRI> isCoreClass) {
    this.about = remembering(about);
    this.pointingTo = remembering(pointingTo);
    this.links = links;
    this.isCoreClass = isCoreClass;
  }

  private static Function<Resource, List<Statement>> remembering(
      Function<Resource, List<Statement>> source) {
    Map<Resource, List<Statement>> known = new HashMap<>();
    return node -> known.computeIfAbsent(node, source);
  }

  /** The statements, some of them more than once. */
  public static List<Statement> from(
      Resource start,
      Function<Resource, List<Statement>> about,
      Function<Resource, List<Statement>> pointingTo,
      Function<IRI, RecordLink> links,
      Predicate<IRI> isCoreClass) {
    RecordWalk walk = new RecordWalk(about, pointingTo, links, isCoreClass);
    walk.members.add(start);
    walk.addMembers(true);
    walk.addMembers(false);
    walk.collect();
    return walk.statements;
  }

  /** Down first and then up, so that an edition does not bring the other editions of its Work. */
  private void addMembers(boolean downwards) {
    Deque<Resource> next = new ArrayDeque<>(members);
    for (Resource member = next.poll(); member != null; member = next.poll()) {
      Stream.concat(
              about.apply(member).stream()
                  .filter(link -> leads(link, downwards))
                  .map(Statement::getObject),
              pointingTo.apply(member).stream()
                  .filter(link -> leads(link, !downwards))
                  .map(Statement::getSubject))
          .filter(Value::isResource)
          .map(Resource.class::cast)
          .filter(members::add)
          .forEachOrdered(next::add);
    }
  }

  private boolean leads(Statement link, boolean downwards) {
    return switch (links.apply(link.getPredicate())) {
      case DOWN, TO_ANNEX -> downwards;
      case UP, FROM_ANNEX -> !downwards;
      case NONE -> false;
    };
  }

  private void collect() {
    members.forEach(member -> visit(member, REACH));
    for (Resource member : members) {
      // An agent or an event may state its part in the record from its own end.
      for (Statement link : pointingTo.apply(member)) {
        if (isCore(member) && !isCore(link.getSubject()) && !isPartOfAnother(link.getSubject())) {
          visit(link.getSubject(), REACH - 1);
        }
      }
    }
    for (Visit next = unread.poll(); next != null; next = unread.poll()) {
      for (Statement each : about.apply(next.node())) {
        if (!leadsToAnotherRecord(each)) {
          follow(each, next.reach());
        }
      }
    }
  }

  private boolean leadsToAnotherRecord(Statement link) {
    return members.contains(link.getSubject())
        && link.getObject() instanceof Resource lower
        && !members.contains(lower)
        && leads(link, true);
  }

  private void follow(Statement statement, int reach) {
    if (!(statement.getObject() instanceof Resource node)
        || members.contains(node)
        || statement.getPredicate().equals(RDF.TYPE)) {
      statements.add(statement);
    } else if (node.isBNode() || !isCore(node)) {
      statements.add(statement);
      visit(node, node.isBNode() ? reach : reach - 1);
    } else if (reach == REACH) {
      // The other works of an agent are no part of this record, but the record's own links are.
      statements.add(statement);
    }
  }

  private void visit(Resource node, int reach) {
    if (reach > reached.getOrDefault(node, -1)) {
      reached.put(node, reach);
      unread.add(new Visit(node, reach));
    }
  }

  private boolean isPartOfAnother(Resource node) {
    return node.isBNode() && !pointingTo.apply(node).isEmpty();
  }

  private boolean isCore(Resource node) {
    return about.apply(node).stream()
        .anyMatch(
            each ->
                each.getPredicate().equals(RDF.TYPE)
                    ? each.getObject() instanceof IRI type && isCoreClass.test(type)
                    : links.apply(each.getPredicate()) != RecordLink.NONE);
  }
}
