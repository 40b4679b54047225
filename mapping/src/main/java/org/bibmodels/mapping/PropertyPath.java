package org.bibmodels.mapping;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.table.Hop;
import org.bibmodels.mapping.internal.table.Hop.Condition;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * A way from an entity to a value, through any number of nodes. Immutable. A path is a pattern when
 * read and a template when written.
 *
 * <pre>{@code
 * PropertyPath.on(BF.INSTANCE).via(BF.TITLE_PROP, BF.VARIANT_TITLE).then(BF.MAIN_TITLE)
 * }</pre>
 *
 * <p>A path that ends with {@link #via} stands for "this node, or its label": a literal is written
 * as a blank node's {@code rdfs:label}, and a resource as the node itself.
 */
public final class PropertyPath {
  final @Nullable IRI start;
  final List<Hop> steps;

  PropertyPath(@Nullable IRI start, List<Hop> steps) {
    this.start = start;
    this.steps = steps;
  }

  /** Starts a path at the entities, or the counterparts, of one class. */
  public static PropertyPath on(IRI type) {
    return new PropertyPath(requireNonNull(type), List.of());
  }

  /** Starts a path at any entity or counterpart. */
  public static PropertyPath onAny() {
    return new PropertyPath(null, List.of());
  }

  /** Follows a property to the value, which ends the path. */
  public PropertyPath then(IRI property) {
    return append(new Hop(property, null, List.of(), false));
  }

  /** Follows a property to a node of a class. The node may be untyped if the range implies it. */
  public PropertyPath via(IRI property, IRI type) {
    return append(new Hop(property, requireNonNull(type), List.of(), false));
  }

  /** Requires a fixed value, such as a code or a further type, on the last node. */
  public PropertyPath where(IRI property, Value value) {
    Hop last = lastNode();
    List<Condition> conditions = new ArrayList<>(last.conditions());
    conditions.add(new Condition(property, value));
    return replaceLast(
        new Hop(last.property(), last.type(), List.copyOf(conditions), last.shared()));
  }

  /** Writes the last node once for all values and paths, instead of once for each value. */
  public PropertyPath shared() {
    Hop last = lastNode();
    return replaceLast(new Hop(last.property(), last.type(), last.conditions(), true));
  }

  /** The property that leaves the entity. */
  public IRI firstProperty() {
    checkState(!steps.isEmpty(), "The path has no step yet: call then() or via()");
    return steps.get(0).property();
  }

  /** The facts at the end of the path, from a fact that has its first property. */
  public List<Fact> read(Fact first) {
    if (!passes(first, steps.get(0))) {
      return List.of();
    }
    List<Fact> reached = List.of(first);
    for (Hop step : steps.subList(1, steps.size())) {
      List<Fact> next = new ArrayList<>();
      for (Fact fact : reached) {
        for (Fact candidate : fact.follow(step.property())) {
          if (passes(candidate, step)) {
            next.add(candidate);
          }
        }
      }
      reached = next;
    }
    if (last().type() == null) {
      return reached;
    }
    List<Fact> values = new ArrayList<>();
    for (Fact fact : reached) {
      List<Fact> labels = fact.value().isBNode() ? fact.follow(RDFS.LABEL) : List.of();
      values.addAll(labels.isEmpty() ? List.of(fact) : labels);
    }
    return values;
  }

  private static boolean passes(Fact fact, Hop step) {
    IRI type = step.type();
    if (type != null
        && !fact.valueIs(type)
        && !fact.ontology()
            .term(step.property())
            .map(term -> term.range().contains(type))
            .orElse(false)) {
      return false;
    }
    if (!step.conditions().isEmpty()) {
      List<Fact> met = new ArrayList<>();
      for (Condition condition : step.conditions()) {
        int before = met.size();
        for (Fact candidate : fact.follow(condition.property())) {
          if (same(candidate.value(), condition.value())) {
            met.add(candidate);
          }
        }
        if (met.size() == before) {
          return false;
        }
      }
      fact.conditions = met;
    }
    return true;
  }

  private static boolean same(Value found, Value wanted) {
    String text = found.stringValue();
    return found.isLiteral() == wanted.isLiteral()
        && (text.equals(wanted.stringValue())
            || (found.isIRI()
                && text.startsWith("https:")
                && wanted.stringValue().equals("http" + text.substring(5))));
  }

  /** Writes the path from a subject to a value, and returns the statement that holds the value. */
  @CanIgnoreReturnValue
  public Written write(Output out, Resource subject, Value value) {
    return write(out, subject, value, List.of(value));
  }

  /** As {@link #write(Output, Resource, Value)}; values of equal identity share their nodes. */
  @CanIgnoreReturnValue
  public Written write(Output out, Resource subject, Value value, List<Value> identity) {
    Resource holder = subject;
    for (Hop step : steps) {
      IRI type = step.type();
      if (type == null || (step.equals(last()) && value.isResource())) {
        return out.add(holder, step.property(), value);
      }
      List<Value> key = new ArrayList<>(step.shared() ? List.of() : identity);
      step.conditions().forEach(condition -> key.add(condition.value()));
      holder = out.addNode(holder, step.property(), type, key);
      for (Condition condition : step.conditions()) {
        out.add(holder, condition.property(), condition.value());
      }
    }
    return out.add(holder, RDFS.LABEL, value);
  }

  private Hop last() {
    return steps.get(steps.size() - 1);
  }

  private Hop lastNode() {
    checkState(
        !steps.isEmpty() && last().type() != null, "There is no node to qualify: call via() first");
    return last();
  }

  private PropertyPath append(Hop step) {
    checkState(
        steps.isEmpty() || last().type() != null,
        "then() ends a path: use via() for the steps before it");
    return new PropertyPath(start, ImmutableList.<Hop>builder().addAll(steps).add(step).build());
  }

  private PropertyPath replaceLast(Hop step) {
    return new PropertyPath(start, steps.subList(0, steps.size() - 1)).append(step);
  }

  /** Refuses a term that the model should define and does not, or that is of the wrong kind. */
  void check(Ontology ontology, String rule) {
    try {
      Hop.check(start, true, ontology);
      steps.forEach(step -> step.check(ontology));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Rule " + rule + ": " + e.getMessage(), e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PropertyPath that
        && Objects.equals(start, that.start)
        && steps.equals(that.steps);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, steps);
  }

  @Override
  public String toString() {
    return steps.stream()
        .map(
            step ->
                step.property().getLocalName()
                    + (step.type() == null ? "" : "[" + step.type().getLocalName() + "]"))
        .collect(joining("/", start == null ? "" : start.getLocalName() + "/", ""));
  }
}
