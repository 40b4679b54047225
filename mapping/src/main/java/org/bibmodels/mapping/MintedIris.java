package org.bibmodels.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.hash.Hashing;
import org.bibmodels.core.Term;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;

/** The built-in IRI strategies. An empty base keeps the planned IRIs. */
record MintedIris(String base) implements IriStrategy {
  @Override
  public String name() {
    return base.isEmpty() ? "keep" : base;
  }

  @Override
  public IRI iriFor(IRI planned, Term type) {
    if (base.isEmpty()) {
      return planned;
    }
    String kind = Ascii.toLowerCase(type.label()).replaceAll("[^a-z0-9]+", "-");
    String digest =
        Hashing.sha256().hashString(planned.stringValue(), UTF_8).toString().substring(0, 20);
    return SimpleValueFactory.getInstance().createIRI(base + kind + "/" + digest);
  }
}
