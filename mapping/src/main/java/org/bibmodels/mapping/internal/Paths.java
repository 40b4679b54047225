package org.bibmodels.mapping.internal;

import java.util.List;
import org.bibmodels.mapping.PropertyPath;
import org.bibmodels.mapping.internal.table.Hop;
import org.bibmodels.mapping.internal.table.Side;

/** Makes the paths of a table ready to be read and written. */
public final class Paths {
  private Paths() {}

  public static PropertyPath of(Side side) {
    return of(side.hops());
  }

  public static PropertyPath of(List<Hop> hops) {
    PropertyPath path = PropertyPath.onAny();
    for (Hop hop : hops) {
      path = hop.type() == null ? path.then(hop.property()) : path.via(hop.property(), hop.type());
      for (Hop.Condition condition : hop.conditions()) {
        path = path.where(condition.property(), condition.value());
      }
      path = hop.shared() ? path.shared() : path;
    }
    return path;
  }
}
