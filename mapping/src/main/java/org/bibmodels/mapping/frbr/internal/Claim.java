package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * What a source statement says, in RDA's terms and with the source's identifiers.
 *
 * @param element an RDA element, {@code rdf:type} with a kind, or a label or other term that every
 *     model borrows
 * @param type what the source calls this link, where that is more than the element says
 * @param evidence the further statements that were read
 */
record Claim(
    Resource subject,
    IRI element,
    Value value,
    boolean exact,
    @Nullable Value type,
    List<Statement> evidence) {
  /** Says that the value is FRBRoo's finer view of the subject, and no entity of its own. */
  static final IRI HAS_MEMBER = RDFS.MEMBER;

  static final IRI MEMBER_OF = DCTERMS.IS_PART_OF;

  static Claim of(Resource subject, IRI element, Value value) {
    return new Claim(subject, element, value, true, null, List.of());
  }

  Claim loosely() {
    return new Claim(subject, element, value, false, type, evidence);
  }

  Claim as(IRI other) {
    return new Claim(subject, other, value, exact, type, evidence);
  }

  Claim typed(Value name) {
    return new Claim(subject, element, value, exact, name, evidence);
  }

  Claim between(Resource from, Value to) {
    return new Claim(from, element, to, exact, type, evidence);
  }

  Claim citing(List<Statement> more) {
    return more.isEmpty()
        ? this
        : new Claim(
            subject,
            element,
            value,
            exact,
            type,
            ImmutableList.<Statement>builder().addAll(evidence).addAll(more).build());
  }

  /** This claim with an element of the given family, from whichever end that takes. */
  Optional<Claim> saying(IRI ancestor) {
    if (Kinds.isA(element, ancestor)) {
      return Optional.of(this);
    }
    return value instanceof Resource other
        ? Kinds.inverse(element)
            .filter(inverse -> Kinds.isA(inverse, ancestor))
            .map(inverse -> between(other, subject).as(inverse))
        : Optional.empty();
  }
}
