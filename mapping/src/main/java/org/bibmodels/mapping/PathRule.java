package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableBiMap;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * Says that a source path corresponds to a target path. Declared once, it serves both directions.
 *
 * <pre>{@code
 * PathRule shelfMark = PathRule.of("shelf-mark",
 *     PropertyPath.on(RDAC.ITEM).then(LOCAL_SHELF_MARK),
 *     PropertyPath.on(BF.ITEM).via(BF.SHELF_MARK_PROP, BF.SHELF_MARK));
 * RdaToBibframe.builder().addRule(shelfMark);
 * BibframeToRda.builder().addRule(shelfMark.inverse());
 * }</pre>
 */
public final class PathRule extends Rule {
  private final PropertyPath source;
  private final PropertyPath target;
  private final ImmutableBiMap<Value, Value> values;
  private final boolean generalizes;

  private PathRule(
      String name,
      PropertyPath source,
      PropertyPath target,
      ImmutableBiMap<Value, Value> values,
      boolean generalizes) {
    super(name);
    this.source = source;
    this.target = target;
    this.values = values;
    this.generalizes = generalizes;
  }

  public static PathRule of(String name, PropertyPath source, PropertyPath target) {
    checkArgument(
        !source.steps.isEmpty() && !target.steps.isEmpty(),
        "Rule %s: each path needs a step",
        name);
    return new PathRule(name, source, target, ImmutableBiMap.of(), false);
  }

  /** This rule for the listed values only, each translated. The table must be one to one. */
  public PathRule translating(Map<? extends Value, ? extends Value> table) {
    checkArgument(!table.isEmpty(), "Rule %s: the table of values is empty", name());
    return new PathRule(name(), source, target, ImmutableBiMap.copyOf(table), generalizes);
  }

  /** This rule with its statements reported as generalized. */
  public PathRule generalizing() {
    return new PathRule(name(), source, target, values, true);
  }

  /** The rule for the other direction. */
  public PathRule inverse() {
    return new PathRule(name(), target, source, values.inverse(), generalizes);
  }

  public PropertyPath source() {
    return source;
  }

  public PropertyPath target() {
    return target;
  }

  ForFacts compile() {
    return (ForFacts) Rule.forProperty(name(), source.firstProperty(), this::map);
  }

  private void map(Fact fact, Output out) {
    if (source.start != null && !out.entityIs(source.start)) {
      return;
    }
    for (Fact end : source.read(fact)) {
      Value value = end.isUsed() ? null : translate(end.value(), out);
      if (value == null) {
        continue;
      }
      for (Counterpart counterpart : out.counterparts()) {
        if (target.start == null || target.start.equals(counterpart.type())) {
          target
              .write(out, counterpart.id(), value)
              .from(end, generalizes ? Outcome.GENERALIZED : Outcome.MAPPED);
        }
      }
    }
  }

  private @Nullable Value translate(Value value, Output out) {
    if (!values.isEmpty()) {
      return values.get(value);
    }
    List<Counterpart> counterparts = out.plan().counterparts(value);
    if (!counterparts.isEmpty()) {
      return counterparts.get(0).id();
    }
    // A blank node without a counterpart would arrive empty.
    return value.isBNode() ? null : value;
  }

  @Override
  public String toString() {
    return name() + ": " + source + " -> " + target;
  }
}
