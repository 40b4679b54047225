package org.bibmodels.mapping.frbr.internal;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.Optional;
import java.util.Set;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.CodeList;
import org.bibmodels.mapping.internal.Elements;
import org.eclipse.rdf4j.model.IRI;
import org.jspecify.annotations.Nullable;

/** A correspondence between a model's term and RDA's. {@code general.txt} explains the flags. */
record Row(
    IRI term,
    IRI element,
    Set<Flag> flags,
    @Nullable IRI valueClass,
    @Nullable CodeList codes,
    @Nullable IRI onKind) {
  enum Flag {
    READ,
    WRITE,
    LOOSE,
    DERIVES,
    DERIVES_FROM
  }

  boolean is(Flag flag) {
    return flags.contains(flag);
  }

  boolean reads() {
    return !is(Flag.WRITE);
  }

  boolean writes() {
    return !is(Flag.READ);
  }

  boolean isConditional() {
    return valueClass != null || codes != null;
  }

  /** The kind of subject, if the row is not for every kind. */
  Optional<IRI> domain() {
    return onKind != null ? Optional.of(onKind) : Elements.named(element).map(Elements::domain);
  }

  Optional<IRI> range() {
    return element.equals(Claim.HAS_MEMBER) || element.equals(Claim.MEMBER_OF)
        ? domain()
        : Elements.range(element);
  }

  Optional<Row> inverse(Ontology model) {
    Set<Flag> mirrored =
        flags.stream()
            .map(flag -> flag == Flag.DERIVES ? Flag.DERIVES_FROM : flag)
            .collect(toSet());
    return isConditional()
        ? Optional.empty()
        : model
            .inverse(term)
            .flatMap(
                property ->
                    Kinds.inverse(element)
                        .map(other -> new Row(property, other, mirrored, null, null, onKind)));
  }

  Row loosely() {
    return new Row(term, element, Sets.union(flags, Set.of(Flag.LOOSE)), valueClass, codes, onKind);
  }
}
