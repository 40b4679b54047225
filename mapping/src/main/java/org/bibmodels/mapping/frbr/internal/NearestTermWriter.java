package org.bibmodels.mapping.frbr.internal;

import java.util.Optional;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Writes a model that cannot type its links, so that each element takes its nearest ancestor's
 * term.
 */
final class NearestTermWriter extends ClaimWriter {
  NearestTermWriter(Correspondences table) {
    super(table);
  }

  @Override
  void writeElement(Link link, Pen pen) {
    IRI element = link.fittedElement();
    boolean isNomenNode =
        link.value().isResource()
            && link.valueKind().equals(RDAC.NOMEN)
            && classFor(RDAC.NOMEN).isPresent();
    boolean hasAttribute = false;
    for (Row row : table.writing(element, link.subjectKind())) {
      boolean isExact =
          row.element().equals(element)
              && row.reads()
              && !row.is(Row.Flag.LOOSE)
              && link.type() == null;
      if (!table.rangeOf(row.term()).isEmpty()) {
        writeRelationship(link, row, isExact ? pen : pen.loosely());
        return;
      }
      if (!hasAttribute) {
        writeAttribute(link, row.term(), isExact ? pen : pen.loosely());
      }
      hasAttribute = true;
      // FRBR has only the text of a title; FRAD also has a place for the Nomen itself.
      if (!isNomenNode) {
        return;
      }
    }
  }

  private void writeRelationship(Link link, Row row, Pen pen) {
    if (link.value().isLiteral()) {
      IRI kind = row.range().orElse(Kinds.CONCEPT);
      Optional<IRI> range =
          table.rangeOf(row.term()).stream().findFirst().filter(type -> kind.equals(RDAC.NOMEN));
      pen.say(link.subject(), row.term(), wrap(link, kind, range, pen));
    } else if (classFor(link.valueKind()).isPresent()) {
      pen.say(link.subject(), row.term(), link.value());
      if (link.valueKind().equals(RDAC.NOMEN)) {
        pen.add((Resource) link.value(), RDF.TYPE, table.rangeOf(row.term()).get(0));
      }
    }
  }

  private void writeAttribute(Link link, IRI property, Pen pen) {
    boolean needsText = link.valueKind().equals(RDAC.NOMEN) || classFor(link.valueKind()).isEmpty();
    Optional<Input.Text> text = needsText ? pen.source().textOf(link.value()) : Optional.empty();
    if (text.isPresent()) {
      pen.citing(text.get().evidence()).say(link.subject(), property, text.get().literal());
    } else if (!needsText || link.value().isIRI()) {
      pen.say(link.subject(), property, link.value());
    }
  }
}
