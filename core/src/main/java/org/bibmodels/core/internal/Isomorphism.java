package org.bibmodels.core.internal;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;

/** Compares two datasets up to the labels of their blank nodes. */
public final class Isomorphism {
  private Isomorphism() {}

  /** Both lists must be in the canonical order of a dataset. */
  public static boolean holds(List<Statement> left, List<Statement> right) {
    if (left.size() != right.size()) {
      return false;
    }
    // Canonical order lines equal datasets up, unless blank nodes tie; then it takes a search.
    BiMap<Value, Value> pairing = HashBiMap.create();
    boolean linedUp = true;
    for (int i = 0; i < left.size(); i++) {
      Statement a = left.get(i);
      Statement b = right.get(i);
      if (!a.getPredicate().equals(b.getPredicate()) && a.getSubject().isIRI()) {
        return false;
      }
      linedUp =
          linedUp
              && a.getPredicate().equals(b.getPredicate())
              && pair(a.getSubject(), b.getSubject(), pairing)
              && pair(a.getObject(), b.getObject(), pairing);
    }
    return linedUp || (shapes(left).equals(shapes(right)) && BlankNodeMatch.exists(left, right));
  }

  private static boolean pair(Value a, Value b, BiMap<Value, Value> pairing) {
    if (!a.isBNode() || !b.isBNode()) {
      return a.equals(b);
    }
    if (!pairing.containsKey(a) && !pairing.containsValue(b)) {
      pairing.put(a, b);
    }
    return b.equals(pairing.get(a));
  }

  /** The statements with all blank nodes taken as one: a cheap way to tell most datasets apart. */
  public static Multiset<List<Value>> shapes(Iterable<Statement> statements) {
    Multiset<List<Value>> shapes = HashMultiset.create();
    for (Statement each : statements) {
      shapes.add(List.of(nameOf(each.getSubject()), each.getPredicate(), nameOf(each.getObject())));
    }
    return shapes;
  }

  private static Value nameOf(Value value) {
    return value.isBNode() ? RDFS.RESOURCE : value;
  }
}
