package org.bibmodels.core.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/**
 * Searches for a pairing of the blank nodes of two graphs by colour refinement. RDF4J's search
 * takes hours on records with many look-alike nodes.
 */
final class BlankNodeMatch {
  private BlankNodeMatch() {}

  static boolean exists(Iterable<Statement> left, Iterable<Statement> right) {
    ListMultimap<Multiset<Long>, Colouring> unmatched = ArrayListMultimap.create();
    components(right).forEach(each -> unmatched.put(each.histogram(), each));
    for (Colouring each : components(left)) {
      List<Colouring> candidates = unmatched.get(each.histogram());
      int match = candidates.size() - 1;
      while (match >= 0 && !matches(each, candidates.get(match))) {
        match--;
      }
      if (match < 0) {
        return false;
      }
      candidates.remove(match);
    }
    return unmatched.isEmpty();
  }

  /** The groups of statements that blank nodes hold together. */
  private static List<Colouring> components(Iterable<Statement> statements) {
    ListMultimap<Value, Statement> mentions = LinkedListMultimap.create();
    for (Statement each : statements) {
      ends(each).forEach(node -> mentions.put(node, each));
    }
    List<Colouring> components = new ArrayList<>();
    Set<Value> seen = new HashSet<>();
    for (Value start : mentions.keySet()) {
      if (seen.add(start)) {
        List<Value> nodes = new ArrayList<>(List.of(start));
        Set<Statement> held = new HashSet<>();
        for (int i = 0; i < nodes.size(); i++) {
          for (Statement each : mentions.get(nodes.get(i))) {
            held.add(each);
            ends(each).filter(seen::add).forEach(nodes::add);
          }
        }
        components.add(new Colouring(held, Maps.toMap(nodes, node -> 0L)).refined());
      }
    }
    return components;
  }

  private static Stream<Value> ends(Statement statement) {
    return Stream.of(statement.getSubject(), statement.getObject()).filter(Value::isBNode);
  }

  private static boolean matches(Colouring left, Colouring right) {
    if (left.statements().size() != right.statements().size()
        || !left.histogram().equals(right.histogram())) {
      return false;
    }
    ListMultimap<Long, Value> lefts = left.byColour();
    ListMultimap<Long, Value> rights = right.byColour();
    Map<Value, Value> pairing = new HashMap<>();
    lefts
        .keySet()
        .forEach(
            colour ->
                Streams.forEachPair(
                    lefts.get(colour).stream(), rights.get(colour).stream(), pairing::put));
    if (left.statements().stream()
        .allMatch(each -> right.statements().contains(renamed(each, pairing)))) {
      return true;
    }
    return lefts.keySet().stream()
        .filter(colour -> lefts.get(colour).size() > 1)
        .limit(1)
        .anyMatch(
            colour -> {
              Colouring fixed = left.singledOut(lefts.get(colour).get(0));
              return rights.get(colour).stream()
                  .anyMatch(node -> matches(fixed, right.singledOut(node)));
            });
  }

  private static Statement renamed(Statement statement, Map<Value, Value> pairing) {
    return SimpleValueFactory.getInstance()
        .createStatement(
            (Resource) pairing.getOrDefault(statement.getSubject(), statement.getSubject()),
            statement.getPredicate(),
            pairing.getOrDefault(statement.getObject(), statement.getObject()));
  }

  private record Colouring(Set<Statement> statements, Map<Value, Long> colours) {
    Multiset<Long> histogram() {
      return HashMultiset.create(colours.values());
    }

    ListMultimap<Long, Value> byColour() {
      return Multimaps.index(colours.keySet(), this::colourOf);
    }

    Colouring singledOut(Value node) {
      Map<Value, Long> changed = new LinkedHashMap<>(colours);
      changed.put(node, mix(colourOf(node), 1));
      return new Colouring(statements, changed).refined();
    }

    /** Colours each node by its neighbours until that tells no more nodes apart. */
    Colouring refined() {
      Colouring current = this;
      int known;
      do {
        known = current.histogram().elementSet().size();
        Map<Value, Long> next = new LinkedHashMap<>(current.colours);
        for (Statement each : statements) {
          long edge =
              mix(
                  mix(current.colourOf(each.getSubject()), each.getPredicate().hashCode()),
                  current.colourOf(each.getObject()));
          next.computeIfPresent(each.getSubject(), (node, colour) -> colour + mix(edge, 2));
          next.computeIfPresent(each.getObject(), (node, colour) -> colour + mix(edge, 3));
        }
        current = new Colouring(statements, next);
      } while (current.histogram().elementSet().size() > known);
      return current;
    }

    private long colourOf(Value value) {
      return colours.getOrDefault(value, (long) value.hashCode());
    }

    private static long mix(long left, long right) {
      long mixed = (left * 31 + right + 1) * 0x9E3779B97F4A7C15L;
      return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
  }
}
