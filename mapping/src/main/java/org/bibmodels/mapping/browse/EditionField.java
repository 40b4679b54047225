package org.bibmodels.mapping.browse;

import java.util.List;
import org.bibmodels.mapping.wemi.Level;
import org.bibmodels.mapping.wemi.Manifestation;

/**
 * One line of an edition's description, with the form on the piece beside the controlled one.
 * Immutable.
 */
public final class EditionField {
  private final String label;
  private final Level<?> origin;
  private final List<String> transcribed;
  private final List<String> controlled;

  EditionField(String label, Level<?> origin, List<String> transcribed, List<String> controlled) {
    this.label = label;
    this.origin = origin;
    this.transcribed = List.copyOf(transcribed);
    this.controlled = List.copyOf(controlled);
  }

  /**
   * Everything about an edition: its own facts, then those that it inherits from its Expressions
   * and Works. Relationships are in the {@link FamilyIndex}.
   */
  public static List<EditionField> of(Manifestation edition) {
    return EditionFields.of(edition);
  }

  /** Words for people, which may change. */
  public String label() {
    return label;
  }

  /** The edition itself, or the Expression or Work that it inherits this from. */
  public Level<?> origin() {
    return origin;
  }

  /** Text as it was transcribed or recorded. */
  public List<String> transcribed() {
    return transcribed;
  }

  /** The access points and terms that stand for it; an IRI where the data has no name. */
  public List<String> controlled() {
    return controlled;
  }

  @Override
  public String toString() {
    return label + ": " + transcribed + " " + controlled;
  }
}
