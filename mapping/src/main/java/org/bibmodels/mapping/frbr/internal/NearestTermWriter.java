package org.bibmodels.mapping.frbr.internal;

import static org.eclipse.rdf4j.model.util.Values.literal;

import java.util.Optional;
import org.bibmodels.core.values.Texts;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Writes a model that cannot type its links: each element takes its nearest ancestor's term. */
final class NearestTermWriter extends ModelWriter {
  NearestTermWriter(Target target) {
    super(target);
  }

  @Override
  void writeElement(RdaStatement link) {
    IRI element = fittedElement(link);
    boolean isNomenNode =
        link.value().isResource()
            && link.valueKind().equals(RDAC.NOMEN)
            && table.classFor(RDAC.NOMEN).isPresent();
    boolean hasAttribute = false;
    for (Correspondence each : table.writing(element, link.subjectKind()).toList()) {
      boolean isExact =
          each.element().equals(element)
              && each.row().forward()
              && each.exact()
              && link.type() == null;
      boolean isRelationship = !table.rangeOf(each.term()).isEmpty();
      if (!admits(each.term(), link) || (isRelationship && link.namesNothing())) {
        continue;
      }
      if (isRelationship) {
        writeRelationship(link.exactIf(isExact), each);
        return;
      }
      if (each.row().is("headed")) {
        writeHeaded(link.loosely(), each.term());
        return;
      }
      if (!hasAttribute) {
        writeAttribute(link.exactIf(isExact), each.term());
      }
      hasAttribute = true;
      // FRBR has only the text of a title; FRAD also has a place for the Nomen itself.
      if (!isNomenNode) {
        return;
      }
    }
  }

  /** The element in its form for the kind of agent, or of subject, that it is used with. */
  private static IRI fittedElement(RdaStatement link) {
    if (!Elements.isAgent(link.subjectKind())) {
      return Elements.fitted(link.element(), link.valueKind());
    }
    return Elements.isAgent(link.valueKind())
        ? link.element()
        : Elements.fitted(link.element(), link.subjectKind());
  }

  private void writeRelationship(RdaStatement link, Correspondence row) {
    IRI kind = link.value().isLiteral() ? row.range().orElse(Kinds.CONCEPT) : link.valueKind();
    if (link.value().isLiteral() || table.classFor(kind).isPresent()) {
      Optional<IRI> nomenClass =
          kind.equals(RDAC.NOMEN)
              ? Optional.of(table.rangeOf(row.term()).get(0))
              : Optional.empty();
      Resource node = nodeFor(link, kind, nomenClass);
      express(link, row.term(), node);
      nomenClass.ifPresent(type -> target.add(node, RDF.TYPE, type));
    }
  }

  /** A note that says what its text is, as in "Title of series: Sea books". */
  private void writeHeaded(RdaStatement link, IRI property) {
    String heading = Texts.capitalized(Elements.label(Elements.general(link.element()))) + ": ";
    Optional<Input.Text> text = target.source().textOf(link.value());
    if (text.isPresent()) {
      Literal words = text.get().literal();
      express(
          link.citing(text.get().evidence()),
          property,
          Texts.like(words, heading + words.getLabel()));
    } else if (link.value().isIRI()) {
      express(link, property, literal(heading + link.value()));
    }
  }

  private void writeAttribute(RdaStatement link, IRI property) {
    boolean needsText =
        link.valueKind().equals(RDAC.NOMEN) || table.classFor(link.valueKind()).isEmpty();
    Optional<Input.Text> text = needsText ? target.source().textOf(link.value()) : Optional.empty();
    if (text.isPresent()) {
      express(link.citing(text.get().evidence()), property, text.get().literal());
    } else if (!needsText || link.value().isIRI()) {
      express(link, property, link.value());
    }
  }
}
