package org.bibmodels.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/**
 * A statement as it is read in one model, under its canonical property, with the statements that
 * led to it. What is read through paths can say where it came from. Not meant to be implemented.
 */
public interface StatementPath {
  /** The statements of a resource that have a property, a narrower one, or its inverse. */
  static List<StatementPath> from(Description subject, Ontology ontology, IRI property) {
    return DatasetPath.from(subject, ontology, property);
  }

  /** The statements of a resource whose canonical property passes a test. */
  static List<StatementPath> from(Description subject, Ontology ontology, Predicate<IRI> property) {
    return DatasetPath.from(subject, ontology, stated -> property.test(ontology.canonical(stated)));
  }

  /** The last statement of the path, as the data has it. */
  Statement statement();

  Resource subject();

  /** The canonical property, whichever spelling or direction the data used. */
  IRI property();

  Value value();

  /** The path that was followed to reach this one. */
  Optional<? extends StatementPath> parent();

  /** All the statements about the value; none if it is a literal. */
  List<? extends StatementPath> details();

  /** The statements about the value that have a property, in any spelling. */
  List<? extends StatementPath> follow(IRI next);

  /** Whether the value is stated to be of a class or one of its subclasses. */
  boolean valueIs(IRI type);
}
