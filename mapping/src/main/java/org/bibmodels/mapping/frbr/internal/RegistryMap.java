package org.bibmodels.mapping.frbr.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bibmodels.frbr.lrm.LRMER;
import org.bibmodels.frbr.lrm.Lrm;
import org.bibmodels.mapping.internal.Tables;
import org.bibmodels.rda.Rda;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Value;

/** The RDA Registry's map from RDA's elements to LRM's properties. */
final class RegistryMap {
  private static final Map<IRI, IRI> PROPERTIES = new HashMap<>();

  static {
    for (List<String> line : Tables.rows(RegistryMap.class, "rda-to-lrm.txt")) {
      line.subList(1, line.size())
          .forEach(
              element ->
                  PROPERTIES.put(
                      Rda.ontology().expand(element), Lrm.ontology().expand(line.get(0))));
    }
  }

  private RegistryMap() {}

  /**
   * The map leaves out retired elements; those without a mapped ancestor are associations or notes.
   */
  static IRI propertyFor(IRI element, Value value) {
    return Rda.ontology().lineage(element).stream()
        .map(PROPERTIES::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(value.isLiteral() ? LRMER.HAS_NOTE : LRMER.IS_ASSOCIATED_WITH_RES);
  }
}
