package org.bibmodels.benchmarks;

import static org.eclipse.rdf4j.model.util.Values.iri;

import com.google.common.collect.ObjectArrays;
import org.bibmodels.core.Ontology;
import org.bibmodels.mapping.Mapping;
import org.bibmodels.mapping.Registry;
import org.bibmodels.mapping.Strategy;
import org.bibmodels.mapping.edm.Delivery;
import org.eclipse.rdf4j.model.IRI;

/** The default mappings between models, with a delivery for EDM, which has no default. */
final class Routes {
  static final Delivery DELIVERY =
      Delivery.of("Example Library", iri("http://rightsstatements.org/vocab/InC/1.0/"));

  /** The address given to a record that has none, so that EDM describes it. */
  static final IRI STAND_IN = iri("https://example.org/stand-in-address");

  private Routes() {}

  static Mapping between(Registry registry, String from, String to, Strategy... more) {
    Ontology source = registry.model(from);
    Ontology target = registry.model(to);
    return registry.mapping(
        source,
        target,
        registry.applies(DELIVERY, source, target) ? ObjectArrays.concat(more, DELIVERY) : more);
  }
}
