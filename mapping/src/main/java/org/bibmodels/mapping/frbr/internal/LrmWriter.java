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

/** Writes LRM's property for each element, with the element as its type where that says less. */
final class LrmWriter extends ModelWriter {
  LrmWriter(Target target) {
    super(target);
  }

  @Override
  void writeElement(RdaStatement link) {
    boolean isText = link.value().isLiteral();
    // The Registry's map leaves out retired elements.
    IRI property =
        table
            .writing(link.element(), link.subjectKind())
            .map(Correspondence::term)
            .filter(each -> admits(each, link) && !link.namesNothing())
            .findFirst()
            .orElse(isText ? LRMER.HAS_NOTE : LRMER.IS_ASSOCIATED_WITH_RES);
    boolean needsNode = isText && !table.rangeOf(property).isEmpty();
    Value value = needsNode ? nodeFor(link, link.valueKind(), Optional.empty()) : link.value();
    express(link, property, value);
    Optional<Value> type = link.typeBeyond(wayBack(link, property, Optional.empty()));
    if (type.isEmpty()) {
      return;
    }
    if (needsNode && link.valueKind().equals(RDAC.NOMEN) && link.type() == null) {
      categorize(link, (Resource) value, LRMER.HAS_CATEGORY_OF_NOMEN, type.get());
    } else {
      Resource statement = Identifiers.blankNode(List.of(link.subject(), property, value));
      target.add(statement, RDF.TYPE, RDF.STATEMENT);
      target.add(statement, RDF.SUBJECT, link.subject());
      target.add(statement, RDF.PREDICATE, property);
      target.add(statement, RDF.OBJECT, value);
      categorize(link, statement, LRMER.HAS_CATEGORY_OF_RES, type.get());
    }
  }
}
