package org.bibmodels.mapping.internal.table;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * One step of a path: a property and, if it leads to a node, that node's class and fixed values.
 *
 * @param shared whether all values are written on one node
 */
public record Hop(IRI property, @Nullable IRI type, List<Condition> conditions, boolean shared) {
  /** A value that the node has. */
  public record Condition(IRI property, Value value) {}

  /** Refuses a term that the model should define and does not, or that is of the wrong kind. */
  public void check(Ontology model) {
    check(property, false, model);
    check(type, true, model);
    conditions.forEach(condition -> check(condition.property(), false, model));
  }

  /** Refuses a name in the model's own namespaces that is not a class, or not a property. */
  public static void check(@Nullable IRI name, boolean isClass, Ontology model) {
    if (name != null && model.ownsNamespaceOf(name)) {
      checkArgument(
          model.term(name).filter(term -> term.isClass() == isClass).isPresent(),
          "%s is not a %s of %s",
          model.abbreviate(name),
          isClass ? "class" : "property",
          model.name());
    }
  }
}
