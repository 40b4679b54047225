package org.bibmodels.mapping.frbr.internal;

import java.util.Optional;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.table.Row;
import org.eclipse.rdf4j.model.IRI;

/**
 * A row for one property and one of the RDA elements that its pattern matches. {@code general.txt}
 * explains the flags.
 *
 * @param exact false if the row is loose, or is only that of an ancestor
 * @param inverted whether the term and the element are the inverses of the row's
 */
record Correspondence(IRI term, IRI element, Row row, boolean exact, boolean inverted) {
  Optional<IRI> valueClass(Ontology model) {
    return row.term("is").map(model::canonical);
  }

  boolean isConditional() {
    return row.is("is") || row.is("codes");
  }

  /** The kind of subject, if the row is not for every kind. */
  Optional<IRI> domain() {
    return row.term("as").or(() -> Elements.named(element).map(Elements::domain));
  }

  Optional<IRI> range() {
    return element.equals(Kinds.HAS_MEMBER) || element.equals(Kinds.MEMBER_OF)
        ? domain()
        : Elements.range(element);
  }

  Optional<Correspondence> inverse(Ontology model) {
    return model
        .inverse(term)
        .filter(property -> !isConditional() && !row.is("no-inverse"))
        .flatMap(
            property ->
                Kinds.inverse(element)
                    .map(other -> new Correspondence(property, other, row, exact, true)));
  }

  Correspondence loosely() {
    return new Correspondence(term, element, row, false, inverted);
  }
}
