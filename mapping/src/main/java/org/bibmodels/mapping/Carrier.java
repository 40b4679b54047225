package org.bibmodels.mapping;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/** Copies the unmapped statements into the output, with the links that lead to their subjects. */
final class Carrier {
  private final Dataset source;
  private final Plan plan;
  private final Collector collector;

  Carrier(Dataset source, Plan plan, Collector collector) {
    this.source = source;
    this.plan = plan;
    this.collector = collector;
  }

  void carry() {
    Deque<Statement> pending = new ArrayDeque<>();
    source.stream()
        .filter(each -> collector.ledger.outcome(source.indexOf(each)) == Outcome.UNMAPPED)
        .forEach(pending::add);
    Set<Resource> anchored = new HashSet<>();
    for (Statement next = pending.poll(); next != null; next = pending.poll()) {
      Resource subject = next.getSubject();
      collector.carry(
          source.indexOf(next),
          (Resource) counterpart(subject),
          next.getPredicate(),
          counterpart(next.getObject()));
      // A detail of a blank node means nothing without its owner.
      if (subject.isBNode() && !plan.isEntity(subject) && anchored.add(subject)) {
        pending.addAll(source.pointingTo(subject));
      }
    }
  }

  private Value counterpart(Value value) {
    List<Counterpart> counterparts = plan.counterparts(value);
    return counterparts.isEmpty() ? value : counterparts.get(0).id();
  }
}
