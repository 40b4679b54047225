package org.bibmodels.core.internal;

import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;

/** The order of values that have a name or a text: IRIs, then blank nodes, then literals. */
public final class ValueOrder {
  private ValueOrder() {}

  /** Compares two values; any two blank nodes are equal here. */
  public static int compare(Value left, Value right) {
    int order = Integer.compare(rank(left), rank(right));
    if (order != 0 || left.isBNode()) {
      return order;
    }
    order = left.stringValue().compareTo(right.stringValue());
    if (order == 0 && left instanceof Literal a && right instanceof Literal b) {
      order = a.getLanguage().orElse("").compareToIgnoreCase(b.getLanguage().orElse(""));
      if (order == 0) {
        order = a.getDatatype().stringValue().compareTo(b.getDatatype().stringValue());
      }
    }
    return order;
  }

  private static int rank(Value value) {
    return value.isIRI() ? 0 : value.isBNode() ? 1 : 2;
  }
}
