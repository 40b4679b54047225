package org.bibmodels.mapping.frbr.internal;

import java.util.List;
import java.util.Optional;
import org.bibmodels.frbr.lrm.LRMER;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.rda.RDAC;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/**
 * Writes LRM's property for each element, with the element as its type where the property says
 * less.
 */
final class LrmWriter extends ClaimWriter {
  LrmWriter(Correspondences table) {
    super(table);
  }

  @Override
  Optional<IRI> categoryProperty() {
    return Optional.of(LRMER.HAS_CATEGORY_OF_RES);
  }

  @Override
  void writeElement(Link link, Pen pen) {
    IRI property = RegistryMap.propertyFor(link.element(), link.value());
    boolean needsNode = link.value().isLiteral() && !table.rangeOf(property).isEmpty();
    Value value = needsNode ? wrap(link, link.valueKind(), Optional.empty(), pen) : link.value();
    pen.say(link.subject(), property, value);
    link.typeBeyond(wayBack(link, property, null, pen))
        .ifPresent(
            type -> {
              if (needsNode && link.valueKind().equals(RDAC.NOMEN) && link.type() == null) {
                categorize((Resource) value, LRMER.HAS_CATEGORY_OF_NOMEN, type, pen);
              } else {
                Resource statement =
                    Identifiers.blankNode(List.of(link.subject(), property, value));
                pen.add(statement, RDF.TYPE, RDF.STATEMENT);
                pen.add(statement, RDF.SUBJECT, link.subject());
                pen.add(statement, RDF.PREDICATE, property);
                pen.add(statement, RDF.OBJECT, value);
                categorize(statement, LRMER.HAS_CATEGORY_OF_RES, type, pen);
              }
            });
  }
}
