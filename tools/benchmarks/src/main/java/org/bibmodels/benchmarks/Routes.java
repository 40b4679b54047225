package org.bibmodels.benchmarks;

import static org.eclipse.rdf4j.model.util.Values.iri;

import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.edm.Delivery;

/** The default mappings between models, with a delivery for EDM, which has no default. */
final class Routes {
  static final Delivery DELIVERY =
      Delivery.of("Example Library", iri("http://rightsstatements.org/vocab/InC/1.0/"));

  private Routes() {}

  static Mapping between(String from, String to) {
    Registry registry = Registry.installed();
    Ontology source = registry.model(from);
    Ontology target = registry.model(to);
    return registry.applies(DELIVERY, source, target)
        ? registry.mapping(source, target, DELIVERY)
        : registry.mapping(source, target);
  }
}
