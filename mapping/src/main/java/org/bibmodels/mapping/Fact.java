package org.bibmodels.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.core.Ontology;
import org.bibmodels.core.StatementPath;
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
public final class Fact implements StatementPath {
  final Statement statement;
  final @Nullable Fact parent;
  private final Resource subject;
  private final IRI property;
  final int propertyHash;
  private final Value value;
  private final Facts siblings;
  private @Nullable Facts details;
  private @Nullable List<Set<IRI>> valueClasses;

  /** Whether this fact, or one that it leads to, has been cited. */
  boolean used;

  /** Whether this fact itself has been cited. */
  boolean taken;

  /** The class for which the value was last tested with success. */
  @Nullable IRI matchedClass;

  /** Facts about the value that a path required. */
  List<Fact> conditions = List.of();

  Fact(
      Statement statement,
      Resource subject,
      IRI property,
      Value value,
      @Nullable Fact parent,
      Facts siblings) {
    this.statement = statement;
    this.subject = subject;
    this.property = property;
    this.propertyHash = property.hashCode();
    this.value = value;
    this.parent = parent;
    this.siblings = siblings;
  }

  @Override
  public Statement statement() {
    return statement;
  }

  @Override
  public Resource subject() {
    return subject;
  }

  @Override
  public IRI property() {
    return property;
  }

  @Override
  public Value value() {
    return value;
  }

  @Override
  public Optional<Fact> parent() {
    return Optional.ofNullable(parent);
  }

  @Override
  public List<Fact> details() {
    return value.isLiteral() ? List.of() : aboutValue().all();
  }

  private Facts aboutValue() {
    if (details == null) {
      details =
          new Facts(
              (Resource) value, this, siblings.source, ontology(), (stated, ignored) -> stated);
    }
    return details;
  }

  @Override
  public List<Fact> follow(IRI next) {
    return value.isLiteral() ? List.of() : aboutValue().having(ontology().canonical(next));
  }

  /** The facts about the subject that have a property, in any spelling. */
  public List<Fact> siblings(IRI other) {
    return siblings.having(ontology().canonical(other));
  }

  @Override
  public boolean valueIs(IRI type) {
    if (valueClasses == null) {
      valueClasses = new ArrayList<>(2);
      for (Fact detail : follow(RDF.TYPE)) {
        if (detail.value instanceof IRI stated) {
          valueClasses.add(ontology().lineage(stated));
        }
      }
    }
    IRI wanted = ontology().canonical(type);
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
    return siblings.ontology;
  }

  @Override
  public String toString() {
    return subject + " " + ontology().abbreviate(property) + " " + value;
  }
}
