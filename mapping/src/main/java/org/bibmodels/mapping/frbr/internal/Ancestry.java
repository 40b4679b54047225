package org.bibmodels.mapping.frbr.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.rdf4j.model.Resource;

/**
 * Follows links upwards to their end. Each resource is visited once, and a cycle ends where it
 * closes.
 */
final class Ancestry {
  private final Function<Resource, Optional<Resource>> parents;
  private final Map<Resource, Resource> roots = new HashMap<>();

  Ancestry(Function<Resource, Optional<Resource>> parents) {
    this.parents = parents;
  }

  Resource rootOf(Resource start) {
    Set<Resource> path = new HashSet<>();
    Resource last = start;
    while (!roots.containsKey(last) && path.add(last)) {
      last = parents.apply(last).orElse(last);
    }
    Resource root = roots.getOrDefault(last, last);
    path.forEach(each -> roots.put(each, root));
    return root;
  }
}
