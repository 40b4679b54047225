package org.bibmodels.mapping;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;

/** A statement that a rule has written, to which it can add the facts that it came from. */
public final class Written {
  private final Output out;
  final Resource subject;
  final IRI property;
  final Value value;
  boolean isFirst;

  Written(Output out, Resource subject, IRI property, Value value) {
    this.out = out;
    this.subject = subject;
    this.property = property;
    this.value = value;
  }

  public Resource subject() {
    return subject;
  }

  /** Cites a fact that this statement expresses in full. */
  @CanIgnoreReturnValue
  public Written from(Fact fact) {
    return from(fact, Outcome.MAPPED);
  }

  /** Cites a fact that this statement expresses less exactly. */
  @CanIgnoreReturnValue
  public Written generalizing(Fact fact) {
    return from(fact, Outcome.GENERALIZED);
  }

  /** Cites a fact as {@link Outcome#MAPPED} or {@link Outcome#GENERALIZED}. */
  @CanIgnoreReturnValue
  public Written from(Fact fact, Outcome outcome) {
    out.cite(fact, outcome, this);
    return this;
  }

  /** Has JSON-LD list this value before the others of its property. */
  @CanIgnoreReturnValue
  public Written first() {
    isFirst = true;
    return this;
  }
}
