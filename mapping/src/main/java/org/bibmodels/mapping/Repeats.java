package org.bibmodels.mapping;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.bibmodels.core.Dataset;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;

/**
 * Finds what earlier records have said too: the descriptions of terms and authorities. It remembers
 * a fixed number, so one that has not come for long counts as new. Not thread-safe.
 */
final class Repeats {
  private static final int GENERATION = 50_000;

  /** A statement and, if its value is a blank node, those that hang on it. */
  private record Said(Resource subject, IRI property, Value value, List<Statement> details) {
    @Override
    public int hashCode() {
      return (subject.hashCode() * 31 + property.hashCode()) * 31 + value.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Said that
          && subject.equals(that.subject)
          && property.equals(that.property)
          && value.equals(that.value)
          && details.equals(that.details);
    }
  }

  private Set<Said> recent = new HashSet<>();
  private Set<Said> earlier = new HashSet<>();

  /** The triples of a record that no earlier one had. */
  Dataset newIn(Dataset record) {
    Set<Resource> repeatedNodes = new HashSet<>(0);
    Supplier<BlankValues> nodes = Suppliers.memoize(() -> new BlankValues(record.unordered()));
    Dataset fresh =
        record.filter(
            each -> {
              if (SourceRecords.isLocal(each.getSubject())) {
                return true;
              }
              List<Statement> details =
                  each.getObject().isBNode() ? nodes.get().detailsOf(each.getObject()) : List.of();
              if (details == null
                  || remember(
                      new Said(
                          each.getSubject(), each.getPredicate(), each.getObject(), details))) {
                return true;
              }
              for (int i = 0; i < details.size(); i++) {
                repeatedNodes.add(details.get(i).getSubject());
              }
              return false;
            });
    return repeatedNodes.isEmpty()
        ? fresh
        : fresh.filter(each -> !repeatedNodes.contains(each.getSubject()));
  }

  private boolean remember(Said said) {
    if (!recent.add(said)) {
      return false;
    }
    boolean isNew = !earlier.contains(said);
    if (recent.size() == GENERATION) {
      earlier = recent;
      recent = new HashSet<>();
    }
    return isNew;
  }

  /** The blank nodes of a record. */
  private static final class BlankValues {
    private final ListMultimap<Value, Statement> about = ArrayListMultimap.create();
    private final Multiset<Value> uses = HashMultiset.create();

    BlankValues(List<Statement> all) {
      for (Statement each : all) {
        if (each.getSubject().isBNode()) {
          about.put(each.getSubject(), each);
        }
        if (each.getObject().isBNode()) {
          uses.add(each.getObject());
        }
      }
    }

    /** Null if something else in the record needs one of the nodes. */
    @Nullable List<Statement> detailsOf(Value node) {
      List<Statement> details = new ArrayList<>();
      Deque<Value> unread = new ArrayDeque<>(List.of(node));
      for (Value next = unread.poll(); next != null; next = unread.poll()) {
        if (uses.count(next) > 1) {
          return null;
        }
        for (Statement each : about.get(next)) {
          // A copy, as a statement of an indexed dataset holds on to all of it.
          details.add(
              SimpleValueFactory.getInstance()
                  .createStatement(each.getSubject(), each.getPredicate(), each.getObject()));
          if (each.getObject().isBNode()) {
            unread.add(each.getObject());
          }
        }
      }
      return details;
    }
  }
}
