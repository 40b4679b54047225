package org.bibmodels.mapping.frbr.internal;

import java.util.Optional;
import org.bibmodels.mapping.internal.Elements;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * A claim between the output's resources.
 *
 * @param type what the source called the link, where that is more than the element says
 */
record Link(
    Resource subject,
    IRI subjectKind,
    IRI element,
    Value value,
    IRI valueKind,
    @Nullable Value type) {
  static Link of(Resource subject, IRI subjectKind, IRI element, Value value, IRI valueKind) {
    return new Link(subject, subjectKind, element, value, valueKind, null);
  }

  /** This link from the other end. */
  Optional<Link> inverse() {
    return value instanceof Resource other
        ? Kinds.inverse(element)
            .map(inverse -> new Link(other, valueKind, inverse, subject, subjectKind, type))
        : Optional.empty();
  }

  /** The type to write if a property alone would be read as something else. */
  Optional<Value> typeBeyond(Optional<IRI> wayBack) {
    return type != null
        ? Optional.of(type)
        : wayBack.equals(Optional.of(element)) ? Optional.empty() : Optional.of(element);
  }

  /** The element in its form for the kind of agent, or of subject, that it is used with. */
  IRI fittedElement() {
    if (Elements.isAgent(subjectKind) && Elements.isAgent(valueKind)) {
      return element;
    }
    return Elements.fitted(element, Elements.isAgent(subjectKind) ? subjectKind : valueKind);
  }
}
