package org.bibmodels.mapping.browse;

import java.util.Objects;
import java.util.stream.Stream;
import org.bibmodels.mapping.wemi.Level;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;

/**
 * A link from a source to what depends on it, such as from an original to its translation,
 * whichever way the data states it. Immutable.
 */
public final class Relationship {
  private final Level<?> from;
  private final Level<?> to;
  private final RelationshipKind kind;

  Relationship(Level<?> from, RelationshipKind kind, Level<?> to) {
    this.from = from;
    this.kind = kind;
    this.to = to;
  }

  public Level<?> from() {
    return from;
  }

  public Level<?> to() {
    return to;
  }

  public Kinship kinship() {
    return kind.kinship();
  }

  /** The exact RDA element that leads from {@link #from} to {@link #to}. */
  public IRI element() {
    return kind.forward();
  }

  /** The words from the source's side, such as "translated as". */
  public String label() {
    return Labels.ofRelationship(element());
  }

  /** The words from the other side, such as "translation of". */
  public String inverseLabel() {
    return Labels.ofRelationship(Rda.ontology().inverse(element()).orElse(element()));
  }

  /** Whether each end belongs to one Work, and not to the same. */
  boolean joinsTwoWorks() {
    return Stream.of(from, to).flatMap(end -> FamilyIndex.workOf(end).stream()).distinct().count()
        == 2;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Relationship that
        && from.equals(that.from)
        && kind.equals(that.kind)
        && to.equals(that.to);
  }

  @Override
  public int hashCode() {
    return Objects.hash(from, kind.forward(), to);
  }

  @Override
  public String toString() {
    return from + " " + label() + " " + to;
  }
}
