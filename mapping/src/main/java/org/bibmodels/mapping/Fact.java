package org.bibmodels.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * A source statement as a rule sees it: under its canonical property, and with the way that led to
 * it. When a rule cites a fact, the statements on that way are accounted for with it. A fact is
 * valid only during the call that it was given to.
 */
public final class Fact {
  final Statement statement;
  final @Nullable Fact parent;
  private final Resource subject;
  private final IRI property;
  private final int propertyHash;
  private final Value value;
  private final Dataset source;
  private final Ontology ontology;
  private List<Fact> siblings = List.of();
  private @Nullable List<Fact> details;
  private @Nullable List<Set<IRI>> valueClasses;

  /** Whether this fact, or one that it leads to, has been cited. */
  boolean used;

  /** Whether this fact itself has been cited. */
  boolean taken;

  /** The class for which the value was last tested with success. */
  @Nullable IRI matchedClass;

  /** Facts about the value that a path required. */
  List<Fact> conditions = List.of();

  private Fact(
      Statement statement,
      boolean inverted,
      IRI property,
      @Nullable Fact parent,
      Dataset source,
      Ontology ontology) {
    this.statement = statement;
    this.subject = inverted ? (Resource) statement.getObject() : statement.getSubject();
    this.property = property;
    this.propertyHash = property.hashCode();
    this.value = inverted ? statement.getSubject() : statement.getObject();
    this.parent = parent;
    this.source = source;
    this.ontology = ontology;
  }

  static List<Fact> about(
      Resource subject,
      @Nullable Fact parent,
      Dataset source,
      Ontology ontology,
      BiFunction<IRI, Value, IRI> reading) {
    List<Statement> statements = source.about(subject);
    List<Fact> facts = new ArrayList<>(statements.size());
    List<Fact> view = Collections.unmodifiableList(facts);
    for (int i = 0; i < statements.size(); i++) {
      Statement each = statements.get(i);
      IRI property = reading.apply(ontology.canonical(each.getPredicate()), each.getObject());
      Fact fact = new Fact(each, false, property, parent, source, ontology);
      fact.siblings = view;
      facts.add(fact);
    }
    return view;
  }

  static Fact inverted(
      Statement statement, IRI inverse, List<Fact> siblings, Dataset source, Ontology ontology) {
    Fact fact = new Fact(statement, true, inverse, null, source, ontology);
    fact.siblings = siblings;
    return fact;
  }

  public Resource subject() {
    return subject;
  }

  /** The canonical property, whichever spelling or direction the data used. */
  public IRI property() {
    return property;
  }

  public Value value() {
    return value;
  }

  /** The fact that was followed to reach this one. */
  public Optional<Fact> parent() {
    return Optional.ofNullable(parent);
  }

  /** All the facts about the value; none if it is a literal. */
  public List<Fact> details() {
    if (details == null) {
      details =
          value instanceof Resource node
              ? about(node, this, source, ontology, (stated, ignored) -> stated)
              : List.of();
    }
    return details;
  }

  /** The facts about the value that have a property, in any spelling. */
  public List<Fact> follow(IRI next) {
    return having(details(), next);
  }

  /** The facts about the subject that have a property, in any spelling. */
  public List<Fact> siblings(IRI other) {
    return having(siblings, other);
  }

  static List<Fact> having(List<Fact> facts, IRI property) {
    List<Fact> found = List.of();
    int hash = property.hashCode();
    for (int i = 0; i < facts.size(); i++) {
      Fact fact = facts.get(i);
      if (fact.propertyHash == hash && fact.property.equals(property)) {
        found = found.isEmpty() ? new ArrayList<>(2) : found;
        found.add(fact);
      }
    }
    return found;
  }

  /** Whether the value is stated to be of a class or one of its subclasses. */
  public boolean valueIs(IRI type) {
    if (valueClasses == null) {
      valueClasses = new ArrayList<>(2);
      for (Fact detail : follow(RDF.TYPE)) {
        if (detail.value instanceof IRI stated) {
          valueClasses.add(ontology.lineage(stated));
        }
      }
    }
    IRI wanted = ontology.canonical(type);
    for (int i = 0; i < valueClasses.size(); i++) {
      if (valueClasses.get(i).contains(wanted)) {
        matchedClass = type;
        return true;
      }
    }
    return false;
  }

  /** Whether an earlier rule has cited this fact, or one that it leads to, for this entity. */
  public boolean isUsed() {
    return used;
  }

  Ontology ontology() {
    return ontology;
  }

  @Override
  public String toString() {
    return subject + " " + ontology.abbreviate(property) + " " + value;
  }
}
