package org.bibmodels.mapping.frbr.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bibmodels.core.Dataset;
import org.bibmodels.frbr.frbroo.CRM6;
import org.bibmodels.frbr.frbroo.FRBROO2;
import org.bibmodels.mapping.Counterpart;
import org.bibmodels.mapping.Identifiers;
import org.bibmodels.rda.RDAC;
import org.bibmodels.rda.RDAE;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.vocabulary.RDF;

/** Adds the entities that FRBRoo has between those of the other models. */
final class FrbrooWriter extends CrmWriter {
  FrbrooWriter(Correspondences table, boolean writesEvents) {
    super(table, writesEvents);
  }

  private static Resource publication(Resource manifestation, Dataset source) {
    return Identifiers.derive(manifestation, "publication", source);
  }

  @Override
  List<Counterpart> companions(Resource id, IRI kind, Dataset source) {
    return kind.equals(RDAC.MANIFESTATION)
        ? List.of(Counterpart.of(publication(id, source), FRBROO2.F24_PUBLICATION_EXPRESSION))
        : List.of();
  }

  @Override
  Optional<IRI> memberClass() {
    return Optional.of(FRBROO2.F14_INDIVIDUAL_WORK);
  }

  @Override
  void describe(Resource id, IRI kind, Pen pen) {
    super.describe(id, kind, pen);
    if (kind.equals(RDAC.EXPRESSION)) {
      pen.add(id, RDF.TYPE, FRBROO2.F22_SELF_CONTAINED_EXPRESSION);
    } else if (kind.equals(RDAC.MANIFESTATION)) {
      pen.add(id, FRBROO2.CLR6_SHOULD_CARRY, publication(id, pen.source().data()));
    }
  }

  @Override
  Resource ownerOf(Event event, Resource entity, Pen pen) {
    return event.type().equals(FRBROO2.F30_PUBLICATION_EVENT)
        ? publication(entity, pen.source().data())
        : entity;
  }

  @Override
  void writeMember(Resource work, Resource member, Resource expression, Pen pen) {
    pen.add(work, RDF.TYPE, FRBROO2.F15_COMPLEX_WORK);
    pen.say(work, FRBROO2.R10_HAS_MEMBER, member);
    pen.say(member, FRBROO2.R9_IS_REALISED_IN, expression);
  }

  @Override
  void writeElement(Link link, Pen pen) {
    super.writeElement(link, pen);
    Stream.concat(Stream.of(link), link.inverse().stream())
        .filter(
            each ->
                each.element().equals(RDAE.MANIFESTATION_OF_EXPRESSION)
                    && pen.source().kinds(each.value()).contains(RDAC.MANIFESTATION))
        .forEach(
            each ->
                pen.add(
                    each.subject(),
                    CRM6.P165I_IS_INCORPORATED_IN,
                    publication((Resource) each.value(), pen.source().data())));
  }
}
