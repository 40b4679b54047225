package org.bibmodels.core.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** Reduces the many ways in which data writes an IRI of one model to the published way. */
public final class Spellings {
  private final Map<String, String> namespaces = new HashMap<>();
  private final List<String> suffixes;

  public Spellings(Manifest manifest) {
    manifest
        .namespaces()
        .forEach(
            (prefix, namespace) -> {
              accept(namespace, namespace);
              manifest.list(prefix + ".spellings").forEach(spelling -> accept(spelling, namespace));
            });
    suffixes = manifest.list("aliasSuffixes");
  }

  private void accept(String spelling, String namespace) {
    namespaces.put(spelling, namespace);
    namespaces.put(spelling.replace("http://", "https://"), namespace);
  }

  /** The IRI in its published namespace and without a language suffix, if it is in the model. */
  public Optional<IRI> normalize(IRI spelling) {
    String namespace = namespaces.get(spelling.getNamespace());
    if (namespace == null) {
      return Optional.empty();
    }
    String name = spelling.getLocalName();
    for (String suffix : suffixes) {
      if (name.endsWith(suffix)) {
        name = name.substring(0, name.length() - suffix.length());
      }
    }
    return Optional.of(SimpleValueFactory.getInstance().createIRI(namespace, name));
  }
}
