package org.bibmodels.mapping.frbr.internal;

import java.util.List;
import java.util.Map;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.internal.Elements;
import org.bibmodels.mapping.internal.RdaEntities;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** RDA's statements are claims already. */
final class RdaReader extends ClaimReader {
  RdaReader(Correspondences table) {
    super(table);
  }

  @Override
  Map<Resource, List<IRI>> findKinds(Dataset data, Ontology ontology) {
    Map<Resource, List<IRI>> kinds = RdaEntities.of(data, ontology);
    data.pointingTo(SKOS.CONCEPT, RDF.TYPE::equals)
        .forEach(each -> kinds.putIfAbsent(each.getSubject(), List.of(Kinds.CONCEPT)));
    return kinds;
  }

  @Override
  List<Claim> read(Resource subject, IRI property, Value value, Input source) {
    return Elements.named(property).isPresent()
        ? List.of(Claim.of(subject, property, value))
        : super.read(subject, property, value, source);
  }
}
