package org.bibmodels.mapping.rdabibframe.internal.matching;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.model.Resource;

/** Disjoint sets of resources, joined in near-constant time, of which some must stay apart. */
public final class Partition {
  private final Map<Resource, Resource> parents = new HashMap<>();

  /** By the root of each set, the roots of those that it must not join. */
  private final SetMultimap<Resource, Resource> rivals = HashMultimap.create();

  public Partition() {}

  public Partition(Partition other) {
    parents.putAll(other.parents);
    rivals.putAll(other.rivals);
  }

  /** Some member of a resource's set; the same one for all members. */
  public Resource find(Resource member) {
    Resource root = member;
    for (Resource parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    for (Resource step = member; !step.equals(root); ) {
      step = requireNonNull(parents.put(step, root));
    }
    return root;
  }

  public boolean areTogether(Resource one, Resource other) {
    return find(one).equals(find(other));
  }

  /** Has no effect on two that are together already. */
  public void keepApart(Resource one, Resource other) {
    if (!areTogether(one, other)) {
      rivals.put(find(one), find(other));
      rivals.put(find(other), find(one));
    }
  }

  public boolean areKeptApart(Resource one, Resource other) {
    return !rivals.isEmpty() && rivals.containsEntry(find(one), find(other));
  }

  /** Returns whether the two were apart, and now are not. */
  @CanIgnoreReturnValue
  public boolean join(Resource one, Resource other) {
    Resource first = find(one);
    Resource second = find(other);
    if (first.equals(second) || areKeptApart(first, second)) {
      return false;
    }
    boolean keepsFirst = rivals.get(first).size() >= rivals.get(second).size();
    Resource kept = keepsFirst ? first : second;
    Resource absorbed = keepsFirst ? second : first;
    parents.put(absorbed, kept);
    for (Resource rival : rivals.removeAll(absorbed)) {
      rivals.remove(rival, absorbed);
      keepApart(kept, rival);
    }
    return true;
  }
}
