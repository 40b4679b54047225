package org.bibmodels.marc.internal.table;

import java.util.List;
import java.util.Map;
import org.bibmodels.mapping.RuleTable;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * One step of a row's path.
 *
 * @param identity tells its node from those of other steps
 */
public record PathStep(
    IRI property,
    @Nullable IRI nodeClass,
    List<Map.Entry<IRI, Value>> conditions,
    boolean isShared,
    String identity) {
  static List<PathStep> allOf(RuleTable.Line line) {
    return line.path().stream()
        .map(
            each ->
                new PathStep(
                    each.property(),
                    each.nodeClass().orElse(null),
                    each.conditions(),
                    each.isShared(),
                    Integer.toString(each.conditions().toString().hashCode(), Character.MAX_RADIX)))
        .toList();
  }
}
