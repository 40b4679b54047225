package org.bibmodels.mapping.rdabibframe.internal.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bibmodels.mapping.Plan;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;

/** A person's word on whether two Works, or two agents, are the same. */
public record Decision(IRI first, IRI second, boolean isSame) {
  /**
   * Enters those that are about two resources of some kind, before any evidence is weighed. Returns
   * them.
   */
  public static List<Decision> apply(
      List<Decision> all,
      Predicate<Resource> isOfKind,
      Partition sets,
      BiConsumer<Resource, String> keying,
      Plan.Builder plan) {
    List<Decision> found = new ArrayList<>();
    for (Decision each : all) {
      Stream.of(each.first, each.second)
          .filter(isOfKind)
          .forEach(node -> keying.accept(node, "decision " + each.first + " " + each.second));
      if (isOfKind.test(each.first) && isOfKind.test(each.second)) {
        found.add(each);
      }
    }
    found.stream().filter(Decision::isSame).forEach(each -> sets.join(each.first, each.second));
    found.stream()
        .filter(each -> !each.isSame)
        .forEach(each -> sets.keepApart(each.first, each.second));
    if (!found.isEmpty()) {
      plan.count("decisions-applied", found.size());
    }
    return found;
  }
}
