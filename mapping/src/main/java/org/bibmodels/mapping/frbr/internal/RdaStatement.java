package org.bibmodels.mapping.frbr.internal;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.bibmodels.core.values.Isbd;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a source statement says, in RDA's terms. A reader gives it the source's resources; {@link
 * Placement} then gives it the output's, with their kinds.
 *
 * @param element an RDA element, {@code rdf:type}, or a label or other term that every model
 *     borrows
 * @param type what the source calls this link, where that is more than the element says
 * @param evidence the further statements that were read
 */
record RdaStatement(
    Resource subject,
    IRI subjectKind,
    IRI element,
    Value value,
    IRI valueKind,
    @Nullable Value type,
    boolean exact,
    List<Statement> evidence) {
  private static final ImmutableList<String> NOTHING =
      ImmutableList.of(
          "/countries/",
          "/countries/xx",
          "/countries/vp",
          "/languages/und",
          "/languages/zxx",
          "/iso639-2/und",
          "/iso639-2/zxx");

  static RdaStatement of(Resource subject, IRI element, Value value) {
    return new RdaStatement(
        subject, Kinds.CONCEPT, element, value, Kinds.CONCEPT, null, true, List.of());
  }

  RdaStatement loosely() {
    return exactIf(false);
  }

  RdaStatement exactIf(boolean holds) {
    return new RdaStatement(
        subject, subjectKind, element, value, valueKind, type, exact && holds, evidence);
  }

  RdaStatement as(IRI other) {
    return new RdaStatement(subject, subjectKind, other, value, valueKind, type, exact, evidence);
  }

  RdaStatement typed(@Nullable Value name) {
    return new RdaStatement(subject, subjectKind, element, value, valueKind, name, exact, evidence);
  }

  RdaStatement between(Resource from, Value to) {
    return between(from, subjectKind, to, valueKind);
  }

  RdaStatement between(Resource from, IRI fromKind, Value to, IRI toKind) {
    return new RdaStatement(from, fromKind, element, to, toKind, type, exact, evidence);
  }

  RdaStatement citing(List<Statement> more) {
    List<Statement> all = ImmutableList.<Statement>builder().addAll(evidence).addAll(more).build();
    return new RdaStatement(subject, subjectKind, element, value, valueKind, type, exact, all);
  }

  /** Whether the value only says that an agent, place, date or language is unknown, or is none. */
  boolean namesNothing() {
    if (value instanceof IRI code) {
      return NOTHING.stream().anyMatch(code.stringValue()::endsWith);
    }
    boolean needsName =
        Elements.isAgent(valueKind)
            || valueKind.equals(RDAC.PLACE)
            || valueKind.equals(RDAC.TIMESPAN)
            || Kinds.isA(element, RDAM.NAME_OF_AGENT_OF_MANIFESTATION);
    return needsName && value.isLiteral() && Isbd.isPlaceholder(value.stringValue());
  }

  /** This statement from the other end. */
  Optional<RdaStatement> inverse() {
    return value instanceof Resource other
        ? Kinds.inverse(element)
            .map(inverse -> between(other, valueKind, subject, subjectKind).as(inverse))
        : Optional.empty();
  }

  /** This statement with an element of the given family, from whichever end that takes. */
  Optional<RdaStatement> saying(IRI ancestor) {
    return Kinds.isA(element, ancestor)
        ? Optional.of(this)
        : inverse().filter(inverse -> Kinds.isA(inverse.element, ancestor));
  }

  /** The type to write if a property alone would be read as something else. */
  Optional<Value> typeBeyond(Optional<IRI> wayBack) {
    return type != null
        ? Optional.of(type)
        : wayBack.equals(Optional.of(element)) ? Optional.empty() : Optional.of(element);
  }
}
