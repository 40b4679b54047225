package org.bibmodels.mapping.frbr.internal;

import java.util.List;
import java.util.Map;
import org.bibmodels.mapping.Plan;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.RdaEntities;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** RDA's elements need no rows. */
final class RdaReader extends ModelReader {
  RdaReader(Input source) {
    super(source);
  }

  @Override
  void findKinds(Map<Resource, List<IRI>> kinds, Plan.Builder plan) {
    kinds.putAll(RdaEntities.of(source.data(), source.ontology(), plan));
    for (Statement each : source.data().pointingTo(SKOS.CONCEPT, RDF.TYPE::equals)) {
      kinds.putIfAbsent(each.getSubject(), List.of(Kinds.CONCEPT));
    }
  }

  @Override
  List<RdaStatement> read(Resource subject, IRI property, Value value) {
    return Elements.named(property).isPresent()
        ? List.of(RdaStatement.of(subject, property, value))
        : super.read(subject, property, value);
  }
}
