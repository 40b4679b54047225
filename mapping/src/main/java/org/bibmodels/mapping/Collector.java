package org.bibmodels.mapping;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Problem;
import org.bibmodels.core.spi.BlankNodes;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** Gathers the work of all threads into one output and one ledger. */
final class Collector {
  private record Trace(int position, Statement written) {}

  final Ledger ledger;
  final Set<Problem> problems = new HashSet<>();

  private final Dataset.Builder output = Dataset.builder();
  private final Map<String, String> extraNamespaces = new HashMap<>();
  private final Map<Value, IRI> minted;
  private final long scope;
  private final boolean traced;
  private final List<Trace> traces = new ArrayList<>();

  /** The scope keeps the new blank nodes apart from those of other conversions. */
  Collector(int sourceSize, Map<Value, IRI> minted, long scope, boolean traced) {
    this.scope = scope;
    this.ledger = new Ledger(sourceSize, Outcome.UNMAPPED);
    this.minted = minted;
    this.traced = traced;
  }

  Resource renamed(Resource planned) {
    IRI chosen = minted.isEmpty() ? null : minted.get(planned);
    return chosen == null ? (Resource) scoped(planned) : chosen;
  }

  private Value renamedValue(Value planned) {
    return planned.isLiteral() ? planned : renamed((Resource) planned);
  }

  private Value scoped(Value planned) {
    return planned.isBNode() ? BlankNodes.within(scope, (BNode) planned) : planned;
  }

  synchronized void take(Batch batch) {
    for (Written each : batch.written) {
      if (each.isFirst) {
        output.addFirst(renamed(each.subject), each.property, renamedValue(each.value));
      } else {
        output.add(renamed(each.subject), each.property, renamedValue(each.value));
      }
    }
    for (Batch.Entry entry : batch.entries) {
      ledger.claim(entry.position(), entry.outcome(), entry.strategy());
      Written written = entry.written();
      if (written != null) {
        trace(entry.position(), written.subject, written.property, written.value);
      }
    }
    problems.addAll(batch.problems);
  }

  void takeVerbatim(Batch batch) {
    batch.written.forEach(
        each -> output.add((Resource) scoped(each.subject), each.property, scoped(each.value)));
  }

  void carry(int position, Resource subject, IRI property, Value value) {
    output.add(renamed(subject), property, renamedValue(value));
    if (ledger.outcome(position).compareTo(Outcome.CARRIED) >= 0) {
      ledger.claim(position, Outcome.CARRIED, null);
      trace(position, subject, property, value);
    }
  }

  private void trace(int position, Resource subject, IRI property, Value value) {
    if (traced) {
      traces.add(
          new Trace(
              position,
              SimpleValueFactory.getInstance()
                  .createStatement(renamed(subject), property, renamedValue(value))));
    }
  }

  void namespace(String prefix, String namespace) {
    extraNamespaces.put(prefix, namespace);
  }

  Dataset build(Map<String, String> namespaces) {
    output.namespaces(namespaces);
    extraNamespaces.forEach(output::namespace);
    return output.build();
  }

  ListMultimap<Integer, Integer> traces(Dataset built) {
    ListMultimap<Integer, Integer> positions = ArrayListMultimap.create(16, 1);
    traces.forEach(trace -> positions.put(trace.position(), built.indexOf(trace.written())));
    return positions;
  }
}
