package org.bibmodels.bibframe.record;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.bibmodels.bibframe.BF;
import org.bibmodels.bibframe.BFLC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/**
 * The statements of one record: all about its own resources, what names the agents, subjects and
 * codes that they use, and a heading for each resource of another record that they mention.
 */
final class RecordCut {
  // How many links between IRIs are followed; the last one leads only to a heading.
  private static final int REACH = 3;

  private static final ImmutableSet<IRI> OF_A_HEADING =
      ImmutableSet.of(
          RDF.TYPE, RDFS.LABEL, BFLC.AAP, BFLC.MARC_KEY, BF.TITLE_PROP, BF.CONTRIBUTION_PROP);

  private record Visit(Resource node, int reach) {}

  final Set<Statement> statements = new LinkedHashSet<>();
  private final RecordStructure structure;
  private final BibframeData data;
  private final Set<Resource> own;
  private final Predicate<Resource> hasRecord;
  private final Map<Resource, Integer> reached = new HashMap<>();
  private final Deque<Visit> unread = new ArrayDeque<>();

  RecordCut(RecordStructure structure, Set<Resource> own, Predicate<Resource> hasRecord) {
    this.structure = structure;
    this.data = structure.data();
    this.own = own;
    this.hasRecord = hasRecord;
    own.forEach(each -> visit(each, REACH));
    for (Visit next = unread.poll(); next != null; next = unread.poll()) {
      for (Statement each : statementsOf(next)) {
        statements.add(each);
        if (each.getObject() instanceof Resource node && !each.getPredicate().equals(RDF.TYPE)) {
          visit(node, node.isBNode() ? next.reach() : reachOf(node, next.reach()));
        }
      }
    }
  }

  private int reachOf(Resource node, int reachOfOwner) {
    return hasRecord.test(node) ? 0 : Math.max(0, reachOfOwner - 1);
  }

  private void visit(Resource node, int reach) {
    if (reach > reached.getOrDefault(node, -1)) {
      reached.put(node, reach);
      unread.add(new Visit(node, reach));
    }
  }

  private List<Statement> statementsOf(Visit visit) {
    Resource node = visit.node();
    if (visit.reach() == 0 && node.isIRI()) {
      return own.contains(node) ? List.of() : heading(node);
    }
    if (!structure.isWork(node) || !hasRecord.test(node)) {
      return data.dataset().about(node);
    }
    // Each of a Work's thousand editions would otherwise list all the others.
    Predicate<IRI> leadsDown =
        stated -> {
          IRI property = data.ontology().canonical(stated);
          return property.equals(BF.HAS_INSTANCE)
              || (property.equals(BF.HAS_EXPRESSION) && structure.isHub(node));
        };
    List<Statement> kept = new ArrayList<>(data.dataset().about(node, leadsDown.negate()));
    for (Resource member : own) {
      data.dataset().pointingTo(member, leadsDown).stream()
          .filter(link -> link.getSubject().equals(node))
          .forEach(kept::add);
    }
    return kept;
  }

  private List<Statement> heading(Resource node) {
    IRI level = structure.classes().get(node);
    if (level == null) {
      return data.dataset().about(node).stream()
          .filter(each -> each.getObject().isLiteral() || each.getPredicate().equals(RDF.TYPE))
          .toList();
    }
    // With a subclass, a profile would take it for a description in full.
    return data
        .dataset()
        .about(node, stated -> OF_A_HEADING.contains(data.ontology().canonical(stated)))
        .stream()
        .filter(each -> !each.getPredicate().equals(RDF.TYPE) || each.getObject().equals(level))
        .filter(
            each ->
                !each.getPredicate().equals(BF.CONTRIBUTION_PROP)
                    || data.is(each.getObject(), BF.PRIMARY_CONTRIBUTION))
        .toList();
  }
}
