package org.bibmodels.mapping.rdabibframe.internal.torda;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.model.Resource;

/** Disjoint sets of resources, joined in near-constant time. */
final class Partition {
  private final Map<Resource, Resource> parents;

  Partition() {
    parents = new HashMap<>();
  }

  Partition(Partition other) {
    parents = new HashMap<>(other.parents);
  }

  /** Some member of a resource's set; the same one for all members. */
  Resource find(Resource member) {
    Resource root = member;
    for (Resource parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    for (Resource step = member; !step.equals(root); ) {
      step = requireNonNull(parents.put(step, root));
    }
    return root;
  }

  /** Returns whether the two were apart. */
  @CanIgnoreReturnValue
  boolean join(Resource one, Resource other) {
    Resource kept = find(one);
    Resource absorbed = find(other);
    if (!kept.equals(absorbed)) {
      parents.put(absorbed, kept);
    }
    return !kept.equals(absorbed);
  }
}
