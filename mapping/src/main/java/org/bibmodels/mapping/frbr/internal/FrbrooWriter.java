package org.bibmodels.mapping.frbr.internal;

import org.bibmodels.frbr.frbroo.CRM6;
import org.bibmodels.frbr.frbroo.FRBROO2;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.bibmodels.rda.RDAM;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Adds the entities that FRBRoo has between those of the other models. */
final class FrbrooWriter extends CrmWriter {
  FrbrooWriter(Target target, boolean withEvents) {
    super(target, withEvents);
  }

  /** The Publication Expression of a Manifestation. */
  static Resource publication(Resource manifestation, Input source) {
    return Identifiers.derive(manifestation, "publication", source.data());
  }

  @Override
  void describe(Resource id, IRI kind) {
    super.describe(id, kind);
    if (kind.equals(RDAC.EXPRESSION)) {
      target.add(id, RDF.TYPE, FRBROO2.F22_SELF_CONTAINED_EXPRESSION);
    } else if (kind.equals(RDAC.MANIFESTATION)) {
      target.add(id, FRBROO2.CLR6_SHOULD_CARRY, publication(id, target.source()));
    }
  }

  @Override
  Resource ownerOf(EventRow event, Resource entity) {
    return event.type().equals(FRBROO2.F30_PUBLICATION_EVENT)
        ? publication(entity, target.source())
        : entity;
  }

  @Override
  void writeRealization(RdaStatement realization, Resource newWork) {
    target.add(realization.subject(), RDF.TYPE, FRBROO2.F15_COMPLEX_WORK);
    express(realization, FRBROO2.R10_HAS_MEMBER, newWork);
    target.express(realization, newWork, FRBROO2.R9_IS_REALISED_IN, realization.value());
  }

  @Override
  void writeElement(RdaStatement link) {
    super.writeElement(link);
    RdaStatement each =
        link.element().equals(RDAM.EXPRESSION_MANIFESTED) ? link.inverse().orElse(link) : link;
    if (each.element().equals(RDAE.MANIFESTATION_OF_EXPRESSION)
        && target.source().kinds(each.value()).contains(RDAC.MANIFESTATION)) {
      Resource publication = publication((Resource) each.value(), target.source());
      target.add(each.subject(), CRM6.P165I_IS_INCORPORATED_IN, publication);
    }
  }
}
