package org.bibmodels.mapping.internal.bibframe;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.bibmodels.mapping.Fact;
import org.bibmodels.mapping.Outcome;
import org.bibmodels.mapping.Written;
import org.eclipse.rdf4j.model.Value;

/**
 * What the left side of a row has found.
 *
 * @param start the first statement of the path, or the last whose step names a class: values with
 *     one start belong together
 * @param fact the statement at the end of the path
 * @param value its value, as the row's flags have changed it
 * @param conditions further statements that were read for it
 */
record SourceValue(Fact start, Fact fact, Value value, List<Fact> conditions) {
  static SourceValue of(Fact fact) {
    return new SourceValue(fact, fact, fact.value(), List.of());
  }

  SourceValue with(Value other) {
    return new SourceValue(start, fact, other, conditions);
  }

  SourceValue needing(List<Fact> more) {
    return new SourceValue(
        start, fact, value, ImmutableList.<Fact>builder().addAll(conditions).addAll(more).build());
  }

  void cite(Written written, Outcome outcome) {
    written.from(fact, outcome);
    conditions.forEach(each -> written.from(each, outcome));
  }
}
