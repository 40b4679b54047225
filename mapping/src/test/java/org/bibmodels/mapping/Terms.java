package org.bibmodels.mapping;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import org.bibmodels.core.Dataset;
import org.bibmodels.core.Ontology;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;

/** Checks the vocabulary of an output. */
public final class Terms {
  private static final Set<String> GENERAL =
      Set.of(RDF.NAMESPACE, RDFS.NAMESPACE, OWL.NAMESPACE, SKOS.NAMESPACE);

  private Terms() {}

  /** The terms that are not current ones of the model, and are in no vocabulary that it borrows. */
  public static List<IRI> undefined(Dataset data, Ontology model) {
    return Sets.union(data.propertyCounts().keySet(), data.classCounts().keySet()).stream()
        .filter(
            name ->
                model.ownsNamespaceOf(name)
                    ? model
                        .term(name)
                        .filter(term -> term.iri().equals(name) && !term.isDeprecated())
                        .isEmpty()
                    : !GENERAL.contains(name.getNamespace())
                        && !model.namespaces().containsValue(name.getNamespace()))
        .toList();
  }
}
